#include "core/formats/ipc2581/solder_mask.h"

#include "core/base/tr.h"
#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

namespace coppertrace::ipc2581 {
namespace {

class MaskOpenings {
public:
    MaskOpenings(const Board& board, Side side) : m_artwork(board.artwork) {
        std::vector<BoxIndex::Entry> entries;
        for (std::size_t at = 0; at < m_artwork.size(); ++at) {
            const Artwork& one = m_artwork[at];
            const bool hasArea = !one.shape.radius.isZero() || std::holds_alternative<Rectangle>(one.shape.core) ||
                                 std::holds_alternative<Polygon>(one.shape.core);
            if (one.kind == ArtworkKind::MaskOpening && one.side == side && hasArea) {
                entries.push_back({one.shape.bounds(), static_cast<std::uint32_t>(at)});
            }
        }
        m_isEmpty = entries.empty();
        m_index = BoxIndex(entries);
    }

    [[nodiscard]] bool isEmpty() const { return m_isEmpty; }

    [[nodiscard]] bool isOpenAt(Point place) const {
        bool open = false;
        m_index.visit(Box::around(place), [&](std::uint32_t at) { open = open || covers(m_artwork[at].shape, place); });
        return open;
    }

    // The middle of an opening that lies on the pad, the nearest to a place. One that only grazes it does not count.
    [[nodiscard]] std::optional<Point> openPlaceOn(const Shape& pad, Point near) const {
        std::optional<std::pair<Length, Point>> best;
        const auto consider = [&](const Shape& opening, Point place) {
            if (covers(pad, place) && covers(opening, place)) {
                const std::pair candidate(distance(place, near), place);
                best = best ? std::min(*best, candidate) : candidate;
            }
        };
        m_index.visit(pad.bounds(), [&](std::uint32_t at) {
            consider(m_artwork[at].shape, m_artwork[at].shape.bounds().centre());
            consider(m_artwork[at].shape, pad.bounds().centre());
        });
        return best ? std::optional(best->second) : std::nullopt;
    }

private:
    const std::vector<Artwork>& m_artwork;
    BoxIndex m_index;
    bool m_isEmpty = true;
};

void applyMaskOfSide(StepDraft& step, Side side) {
    Board& board = step.board;
    const MaskOpenings openings(board, side);
    if (openings.isEmpty()) {
        return;
    }
    const LayerNumber layer = outerLayer(side, board.layerCount);
    std::vector<bool> open(board.points.size());
    for (const auto& [id, pad] : step.padFeatures) {
        const Feature& feature = board.features[id];
        if (feature.layer != layer || open[feature.point.index()] || !board.points[feature.point].comesOutOn(side)) {
            continue;
        }
        TestPoint& point = board.points[feature.point];
        const std::optional<Point> place =
            openings.isOpenAt(point.position) ? point.position : openings.openPlaceOn(feature.shape, point.position);
        open[feature.point.index()] = place.has_value();
        setMasked(step, point, side, !place);
        if (place && !point.hole) {
            point.position = *place;
        }
    }
}

} // namespace

void setMasked(const StepDraft& step, TestPoint& point, Side side, bool masked) {
    const LayerSpan outer = step.outerLayersAt(point.position);
    for (Pad& pad : point.pads) {
        if (point.comesOutOn(side) && (side == Side::Top ? pad.layer <= outer.first : pad.layer >= outer.last)) {
            pad.masked = masked;
        }
    }
}

void applySolderMask(StepDraft& step) {
    applyMaskOfSide(step, Side::Bottom);
    applyMaskOfSide(step, Side::Top);
    const auto isKnown = [](const TestPoint& point) {
        return std::ranges::any_of(point.pads, [](const Pad& pad) { return pad.masked.has_value(); });
    };
    if (!step.board.nets.empty() && std::ranges::none_of(step.board.points, isKnown)) {
        step.design.document.reportOnce(Severity::Note, step.node,
                                        Tr::tr("The file has no solder mask, so it does not say which pads can be "
                                               "probed. All pins are assumed to be uncovered."),
                                        "no mask");
    }
}

} // namespace coppertrace::ipc2581
