#pragma once

#include "core/base/background_task.h"
#include "ui/workbench/workspace.h"

#include <memory>

namespace coppertrace {

class BoardPane;
class FaultDisplay;
class FaultIntake;
class RepairSession;
class VerdictBox;
struct CommandSpec;
struct Scan;
struct ScanResult;
struct BoardItem;
enum class FaultKind : std::uint8_t;

// The repair station: from a scanned serial to the spot on the copper, and the verdict.
class RepairWorkspace : public Workspace {
public:
    // The list, if there is one, is imported into the first job that opens. With neither a list nor a job to open,
    // a window that was left in this workspace goes back to the job that it was at work on.
    RepairWorkspace(const Workbench& bench, QString faultList, bool startsEmpty);
    ~RepairWorkspace() override;

    [[nodiscard]] QString id() const override { return QStringLiteral("repair"); }
    [[nodiscard]] QString title() const override;
    [[nodiscard]] QList<QDockWidget*> docks() const override;
    void arrange(QMainWindow& window) override;
    void setActive(bool active) override;
    void presetReport(ReportRequest& request) const override;

private:
    void addCommand(CommandSpec spec, const std::function<void()>& run);
    // For one that saves something: a key that bounces runs it once.
    void addRecordingCommand(const CommandSpec& spec, const std::function<void()>& run);
    void addBoardCommands();
    void addLoopCommands();
    void addVerdictCommands();
    void addIntakeCommands();
    void enableCommands();

    void resume();
    void onJobOpened();
    void scan(Scan scanned);
    void openSerial(const Scan& scanned);
    void lookUp(const QString& serial, const std::function<void(const ScanResult&)>& done);
    void lookElsewhere(const QString& serial);
    void follow(const QString& serial, const ScanResult& found);
    void nextBoard();
    void addByHand(FaultKind kind, const BoardItem& boardItem);
    void showFault(bool moveView);

    Workbench m_bench;
    std::unique_ptr<RepairSession> m_session;
    std::unique_ptr<FaultDisplay> m_display;
    std::unique_ptr<FaultIntake> m_intake;
    BoardPane* m_board = nullptr;
    VerdictBox* m_verdict = nullptr;
    QDockWidget* m_boardDock = nullptr;
    QDockWidget* m_faultDock = nullptr;
    QString m_faultList;
    QString m_scanned; // waits for its job to open
    bool m_active = false;
    bool m_keepsView = false; // the user has just come from another workspace with something selected
    BackgroundTask m_lookUp;
};

} // namespace coppertrace
