#include "ui/paint/highlight.h"

#include "core/analysis/net_trace.h"
#include "core/analysis/picking.h"
#include "core/model/copper_map.h"
#include "core/model/naming.h"
#include "core/model/point_map.h"
#include "ui/paint/label_painter.h"
#include "ui/paint/shape_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

// Lit copper must be seen with the whole panel in view.
constexpr double leastPadPixels = 4;
constexpr double leastTrackPixels = 1.6;

// Every tile asks for the box of every feature of a lit net.
struct CopperBoxes {
    explicit CopperBoxes(const Board& board) {
        const auto& copper = board.derived<CopperMap>();
        boxes.reserve(copper.size());
        for (const FeatureId id : copper.ids()) {
            boxes.push_back(copper[id].shape.bounds());
        }
    }

    std::vector<Box> boxes;
};

void paintLitLayer(ShapePainter& shapes, const Board& board, const Highlight& lit, LayerNumber layer, bool nearest,
                   const Inks& inks) {
    const auto& copper = board.derived<CopperMap>();
    const std::vector<Box>& boxes = board.derived<CopperBoxes>().boxes;
    const QColor colour = nearest ? lit.colour : blended(lit.colour, inks.background, 0.42);
    const auto layerOf = [&copper](FeatureId id) { return copper[id].layer; };
    for (const FeatureId id : std::ranges::equal_range(lit.features, layer, {}, layerOf)) {
        if (!shapes.window().intersects(boxes[id.index()])) {
            continue;
        }
        const Feature& feature = copper[id];
        if (isExpanse(feature)) {
            shapes.fill(feature.shape, withOpacity(lit.colour, nearest ? 0.4 : 0.16));
        } else if (!feature.point) {
            shapes.fill(feature.shape, colour, leastTrackPixels);
        } else if (nearest || !board.points[feature.point].span.contains({1}) ||
                   !board.points[feature.point].span.contains({board.layerCount})) {
            const bool hollow = feature.certainty == Certainty::Assumed && shapes.pixels(feature.shape.radius) > 8;
            shapes.fill(feature.shape, hollow ? blended(colour, inks.background, 0.5) : colour, leastPadPixels);
            if (hollow) {
                shapes.outline(feature.shape, QPen(colour, 1.5, Qt::DashLine));
            }
        }
    }
}

void paintLitDetails(ShapePainter& shapes, const Board& board, const Highlight& lit, Side side, const Inks& inks) {
    for (const PointId id : lit.points) {
        const std::optional<Hole>& hole = board.points[id].hole;
        if (hole && shapes.pixels(hole->diameter) > 3 && shapes.window().intersects(hole->shape.bounds())) {
            shapes.fill(hole->shape, inks.background);
        }
    }
    for (const Shape& outline : lit.outlines) {
        shapes.outline(outline, QPen(lit.colour, 2));
    }
    paintPinLabels(shapes, board, lit.points, outerLayer(side, board.layerCount));
}

// Pours, then tracks, then pads.
std::size_t paintingPassOf(const Feature& feature) {
    if (isExpanse(feature)) {
        return 0;
    }
    return feature.point ? 2 : 1;
}

void sortForPainting(Highlight& lit, const Board& board) {
    const auto& copper = board.derived<CopperMap>();
    std::vector<std::array<std::vector<FeatureId>, 3>> layers(board.layerCount);
    for (const FeatureId id : std::exchange(lit.features, {})) {
        const Feature& feature = copper[id];
        const auto* polygon = std::get_if<Polygon>(&feature.shape.core);
        lit.vertexCount += polygon != nullptr ? polygon->edgeCount() : 8;
        layers[feature.layer.index()].at(paintingPassOf(feature)).push_back(id);
    }
    for (const auto& passes : layers) {
        for (const std::vector<FeatureId>& pass : passes) {
            lit.features.insert(lit.features.end(), pass.begin(), pass.end());
        }
    }
}

} // namespace

Highlight Highlight::of(const Job& job, const Subject& subject, const QColor& colour) {
    const Board& board = boardOf(job, subject);
    const auto& copper = board.derived<CopperMap>();
    Highlight lit{.subject = wholeOf(job, subject), .colour = colour};
    lit.name = nameOf(job, lit.subject);
    const auto addPoint = [&](PointId point) {
        lit.points.push_back(point);
        std::ranges::copy(copper.ofPoint(point), std::back_inserter(lit.features));
    };
    const Overloaded gather{
        [&](NetId net) {
            const NetTrace trace = traceNet(board, net);
            lit.points = trace.points;
            lit.features.assign(copper.ofNet(net).begin(), copper.ofNet(net).end());
            lit.inferred = trace.partlyInferred;
            lit.tree = trace.routed ? std::vector<Segment>() : shortestTree(board, lit.points);
        },
        addPoint,
        [&](FeatureId feature) { lit.features = {feature}; },
        [&](PartId part) { std::ranges::for_each(board.derived<PointMap>().ofPart(part), addPoint); },
        [](auto /*other*/) {},
    };
    std::visit(gather, lit.subject.thing);
    if (lit.features.empty() || std::holds_alternative<PartId>(lit.subject.thing)) {
        lit.outlines = shapesOf(job, lit.subject);
    }

    sortForPainting(lit, board);
    return lit;
}

Highlight Highlight::ofPoints(const Job& job, int image, std::vector<PointId> points, const QColor& colour,
                              const QString& name) {
    Highlight lit{.subject = {image, points.at(0)}, .colour = colour, .name = name};
    lit.points = std::move(points);
    const Board& board = boardOf(job, lit.subject);
    for (const PointId id : lit.points) {
        const std::span<const FeatureId> own = board.derived<CopperMap>().ofPoint(id);
        lit.features.insert(lit.features.end(), own.begin(), own.end());
        if (own.empty()) {
            lit.outlines.push_back(shapesOf(job, {image, id}).front());
        }
    }
    sortForPainting(lit, board);
    return lit;
}

void paintDimming(QPainter& painter, const QRectF& area, const Inks& inks) {
    painter.fillRect(area, withOpacity(inks.background, 0.52));
}

void paintHighlights(QPainter& painter, const Job& job, std::span<const Highlight> highlights, const Inks& inks,
                     const Frame& frame, const Progress& progress) {
    painter.setRenderHint(QPainter::Antialiasing);
    const auto forEachLit = [&](const auto& paint) {
        for (const Highlight& lit : highlights) {
            const Image& image = *job.image(lit.subject.image);
            ShapePainter shapes(painter, frame, image.placement);
            paint(shapes, job.boardOf(image), lit, placedSide(image, frame.side));
        }
    };
    forEachLit([&](ShapePainter& shapes, const Board& /*board*/, const Highlight& lit, Side /*side*/) {
        const QPen dashes(withOpacity(lit.colour, 0.85), 1.3, Qt::DashLine, Qt::FlatCap);
        for (const Segment& line : lit.tree) {
            if (shapes.window().intersects(Box::spanning(line.start, line.end))) {
                shapes.polyline(std::array{line.start, line.end}, dashes);
            }
        }
    });
    for (int depth = job.layerCount() - 1; depth >= 0; --depth) {
        progress.report(0);
        forEachLit([&](ShapePainter& shapes, const Board& board, const Highlight& lit, Side side) {
            paintLitLayer(shapes, board, lit, {side == Side::Top ? depth + 1 : board.layerCount - depth}, depth == 0,
                          inks);
        });
    }
    forEachLit([&](ShapePainter& shapes, const Board& board, const Highlight& lit, Side side) {
        paintLitDetails(shapes, board, lit, side, inks);
    });
}

} // namespace coppertrace
