#include "core/formats/artwork/layer_copper.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/geometry/distance.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

constexpr Length centredTolerance = 0.04_mm;
constexpr std::size_t stepsPerPoll = 1024;
// A real layer has a few for each shape. Shapes heaped on one spot have as many as there are pairs.
constexpr std::size_t maxContacts = 6'000'000;

class LayerConnector {
public:
    LayerConnector(Drawing shapes, const Board& board, LayerNumber layer)
        : m_copper{.shapes = std::move(shapes)},
          m_board(board),
          m_layer(layer),
          m_index(indexOf(m_copper.shapes)),
          m_isTaken(m_copper.shapes.size()) {}

    [[nodiscard]] LayerCopper run(const Progress& progress) {
        // A via in a pad must not take that pad, so pins choose first.
        for (const bool vias : {false, true}) {
            for (const PointId id : m_board.points.ids()) {
                if (id.index() % stepsPerPoll == 0) {
                    progress.report(0);
                }
                if (m_board.points[id].via == vias) {
                    connectPoint(id);
                }
            }
        }
        for (std::uint32_t shape = 0; shape < m_copper.shapes.size(); ++shape) {
            if (shape % stepsPerPoll == 0) {
                progress.report(0);
            }
            connectShape(shape);
            if (m_copper.contacts.size() > maxContacts) {
                throw Error(Tr::tr("Shapes on copper layer %1 overlap each other at more than %L2 places.")
                                .arg(m_layer.value)
                                .arg(maxContacts));
            }
        }
        return std::move(m_copper);
    }

private:
    void connectShape(std::uint32_t number) {
        const Shape& shape = m_copper.shapes[number].shape;
        m_index.visit(shape.bounds().grown(touchTolerance), [&](std::uint32_t other) {
            if (other > number) {
                if (const auto gap = gapWithin(shape, m_copper.shapes[other].shape, touchTolerance)) {
                    m_copper.contacts.push_back({number, other, gap->middle()});
                }
            }
        });
    }

    void connectPoint(PointId id) {
        const TestPoint& point = m_board.points[id];
        const auto listed = std::ranges::find(point.pads, m_layer, &Pad::layer);
        const Pad* pad = listed != point.pads.end() ? &*listed : nullptr;
        const bool hasBarrel = point.hasBarrel() && point.span.contains(m_layer);
        // An unplated hole with no net would otherwise join whatever its two pads touch.
        if (!hasBarrel && (pad == nullptr || (point.hole && !point.hole->plated && !point.net))) {
            return;
        }
        // Chords cut into a round clearance, and must not be taken for copper that reaches the hole.
        const Shape site = hasBarrel
                               ? Shape{point.hole->shape.core, std::max(point.hole->shape.radius - touchTolerance, {})}
                               : Shape{pad->centre};
        m_near.clear();
        m_index.visit(site.bounds().grown(centredTolerance), [this](std::uint32_t shape) { m_near.push_back(shape); });

        const std::optional<std::uint32_t> own = bestPad(point, pad, site, hasBarrel);
        if (own) {
            takePad(id, *own);
            const Shape& shape = m_copper.shapes[*own].shape;
            if (!hasBarrel ||
                (!std::holds_alternative<Polygon>(shape.core) && shape.bounds().contains(site.bounds()))) {
                return;
            }
        }
        for (const std::uint32_t shape : m_near) {
            if (shape != own && touches(site, m_copper.shapes[shape].shape)) {
                m_copper.points.push_back(
                    {id, shape, hasBarrel ? PointContact::Kind::Wall : PointContact::Kind::Centre});
            }
        }
    }

    [[nodiscard]] std::optional<std::uint32_t> bestPad(const TestPoint& point, const Pad* pad, const Shape& site,
                                                       bool hasBarrel) const {
        std::optional<std::pair<Length, std::uint32_t>> best;
        for (const std::uint32_t shape : m_near) {
            const DrawnShape& drawn = m_copper.shapes[shape];
            const auto cost = point.via && m_isTaken[shape] ? std::nullopt : costAsPad(drawn, point, pad);
            if (!cost) {
                continue;
            }
            const std::pair candidate(*cost + (m_isTaken[shape] ? 0.5_mm : Length()), shape);
            // The middle of a ring-shaped surface pad is not copper.
            const bool isRing = !hasBarrel && drawn.kind == DrawnAs::Flash &&
                                distance(drawn.centre, point.position) <= centredTolerance;
            if ((!best || candidate < *best) && (isRing || touches(site, drawn.shape))) {
                best = candidate;
            }
        }
        return best ? std::optional(best->second) : std::nullopt;
    }

    // How unlike the point's pad a shape is, by place and size. Nothing where it cannot be that pad.
    [[nodiscard]] static std::optional<Length> costAsPad(const DrawnShape& drawn, const TestPoint& point,
                                                         const Pad* pad) {
        constexpr Length largestUnsizedPad = 8_mm;
        const Box bounds = drawn.shape.bounds();
        const Length size = diagonalOf(bounds);
        const Length listedSize = pad != nullptr ? distance({}, {pad->width, pad->height}) : Length();
        const bool isFlash = drawn.kind == DrawnAs::Flash;
        const Length miss = std::min(distance(bounds.centre(), point.position),
                                     isFlash ? distance(drawn.centre, point.position) : Box::unreached);
        if (point.via && miss > centredTolerance + point.hole.value_or(Hole()).diameter / 2) {
            return std::nullopt;
        }
        if (!isFlash) {
            // Some exporters draw a pad as a stroke or a region. A turned pad's box is up to 1.42 times as large.
            const Length largest = listedSize.isZero() ? largestUnsizedPad : listedSize.scaled(1.5) + centredTolerance;
            const bool holdsHole = !point.hole || bounds.contains(point.hole->shape.bounds().grown(touchTolerance));
            const Length maxMiss = point.hole || listedSize.isZero() ? centredTolerance : centredTolerance + size / 8;
            if (miss > maxMiss || size > largest || size < listedSize / 2 || !holdsHole) {
                return std::nullopt;
            }
        }
        const Length unlikeSize = !listedSize.isZero() ? (size - listedSize).abs() / 2
                                  : point.via          ? size / 10
                                                       : -size / 10;
        return miss + unlikeSize + (isFlash ? Length() : 1_mm);
    }

    // With the other shapes of its flash.
    void takePad(PointId id, std::uint32_t shape) {
        const auto isSameFlash = [&](std::size_t other) {
            return other < m_copper.shapes.size() && m_copper.shapes[shape].kind == DrawnAs::Flash &&
                   m_copper.shapes[other].kind == DrawnAs::Flash &&
                   m_copper.shapes[other].object == m_copper.shapes[shape].object;
        };
        std::uint32_t part = shape;
        while (part > 0 && isSameFlash(part - 1)) {
            --part;
        }
        for (; part == shape || isSameFlash(part); ++part) {
            m_isTaken[part] = true;
            m_copper.points.push_back({id, part, PointContact::Kind::Pad});
        }
    }

    LayerCopper m_copper;
    const Board& m_board;
    LayerNumber m_layer;
    BoxIndex m_index;
    std::vector<bool> m_isTaken;
    std::vector<std::uint32_t> m_near;
};

} // namespace

LayerCopper connectLayer(Drawing shapes, const Board& board, LayerNumber layer, const Progress& progress) {
    return LayerConnector(std::move(shapes), board, layer).run(progress);
}

} // namespace coppertrace::artwork
