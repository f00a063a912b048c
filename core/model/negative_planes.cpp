#include "core/model/negative_planes.h"

#include "core/base/parallel.h"
#include "core/base/tr.h"
#include "core/geometry/booleans.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

#include <QStringList>

#include <atomic>
#include <map>
#include <mutex>

namespace coppertrace {
namespace {

// Chords cut into a round clearance, and must not be taken for copper that reaches the hole.
constexpr Length chordSlack = chordTolerance * 2;
constexpr Length assumedSpokeWidth = 0.1_mm;

BoxIndex indexOfSteps(const NegativePlane& plane) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(plane.steps.size());
    for (const NegativePlane::Step& step : plane.steps) {
        entries.push_back({step.shape.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

// What a step puts back, less what later steps take away again.
std::vector<Shape> restoredBy(const NegativePlane& plane, const BoxIndex& steps, std::size_t at) {
    const Shape& shape = plane.steps[at].shape;
    std::vector<Shape> later;
    steps.visit(shape.bounds(), [&](std::uint32_t other) {
        if (other > at && !plane.steps[other].restoresCopper && touches(shape, plane.steps[other].shape)) {
            later.push_back(plane.steps[other].shape);
        }
    });
    return later.empty() ? std::vector{shape} : shapesOf(cutOut(shape, later));
}

std::vector<Polygon> islandsOf(const NegativePlane& plane, const BoxIndex& steps, const Progress& poll) {
    if (plane.extent.empty()) {
        return {};
    }
    std::vector<Shape> cleared;
    std::vector<Shape> partlyRestored;
    std::vector<Shape> restored;
    for (std::size_t at = 0; at < plane.steps.size(); ++at) {
        poll.report(0);
        const NegativePlane::Step& step = plane.steps[at];
        if (step.restoresCopper) {
            std::ranges::move(restoredBy(plane, steps, at), std::back_inserter(restored));
            continue;
        }
        bool isRestored = false;
        steps.visit(step.shape.bounds(), [&](std::uint32_t other) {
            isRestored = isRestored || (other > at && plane.steps[other].restoresCopper);
        });
        (isRestored ? partlyRestored : cleared).push_back(step.shape);
    }
    if (!partlyRestored.empty()) {
        std::ranges::move(shapesOf(differenceOf(partlyRestored, restored)), std::back_inserter(cleared));
    }
    return cutOut({Polygon(plane.extent)}, cleared, poll);
}

// Gives each island of one plane the net of the holes that join it.
class IslandNamer {
public:
    IslandNamer(const Board& board, const NegativePlane& plane, const Progress& poll)
        : m_board(board),
          m_plane(plane),
          m_poll(poll),
          m_steps(indexOfSteps(plane)),
          m_islands(shapesOf(islandsOf(plane, m_steps, poll))),
          m_joined(m_islands.size()) {
        std::vector<BoxIndex::Entry> entries;
        entries.reserve(m_islands.size());
        for (const Shape& island : m_islands) {
            entries.push_back({island.bounds(), static_cast<std::uint32_t>(entries.size())});
        }
        m_islandIndex = BoxIndex(entries);
    }

    ResolvedPlanes resolve() {
        std::vector<Point> marks = m_plane.thermals;
        std::ranges::sort(marks);
        std::vector<const TestPoint*> marked;
        for (const TestPoint& point : m_board.points) {
            m_poll.report(0);
            if (point.net && point.hasBarrel() && point.span.contains(m_plane.layer) && !joinByWall(point) &&
                isMarked(point, marks)) {
                marked.push_back(&point);
            }
        }
        for (const TestPoint* point : marked) {
            m_poll.report(0);
            joinByMark(*point);
        }
        return result();
    }

private:
    struct Spoke {
        Shape shape;
        std::size_t island = 0;
    };

    static bool isMarked(const TestPoint& point, const std::vector<Point>& sortedMarks) {
        const Box box = point.hole->shape.bounds();
        for (auto mark = std::ranges::lower_bound(sortedMarks, box.min);
             mark != sortedMarks.end() && mark->x <= box.max.x; ++mark) {
            if (box.contains(*mark) && covers(point.hole->shape, *mark)) {
                return true;
            }
        }
        return false;
    }

    bool joinByWall(const TestPoint& point) {
        const Shape wall{point.hole->shape.core, std::max(point.hole->shape.radius - chordSlack, Length())};
        bool joined = false;
        m_islandIndex.visit(wall.bounds(), [&](std::uint32_t island) {
            if (touches(wall, m_islands[island])) {
                m_joined[island].try_emplace(point.net, point.position);
                joined = true;
            }
        });
        return joined;
    }

    // How far the hole's own clearance reaches: the largest that is centred on the hole.
    [[nodiscard]] Length clearanceReach(const TestPoint& point) const {
        const Box hole = point.hole->shape.bounds();
        Length reach;
        m_steps.visit(hole, [&](std::uint32_t step) {
            const Box box = m_plane.steps[step].shape.bounds();
            if (!m_plane.steps[step].restoresCopper && hole.contains(box.centre())) {
                const bool holdsCopper = !covers(m_plane.steps[step].shape, point.position);
                reach = holdsCopper ? reach : std::max({reach, box.width() / 2, box.height() / 2});
            }
        });
        return reach + chordSlack * 5;
    }

    // On a split, a clearance borders several islands: the one that already has the hole's net is meant.
    void joinByMark(const TestPoint& point) {
        const Length reach = clearanceReach(point);
        std::optional<std::tuple<int, Length, std::uint32_t, Point>> best;
        m_islandIndex.visit(Box::around(point.position, reach), [&](std::uint32_t island) {
            if (const auto gap = gapWithin({point.position}, m_islands[island], reach)) {
                const int unlikeliness = m_joined[island].contains(point.net) ? 0 : (m_joined[island].empty() ? 1 : 2);
                const std::tuple candidate(unlikeliness, gap->width, island, gap->onSecond);
                best = best ? std::min(*best, candidate) : candidate;
            }
        });
        if (best) {
            const auto& [unlikeliness, width, island, edgePoint] = *best;
            m_joined[island].try_emplace(point.net, point.position);
            m_spokes.push_back({Shape::line(point.position, edgePoint, assumedSpokeWidth), island});
        }
    }

    [[nodiscard]] Feature featureOf(const Shape& shape, std::size_t island, Certainty certainty) const {
        const NetId net = m_joined[island].size() == 1 ? m_joined[island].begin()->first : NetId();
        return {.shape = shape,
                .layer = m_plane.layer,
                .kind = FeatureKind::Pour,
                .certainty = certainty,
                .netInferred = static_cast<bool>(net),
                .net = net,
                .source = m_plane.source};
    }

    [[nodiscard]] Diagnostic disagreement(const std::map<NetId, Point>& joined) const {
        constexpr qsizetype maxNamed = 8;
        QStringList holes;
        for (auto hole = joined.begin(); hole != joined.end() && holes.size() < maxNamed; ++hole) {
            holes << Tr::tr("%1 at %2, %3 mm")
                         .arg(m_board.nets[hole->first].name, QString::number(hole->second.x.millimetres(), 'f', 3),
                              QString::number(hole->second.y.millimetres(), 'f', 3));
        }
        return {Severity::Warning, m_plane.source,
                Tr::tr("Holes of %n nets join one island of the negative plane on layer %1, so it has no net: %2.",
                       nullptr, std::ssize(joined))
                    .arg(QString::number(m_plane.layer.value), holes.join("; "))};
    }

    [[nodiscard]] ResolvedPlanes result() const {
        ResolvedPlanes resolved;
        QStringList nets;
        for (std::size_t island = 0; island < m_islands.size(); ++island) {
            const Feature& pour =
                resolved.features.emplace_back(featureOf(m_islands[island], island, Certainty::Stated));
            // Small islands inside a hole's own clearance would swamp the list.
            if (pour.net && (island == 0 || std::get<Polygon>(pour.shape.core).area() > 10)) {
                nets << m_board.nets[pour.net].name;
            } else if (m_joined[island].size() > 1) {
                resolved.diagnostics.push_back(disagreement(m_joined[island]));
            }
        }
        for (const Spoke& spoke : m_spokes) {
            resolved.features.push_back(featureOf(spoke.shape, spoke.island, Certainty::Assumed));
        }
        nets.removeDuplicates();
        const QString layer = QString::number(m_plane.layer.value);
        resolved.diagnostics.push_back(
            {Severity::Note, m_plane.source,
             nets.isEmpty() ? Tr::tr("No net could be inferred for the negative plane on layer %1.").arg(layer)
                            : Tr::tr("The file names no net for the negative plane on layer %1. Inferred from the "
                                     "holes that join it: %2.")
                                  .arg(layer, nets.join(", "))});
        return resolved;
    }

    const Board& m_board;
    const NegativePlane& m_plane;
    const Progress& m_poll;
    BoxIndex m_steps;
    std::vector<Shape> m_islands;
    BoxIndex m_islandIndex;
    std::vector<std::map<NetId, Point>> m_joined; // for each island, one hole of each net
    std::vector<Spoke> m_spokes;
};

ResolvedPlanes resolveAll(const Board& board, const Progress& progress) {
    std::vector<ResolvedPlanes> planes(board.negativePlanes.size());
    std::atomic<int> done = 0;
    const Progress poll([&](double /*fraction*/) {
        progress.report(done / static_cast<double>(planes.size()));
        return true;
    });
    inParallel(planes.size(), [&](std::size_t index) {
        planes[index] = IslandNamer(board, board.negativePlanes[index], poll).resolve();
        ++done;
    });
    ResolvedPlanes all;
    for (ResolvedPlanes& plane : planes) {
        std::ranges::move(plane.features, std::back_inserter(all.features));
        std::ranges::move(plane.diagnostics, std::back_inserter(all.diagnostics));
    }
    return all;
}

struct KeptPlanes {
    explicit KeptPlanes(const Board& /*board*/) {}

    mutable std::mutex resolving;
    mutable std::optional<ResolvedPlanes> planes;
};

} // namespace

std::vector<Polygon> islandsOf(const NegativePlane& plane) {
    return islandsOf(plane, indexOfSteps(plane), {});
}

const ResolvedPlanes& resolveNegativePlanes(const Board& board, const Progress& progress) {
    const auto& kept = board.derived<KeptPlanes>();
    const std::scoped_lock lock(kept.resolving);
    if (!kept.planes) {
        kept.planes = resolveAll(board, progress);
    }
    return *kept.planes;
}

} // namespace coppertrace
