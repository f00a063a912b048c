#pragma once

#include "core/model/diagnostic.h"

#include <QFrame>

#include <functional>

class QLabel;
class QProgressBar;
class QPushButton;
class QToolButton;

namespace coppertrace {

class BackgroundTask;

// A message above the board that stays until it is dismissed, and never blocks the work.
class Banner : public QFrame {
    Q_OBJECT

public:
    explicit Banner(QWidget* parent = nullptr);

    // Plain text, with an optional button.
    void showMessage(Severity severity, const QString& text, const QString& button = {},
                     std::function<void()> onButton = {});
    // Shows the task's progress, with Cancel, until it stops.
    void follow(BackgroundTask& task, const QString& text);
    [[nodiscard]] QString text() const;

private:
    QLabel* m_icon;
    QLabel* m_text;
    QProgressBar* m_progress;
    QPushButton* m_button;
    QToolButton* m_close;
    std::function<void()> m_onButton;
    std::unique_ptr<QObject> m_following;
};

} // namespace coppertrace
