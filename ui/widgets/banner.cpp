#include "ui/widgets/banner.h"

#include "core/base/background_task.h"
#include "core/base/tr.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QToolButton>

namespace coppertrace {

Banner::Banner(QWidget* parent)
    : QFrame(parent),
      m_icon(new QLabel),
      m_text(plainLabel()),
      m_progress(new QProgressBar),
      m_button(new QPushButton),
      m_close(new QToolButton) {
    setObjectName("banner");
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_progress->setFixedWidth(200);
    m_close->setIcon(namedIcon("close"));
    m_close->setAutoRaise(true);
    m_close->setToolTip(Tr::tr("Dismiss"));
    m_close->setAccessibleName(m_close->toolTip());

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 6, 6, 6);
    row->setSpacing(10);
    row->addWidget(m_icon);
    row->addWidget(m_text, 1);
    row->addWidget(m_progress);
    row->addWidget(m_button);
    row->addWidget(m_close);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(m_close, &QToolButton::clicked, this, &QWidget::hide);
    connect(m_button, &QPushButton::clicked, this, [this] {
        hide();
        std::exchange(m_onButton, {})();
    });
    hide();
}

void Banner::showMessage(Severity severity, const QString& text, const QString& button,
                         std::function<void()> onButton) {
    m_following.reset();
    m_onButton = std::move(onButton);
    m_icon->setPixmap(iconOf(severity).pixmap(20));
    m_text->setText(text);
    m_button->setText(button);
    m_button->setVisible(!button.isEmpty());
    m_progress->hide();
    m_close->show();
    setStyleSheet(QStringLiteral("#banner { border-left: 4px solid %1; }").arg(colourOf(severity).name()));
    show();
}

void Banner::follow(BackgroundTask& task, const QString& text) {
    showMessage(Severity::Note, text, Tr::tr("Cancel"), [&task] { task.cancel(); });
    m_progress->setValue(0);
    m_progress->show();
    m_close->hide();
    m_following = std::make_unique<QObject>();
    connect(&task, &BackgroundTask::progressed, m_following.get(),
            [this](int percent) { m_progress->setValue(percent); });
    connect(&task, &BackgroundTask::runningChanged, m_following.get(), [this] { hide(); });
}

QString Banner::text() const {
    return isHidden() ? QString() : m_text->text();
}

} // namespace coppertrace
