#pragma once

#include "ui/workspaces/review/gap_marks.h"
#include "ui/workspaces/review/review_pane.h"

class QComboBox;
class QLineEdit;
class QToolButton;

namespace coppertrace {

class AdjacencyControls;
class GapHistogram;
class MarkBar;
class Notice;

// The nets that run close in the current image, set against the file's own list.
class AdjacencyPane : public ReviewPane {
public:
    AdjacencyPane(const Workbench& bench, const LogFinder& log);

    [[nodiscard]] AdjacencyOptions chosenOptions() const;

private:
    void resume() override;
    void forget() override;
    void showRow(int row) override;
    void followSelection() override;
    void onCancelled() override;

    void addFilters();
    void addTable();
    // Measures where it must, and lists what is measured.
    void measure();
    void relist();
    void showTable(std::shared_ptr<const PairTable> table, NeighbourMarks neighbours);
    void showSummary();
    void showOnBoard();
    void showPair(const PairRow& row, const std::optional<NearPair>& gap);
    void showMark();
    void markPairs(ReviewState state, const QString& note);
    void exportTable();

    AdjacencyControls* m_controls;
    GapHistogram* m_histogram;
    Notice* m_notice;
    QLineEdit* m_text;
    QComboBox* m_filter;
    QToolButton* m_netChip;
    QToolButton* m_barChip;
    QLabel* m_legend;
    MarkBar* m_markBar = nullptr;

    std::map<BoardId, std::shared_ptr<const Adjacency>> m_measured; // with the present options
    std::pair<BoardId, AdjacencyOptions> m_measuring;
    NetOrPad m_net;
    std::optional<int> m_bar;
    std::shared_ptr<const PairTable> m_table;
    NeighbourMarks m_neighbours;
    std::optional<NearPair> m_dimensioned;
    bool m_listIsStale = false;

    ReviewMarkStore m_book;
    BackgroundTask m_listing;
    BackgroundTask m_farSearch;
    BackgroundTask m_export;
};

} // namespace coppertrace
