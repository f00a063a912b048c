#include "ui/render/paint/highlight.h"

#include "core/analysis/net_trace.h"
#include "core/analysis/picking.h"
#include "core/base/readable_name.h"
#include "core/model/copper_map.h"
#include "core/model/naming.h"
#include "core/model/point_map.h"
#include "ui/render/paint/lit_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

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
        lit.inferred |= feature.netInferred && std::holds_alternative<NetId>(lit.boardItem.thing);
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

Highlight Highlight::of(const Job& job, const BoardItem& boardItem, const QColor& colour) {
    const Board& board = boardOf(job, boardItem);
    const auto& copper = board.derived<CopperMap>();
    Highlight lit{.boardItem = wholeOf(job, boardItem), .colour = colour};
    lit.name = readableName(nameOf(job, lit.boardItem));
    const auto addPoint = [&](PointId point) {
        lit.points.push_back(point);
        std::ranges::copy(copper.ofPoint(point), std::back_inserter(lit.features));
    };
    const Overloaded gather{
        [&](NetId net) {
            const std::span<const PointId> points = board.derived<PointMap>().ofNet(net);
            lit.points.assign(points.begin(), points.end());
            lit.features.assign(copper.ofNet(net).begin(), copper.ofNet(net).end());
            const auto conducts = [&copper](FeatureId id) {
                return copper[id].kind == FeatureKind::Track || copper[id].kind == FeatureKind::Pour;
            };
            if (std::ranges::none_of(lit.features, conducts)) {
                lit.tree = shortestTree(board, lit.points);
            }
        },
        addPoint,
        [&](FeatureId feature) { lit.features = {feature}; },
        [&](PartId part) { std::ranges::for_each(board.derived<PointMap>().ofPart(part), addPoint); },
        [](auto /*other*/) {},
    };
    std::visit(gather, lit.boardItem.thing);
    if (lit.features.empty() || std::holds_alternative<PartId>(lit.boardItem.thing)) {
        lit.outlines = shapesOf(job, lit.boardItem);
    }

    sortForPainting(lit, board);
    lit.vertexCount += 8 * lit.tree.size();
    return lit;
}

Highlight Highlight::ofPoints(const Job& job, int image, std::vector<PointId> points, const QColor& colour,
                              const QString& name) {
    Highlight lit{.boardItem = {image, points.at(0)}, .colour = colour, .name = name};
    lit.points = std::move(points);
    const Board& board = boardOf(job, lit.boardItem);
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

void Highlight::keepLayers(const Job& job, const std::vector<bool>& visible, Side seenFrom) {
    const Image& image = *job.image(boardItem.image);
    const Board& board = job.boardOf(image);
    const auto& copper = board.derived<CopperMap>();
    const auto isVisible = [&](LayerNumber layer) { return visible.at(placedLayer(job, image, layer).index()); };
    std::erase_if(features, [&](FeatureId id) { return !isVisible(copper[id].layer); });
    std::erase_if(points, [&](PointId id) {
        return std::ranges::none_of(copper.ofPoint(id), [&](FeatureId pad) { return isVisible(copper[pad].layer); });
    });
    for (int depth = board.layerCount - 1; depth >= 0; --depth) {
        const LayerNumber layer{placedSide(image, seenFrom) == Side::Top ? depth + 1 : board.layerCount - depth};
        frontLayer = isVisible(layer) ? layer : frontLayer;
    }
}

void paintDimming(QPainter& painter, const QRectF& area, const Inks& inks) {
    // A light board is dimmed more, or its orange copper would be too like the first lit colour.
    painter.fillRect(area, withOpacity(inks.background, inks.isLight() ? 0.64 : 0.52));
}

void paintHighlights(QPainter& painter, const Job& job, std::span<const Highlight> highlights, const Inks& inks,
                     const Frame& frame, const Progress& progress) {
    LitPainter(job, {highlights.begin(), highlights.end()}).paint(painter, inks, frame, progress);
}

} // namespace coppertrace
