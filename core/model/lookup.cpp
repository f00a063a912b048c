#include "core/model/lookup.h"

#include "core/base/error.h"
#include "core/base/near_matches.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace coppertrace {
namespace {

// Keeps those that pass, unless none does.
template <typename Value, typename Test>
void prefer(std::vector<Value>& values, const Test& test) {
    if (std::ranges::any_of(values, test)) {
        std::erase_if(values, [&test](const Value& value) { return !test(value); });
    }
}

// KiCad 8 writes the pin U1-3 as "CMP_U1" and "PIN_3", or with colons, and a tester may repeat that.
QString withoutPrefixes(QString name) {
    static const QRegularExpression prefixes("^CMP[_:]|(?<=-)PIN[_:]", QRegularExpression::CaseInsensitiveOption);
    return name.remove(prefixes);
}

QString withSuggestions(const QString& message, const QStringList& alike) {
    return alike.isEmpty() ? message : Tr::tr("%1 Near matches: %2").arg(message, alike.join(u", "));
}

const TestPoint& pointAt(const Job& job, PointOnPanel place) {
    return job.boardOf(*job.image(place.image)).points[place.point];
}

std::vector<PointOnPanel> candidatesFor(const Job& job, const Image& image, const QString& name) {
    std::vector<PointOnPanel> found;
    if (name.startsWith(u'@')) {
        const std::optional<Coordinate> coordinate = parseCoordinate(name);
        if (!coordinate) {
            throw Error(Tr::tr("\"%1\" is not a place. Write @x,y or @x,y,layer, in millimetres.").arg(name));
        }
        found = pointsNearest(job, *coordinate);
        if (found.empty()) {
            throw Error(Tr::tr("There is no point for \"%1\": none lies on that layer.").arg(name));
        }
        return found;
    }
    const auto& names = job.boardOf(image).derived<NameIndex>();
    for (const PointId point : names.pins(name)) {
        found.push_back({image.number, point});
    }
    if (found.empty()) {
        for (const NameIndex::ChannelHit& hit : names.channels(name)) {
            const Image* owner = job.image(hit.image);
            found.push_back({owner != nullptr && owner->board == image.board ? hit.image : image.number, hit.point});
        }
    }
    if (found.empty()) {
        throw Error(withSuggestions(Tr::tr("There is no point named \"%1\".").arg(name), names.pinsLike(name)));
    }
    return found;
}

// An isolated point is a net of its own.
using NetOnPanel = std::tuple<int, NetId, PointId>;

NetOnPanel netAt(const Job& job, PointOnPanel place) {
    const NetId net = pointAt(job, place).net;
    return {place.image, net, net ? PointId() : place.point};
}

QString listOf(const Job& job, const std::vector<PointOnPanel>& places) {
    QStringList entries;
    for (const PointOnPanel place : places) {
        const Image& image = *job.image(place.image);
        const TestPoint point = placedPoint(job, image, place.point);
        const QString where = QString::asprintf("@%.4f,%.4f,%d", point.position.x.millimetres(),
                                                point.position.y.millimetres(), point.span.first.value);
        const QString net = point.net ? job.boardOf(image).nets[point.net].name : Tr::tr("no net");
        entries.append(job.imageCount() > 1 ? Tr::tr("%1 (%2, image %3)").arg(where, net, QString::number(image.number))
                                            : Tr::tr("%1 (%2)").arg(where, net));
    }
    return entries.join(u", ");
}

} // namespace

NameIndex::NameIndex(const Board& board) : m_board(board) {
    for (const NetId id : board.nets.ids()) {
        m_nets[board.nets[id].name.toCaseFolded()].push_back(id);
        std::vector<QString> aliases = board.nets[id].aliases;
        aliases.push_back(board.nets[id].shownName());
        for (const QString& alias : aliases) {
            std::vector<NetId>& named = m_nets[alias.toCaseFolded()];
            if (named.empty() || named.back() != id) {
                named.push_back(id);
            }
        }
    }
    for (const PartId id : board.parts.ids()) {
        m_parts[board.parts[id].ref.toCaseFolded()].push_back(id);
    }
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (!point.ref.isEmpty()) {
            m_pins[point.name().toCaseFolded()].push_back(id);
        }
        for (const TesterAssignment& assignment : point.assignments) {
            if (!assignment.channel.isEmpty()) {
                m_channels[assignment.channel.toCaseFolded()].push_back({id, assignment.image});
            }
        }
    }
}

std::vector<NetId> NameIndex::nets(const QString& name) const {
    std::vector<NetId> found = m_nets.value(name.toCaseFolded());
    prefer(found, [&](NetId id) { return m_board.nets[id].name == name; });
    prefer(found, [&](NetId id) {
        return m_board.nets[id].name == name || std::ranges::count(m_board.nets[id].aliases, name) > 0;
    });
    return found;
}

std::vector<PartId> NameIndex::parts(const QString& ref) const {
    std::vector<PartId> found = m_parts.value(ref.toCaseFolded());
    if (found.empty()) {
        found = m_parts.value(withoutPrefixes(ref).toCaseFolded());
    }
    prefer(found, [&](PartId id) { return m_board.parts[id].ref == ref; });
    return found;
}

