#pragma once

#include "ui/workspaces/statistics/chosen_faults_pane.h"

#include <QTimer>

namespace coppertrace {

class ChartPane;

// What the repair log says of the open job. It reads the log only while it is shown, and never on the GUI thread.
class StatisticsWorkspace : public Workspace {
public:
    explicit StatisticsWorkspace(const Workbench& bench);

    [[nodiscard]] QString id() const override { return QStringLiteral("statistics"); }
    [[nodiscard]] QString title() const override;
    [[nodiscard]] QList<QDockWidget*> docks() const override { return {m_chartDock, m_faultDock}; }
    void arrange(QMainWindow& window) override;
    void setActive(bool active) override;
    void presetReport(ReportRequest& request) const override;

private:
    void forget();
    // Counts again, unless the log is at the revision last counted.
    void count(bool moveView);
    void choose(std::optional<FaultChoice> choice, bool moveView);

    Workbench m_bench;
    ChartPane* m_charts;
    ChosenFaultsPane* m_faults;
    QDockWidget* m_chartDock;
    QDockWidget* m_faultDock;
    bool m_active = false;
    std::shared_ptr<const JobHistory> m_history; // null while the log does not know the job
    qint64 m_revision = -1;
    DateRange m_counted;
    std::optional<FaultChoice> m_choice;
    QTimer m_poll;
    QTimer m_slow;
    BackgroundTask m_task;
};

} // namespace coppertrace
