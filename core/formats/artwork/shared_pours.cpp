#include "core/formats/artwork/shared_pours.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/booleans.h"

#include <algorithm>
#include <map>
#include <set>

namespace coppertrace::artwork {
namespace {

// A pad or hole of one net that reaches a pour, directly or by tracks.
struct PourTap {
    NetId net;
    Point place;
};

using TapsByPour = std::map<std::uint32_t, std::vector<PourTap>>;

TapsByPour tapsOfPours(const LayerCopper& copper, const Board& board) {
    std::vector<bool> isPour;
    isPour.reserve(copper.shapes.size());
    for (const DrawnShape& drawn : copper.shapes) {
        isPour.push_back(drawn.kind == DrawnAs::Area);
    }
    for (const PointContact& contact : copper.points) {
        isPour[contact.shape] = isPour[contact.shape] && contact.kind != PointContact::Kind::Pad;
    }
    DisjointSets groups(copper.shapes.size());
    for (const ShapeContact& contact : copper.contacts) {
        if (!isPour[contact.first] && !isPour[contact.second]) {
            groups.join(contact.first, contact.second);
        }
    }
    TapsByPour taps;
    std::vector<NetId> netOfGroup(copper.shapes.size());
    std::vector<bool> isMixed(copper.shapes.size());
    for (const PointContact& contact : copper.points) {
        const TestPoint& point = board.points[contact.point];
        const std::size_t group = groups.find(contact.shape);
        if (!point.net || contact.kind == PointContact::Kind::Centre) {
            continue;
        }
        if (isPour[contact.shape]) {
            taps[contact.shape].push_back({point.net, point.position});
        } else {
            isMixed[group] = isMixed[group] || (netOfGroup[group] && netOfGroup[group] != point.net);
            netOfGroup[group] = point.net;
        }
    }
    std::set<std::pair<std::uint32_t, std::size_t>> counted;
    for (const ShapeContact& contact : copper.contacts) {
        if (isPour[contact.first] == isPour[contact.second]) {
            continue;
        }
        const std::uint32_t pour = isPour[contact.first] ? contact.first : contact.second;
        const std::size_t group = groups.find(isPour[contact.first] ? contact.second : contact.first);
        if (netOfGroup[group] && !isMixed[group] && counted.emplace(pour, group).second) {
            taps[pour].push_back({netOfGroup[group], contact.place});
        }
    }
    return taps;
}

// The commonest first.
std::vector<std::pair<std::size_t, NetId>> countedNets(const std::vector<PourTap>& taps) {
    std::map<NetId, std::size_t> counts;
    for (const PourTap& tap : taps) {
        ++counts[tap.net];
    }
    std::vector<std::pair<std::size_t, NetId>> nets;
    nets.reserve(counts.size());
    for (const auto& [net, count] : counts) {
        nets.emplace_back(count, net);
    }
    std::ranges::sort(nets, std::greater());
    return nets;
}

// Taps that are strewn among another net's are missing clearances, and each is a short of its own.
bool keepsTogether(NetId net, const std::vector<PourTap>& taps) {
    int own = 0;
    int besideOwn = 0;
    for (const PourTap& tap : taps) {
        if (tap.net == net) {
            const PourTap& nearest = *std::ranges::min_element(taps, {}, [&tap](const PourTap& other) {
                return &other == &tap ? Box::unreached : distance(other.place, tap.place);
            });
            ++own;
            besideOwn += nearest.net == net ? 1 : 0;
        }
    }
    return besideOwn * 10 >= own * 7;
}

// The part of a box that is nearer to a tap than to any tap of another net.
Ring cellOf(const PourTap& tap, const std::vector<PourTap>& taps, const Box& box) {
    std::vector<Vector> cell;
    for (const Point corner : {box.min, Point{box.max.x, box.min.y}, box.max, Point{box.min.x, box.max.y}}) {
        cell.push_back(Vector::of(corner - tap.place));
    }
    std::vector<Vector> kept;
    for (const PourTap& other : taps) {
        if (other.net == tap.net || other.place == tap.place) {
            continue;
        }
        const Vector toOther = Vector::of(other.place - tap.place);
        const auto beyond = [toOther](Vector corner) { return corner.dot(toOther) - toOther.dot(toOther) / 2; };
        kept.clear();
        for (std::size_t index = 0; index < cell.size(); ++index) {
            const Vector from = cell[index];
            const Vector to = cell[(index + 1) % cell.size()];
            if (beyond(from) <= 0) {
                kept.push_back(from);
            }
            if ((beyond(from) <= 0) != (beyond(to) <= 0)) {
                kept.push_back(from + (to - from) * (beyond(from) / (beyond(from) - beyond(to))));
            }
        }
        cell.swap(kept);
    }
    Ring ring;
    for (const Vector corner : cell) {
        ring.push_back(corner.rounded() + tap.place);
    }
    return ring;
}

// The pieces of a pour, or nothing where it serves one net.
std::vector<Shape> dividedPour(const Shape& pour, const std::vector<PourTap>& taps) {
    constexpr std::size_t fewestTaps = 3;
    // More nets than this on one pour are no design, but artwork of another board.
    constexpr std::size_t maxNets = 6;
    const auto nets = countedNets(taps);
    std::vector<Shape> pieces;
    std::vector<Shape> rest{pour};
    for (std::size_t rank = 1; rank < nets.size() && nets.size() <= maxNets; ++rank) {
        const auto [count, net] = nets[rank];
        if (count < fewestTaps || !keepsTogether(net, taps)) {
            continue;
        }
        std::vector<Shape> cells;
        for (const PourTap& tap : taps) {
            if (tap.net == net) {
                cells.push_back({Polygon({cellOf(tap, taps, pour.bounds().grown(1_mm))})});
            }
        }
        std::ranges::move(shapesOf(intersectionOf(rest, cells)), std::back_inserter(pieces));
        rest = shapesOf(differenceOf(rest, cells));
    }
    if (!pieces.empty()) {
        pieces.insert(pieces.end(), rest.begin(), rest.end());
    }
    return pieces;
}

} // namespace

std::vector<NetId> netsOfPours(const LayerCopper& copper, const Board& board) {
    std::vector<NetId> nets(copper.shapes.size());
    for (const auto& [pour, taps] : tapsOfPours(copper, board)) {
        if (const auto [count, net] = countedNets(taps).front(); count >= 2 && 2 * count > taps.size()) {
            nets[pour] = net;
        }
    }
    return nets;
}

bool divideSharedPours(LayerCopper& copper, const Board& board) {
    bool divided = false;
    for (const auto& [pour, taps] : tapsOfPours(copper, board)) {
        DrawnShape part = copper.shapes[pour];
        const std::vector<Shape> pieces = dividedPour(part.shape, taps);
        for (const Shape& piece : pieces) {
            part.shape = piece;
            (&piece == pieces.data() ? copper.shapes[pour] : copper.shapes.emplace_back()) = part;
            divided = true;
        }
    }
    return divided;
}

} // namespace coppertrace::artwork
