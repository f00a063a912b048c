#include "core/analysis/checks/cuts.h"

#include "core/model/copper_map.h"

#include <map>

namespace coppertrace::checks {
namespace {

constexpr Length widestCut = 2_mm;
constexpr Length widestCutAtBend = 1_mm;
// Cosines of the angle between an end and the gap. A jog that is lost whole leaves each end square to it.
constexpr double inLine = 0.995;
constexpr double barelyFacing = -0.02;

struct TrackEnd {
    Point position;
    Vector outward; // of unit length
    Length radius;
    LayerNumber layer;
    std::size_t piece = 0;
    bool free = false; // nothing else of the net goes on from it
};

// Each end with the way that it points.
std::vector<std::pair<Point, Vector>> endsOf(const Shape& path) {
    if (const auto* segment = std::get_if<Segment>(&path.core); segment && segment->start != segment->end) {
        return {{segment->start, Vector::of(segment->start - segment->end)},
                {segment->end, Vector::of(segment->end - segment->start)}};
    }
    if (const auto* arc = std::get_if<Arc>(&path.core); arc && arc->start != arc->end) {
        const double sense = arc->clockwise ? -1 : 1;
        return {{arc->start, Vector::of(arc->start - arc->centre).turnedLeft() * -sense},
                {arc->end, Vector::of(arc->end - arc->centre).turnedLeft() * sense}};
    }
    return {};
}

// Whether other copper of the net carries on from an end. A dot, or a second copy of the track, does not.
bool goesOn(const Board& board, FeatureId track, const TrackEnd& end) {
    const CopperMap& map = board.derived<CopperMap>();
    const Point tip = end.position + (end.outward * (0.9 * end.radius.real())).rounded();
    bool covered = false;
    map.visit(end.layer, Box::around(tip), [&](FeatureId id) {
        const Feature& other = map[id];
        const bool isDot = other.kind == FeatureKind::Track && board.centreline(other).pathLength().isZero();
        covered = covered || (other.net == map[track].net && !isDot && other.shape != map[track].shape &&
                              covers(other.shape, tip));
    });
    return covered;
}

std::vector<TrackEnd> trackEnds(const Board& board, const std::vector<CopperPiece>& pieces) {
    const CopperMap& map = board.derived<CopperMap>();
    std::vector<TrackEnd> ends;
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        for (const FeatureId id : pieces[piece].features) {
            if (map[id].kind != FeatureKind::Track) {
                continue;
            }
            const Shape& path = board.centreline(map[id]);
            for (const auto& [position, outward] : endsOf(path)) {
                TrackEnd end{position, outward * (1 / outward.length()), path.radius, map[id].layer, piece};
                end.free = !goesOn(board, id, end);
                ends.push_back(end);
            }
        }
    }
    return ends;
}

// The first end is free. Tracks also end freely in pours that the file leaves out, so only ends that are in line may
// be far apart, differ in width, or have one of them in a pad.
std::optional<Break> cutBetween(const TrackEnd& one, const TrackEnd& other, bool bothHoldPoints) {
    const Vector across = Vector::of(other.position - one.position);
    const double facing = std::min(one.outward.dot(across), -other.outward.dot(across)) / across.length();
    const bool straight = facing >= inLine;
    const bool sideBySide = one.outward.dot(other.outward) > 0.1;
    if (!straight &&
        (facing < barelyFacing || sideBySide || !other.free || one.radius != other.radius || !bothHoldPoints)) {
        return std::nullopt;
    }
    const auto gap =
        gapWithin({one.position, one.radius}, {other.position, other.radius}, straight ? widestCut : widestCutAtBend);
    return gap ? std::optional(Break{*gap, one.layer, straight}) : std::nullopt;
}

// No track can have run where another net's copper lies.
bool isCrossed(const CopperMap& map, const Break& cut, NetId net) {
    const Shape lost{Segment{cut.gap.onFirst, cut.gap.onSecond}};
    bool crossed = false;
    map.visit(cut.layer, lost.bounds(), [&](FeatureId id) {
        const Feature& other = map[id];
        crossed = crossed ||
                  (other.net && other.net != net && other.certainty == Certainty::Stated && touches(lost, other.shape));
    });
    return crossed;
}

} // namespace

std::vector<Break> findCuts(const Board& board, NetId net, const std::vector<CopperPiece>& pieces) {
    const std::vector<TrackEnd> ends = trackEnds(board, pieces);
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(ends.size());
    for (const TrackEnd& end : ends) {
        entries.push_back({Box::around(end.position, end.radius), static_cast<std::uint32_t>(entries.size())});
    }
    const BoxIndex index(entries);

    std::map<std::pair<std::size_t, std::size_t>, Break> narrowest;
    for (const TrackEnd& end : ends) {
        if (!end.free) {
            continue;
        }
        index.visit(Box::around(end.position, end.radius + widestCut), [&](std::uint32_t value) {
            const TrackEnd& other = ends[value];
            if (other.piece == end.piece || other.layer != end.layer) {
                return;
            }
            const bool bothHoldPoints = !pieces[end.piece].points.empty() && !pieces[other.piece].points.empty();
            if (const std::optional<Break> cut = cutBetween(end, other, bothHoldPoints);
                cut && !isCrossed(board.derived<CopperMap>(), *cut, net)) {
                Break& known = narrowest.try_emplace(std::minmax(end.piece, other.piece), *cut).first->second;
                if (std::pair(!cut->straight, cut->gap.width) < std::pair(!known.straight, known.gap.width)) {
                    known = *cut;
                }
            }
        });
    }
    std::vector<Break> cuts;
    cuts.reserve(narrowest.size());
    for (const auto& [between, cut] : narrowest) {
        cuts.push_back(cut);
    }
    return cuts;
}

std::optional<Break> nearestBreak(const Board& board, const CopperPiece& piece) {
    const CopperMap& map = board.derived<CopperMap>();
    std::optional<Break> nearest;
    for (const FeatureId id : piece.features) {
        const Feature& own = map[id];
        map.visit(own.layer, own.shape.bounds().grown(widestCut), [&](FeatureId other) {
            if (map[other].net != own.net || std::ranges::binary_search(piece.features, other)) {
                return;
            }
            if (const auto gap = gapWithin(own.shape, map[other].shape, nearest ? nearest->gap.width : widestCut)) {
                nearest = {*gap, own.layer};
            }
        });
    }
    return nearest;
}

} // namespace coppertrace::checks
