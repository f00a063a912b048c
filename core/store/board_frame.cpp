#include "core/store/board_frame.h"

#include "core/base/enum_keys.h"
#include "core/model/point_map.h"

namespace coppertrace {

namespace {

constexpr EnumKeys<Access, 4> accessKeys{{"top", "bottom", "both", "inner"}};

} // namespace

BoardFrame::BoardFrame(const Board& board, JobKey job, const BoardSignature& signature, const SignatureMatch& match)
    : m_board(&board),
      m_job(job),
      m_centre(signature.bounds().centre()),
      m_toStored(match.placement),
      m_netNumbers(board.nets.size(), -1) {
    for (std::size_t index = 0; index < signature.netIds.size(); ++index) {
        if (signature.netIds[index]) {
            m_netNumbers[signature.netIds[index].index()] = match.netNumbers[index];
        }
    }
}

StoredPlace BoardFrame::stored(const ConfirmedPlace& place) const {
    return {m_toStored.apply(place.position),
            m_toStored.mirrored ? place.layer.reversed(m_board->layerCount) : place.layer, m_board->layerCount,
            place.within};
}

std::optional<ConfirmedPlace> BoardFrame::restored(const StoredPlace& place) const {
    // A file of points alone may not know the inner layers, so the bottom is the bottom whatever its number.
    LayerNumber layer = place.layer;
    if (layer.value > 1 && layer.value == place.layerCount) {
        layer = {m_board->layerCount};
    } else if (layer.value > 1 && place.layerCount != m_board->layerCount) {
        return std::nullopt;
    }
    return ConfirmedPlace{m_toStored.mirrored ? layer.reversed(m_board->layerCount) : layer,
                          m_toStored.inverse().apply(place.position), place.within};
}

QString BoardFrame::netKey(NetId net) const {
    const int number = m_netNumbers[net.index()];
    return number >= 0 ? '#' + QString::number(number) : '=' + m_board->nets[net].name.toCaseFolded();
}

QJsonArray BoardFrame::anchorOf(PointId point) const {
    const TestPoint& own = m_board->points[point];
    const Point position = m_toStored.apply(own.position);
    return {qint64(position.x.nanometres()), qint64(position.y.nanometres()),
            accessKeys[m_toStored.mirrored ? turnedOver(own.access) : own.access],
            own.net ? netKey(own.net) : QString(), own.name()};
}

PointId BoardFrame::pointAt(const QJsonArray& anchor) const {
    const Point position = m_toStored.inverse().apply(
        Point{Length::fromNanometres(anchor[0].toInteger()), Length::fromNanometres(anchor[1].toInteger())});
    const QString net = anchor[3].toString();
    PointId best;
    std::tuple<bool, bool, bool, Length> bestFit;
    // Twice the tolerance, since the anchor and today's file may each be that far from the first export.
    m_board->derived<PointMap>().visit(Box::around(position, exportTolerance * 2), [&](PointId point) {
        const QJsonArray other = anchorOf(point);
        const Length away = distance(m_board->points[point].position, position);
        const bool sameNet = other[3] == net;
        // A lone pad may be renamed or lose its net, but a net of the signature keeps its number.
        const bool fits =
            sameNet || (!net.startsWith('#') && !other[3].toString().startsWith('#') && other[2] == anchor[2]);
        const std::tuple fit{sameNet, other[2] == anchor[2], other[4] == anchor[4], -away};
        if (fits && away <= exportTolerance * 3 && (!best || fit > bestFit)) {
            best = point;
            bestFit = fit;
        }
    });
    return best;
}

QJsonArray BoardFrame::anchorOf(const NameMatch& match) const {
    if (!match.nearMatches.isEmpty() || match.isUnknown()) {
        return {};
    }
    const auto& map = m_board->derived<PointMap>();
    std::span<const PointId> points = match.points;
    QString kind = "point";
    if (!match.nets.empty()) {
        points = map.ofNet(match.nets.front());
        kind = "net";
    } else if (!match.parts.empty()) {
        points = map.ofPart(match.parts.front());
        kind = "part";
    }
    return points.empty() ? QJsonArray() : QJsonArray{kind, anchorOf(points.front())};
}

void BoardFrame::restore(const QJsonArray& anchor, NameMatch& match) const {
    // A corrected pin map wins over what the old one pointed at.
    if (anchor.isEmpty() || match.throughPinMap) {
        return;
    }
    const QString kind = anchor[0].toString();
    const QJsonArray place = anchor[1].toArray();
    const PointId point = pointAt(place);
    NameMatch found{.name = match.name, .role = match.role};
    const auto numbered = std::ranges::find(m_netNumbers, place[3].toString().mid(1).toInt());
    if (kind == "net" && place[3].toString().startsWith('#') && numbered != m_netNumbers.end()) {
        found.nets = {NetId(static_cast<std::size_t>(numbered - m_netNumbers.begin()))};
    } else if (point && kind == "point") {
        found.points = {point};
    } else if (point && kind == "net" && m_board->points[point].net) {
        found.nets = {m_board->points[point].net};
    } else if (point && kind == "part" && m_board->points[point].part) {
        found.parts = {m_board->points[point].part};
    } else {
        // The name may have passed to other copper, so it is offered and not taken.
        found.nearMatches = match.isUnknown() ? match.nearMatches : QStringList{match.name};
    }
    if (found.isUnknown() || found.nets != match.nets || found.points != match.points || found.parts != match.parts) {
        match = std::move(found);
    }
}

} // namespace coppertrace
