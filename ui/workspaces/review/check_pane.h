#pragma once

#include "core/analysis/checks/check.h"
#include "core/review/review_mark_store.h"
#include "ui/workspaces/review/review_pane.h"

class QCheckBox;

namespace coppertrace {

class LengthField;
class MarkBar;
class Notice;

// Where the file contradicts itself.
class CheckPane : public ReviewPane {
public:
    CheckPane(const Workbench& bench, const LogFinder& log);

    [[nodiscard]] Length minGap() const;

private:
    struct Row {
        const Finding* finding = nullptr;
        const ReviewMark* waiver = nullptr;
    };

    void resume() override;
    void forget() override;
    void showRow(int row) override;
    void followSelection() override;

    void check();
    void dropReport();
    void relist();
    void showCurrent();
    void markFindings(ReviewState state, const QString& reason);
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    LengthField* m_minGap;
    QCheckBox* m_showNotes;
    QCheckBox* m_showWaived;
    Notice* m_artwork;
    Notice* m_notice;
    MarkBar* m_markBar = nullptr;

    std::optional<CheckReport> m_report;
    std::shared_ptr<const Marks> m_marks; // those that the rows refer to
    std::vector<Row> m_rows;
    ReviewMarkStore m_store;
};

} // namespace coppertrace
