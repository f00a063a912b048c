#pragma once

#include "ui/workspaces/review/compare_overlay.h"
#include "ui/workspaces/review/review_pane.h"

class QComboBox;

namespace coppertrace {

class BeforeAfterView;
class Notice;

// How a second netlist differs from the open one.
class ComparePane : public ReviewPane {
public:
    explicit ComparePane(const Workbench& bench);

    void chooseFile();
    // Null until a second file has been compared.
    [[nodiscard]] const std::shared_ptr<const ComparedJobs>& compared() const { return m_compared; }

private:
    void resume() override;
    void forget() override;
    void showRow(int row) override;
    void followSelection() override;

    void compare();
    void showResult(std::shared_ptr<const ComparedJobs> compared);
    void showAlignment();
    void showOverlay();
    void showCurrent();
    void exportTable();
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    QLabel* m_fileName;
    QLabel* m_alignment;
    Notice* m_notice;
    QComboBox* m_mode;
    QLabel* m_legend;
    BeforeAfterView* m_closeUps;
    QLabel* m_position;
    QPushButton* m_previous;
    QPushButton* m_next;

    QStringList m_paths;
    std::shared_ptr<const ComparedJobs> m_compared;
    BackgroundTask m_export;
};

} // namespace coppertrace
