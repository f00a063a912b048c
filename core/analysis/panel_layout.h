#pragma once

#include "core/model/job.h"

namespace coppertrace {

// How the boards lie on a panel. Boards are measured by the upright boxes round their edges.
struct PanelLayout {
    // A distance that may differ from one pair of neighbours to the next.
    struct Spacing {
        Segment least;
        Length most;
    };

    enum class Role : std::uint8_t { Rail, ScoreLine, ToolingHole, Fiducial, LonePad, Coupon, OtherMarker };

    struct Landmark {
        Role role = Role::Rail;
        Point position;
        QString name; // the file's word for a marker
        Segment span; // the two ends of a score line, or opposite corners of a rail or a coupon
    };

    Box extent;                         // of its edge or, where the file gives none, of all that it holds
    bool hasEdge = false;               // without one there are no margins and no material use
    bool boardsEstimated = false;       // some board has no edge, so the box round its copper stands in
    std::optional<Spacing> pitchAcross; // from centre to centre
    std::optional<Spacing> pitchUp;
    std::optional<Spacing> gapAcross;
    std::optional<Spacing> gapUp;
    std::vector<Segment> margins; // left, right, bottom, top: from the outermost board to the edge
    std::optional<double> materialUse;
    std::vector<Landmark> landmarks;
};

[[nodiscard]] PanelLayout layoutOf(const Job& job);
// On the panel: round its edge or, where it has none, its copper.
[[nodiscard]] Box edgeBoxOf(const Job& job, const Image& image);
// The next or the previous image of the same board. It wraps from the last image to the first.
[[nodiscard]] const Image& siblingOf(const Job& job, const Image& image, int step);

// The holes of the whole panel that one drill makes in one pass.
struct HoleGroup {
    Length diameter;
    bool plated = true;
    bool slot = false;
    LayerSpan span; // on the panel
    std::size_t count = 0;
    std::vector<std::pair<int, std::vector<PointId>>> byImage;
};

// From the smallest.
[[nodiscard]] std::vector<HoleGroup> holeGroupsOf(const Job& job);

} // namespace coppertrace
