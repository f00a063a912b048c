#include "ui/workspaces/review/review_widgets.h"

#include "core/base/tr.h"
#include "core/model/job.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/file_filters.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QLabel>

namespace coppertrace {
namespace {

QFileDialog* fileDialog(QWidget& parent, const Job& job, const QString& title, const QString& filter) {
    const QString source = job.sources.front().path;
    auto* dialog = new QFileDialog(&parent, title, source.isEmpty() ? QString() : QFileInfo(source).path(), filter);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    return dialog;
}

} // namespace

Notice::Notice(const QString& objectName) : m_icon(new QLabel), m_text(plainLabel()) {
    m_text->setObjectName(objectName);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(6);
    row->addWidget(m_icon, 0, Qt::AlignTop);
    row->addWidget(m_text, 1);
    hide();
}

void Notice::showMessage(Severity severity, const QStringList& sentences) {
    m_icon->setPixmap(iconOf(severity).pixmap(18));
    m_text->setText(sentences.join(u' '));
    setVisible(!sentences.isEmpty());
}

QString legendEntry(const QColor& colour, const QString& text) {
    return QStringLiteral("<span style='color:%1'>■</span>&nbsp;%2&nbsp;&nbsp; ")
        .arg(colour.name(), text.toHtmlEscaped().replace(u' ', QLatin1String("&nbsp;")));
}

QIcon soundIcon() {
    return namedIcon("tick", QColor(0x2fa878));
}

void askForNetlist(QWidget& parent, const Job& job, const QString& title,
                   const std::function<void(const QStringList&)>& then) {
    QFileDialog* dialog = fileDialog(parent, job, title, netlistNameFilters());
    dialog->setFileMode(QFileDialog::ExistingFiles);
    QObject::connect(dialog, &QFileDialog::filesSelected, &parent, then);
    dialog->open();
}

void askWhereToSave(QWidget& parent, const Job& job, const QString& title, const QString& filter, const QString& ending,
                    const std::function<void(const QString&)>& then) {
    const QString source = job.sources.front().path;
    QFileDialog* dialog = fileDialog(parent, job, title, filter);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(ending.section(u'.', -1));
    dialog->selectFile((source.isEmpty() ? QStringLiteral("demo") : QFileInfo(source).completeBaseName()) + ending);
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, then);
    dialog->open();
}

} // namespace coppertrace
