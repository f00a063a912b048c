#pragma once

#include "core/analysis/adjacency/audit.h"
#include "core/geometry/units.h"
#include "core/review/review_mark_store.h"

namespace coppertrace {

enum class PairColumn : std::uint8_t { Status, Net, Neighbour, Gap, Layer, Review };
enum class PairFilter : std::uint8_t { All, Missing, Declared, Far, Unreviewed, Flagged, Accepted };

// Which pairs to list, and in what order.
struct PairQuery {
    Length distance;
    DisplayUnit unit = DisplayUnit::Millimetre; // the histogram's bars are a round number of it wide
    QString text;                               // each word must be in one of the two names
    PairFilter filter = PairFilter::All;
    NetOrPad neighboursOf;
    std::optional<int> bar;
    PairColumn sortedBy = PairColumn::Status;
    bool descending = false;

    bool operator==(const PairQuery&) const = default;
};

struct PairRow {
    NetOrPad a;
    NetOrPad b;
    QString nameOfA;
    QString nameOfB;
    std::optional<NearPair> near; // nothing where the pair is declared but far
    PairStatus status = PairStatus::Declared;
    const ReviewMark* mark = nullptr;
    bool isShortfall = false; // missing within the job's required distance, and not accepted

    [[nodiscard]] ReviewState state() const { return mark != nullptr ? mark->state : ReviewState::Unmarked; }
    // Whether it is still to be dealt with: flagged, or missing and not accepted.
    [[nodiscard]] bool isOpen() const {
        return state() == ReviewState::Flagged || (status == PairStatus::Missing && state() != ReviewState::Accepted);
    }

    [[nodiscard]] bool isSamePair(const PairRow& other) const {
        return std::minmax(a, b) == std::minmax(other.a, other.b);
    }
};

// Counts of gaps from zero up. Overlaps have no gap, and are not in it.
struct GapBars {
    struct Bar {
        int shortfalls = 0;
        int missing = 0; // but no shortfall
        int others = 0;

        [[nodiscard]] int total() const { return shortfalls + missing + others; }
    };

    Length width;
    std::vector<Bar> bars;
};

// An audit as the window lists it.
struct PairTable {
    std::shared_ptr<const Job> job;
    std::shared_ptr<const Marks> marks;
    Image image;
    PairQuery query;
    AdjacencyAudit audit;
    std::vector<PairRow> rows;
    GapBars histogram;        // of the rows before the query's bar is applied
    qsizetype shortfalls = 0; // all of them, whatever the query lists

    [[nodiscard]] const Board& board() const { return job->boardOf(image); }
};

[[nodiscard]] PairTable listPairs(std::shared_ptr<const Job> job, const Image& image, const Adjacency& adjacency,
                                  std::shared_ptr<const Marks> marks, const PairQuery& query);

[[nodiscard]] Marks::KeyMaker markKeyOfPair(const Board& board, NetOrPad one, NetOrPad other);
// The distance at which a review starts: the one that the job requires, or else the one up to which the list is
// complete. Where that would show no pair at all, it is the default.
[[nodiscard]] Length openingDistanceOf(const Adjacency& adjacency, const AdjacencyAudit& audit,
                                       std::optional<Length> required);
// The answer first: how far the file's list is complete, and whether that is as far as the job requires.
[[nodiscard]] QString verdictOf(const PairTable& table);
// What the table holds at its distance, and which pair limits the list.
[[nodiscard]] QString detailOf(const PairTable& table);
// "missing", "missing, shielded" or "declared, far".
[[nodiscard]] QString statusTitleOf(const PairRow& row);
// Empty unless another net's copper lies in the pair's gap.
[[nodiscard]] QString shieldingOf(const Board& board, const PairRow& row);

// As scripts see it, such as "surplus".
[[nodiscard]] QString statusKeyOf(const PairRow& row);
// "L1", or "L1/L2" for an overlap, with the panel's layers.
[[nodiscard]] QString layersText(const Job& job, const Image& image, const NearPair& pair);
// Without the unit, and with "≈" where it is an estimate.
[[nodiscard]] QString gapText(const NearPair& pair, DisplayUnit unit);

// The rows as they are listed, in millimetres and on the panel. A failure throws, and leaves an existing file whole.
void savePairs(const PairTable& table, const QString& path);

} // namespace coppertrace
