#include "core/formats/artwork/drilled_holes.h"

#include "core/formats/artwork/drawing.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <map>

namespace coppertrace::artwork {
namespace {

using excellon::Plating;

constexpr Length sameHoleTolerance = 0.04_mm;
constexpr Length largestDrawnPad = 8_mm;
// A longer unplated cut mills the board's edge or a window, and is no hole.
constexpr Length longestUnplatedSlot = 12_mm;

// One hole or slot of a drill file.
struct Drilling {
    Shape shape;
    Length diameter;
    Plating plating = Plating::Unstated;
    SourceLine source;

    [[nodiscard]] Point centre() const { return shape.bounds().centre(); }
};

// A routed slot is several cuts, each starting where the last ended.
std::vector<Drilling> drillingsOf(const ArtworkFile& file) {
    std::vector<Drilling> drillings;
    const std::vector<excellon::Hole>& holes = file.drills->holes;
    for (std::size_t next = 0; next < holes.size();) {
        const excellon::Hole& first = holes[next++];
        std::vector<Shape> cuts{first.shape};
        for (; next < holes.size() && pathPoints(cuts.back()) && pathPoints(holes[next].shape) &&
               pathPoints(cuts.back())->back() == holes[next].shape.anchor();
             ++next) {
            cuts.push_back(holes[next].shape);
        }
        const std::vector<Polygon> united = cuts.size() > 1 ? unionOf(cuts) : std::vector<Polygon>();
        drillings.push_back({united.empty() ? first.shape : Shape{Polygon({united.front().rings().front()})},
                             first.shape.radius * 2,
                             first.plating,
                             {first.line, file.source}});
    }
    return drillings;
}

// The flashes and other small shapes of each copper layer, which show where a hole has pads.
class FlashedPads {
public:
    explicit FlashedPads(const ArtworkSet& set) : m_set(set), m_byLayer(static_cast<std::size_t>(set.layerCount)) {}

    [[nodiscard]] bool hasPad(LayerNumber layer, const Drilling& hole) {
        const ArtworkFile* file = m_set.copper(layer);
        if (file == nullptr || file->entry.negative) {
            return false;
        }
        const gerber::Image& image = *file->image;
        std::optional<BoxIndex>& index = m_byLayer[layer.index()];
        if (!index) {
            std::vector<BoxIndex::Entry> entries;
            for (const gerber::Object& object : image.objects) {
                const Box bounds =
                    object.dark && object.shapeCount > 0 ? image.shapes[object.firstShape].bounds() : Box();
                if (object.kind == gerber::ObjectKind::Flash || diagonalOf(bounds) <= largestDrawnPad) {
                    entries.push_back({bounds, object.firstShape});
                }
            }
            index = BoxIndex(entries);
        }
        bool found = false;
        const Box wall = hole.shape.bounds().grown(0.02_mm);
        index->visit(Box::around(hole.centre()), [&](std::uint32_t shape) {
            found =
                found || (image.shapes[shape].bounds().contains(wall) && covers(image.shapes[shape], hole.centre()));
        });
        return found;
    }

private:
    const ArtworkSet& m_set;
    std::vector<std::optional<BoxIndex>> m_byLayer;
};

class HoleMerger {
public:
    HoleMerger(Board& board, const ArtworkSet& set)
        : m_board(board), m_flashes(set), m_through{{1}, {board.layerCount}}, m_isDrilled(board.points.size()) {
        std::vector<BoxIndex::Entry> entries;
        for (const PointId id : board.points.ids()) {
            if (board.points[id].hole) {
                entries.push_back({Box::around(board.points[id].position), static_cast<std::uint32_t>(id.index())});
            }
        }
        m_netlistHoles = BoxIndex(entries);
    }

    void add(const ArtworkFile& file, bool isOnlyFile) {
        const std::vector<Drilling> drillings = drillingsOf(file);
        const std::optional<LayerSpan> stated = validSpan(file.drills->span);
        const LayerSpan drilled = stated ? *stated : isOnlyFile ? m_through : spanOfPads(drillings);
        std::vector<const Drilling*> unlisted;
        std::map<std::pair<LayerNumber, LayerNumber>, int> spans;
        for (const Drilling& drilling : drillings) {
            const std::vector<PointId> points = netlistHolesAt(drilling);
            if (points.empty()) {
                unlisted.push_back(&drilling);
            }
            for (const PointId id : points) {
                ++spans[{m_board.points[id].span.first, m_board.points[id].span.last}];
                confirm(id, drilling, drilled, points.size() == 1);
            }
        }
        if (unlisted.empty()) {
            return;
        }
        const auto commonest = std::ranges::max_element(spans, {}, [](const auto& entry) { return entry.second; });
        const LayerSpan span = drilled == m_through && !stated && commonest != spans.end()
                                   ? LayerSpan{commonest->first.first, commonest->first.second}
                                   : drilled;
        for (const Drilling* drilling : unlisted) {
            addPoint(*drilling, span);
        }
    }

    [[nodiscard]] std::vector<bool> finish() {
        // Some netlists give every via as a through hole.
        for (const auto& [id, span] : m_drilledSpans) {
            if (TestPoint& point = m_board.points[id]; point.span == m_through && span != m_through) {
                point.span = span;
                point.access = accessOf(span, m_board.layerCount);
                std::erase_if(point.pads, [&point](const Pad& pad) { return !point.span.contains(pad.layer); });
            }
        }
        m_isDrilled.resize(m_board.points.size(), true);
        return std::move(m_isDrilled);
    }

private:
    [[nodiscard]] std::optional<LayerSpan> validSpan(std::optional<LayerSpan> span) const {
        return span && m_through.contains(span->first) && m_through.contains(span->last) && span->first < span->last
                   ? span
                   : std::nullopt;
    }

