#include "core/model/part_grouping.h"

#include "core/base/disjoint_sets.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <map>
#include <set>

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

// Comparing every two points of more than this would be slow.
constexpr std::size_t maxPointsToSplit = 1000;

// Between each two of the points, the shortest first.
std::vector<std::tuple<Length, std::size_t, std::size_t>> stepsBetween(const Board& board,
                                                                       const std::vector<PointId>& points) {
    std::vector<std::tuple<Length, std::size_t, std::size_t>> steps;
    for (std::size_t one = 0; one < points.size(); ++one) {
        for (std::size_t other = 0; other < one; ++other) {
            steps.emplace_back(distance(board.points[points[one]].position, board.points[points[other]].position), one,
                               other);
        }
    }
    std::ranges::sort(steps);
    return steps;
}

// Several parts may share a reference: one cut to six characters, a placeholder, or a value such as "4K7". The same
// pin on two nets shows it, and each such pin then gathers the points that chain to it by the shortest steps.
std::vector<std::vector<PointId>> splitByNets(const Board& board, const std::vector<PointId>& points) {
    constexpr qsizetype cutLength = 6;
    if (points.size() > maxPointsToSplit) {
        return {points};
    }
    QHash<QString, std::vector<std::size_t>> withPin;
    for (std::size_t index = 0; index < points.size(); ++index) {
        withPin[board.points[points[index]].pin].push_back(index);
    }
    // One repeated pin among many is a shield with several legs, or a mistake for the check to report.
    const QString& ref = board.points[points.front()].ref;
    const auto repeated =
        std::ranges::count_if(std::as_const(withPin), [](const auto& same) { return same.size() > 1; });
    if (ref.size() < cutLength && !isPlaceholder(ref) && repeated * 2 <= withPin.size()) {
        return {points};
    }
    std::vector<std::size_t> seeds;
    for (const std::vector<std::size_t>& same : std::as_const(withPin)) {
        const auto netOf = [&](std::size_t index) { return board.points[points[index]].net; };
        std::set<NetId> nets;
        std::ranges::transform(same, std::inserter(nets, nets.end()), netOf);
        const bool proves = !board.points[points[same.front()]].pin.isEmpty() && nets.size() == same.size();
        if (proves && std::pair(same.size(), same) > std::pair(seeds.size(), seeds)) {
            seeds = same;
        }
    }
    if (seeds.size() < 2) {
        return {points};
    }

    DisjointSets sets(points.size());
    const auto seedOf = [&](std::size_t index) {
        return std::ranges::find(seeds, sets.find(index), [&](std::size_t seed) { return sets.find(seed); });
    };
    for (const auto& [length, one, other] : stepsBetween(board, points)) {
        if (seedOf(one) == seeds.end() || seedOf(other) == seeds.end()) {
            sets.join(one, other);
        }
    }
    std::vector<std::vector<PointId>> parts(seeds.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        parts[seedOf(index) - seeds.begin()].push_back(points[index]);
    }
    return parts;
}

// Points chain together by the shortest steps. A long step is not taken where it would give a part the same pin
// twice, and under a placeholder a very long one is not taken at all.
std::vector<std::vector<PointId>> splitByDistance(const Board& board, const std::vector<PointId>& points) {
    const bool placeholder = isPlaceholder(board.points[points.front()].ref);
    const Length longestToRepeatedPin = placeholder ? 0.5_mm : 12_mm;
    const Length longestUnderPlaceholder = 20_mm;
    std::vector<QSet<QString>> pins;
    QSet<QString> allPins;
    for (const PointId id : points) {
        pins.push_back({board.points[id].pin});
        allPins.insert(board.points[id].pin);
    }
    const bool tooMany = points.size() > maxPointsToSplit;
    if (!placeholder && (tooMany ? allPins.size() > 1 : allPins.size() == std::ssize(points))) {
        return {points};
    }
    DisjointSets sets(points.size());
    for (const auto& [length, one, other] : stepsBetween(board, tooMany ? std::vector<PointId>() : points)) {
        const std::size_t first = sets.find(one);
        const std::size_t second = sets.find(other);
        if (first == second || (placeholder && length > longestUnderPlaceholder) ||
            (length > longestToRepeatedPin && pins[first].intersects(pins[second]))) {
            continue;
        }
        sets.join(first, second);
        const std::size_t root = sets.find(first);
        pins[root].unite(pins[root == first ? second : first]);
    }
    std::vector<std::vector<PointId>> parts;
    std::map<std::size_t, std::size_t> partOfSet;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const auto [entry, isNew] = partOfSet.try_emplace(sets.find(index), parts.size());
        (isNew ? parts.emplace_back() : parts[entry->second]).push_back(points[index]);
    }
    return parts;
}

} // namespace

bool isPlaceholder(const QString& ref) {
    return ref.contains(u'?') || ref.contains(u'*');
}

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
    for (const std::vector<PointId>& namesakes : groups) {
        for (const std::vector<PointId>& byNets : splitByNets(board, namesakes)) {
            for (const std::vector<PointId>& group : splitByDistance(board, byNets)) {
                const PartId part = board.parts.add(partOf(board, group));
                std::ranges::for_each(group, [&](PointId id) { board.points[id].part = part; });
            }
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
