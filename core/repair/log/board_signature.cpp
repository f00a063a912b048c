#include "core/repair/log/board_signature.h"

#include "core/geometry/box_index.h"
#include "core/model/point_map.h"

#include <QDataStream>

namespace coppertrace {

namespace {

using Site = BoardSignature::Site;

bool isOneSided(Access access) {
    return access == Access::Top || access == Access::Bottom;
}

// Exporters differ on the sides of a via, so only top against bottom tells two points apart.
bool sidesAgree(Access one, Access other) {
    return one == other || !isOneSided(one) || !isOneSided(other);
}

BoxIndex indexOfSites(const std::vector<Site>& sites) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(sites.size());
    for (const Site& site : sites) {
        entries.push_back({Box::around(site.position), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

// For each net of `from`, the nets of `to` that have a site at every one of its sites. Nothing once a net has none.
std::optional<std::vector<std::vector<int>>> coveringNets(const BoardSignature& from, const Placement& placement,
                                                          const BoardSignature& to, const BoxIndex& toIndex) {
    std::vector<std::vector<int>> covering(static_cast<std::size_t>(from.netNames.size()));
    std::vector<int> here;
    for (const Site& site : from.sites) {
        const Access access = placement.mirrored ? turnedOver(site.access) : site.access;
        here.clear();
        toIndex.visit(Box::around(placement.apply(site.position), exportTolerance), [&](std::uint32_t index) {
            if (sidesAgree(access, to.sites[index].access)) {
                here.push_back(to.sites[index].net);
            }
        });
        std::vector<int>& nets = covering[static_cast<std::size_t>(site.net)];
        if (nets.empty()) {
            nets = here;
        }
        std::erase_if(nets, [&here](int net) { return std::ranges::count(here, net) == 0; });
        if (nets.empty()) {
            return std::nullopt;
        }
    }
    return covering;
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
    return signature;
}

QByteArray BoardSignature::toBytes() const {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODeviceBase::WriteOnly);
    stream.setVersion(QDataStream::Qt_6_0);
    stream << netNames;
    for (const Site& site : sites) {
        stream << qint64(site.position.x.nanometres()) << qint64(site.position.y.nanometres()) << quint8(site.access)
               << qint32(site.net);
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
        if (stream.status() != QDataStream::Ok || net < 0 || net >= signature.netNames.size()) {
            return {};
        }
        signature.sites.push_back(
            {{Length::fromNanometres(x), Length::fromNanometres(y)}, static_cast<Access>(access), net});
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
    const BoxIndex firstIndex = indexOfSites(first.sites);
    const BoxIndex secondIndex = indexOfSites(second.sites);
    const Point firstCentre = first.bounds().centre();
    const Point secondCentre = second.bounds().centre();
    // With through holes alone, a board turned over cannot be told from its left-handed twin.
    const bool hasSides = std::ranges::any_of(first.sites, isOneSided, &Site::access);

    std::optional<SignatureMatch> best;
    qsizetype mostNames = -1;
    for (int way = 0; way < (hasSides ? 8 : 4) && mostNames < first.netNames.size(); ++way) {
        Placement placement{.mirrored = way >= 4, .rotation = Angle::fromDegrees(90.0 * way)};
        placement.offset = secondCentre - placement.apply(firstCentre);
        const auto forward = coveringNets(first, placement, second, secondIndex);
        const auto backward = forward ? coveringNets(second, placement.inverse(), first, firstIndex) : std::nullopt;
        const auto numbers = backward ? pairNets(*forward, *backward) : std::nullopt;
        const qsizetype names = numbers ? namesInCommon(first, second, *numbers) : -1;
        if (names > mostNames) {
            mostNames = names;
            best = {placement, *numbers};
        }
    }
    return best;
}

} // namespace coppertrace
