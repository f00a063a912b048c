#pragma once

#include "core/base/progress.h"
#include "core/model/lookup.h"

namespace coppertrace {

enum class DifferenceKind : std::uint8_t {
    Short,   // the second file joins nets of the first
    Open,    // it splits one
    Missing, // it lacks a point
    Extra,   // it has a point that the first lacks
    Renamed, // alone no finding
};

// What a difference involves in one of the two files.
struct DifferenceSide {
    QStringList nets;                 // "N/C" stands for the isolated points of a short or an open
    std::vector<PointOnPanel> points; // one of each net, which also gives its image and id
};

struct Difference {
    DifferenceKind kind = DifferenceKind::Short;
    DifferenceSide first;
    DifferenceSide second;
    // In the first file's axes. For a short or an open, a point of the smaller part next to the largest.
    Point position;
    QString pointName; // of the point there, or empty
};

enum class DesignChangeKind : std::uint8_t {
    Moved,        // pins went from one net to another
    Joined,       // a whole net became part of another
    Split,        // pins left a net and make a new one
    Connected,    // pins that had no net have one
    Disconnected, // pins lost their net
    Relocated,    // a pin is at another place
    Removed,
    Added,
    Renamed, // alone no finding
};

// The differences as a designer would tell them. One pin that changes its net is both a short and an open, but it is
// one change.
struct DesignChange {
    DesignChangeKind kind = DesignChangeKind::Moved;
    QStringList pins; // the names of its points, of those that have one
    std::size_t pointCount = 1;
    QString netBefore; // empty for no net
    QString netAfter;
    Point position; // in the first file's axes
    Point positionAfter;
    std::optional<PointOnPanel> inFirst; // the point at that position, in each file that has it
    std::optional<PointOnPanel> inSecond;
    std::optional<PointOnPanel> joinedInFirst; // a point of the net that the pins went to, as the first file has it
};

// Takes the first file's panel coordinates to the second's.
struct Alignment {
    Placement placement;
    bool swapsSides = false; // a board turned over; a mirror without it is only an axis that runs the other way

    bool operator==(const Alignment&) const = default;
};

struct ComparisonOptions {
    std::optional<int> firstImage;      // by default image 1, or the whole panel where the other file has it flattened
    std::optional<Alignment> alignment; // in place of the one that would be found
};

struct Comparison {
    Alignment alignment;
    std::vector<int> firstImages; // those that were compared
    std::vector<int> secondImages;
    std::size_t firstPoints = 0;
    std::size_t secondPoints = 0;
    std::size_t matched = 0;             // of the first file's points
    std::vector<Difference> differences; // by kind
    std::vector<DesignChange> changes;   // the same facts, by kind

    [[nodiscard]] bool hasFindings() const;
    // So few points match that the alignment, and every difference with it, is in doubt.
    [[nodiscard]] bool looksUnrelated() const { return 2 * matched < std::min(firstPoints, secondPoints); }
};

// Matches points by position and layer, never by name. Throws Cancelled, or an Error where a file has no points.
[[nodiscard]] Comparison compareJobs(const Job& first, const Job& second, const ComparisonOptions& options = {},
                                     const Progress& progress = {});

// As scripts see it, such as "short".
[[nodiscard]] QString keyOf(DifferenceKind kind);
} // namespace coppertrace
