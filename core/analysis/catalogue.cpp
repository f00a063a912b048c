#include "core/analysis/catalogue.h"

#include "core/base/tr.h"
#include "core/model/lookup.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace coppertrace {
namespace {

// Each run of digits is led by its length, so that plain comparison orders numbers by value.
QString naturalKey(QStringView name) {
    QString key;
    for (qsizetype index = 0; index < name.size(); ++index) {
        if (name[index].isDigit() && (index == 0 || !name[index - 1].isDigit())) {
            const auto* end = std::find_if(name.begin() + index, name.end(), [](QChar c) { return !c.isDigit(); });
            key += u'0';
            key += QChar(static_cast<char16_t>(end - name.begin() - index));
        }
        key += name[index].toCaseFolded();
    }
    return key;
}

void sortNaturally(std::vector<Catalogue::Entry>& entries) {
    std::vector<std::pair<QString, std::size_t>> keys;
    keys.reserve(entries.size());
    for (const Catalogue::Entry& entry : entries) {
        keys.emplace_back(naturalKey(entry.name), keys.size());
    }
    std::ranges::sort(keys);
    std::vector<Catalogue::Entry> sorted;
    sorted.reserve(entries.size());
    for (const auto& [key, index] : keys) {
        sorted.push_back(std::move(entries[index]));
    }
    entries = std::move(sorted);
}

// 0 for the whole name or alias, 1 for the start of the name, 2 for anything else.
int closeness(const Catalogue::Entry& entry, const QString& folded) {
    const qsizetype at = entry.haystack.indexOf(folded);
    const qsizetype end = at + folded.size();
    const bool whole =
        (at == 0 || entry.haystack[at - 1] == u'\n') && (end == entry.haystack.size() || entry.haystack[end] == u'\n');
    if (whole) {
        return 0;
    }
    return at == 0 ? 1 : 2;
}

std::vector<SearchHit> coordinateHits(const Job& job, const QString& text, DisplayUnit unit) {
    static const QRegularExpression separators(QStringLiteral("\\s*[,;]\\s*|\\s+"));
    const QString fields = text.trimmed().mid(text.trimmed().startsWith(u'@') ? 1 : 0).replace(separators, ",");
    const std::optional<Coordinate> coordinate = parseCoordinate(u'@' + fields, sizeOf(unit));
    if (!coordinate) {
        return {};
    }
    std::vector<SearchHit> hits;
    const QString name = formatPoint(coordinate->position, unit);
    for (const PointOnPanel place : pointsNearest(job, *coordinate)) {
        const TestPoint point = placedPoint(job, *job.image(place.image), place.point);
        const QString away = formatLength(distance(point.position, coordinate->position), unit);
        hits.push_back({.name = name,
                        .detail = point.ref.isEmpty() ? Tr::tr("nearest point, %1 away").arg(away)
                                                      : Tr::tr("nearest point %1, %2 away").arg(point.name(), away),
                        .subject = Subject{place.image, place.point}});
    }
    hits.push_back({.name = name, .detail = Tr::tr("this very place"), .position = coordinate->position});
    return hits;
}

} // namespace

Catalogue::Catalogue(const Board& board) {
    const auto add = [this](Kind kind, Entry entry, QStringList alsoFoundBy = {}) {
        alsoFoundBy.prepend(entry.name);
        entry.haystack = alsoFoundBy.join(u'\n').toCaseFolded();
        m_entries.at(static_cast<std::size_t>(kind)).push_back(std::move(entry));
    };
    for (const NetId id : board.nets.ids()) {
        const QStringList aliases(board.nets[id].aliases.begin(), board.nets[id].aliases.end());
        add(Kind::Net, {.name = board.nets[id].name, .detail = aliases.join(u", "), .thing = id}, aliases);
    }
    for (const PartId id : board.parts.ids()) {
        const Part& part = board.parts[id];
        add(Kind::Part, {.name = part.ref, .detail = part.value.isEmpty() ? part.partNumber : part.value, .thing = id},
            {part.value, part.partNumber, part.package});
    }
    for (std::size_t index = 0; index < board.embeddedParts.size(); ++index) {
        add(Kind::Part,
            {.name = board.embeddedParts[index].name, .detail = Tr::tr("embedded"), .thing = EmbeddedPartId(index)});
    }
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        const QString net = point.net ? board.nets[point.net].name : QString();
        if (!point.via && !point.pin.isEmpty() && !point.ref.isEmpty()) {
            add(Kind::Pin, {.name = point.name(), .detail = net, .thing = id}, {point.ref + u'.' + point.pin});
        }
        for (const TesterAssignment& assignment : point.assignments) {
            if (!assignment.channel.isEmpty()) {
                add(Kind::Channel, {.name = assignment.channel,
                                    .detail = point.ref.isEmpty() ? net : point.name(),
                                    .thing = id,
                                    .image = assignment.image});
            }
        }
    }
    std::ranges::for_each(m_entries, sortNaturally);
}

std::vector<const Catalogue::Entry*> Catalogue::matching(Kind kind, const QString& text) const {
    const QString folded = text.trimmed().toCaseFolded();
    std::array<std::vector<const Entry*>, 3> byCloseness;
    for (const Entry& entry : m_entries.at(static_cast<std::size_t>(kind))) {
        if (entry.haystack.contains(folded)) {
            byCloseness.at(folded.isEmpty() ? 0 : closeness(entry, folded)).push_back(&entry);
        }
    }
    std::vector<const Entry*> found;
    for (const std::vector<const Entry*>& entries : byCloseness) {
        found.insert(found.end(), entries.begin(), entries.end());
    }
    return found;
}

std::vector<SearchHit> search(const Job& job, const Image& image, const QString& text, DisplayUnit unit,
                              std::size_t most) {
    using enum Catalogue::Kind;
    const QString folded = text.trimmed().toCaseFolded();
    if (folded.isEmpty()) {
        return {};
    }
    std::vector<const Image*> searched{&image};
    std::set<BoardId> boards{image.board};
    for (const Image& other : job.images) {
        if (boards.insert(other.board).second) {
            searched.push_back(&other);
        }
    }
    std::array<std::vector<SearchHit>, 3> byCloseness;
    for (const Image* owner : searched) {
        for (const Catalogue::Kind kind : {Net, Part, Pin, Channel}) {
            std::vector<const Catalogue::Entry*> entries =
                job.boardOf(*owner).derived<Catalogue>().matching(kind, text);
            entries.resize(std::min(entries.size(), most));
            for (const Catalogue::Entry* entry : entries) {
                const Image* own = entry->image ? job.image(*entry->image) : nullptr;
                const int number = own != nullptr && own->board == owner->board ? own->number : owner->number;
                byCloseness.at(closeness(*entry, folded))
                    .push_back({kind, entry->name, entry->detail, Subject{number, entry->thing}});
            }
        }
    }
    std::vector<SearchHit> hits = coordinateHits(job, text, unit);
    for (const std::vector<SearchHit>& group : byCloseness) {
        hits.insert(hits.end(), group.begin(), group.end());
    }
    hits.resize(std::min(hits.size(), most));
    return hits;
}

} // namespace coppertrace
