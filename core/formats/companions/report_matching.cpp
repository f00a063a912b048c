#include "core/formats/companions/report_matching.h"

#include "core/geometry/box_index.h"

#include <QHash>

#include <map>

namespace coppertrace {
namespace {

// One report may be in inches and the other in millimetres.
constexpr Length unitRounding = 0.004_mm;

QString netNameOf(const Board& board, const TestPoint& point) {
    return point.net ? board.nets[point.net].name : QString();
}

std::vector<PointId> matchByPlace(const Board& first, const Board& second) {
    std::vector<BoxIndex::Entry> entries;
    for (const PointId id : first.points.ids()) {
        entries.push_back({Box::around(first.points[id].position), static_cast<std::uint32_t>(id.index())});
    }
    const BoxIndex index(entries);
    std::vector<PointId> matches;
    for (const TestPoint& point : second.points) {
        std::pair<int, PointId> best{0, {}};
        index.visit(Box::around(point.position, unitRounding), [&](std::uint32_t candidate) {
            const TestPoint& other = first.points[PointId(candidate)];
            if (other.access == point.access || other.access == Access::Both || point.access == Access::Both) {
                const int likeness = 1 + (other.span == point.span ? 1 : 0) + (other.name() == point.name() ? 2 : 0) +
                                     (netNameOf(first, other) == netNameOf(second, point) ? 4 : 0);
                best = std::max(best, {likeness, PointId(candidate)});
            }
        });
        matches.push_back(best.second);
    }
    return matches;
}

} // namespace

ReportMatch matchReports(const Board& first, const Board& second) {
    ReportMatch match{.points = matchByPlace(first, second)};
    std::vector<std::map<NetId, int>> votes(second.nets.size());
    for (const PointId id : second.points.ids()) {
        const PointId other = match.points[id.index()];
        if (const NetId net = second.points[id].net; net && other && first.points[other].net) {
            ++votes[net.index()][first.points[other].net];
        }
    }
    QHash<QString, NetId> byName;
    for (const NetId id : first.nets.ids()) {
        byName.insert(first.nets[id].name, id);
    }
    for (const NetId id : second.nets.ids()) {
        const auto& cast = votes[id.index()];
        const NetId named = byName.value(second.nets[id].name);
        const auto most = std::ranges::max_element(cast, {}, [](const auto& vote) { return vote.second; });
        match.nets.push_back(cast.empty() || cast.contains(named) ? named : most->first);
    }
    for (const PointId id : second.points.ids()) {
        const NetId net = second.points[id].net;
        if (const PointId other = match.points[id.index()]) {
            const NetId expected = net ? match.nets[net.index()] : NetId();
            if (!net || !first.points[other].net || first.points[other].net == expected) {
                ++match.agreeing;
            } else {
                match.conflicting.push_back(id);
            }
        }
    }
    return match;
}

} // namespace coppertrace
