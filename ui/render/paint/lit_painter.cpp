#include "ui/render/paint/lit_painter.h"

#include "core/analysis/picking.h"
#include "core/model/copper_map.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/render/paint/label_painter.h"
#include "ui/render/paint/label_space.h"
#include "ui/render/paint/shape_painter.h"

#include <QPainter>

#include <algorithm>
#include <set>

namespace coppertrace {
namespace {

// Lit copper must be seen with the whole panel in view.
constexpr double minPadPixels = 4;
constexpr double minTrackPixels = 1.6;
constexpr double minHolePixels = 3;
constexpr std::size_t featuresInRun = 32;
// A lit plane is only a tint, so that the pads and names on it stay legible. Those behind share theirs.
constexpr double frontPourOpacity = 0.08;
constexpr double farPoursOpacity = 0.03;

LayerNumber frontLayerOf(const Highlight& lit, const Board& board, Side side) {
    return lit.frontLayer.value_or(outerLayer(side, board.layerCount));
}

} // namespace

const LitPainter::Points& LitPainter::pointsOf(const Highlight& lit) const {
    std::call_once(m_pointsGathered, [this] {
        for (const Highlight& one : m_highlights) {
            const Board& board = boardOf(m_job, one.boardItem);
            Points& points = m_points.emplace_back();
            points.spots.reserve(one.points.size());
            for (const PointId id : one.points) {
                const TestPoint& point = board.points[id];
                points.spots.push_back({point.position, point.via});
                if (point.hole) {
                    points.holes.push_back({point.hole->shape.bounds(), point.hole->diameter, id});
                }
            }
        }
    });
    return m_points[&lit - m_highlights.data()];
}

const LitPainter::Copper& LitPainter::copperOf(const Highlight& lit) const {
    std::call_once(m_copperGathered, [this] {
        for (const Highlight& one : m_highlights) {
            const auto& map = boardOf(m_job, one.boardItem).derived<CopperMap>();
            auto& [boxes, runs, widestPad, layersWithPours] = m_copper.emplace_back();
            std::optional<LayerNumber> lastPoured;
            boxes.reserve(one.features.size());
            for (const FeatureId id : one.features) {
                const Feature& feature = map[id];
                if (runs.empty() || runs.back().layer != feature.layer || runs.back().count == featuresInRun) {
                    runs.push_back({.layer = feature.layer, .first = boxes.size()});
                }
                const Box& box = boxes.emplace_back(feature.shape.bounds());
                runs.back().box.include(box);
                ++runs.back().count;
                if (isExpanse(feature) && std::exchange(lastPoured, feature.layer) != feature.layer) {
                    ++layersWithPours;
                }
                widestPad = std::max(widestPad, feature.point ? std::min(box.width(), box.height()) : Length());
            }
        }
    });
    return m_copper[&lit - m_highlights.data()];
}

template <typename Visitor>
void LitPainter::visitInSight(const ShapePainter& shapes, const Highlight& lit, LayerNumber layer,
                              const Visitor& visit) const {
    const Copper& copper = copperOf(lit);
    for (const Run& run : copper.runs) {
        if (run.layer != layer || !shapes.window().intersects(run.box)) {
            continue;
        }
        for (std::size_t index = run.first; index < run.first + run.count; ++index) {
            if (shapes.window().intersects(copper.boxes[index])) {
                visit(lit.features[index]);
            }
        }
    }
}

void LitPainter::paintLayer(ShapePainter& shapes, const Highlight& lit, LayerNumber layer, bool nearest,
                            const Inks& inks) const {
    const Board& board = boardOf(m_job, lit.boardItem);
    const auto& copper = board.derived<CopperMap>();
    const QColor full = inks.legible(lit.colour);
    const QColor behind = lit.frontLayer ? withOpacity(full, 0.27) : blended(full, inks.background, 0.42);
    const QColor colour = nearest ? full : behind;
    const QColor pour =
        withOpacity(full, nearest ? frontPourOpacity : farPoursOpacity / std::max(copperOf(lit).layersWithPours, 1));
    const LayerSpan through{{1}, {board.layerCount}};
    visitInSight(shapes, lit, layer, [&](FeatureId id) {
        const Feature& feature = copper[id];
        if (isExpanse(feature)) {
            shapes.fillPour(feature.shape, pour, board.derived<DrawingIndex>().ringBounds(id));
        } else if (!feature.point) {
            shapes.fill(feature.shape, colour, minTrackPixels);
        } else if (nearest || board.points[feature.point].span != through) {
            const bool hollow = feature.certainty == Certainty::Assumed && shapes.pixels(feature.shape.radius) > 8 &&
                                (nearest || !lit.frontLayer);
            shapes.fill(feature.shape, hollow ? blended(colour, inks.background, 0.5) : colour, minPadPixels);
            if (hollow) {
                shapes.outline(feature.shape, QPen(colour, 1.5, Qt::DashLine));
            }
        }
    });
}

void LitPainter::paintDetails(ShapePainter& shapes, const Highlight& lit, Side side, const Inks& inks) const {
    const Board& board = boardOf(m_job, lit.boardItem);
    const auto& copper = board.derived<CopperMap>();
    const LayerNumber layer = frontLayerOf(lit, board, side);
    const Length minDrill = Length::fromMillimetres(minHolePixels / shapes.pixels(1_mm));
    for (const Drilled& hole : pointsOf(lit).holes) {
        if (hole.drill > minDrill && shapes.window().intersects(hole.box)) {
            shapes.fill(board.points[hole.point].hole->shape, inks.background);
        }
    }
    for (const Shape& outline : lit.outlines) {
        shapes.outline(outline, QPen(inks.legible(lit.colour), 2));
    }
    // A lone piece of copper is lit without its point.
    if (!lit.points.empty() && mayHaveLabel(shapes, Box::around({}, copperOf(lit).widestPad / 2))) {
        std::vector<PointId> labelled;
        visitInSight(shapes, lit, layer, [&](FeatureId id) {
            if (copper[id].point && mayHaveLabel(shapes, copper[id].shape.bounds())) {
                labelled.push_back(copper[id].point);
            }
        });
        std::ranges::sort(labelled);
        labelled.erase(std::unique(labelled.begin(), labelled.end()), labelled.end());
        paintPinLabels(shapes, board, labelled, layer);
    }
}

void LitPainter::paint(QPainter& painter, const Inks& inks, const Frame& frame, const Progress& progress) const {
    painter.setRenderHint(QPainter::Antialiasing);
    const auto forEachLit = [&](const auto& paintOne) {
        std::optional<ShapePainter> shapes;
        const Image* last = nullptr;
        for (const Highlight& lit : m_highlights) {
            const Image* image = m_job.image(lit.boardItem.image);
            if (std::exchange(last, image) != image) {
                shapes.emplace(painter, frame, image->placement);
            }
            paintOne(*shapes, lit, placedSide(*image, frame.side));
        }
    };
    forEachLit([&](ShapePainter& shapes, const Highlight& lit, Side /*side*/) {
        const QPen dashes(withOpacity(inks.legible(lit.colour), 0.85), 1.3, Qt::DashLine, Qt::FlatCap);
        for (const Segment& line : lit.tree) {
            if (shapes.window().intersects(Box::spanning(line.start, line.end))) {
                shapes.polyline(std::array{line.start, line.end}, dashes);
            }
        }
    });
    for (int depth = m_job.layerCount() - 1; depth >= 0; --depth) {
        progress.report(0);
        forEachLit([&](ShapePainter& shapes, const Highlight& lit, Side side) {
            const Board& board = boardOf(m_job, lit.boardItem);
            const LayerNumber layer{side == Side::Top ? depth + 1 : board.layerCount - depth};
            if (layer != frontLayerOf(lit, board, side)) {
                paintLayer(shapes, lit, layer, false, inks);
            }
        });
    }
    forEachLit([&](ShapePainter& shapes, const Highlight& lit, Side side) {
        paintLayer(shapes, lit, frontLayerOf(lit, boardOf(m_job, lit.boardItem), side), true, inks);
    });
    forEachLit([&](ShapePainter& shapes, const Highlight& lit, Side side) { paintDetails(shapes, lit, side, inks); });
}

void LitPainter::paintPartNames(QPainter& painter, const Inks& inks, const Frame& frame, std::size_t most) const {
    std::set<int> images;
    for (const Highlight& lit : m_highlights) {
        if (images.insert(lit.boardItem.image).second) {
            const Image& image = *m_job.image(lit.boardItem.image);
            ShapePainter shapes(painter, frame, image.placement);
            paintPartLabels(shapes, m_job.boardOf(image), placedSide(image, frame.side), inks, most);
        }
    }
}

void LitPainter::addTo(LabelSpace& space, QPainter& painter, const Frame& frame) const {
    // With more than this in sight, lit copper is everywhere and a tag cannot avoid it.
    int budget = 4000;
    for (const Highlight& lit : m_highlights) {
        const Image& image = *m_job.image(lit.boardItem.image);
        const Board& board = m_job.boardOf(image);
        const auto& copper = board.derived<CopperMap>();
        const ShapePainter shapes(painter, frame, image.placement);
        visitInSight(shapes, lit, frontLayerOf(lit, board, placedSide(image, frame.side)), [&](FeatureId id) {
            if (--budget < 0 || isExpanse(copper[id])) {
                return;
            }
            const Shape& shape = copper[id].shape;
            if (const auto* segment = std::get_if<Segment>(&shape.core)) {
                space.avoid({shapes.map(segment->start), shapes.map(segment->end)}, 2 * shapes.pixels(shape.radius));
            } else {
                space.avoid(shapes.map(shape.bounds()));
            }
        });
    }
}

} // namespace coppertrace
