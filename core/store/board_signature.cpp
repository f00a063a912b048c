#include "core/store/board_signature.h"

#include "core/formats/artwork/artwork_report.h"
#include "core/geometry/box_index.h"
#include "core/model/point_map.h"

#include <QDataStream>

#include <set>

namespace coppertrace {

namespace {

using Site = BoardSignature::Site;

constexpr int noNet = -1;
constexpr std::size_t sitesForEachOmitted = 50;

bool isOneSided(Access access) {
    return access == Access::Top || access == Access::Bottom;
}

// Exporters differ on the sides of a via, so only top against bottom tells two points apart.
bool sidesAgree(Access one, Access other) {
    return one == other || !isOneSided(one) || !isOneSided(other);
}

struct IndexedSites {
    std::vector<Site> sites;
    BoxIndex index;

    explicit IndexedSites(const BoardSignature& signature) : sites(signature.sites) {
        sites.insert(sites.end(), signature.loneSites.begin(), signature.loneSites.end());
        std::vector<BoxIndex::Entry> entries;
        entries.reserve(sites.size());
        for (const Site& site : sites) {
            entries.push_back({Box::around(site.position), static_cast<std::uint32_t>(entries.size())});
        }
        index = BoxIndex(entries);
    }
};

struct Covering {
    std::vector<std::vector<int>> nets; // for each net, those of the other signature that are at all of its sites
    std::size_t omitted = 0;            // sites where the other has nothing
};

std::optional<Covering> coveringOf(const BoardSignature& from, const Placement& placement, const IndexedSites& to) {
    Covering covering{std::vector<std::vector<int>>(static_cast<std::size_t>(from.netNames.size()))};
    std::vector<int> here;
    for (const Site& site : from.sites) {
        const Access access = placement.mirrored ? turnedOver(site.access) : site.access;
        here.clear();
        to.index.visit(Box::around(placement.apply(site.position), exportTolerance), [&](std::uint32_t index) {
            if (sidesAgree(access, to.sites[index].access)) {
                here.push_back(to.sites[index].net);
            }
        });
        if (here.empty() && ++covering.omitted <= from.sites.size() / sitesForEachOmitted) {
            continue;
        }
        std::vector<int>& nets = covering.nets[static_cast<std::size_t>(site.net)];
        if (nets.empty()) {
            nets = here;
        }
        std::erase_if(nets, [&here](int net) { return net == noNet || std::ranges::count(here, net) == 0; });
        if (nets.empty()) {
            return std::nullopt;
        }
    }
    return covering;
}

// Middle to middle; and corner to corner, since an omitted point may be the outermost.
std::array<Point, 5> offsetsBetween(const Box& from, const Box& to) {
    const Point low = to.min - from.min;
    const Point high = to.max - from.max;
    return {midpoint(low, high), low, high, Point{low.x, high.y}, Point{high.x, low.y}};
}

// Pairs each net with one that covers it and that it covers.
std::optional<std::vector<int>> pairNets(const std::vector<std::vector<int>>& forward,
                                         std::vector<std::vector<int>> backward) {
    std::vector<int> numbers;
    for (const std::vector<int>& candidates : forward) {
        const auto partner = std::ranges::find_if(candidates, [&](int other) {
            return std::ranges::count(backward[static_cast<std::size_t>(other)], static_cast<int>(numbers.size())) > 0;
        });
        if (partner == candidates.end()) {
            return std::nullopt;
        }
        backward[static_cast<std::size_t>(*partner)].clear();
        numbers.push_back(*partner);
    }
    return numbers;
}

qsizetype namesInCommon(const BoardSignature& first, const BoardSignature& second, const std::vector<int>& numbers) {
    qsizetype count = 0;
    for (qsizetype net = 0; net < first.netNames.size(); ++net) {
        const QString& one = first.netNames[net];
        const QString& other = second.netNames[numbers[static_cast<std::size_t>(net)]];
        count += one.endsWith(other, Qt::CaseInsensitive) || other.endsWith(one, Qt::CaseInsensitive) ? 1 : 0;
    }
    return count;
}

} // namespace

Access turnedOver(Access access) {
    if (!isOneSided(access)) {
        return access;
    }
    return access == Access::Top ? Access::Bottom : Access::Top;
}

BoardSignature BoardSignature::of(const Board& board) {
    BoardSignature signature;
    const auto addNet = [&](NetId net, const auto& points) {
        for (const PointId point : points) {
            signature.sites.push_back(
                {board.points[point].position, board.points[point].access, static_cast<int>(signature.netIds.size())});
        }
        signature.netNames << (net ? board.nets[net].name : QString());
        signature.netIds.push_back(net);
    };
    for (const NetId net : board.nets.ids()) {
        const std::span<const PointId> points = board.derived<PointMap>().ofNet(net);
        Box extent;
        for (const PointId point : points) {
            extent.include(board.points[point].position);
        }
        if (std::max(extent.width(), extent.height()) > exportTolerance * 2) {
            addNet(net, points);
        }
    }
    // A board on which nothing is joined can be known only by all of its points.
    if (signature.sites.empty() && !board.points.empty()) {
        addNet(NetId(), board.points.ids());
    }
    const std::set<NetId> joined(signature.netIds.begin(), signature.netIds.end());
    for (const TestPoint& point : board.points) {
        if (!joined.contains(point.net)) {
            signature.loneSites.push_back({point.position, point.access, noNet});
        }
    }
    return signature;
}

BoardSignature BoardSignature::of(const Job& job, BoardId board) {
    const Board& whole = job.boards[board];
    if (!job.artwork || !job.artwork->listedNets.contains(board)) {
        return of(whole);
    }
    Board listed{.nets = whole.nets};
    for (const NetId net : job.artwork->listedNets.at(board)) {
        const TestPoint& point = whole.points[PointId(listed.points.size())];
        listed.points.push_back({.net = net, .position = point.position, .access = point.access});
    }
    return of(listed);
}

QByteArray BoardSignature::toBytes() const {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODeviceBase::WriteOnly);
    stream.setVersion(QDataStream::Qt_6_0);
    stream << netNames;
    for (const std::vector<Site>* group : {&sites, &loneSites}) {
        for (const Site& site : *group) {
            stream << qint64(site.position.x.nanometres()) << qint64(site.position.y.nanometres())
                   << quint8(site.access) << qint32(site.net);
        }
    }
    return qCompress(bytes, 1);
}

