#include "ui/workspaces/review/review_widgets.h"

#include "core/base/tr.h"
#include "core/model/job.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QKeyEvent>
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

LengthField::LengthField(const DisplayOptions& display, const QString& accessibleName, Length length)
    : m_display(display), m_length(length) {
    setAccessibleName(accessibleName);
    setKeyboardTracking(false);
    setLocale(QLocale::c()); // as every other length in the window
    setAlignment(Qt::AlignRight);
    showUnit();
    connect(&display, &DisplayOptions::unitChanged, this, &LengthField::showUnit);
    connect(this, &QDoubleSpinBox::valueChanged, this, [this](double units) {
        m_length = sizeOf(m_display.unit()).scaled(units);
        onEdited();
    });
}

void LengthField::setLength(Length length) {
    m_length = length;
    const QSignalBlocker quiet(this);
    setValue(length.real() / sizeOf(m_display.unit()).real());
}

// Down and Up step the value here, and the list everywhere else.
bool LengthField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_Down || key == Qt::Key_Up) {
            event->accept();
            return true;
        }
    }
    return QDoubleSpinBox::event(event);
}

void LengthField::showUnit() {
    const DisplayUnit unit = m_display.unit();
    const double size = sizeOf(unit).real();
    const QSignalBlocker quiet(this);
    setDecimals(static_cast<int>(formatNumber({}, unit).section(u'.', 1).size()));
    setRange((0.01_mm).real() / size, (10_mm).real() / size);
    setSingleStep((unit == DisplayUnit::Millimetre ? 0.05_mm : 0.0254_mm).real() / size);
    setSuffix(u' ' + symbolOf(unit));
    setLength(m_length);
}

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