    // The nearest, and any others stacked on it.
    [[nodiscard]] std::vector<PointId> netlistHolesAt(const Drilling& drilling) const {
        const Shape reach{drilling.shape.core, drilling.shape.radius + sameHoleTolerance};
        std::vector<PointId> found;
        m_netlistHoles.visit(reach.bounds(), [&](std::uint32_t point) {
            if (covers(reach, m_board.points[PointId(point)].position)) {
                found.emplace_back(point);
            }
        });
        const auto missOf = [&](PointId id) { return distance(m_board.points[id].position, drilling.centre()); };
        const Length nearest = found.empty() ? Length() : missOf(std::ranges::min(found, {}, missOf));
        std::erase_if(found, [&](PointId id) { return missOf(id) > nearest + sameHoleTolerance; });
        return found;
    }

    void confirm(PointId id, const Drilling& drilling, LayerSpan span, bool isAlone) {
        TestPoint& point = m_board.points[id];
        // An unplated hole over a plated one is a backdrill, and says nothing of the barrel.
        if (point.hasBarrel() && drilling.plating == Plating::Unplated) {
            return;
        }
        const bool isFirst = !m_isDrilled[id.index()];
        m_isDrilled[id.index()] = true;
        if (isAlone && isFirst && !drilling.diameter.isZero()) {
            point.hole->shape = drilling.shape;
            point.hole->diameter = drilling.diameter;
        }
        if (point.hasBarrel()) {
            LayerSpan& all = m_drilledSpans.try_emplace(id, span).first->second;
            all = {std::min(all.first, span.first), std::max(all.last, span.last)};
        }
    }

    // For a file that states no span: from the first to the last layer on which nearly all of its holes have a pad.
    [[nodiscard]] LayerSpan spanOfPads(const std::vector<Drilling>& drillings) {
        const std::size_t count = std::min<std::size_t>(drillings.size(), 100);
        const auto padsOn = [&](LayerNumber layer) {
            std::size_t pads = 0;
            for (std::size_t sample = 0; sample < count; ++sample) {
                pads += m_flashes.hasPad(layer, drillings[sample * drillings.size() / count]) ? 1 : 0;
            }
            return pads;
        };
        const bool isUnplated =
            std::ranges::count(drillings, Plating::Unplated, &Drilling::plating) == std::ssize(drillings);
        if (isUnplated || std::min(padsOn(m_through.first), padsOn(m_through.last)) * 10 >= count * 7) {
            return m_through;
        }
        std::vector<std::size_t> padded;
        for (LayerNumber layer{1}; layer <= m_through.last; ++layer.value) {
            padded.push_back(padsOn(layer));
        }
        if (std::ranges::max(padded) * 2 < count) {
            return m_through;
        }
        const auto isPadded = [&](std::size_t pads) { return pads * 10 >= std::ranges::max(padded) * 7; };
        const auto first = std::ranges::find_if(padded, isPadded) - padded.begin();
        const auto last = padded.rend() - std::find_if(padded.rbegin(), padded.rend(), isPadded);
        return validSpan(LayerSpan{{static_cast<int>(first) + 1}, {static_cast<int>(last)}}).value_or(m_through);
    }

    void addPoint(const Drilling& drilling, LayerSpan span) {
        const bool plated = drilling.plating == Plating::Plated ||
                            (drilling.plating == Plating::Unstated &&
                             (m_flashes.hasPad(span.first, drilling) || m_flashes.hasPad(span.last, drilling)));
        const bool isRound = std::holds_alternative<Point>(drilling.shape.core);
        if (!plated && (span != m_through || (!isRound && diagonalOf(drilling.shape.bounds()) > longestUnplatedSlot))) {
            return;
        }
        // Packages often hold the same holes in two files.
        const auto [known, isNew] = m_added.try_emplace({drilling.centre(), span.first, span.last});
        if (!isNew) {
            m_board.points[known->second].hole->plated |= plated;
            return;
        }
        TestPoint point{.position = drilling.centre(),
                        .access = accessOf(span, m_board.layerCount),
                        .span = span,
                        .hole = Hole{drilling.shape, drilling.diameter, plated},
                        .via = plated,
                        .source = drilling.source};
        known->second = m_board.points.add(std::move(point));
    }

    Board& m_board;
    FlashedPads m_flashes;
    LayerSpan m_through;
    BoxIndex m_netlistHoles;
    std::vector<bool> m_isDrilled;
    std::map<PointId, LayerSpan> m_drilledSpans;
    std::map<std::tuple<Point, LayerNumber, LayerNumber>, PointId> m_added;
};

} // namespace

std::vector<bool> addDrilledHoles(Board& board, const ArtworkSet& set) {
    HoleMerger merger(board, set);
    const auto fileCount =
        std::ranges::count_if(set.files, [](const ArtworkFile& file) { return file.drills.has_value(); });
    for (const ArtworkFile& file : set.files) {
        if (file.drills) {
            merger.add(file, fileCount == 1);
        }
    }
    return merger.finish();
}

Access accessOf(LayerSpan span, int layerCount) {
    if (span.first.value == 1) {
        return span.last.value == layerCount ? Access::Both : Access::Top;
    }
    return span.last.value == layerCount ? Access::Bottom : Access::Inner;
}

} // namespace coppertrace::artwork