std::vector<PointId> NameIndex::pins(const QString& name) const {
    std::vector<PointId> found = m_pins.value(name.toCaseFolded());
    if (found.empty()) {
        found = m_pins.value(withoutPrefixes(name).toCaseFolded());
    }
    prefer(found, [&](PointId id) { return m_board.points[id].name() == name; });
    return found;
}

std::vector<NameIndex::ChannelHit> NameIndex::channels(const QString& channel) const {
    return m_channels.value(channel.toCaseFolded());
}

QStringList NameIndex::netsLike(const QString& name) const {
    QStringList names;
    for (const Net& net : m_board.nets) {
        names.append(net.name);
    }
    return nearMatches(name, names);
}

QStringList NameIndex::pinsLike(const QString& name) const {
    QStringList names;
    for (const std::vector<PointId>& points : m_pins) {
        names.append(m_board.points[points.front()].name());
    }
    return nearMatches(name, names);
}

std::optional<Coordinate> parseCoordinate(const QString& text, Length unit) {
    constexpr double farthestNanometres = 1e12;
    const QStringList fields = text.trimmed().mid(1).split(u',');
    if (!text.trimmed().startsWith(u'@') || fields.size() < 2 || fields.size() > 3) {
        return std::nullopt;
    }
    bool hasX = false;
    bool hasY = false;
    const Vector place{fields[0].toDouble(&hasX) * unit.real(), fields[1].toDouble(&hasY) * unit.real()};
    const int layer = fields.size() == 3 ? fields[2].toInt() : 1;
    if (!hasX || !hasY || layer < 1 || !(place.length() < farthestNanometres)) {
        return std::nullopt;
    }
    return Coordinate{place.rounded(), fields.size() == 3 ? std::optional(LayerNumber{layer}) : std::nullopt};
}

std::vector<PointOnPanel> pointsNearest(const Job& job, const Coordinate& coordinate) {
    std::vector<PointOnPanel> found;
    Length least = Box::unreached;
    for (const Image& image : job.images) {
        const Board& board = job.boardOf(image);
        const Point target = image.placement.inverse().apply(coordinate.position);
        for (const PointId id : board.points.ids()) {
            const TestPoint& point = board.points[id];
            const Length away = distance(point.position, target);
            if (away > least ||
                (coordinate.layer && !point.span.contains(placedLayer(job, image, *coordinate.layer)))) {
                continue;
            }
            if (away < least) {
                least = away;
                found.clear();
            }
            found.push_back({image.number, id});
        }
    }
    return found;
}

const Image& resolveImage(const Job& job, int number) {
    if (const Image* image = job.image(number)) {
        return *image;
    }
    throw Error(Tr::tr("There is no image %1. The images are numbered from %2 to %3.")
                    .arg(number)
                    .arg(job.images.front().number)
                    .arg(job.images.back().number));
}

NetId resolveNet(const Board& board, const QString& name) {
    const auto& names = board.derived<NameIndex>();
    const std::vector<NetId> found = names.nets(name);
    if (found.empty()) {
        throw Error(withSuggestions(Tr::tr("There is no net named \"%1\".").arg(name), names.netsLike(name)));
    }
    if (found.size() > 1) {
        QStringList choices;
        for (const NetId id : found) {
            const Net& net = board.nets[id];
            choices.append(net.aliases.empty() ? net.name : Tr::tr("%1 (%2)").arg(net.name, net.aliases.front()));
        }
        throw Error(Tr::tr("\"%1\" fits several nets: %2").arg(name, choices.join(u", ")));
    }
    return found.front();
}

std::vector<PointOnPanel> resolvePoints(const Job& job, const Image& image, const QStringList& names) {
    // A coordinate says which image is meant, so pins are sought there.
    const Image* searched = &image;
    const auto coordinate = std::ranges::find_if(names, [](const QString& name) { return name.startsWith(u'@'); });
    if (coordinate != names.end()) {
        searched = job.image(candidatesFor(job, image, *coordinate).front().image);
    }

    std::vector<std::vector<PointOnPanel>> candidates;
    std::set<NetOnPanel> shared;
    for (const QString& name : names) {
        candidates.push_back(candidatesFor(job, *searched, name));
        std::set<NetOnPanel> nets;
        for (const PointOnPanel place : candidates.back()) {
            if (candidates.size() == 1 || shared.contains(netAt(job, place))) {
                nets.insert(netAt(job, place));
            }
        }
        if (nets.empty()) {
            throw Error(Tr::tr("\"%1\" and \"%2\" are not on one net: %3 against %4")
                            .arg(names.front(), name, listOf(job, candidates.front()), listOf(job, candidates.back())));
        }
        shared = std::move(nets);
    }
    if (shared.size() > 1) {
        throw Error(Tr::tr("\"%1\" fits points of several nets. Name one by its place: %2")
                        .arg(names.front(), listOf(job, candidates.front())));
    }
    std::vector<PointOnPanel> points;
    points.reserve(candidates.size());
    for (const std::vector<PointOnPanel>& places : candidates) {
        points.push_back(
            *std::ranges::find_if(places, [&](PointOnPanel place) { return shared.contains(netAt(job, place)); }));
    }
    return points;
}

} // namespace coppertrace
