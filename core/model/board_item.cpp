#include "core/model/board_item.h"

#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

std::vector<Shape> shapesOfFeatures(const CopperMap& copper, std::span<const FeatureId> features) {
    std::vector<Shape> shapes;
    shapes.reserve(features.size());
    for (const FeatureId id : features) {
        shapes.push_back(copper[id].shape);
    }
    return shapes;
}

} // namespace

const Board& boardOf(const Job& job, const BoardItem& boardItem) {
    return job.boardOf(*job.image(boardItem.image));
}

NetId netOf(const Job& job, const BoardItem& boardItem) {
    const Board& board = boardOf(job, boardItem);
    return std::visit(Overloaded{[](NetId net) { return net; }, [&](PointId point) { return board.points[point].net; },
                                 [&](FeatureId feature) { return board.derived<CopperMap>()[feature].net; },
                                 [](auto /*other*/) { return NetId(); }},
                      boardItem.thing);
}

BoardItem wholeOf(const Job& job, const BoardItem& boardItem) {
    const NetId net = netOf(job, boardItem);
    return net ? BoardItem{boardItem.image, net} : boardItem;
}

std::vector<Shape> shapesOf(const Job& job, const BoardItem& boardItem) {
    const Board& board = boardOf(job, boardItem);
    const auto& copper = board.derived<CopperMap>();
    const Overloaded shapesOfThing{
        [&](NetId net) { return shapesOfFeatures(copper, copper.ofNet(net)); },
        [&](PointId id) {
            std::vector<Shape> shapes = shapesOfFeatures(copper, copper.ofPoint(id));
            const TestPoint& point = board.points[id];
            if (shapes.empty()) {
                shapes.push_back(point.hole ? point.hole->shape : Shape{point.position, {}});
            }
            return shapes;
        },
        [&](FeatureId feature) { return std::vector{copper[feature].shape}; },
        [&](PartId part) { return std::vector{Shape{Polygon({board.parts[part].outline}), {}}}; },
        [&](EmbeddedPartId part) { return std::vector{shapeOf(board.embeddedParts[part.index()])}; },
        [&](MarkerId id) {
            const Marker& marker = board.markers[id.index()];
            std::vector shapes{shapeOf(marker.site)};
            for (const Marker::Site& reference : marker.references) {
                shapes.push_back(shapeOf(reference));
            }
            return shapes;
        },
        [&](OutlineId id) {
            const std::vector<Point>& vertices = board.outlines[id.index()].vertices;
            std::vector<Shape> shapes;
            for (std::size_t index = 1; index < vertices.size(); ++index) {
                shapes.push_back(Shape::line(vertices[index - 1], vertices[index], {}));
            }
            return shapes;
        },
    };
    return std::visit(shapesOfThing, boardItem.thing);
}

Box boundsOf(const Job& job, const BoardItem& boardItem) {
    Box box;
    for (const Shape& shape : shapesOf(job, boardItem)) {
        box.include(shape.bounds());
    }
    return job.image(boardItem.image)->placement.apply(box);
}

std::optional<Side> sideOf(const Job& job, const BoardItem& boardItem) {
    const Board& board = boardOf(job, boardItem);
    std::optional<Side> side;
    if (const auto* id = std::get_if<PointId>(&boardItem.thing)) {
        const Access access = board.points[*id].access;
        if (access == Access::Top || access == Access::Bottom) {
            side = access == Access::Top ? Side::Top : Side::Bottom;
        }
    } else if (const auto* part = std::get_if<PartId>(&boardItem.thing); part && !board.parts[*part].sideAssumed) {
        side = board.parts[*part].side;
    }
    return side ? std::optional(placedSide(*job.image(boardItem.image), *side)) : std::nullopt;
}

Shape shapeOf(const Marker::Site& site) {
    return site.height.isZero() ? Shape::circle(site.position, site.width)
                                : Shape::rectangle({site.position, site.width, site.height});
}

Shape shapeOf(const EmbeddedPart& part) {
    return part.body ? Shape::rectangle(*part.body)
                     : Shape::line(part.terminals[0].position, part.terminals[1].position, {});
}

} // namespace coppertrace