BoardSignature BoardSignature::fromBytes(const QByteArray& bytes) {
    QDataStream stream(qUncompress(bytes));
    stream.setVersion(QDataStream::Qt_6_0);
    BoardSignature signature;
    stream >> signature.netNames;
    while (!stream.atEnd()) {
        qint64 x = 0;
        qint64 y = 0;
        quint8 access = 0;
        qint32 net = 0;
        stream >> x >> y >> access >> net;
        if (stream.status() != QDataStream::Ok || net < noNet || net >= signature.netNames.size()) {
            return {};
        }
        (net == noNet ? signature.loneSites : signature.sites)
            .push_back({{Length::fromNanometres(x), Length::fromNanometres(y)}, static_cast<Access>(access), net});
    }
    return signature;
}

Box BoardSignature::bounds() const {
    Box box;
    for (const Site& site : sites) {
        box.include(site.position);
    }
    return box;
}

std::optional<SignatureMatch> matchSignatures(const BoardSignature& first, const BoardSignature& second) {
    if (first.netNames.size() != second.netNames.size()) {
        return std::nullopt;
    }
    if (first.sites.empty() || second.sites.empty()) {
        return first.sites.size() == second.sites.size() ? std::optional(SignatureMatch()) : std::nullopt;
    }
    const IndexedSites firstSites(first);
    const IndexedSites secondSites(second);
    // With through holes alone, a board turned over cannot be told from its left-handed twin.
    const bool hasSides = std::ranges::any_of(first.sites, isOneSided, &Site::access);

    std::optional<SignatureMatch> best;
    qsizetype maxNames = -1;
    for (int way = 0; way < (hasSides ? 8 : 4) && maxNames < first.netNames.size(); ++way) {
        Placement placement{.mirrored = way >= 4, .rotation = Angle::fromDegrees(90.0 * way)};
        for (const Point offset : offsetsBetween(placement.apply(first.bounds()), second.bounds())) {
            placement.offset = offset;
            const auto forward = coveringOf(first, placement, secondSites);
            const auto backward = forward ? coveringOf(second, placement.inverse(), firstSites) : std::nullopt;
            // Where each lacks a point of the other, one has moved.
            const bool fits = backward && (forward->omitted == 0 || backward->omitted == 0);
            const auto numbers = fits ? pairNets(forward->nets, backward->nets) : std::nullopt;
            const qsizetype names = numbers ? namesInCommon(first, second, *numbers) : -1;
            if (names > maxNames) {
                maxNames = names;
                best = {placement, *numbers};
            }
        }
    }
    return best;
}

} // namespace coppertrace
