#pragma once

#include "core/statistics/heat_map.h"
#include "ui/workbench/document.h"
#include "ui/workbench/workspace.h"
#include "ui/workspaces/statistics/chart_content.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QPushButton;

namespace coppertrace {

class RowList;

// For each answer of a server. Closing the window waits for the workers.
inline constexpr std::chrono::seconds statisticsTimeout{15};

// All that a worker needs to read the open job's history.
struct JobHistory {
    JobPtr job;
    LogLocation location;
    LoggedJob logged;
};

// Lists the faults of a bar or a flag, and shows them on the board as a heat map.
class ChosenFaultsPane : public QWidget {
    Q_OBJECT

public:
    explicit ChosenFaultsPane(const Workbench& bench);

    // With `moveView`, brings them into view and lights the nets that they share.
    void showFaults(std::shared_ptr<const JobHistory> history, const FaultChoice& choice, bool isAll, bool moveView);
    // Takes its marks off the canvas too.
    void clear();
    [[nodiscard]] bool isBusy() const { return m_task.isRunning(); }

signals:
    void showAllRequested();
    void failed(const QString& message);

private:
    using Faults = std::shared_ptr<const std::vector<ListedFault>>;

    [[nodiscard]] QVariant cell(int row, int column, int role) const;
    [[nodiscard]] bool overlaysImages() const;
    [[nodiscard]] const Image& imageFor(const ListedFault& fault) const;
    void takeFaults(const Faults& faults, bool keepPlace);
    void showHeat();
    void fitAll();
    void aimAtFault(const ListedFault& fault);
    void lightNets(const Image& image, const std::vector<NetId>& nets);

    Workbench m_bench;
    std::shared_ptr<const JobHistory> m_history;
    FaultChoice m_choice;
    Faults m_faults;
    HeatMap m_heat;
    QLabel* m_title;
    QPushButton* m_showAll;
    QComboBox* m_scope;
    QCheckBox* m_confirmed;
    QCheckBox* m_suspected;
    QLabel* m_unmapped;
    RowList* m_list;
    BackgroundTask m_task;
};

} // namespace coppertrace
