#include "core/model/part_grouping.h"

#include <QHash>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr Length outlineMargin = 0.15_mm;

// In axes turned by the angle.
Box boxAround(const Board& board, const std::vector<PointId>& points, Angle angle) {
    const Placement turn{.rotation = -angle};
    Box box;
    for (const PointId id : points) {
        const TestPoint& point = board.points[id];
        box.include(turn.apply(point.position));
        if (point.hole) {
            box.include(point.hole->shape.placed(turn).bounds());
        }
        for (const Pad& pad : point.pads) {
            const Rectangle outer{pad.centre, pad.width, pad.height, pad.rotation};
            const bool rounded = pad.shape == PadShape::Round || pad.shape == PadShape::Oval;
            box.include((rounded ? Shape::oval(outer) : Shape::rectangle(outer)).placed(turn).bounds());
        }
    }
    return box.grown(outlineMargin);
}

Part partOf(const Board& board, const std::vector<PointId>& points) {
    const auto countWith = [&](Access access) {
        return std::ranges::count(points, access, [&](PointId id) { return board.points[id].access; });
    };
    const auto top = countWith(Access::Top);
    const auto bottom = countWith(Access::Bottom);
    const auto first = std::ranges::find_if(
        points, [&](PointId id) { return board.points[id].pin == u"1" || board.points[id].pin == u"A1"; });
    return {.ref = board.points[points.front()].ref,
            .side = bottom > top ? Side::Bottom : Side::Top,
            .outline = outlineAround(board, points),
            .outlineAssumed = true,
            .sideAssumed = top == bottom,
            .pinOne = first != points.end() ? *first : PointId(),
            .source = board.points[points.front()].source};
}

} // namespace

void groupPointsIntoParts(Board& board) {
    QHash<QString, std::size_t> groupOfRef;
    std::vector<std::vector<PointId>> groups;
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        // NOREF is the standard's own stand-in for a missing reference.
        if (point.via || point.part || point.ref.isEmpty() || point.ref == u"VIA" || point.ref == u"NOREF") {
            continue;
        }
        auto group = groupOfRef.find(point.ref);
        if (group == groupOfRef.end()) {
            group = groupOfRef.insert(point.ref, groups.size());
            groups.emplace_back();
        }
        groups[*group].push_back(id);
    }
    for (const std::vector<PointId>& group : groups) {
        const PartId part = board.parts.add(partOf(board, group));
        for (const PointId id : group) {
            board.points[id].part = part;
        }
    }
}

Ring outlineAround(const Board& board, const std::vector<PointId>& points) {
    if (points.empty()) {
        return {};
    }
    const auto areaOf = [](const Box& box) { return box.width().real() * box.height().real(); };
    Angle angle;
    Box box = boxAround(board, points, angle);
    if (const std::vector<Pad>& pads = board.points[points.front()].pads;
        !pads.empty() && !pads.front().rotation.quarterTurns()) {
        if (const Box turned = boxAround(board, points, pads.front().rotation); areaOf(turned) < areaOf(box)) {
            angle = pads.front().rotation;
            box = turned;
        }
    }
    const auto corners = Rectangle{rotated(box.centre(), angle), box.width(), box.height(), angle}.corners();
    return {corners.begin(), corners.end()};
}

} // namespace coppertrace
