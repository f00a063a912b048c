#pragma once

#include "core/repair/station/repair_controller.h"
#include "ui/workbench/workspace.h"

class QDialog;

namespace coppertrace {

// Presents a RepairController in the window: its messages in the banner, and its questions as dialogs.
class RepairSession : public RepairController {
    Q_OBJECT

public:
    explicit RepairSession(const Workbench& bench);

    [[nodiscard]] const Workbench& bench() const { return m_bench; }

    void setOperator(const QString& name);
    // Withdraws the current fault if it was entered by hand. It asks first where that has been saved.
    void askToWithdraw();

    // It stays in the banner until the user's next step.
    void showMessage(Severity severity, const QString& text, const QString& button = {},
                     std::function<void()> onButton = {});
    void takeBackMessage();
    // Takes ownership of the dialog and shows it. It closes when the job changes.
    void present(QDialog* dialog);

protected:
    [[nodiscard]] bool defersRefresh() const override;

private:
    void showLogWarnings();
    void ask(const VerdictQuestion& question);

    Workbench m_bench;
    QString m_shownMessage;
    QStringList m_shownLogWarnings;
};

} // namespace coppertrace
