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

    // Nothing where it has not been used on this job, and so has no distance of its own yet.
    [[nodiscard]] std::optional<AdjacencyOptions> chosenOptions() const;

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
    void chooseBar(std::optional<int> bar);
    void showTable(std::shared_ptr<const PairTable> table, NeighbourMarks neighbours);
    void followStore();
    // Moves the slider to where the answer is, once for each job. Returns whether it did.
    bool openAtAnswer(const PairTable& table);
    void showSummary();
    void showOnBoard();
    void showPair(const PairRow& row, const std::optional<NearPair>& gap);
    void showMark();
    void markPairs(ReviewState state, const QString& note);
    void exportTable();

    AdjacencyControls* m_controls;
    GapHistogram* m_histogram;
    QLabel* m_detail;
    Notice* m_notice;
    Notice* m_shielding;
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
    bool m_distanceIsChosen = false; // by the user, or by openAtAnswer
    bool m_storeHasAnswered = false;

    ReviewMarkStore m_store;
    BackgroundTask m_listing;
    BackgroundTask m_farSearch;
    BackgroundTask m_export;
};

} // namespace coppertrace
