#include "core/analysis/catalogue.h"

#include "core/base/tr.h"
#include "core/model/lookup.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <set>

namespace coppertrace {
namespace {

constexpr char16_t wordEnd = u'\n';

// Each run of digits is led by its length, so that plain comparison orders numbers by value.
void appendNaturalKey(QStringView name, std::u16string& keys) {
    for (qsizetype index = 0; index < name.size(); ++index) {
        if (name[index].isDigit() && (index == 0 || !name[index - 1].isDigit())) {
            const auto* end = std::find_if(name.begin() + index, name.end(), [](QChar c) { return !c.isDigit(); });
            keys += u'0';
            keys += static_cast<char16_t>(end - name.begin() - index);
        }
        keys += name[index].toCaseFolded().unicode();
    }
}

std::u16string_view unitsOf(const QString& text) {
    return {QStringView(text).utf16(), static_cast<std::size_t>(text.size())};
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
                        .boardItem = BoardItem{place.image, place.point}});
    }
    hits.push_back({.name = name, .detail = Tr::tr("this very place"), .position = coordinate->position});
    return hits;
}

} // namespace

Catalogue::Catalogue(const Board& board) : m_board(board) {
    std::array<std::vector<Entry>, 4> entries;
    const auto add = [&entries](Kind kind, const Entry& entry) {
        entries.at(static_cast<std::size_t>(kind)).push_back(entry);
    };
    for (const NetId id : board.nets.ids()) {
        add(Kind::Net, {id});
    }
    for (const PartId id : board.parts.ids()) {
        add(Kind::Part, {id});
    }
    for (std::size_t index = 0; index < board.embeddedParts.size(); ++index) {
        add(Kind::Part, {EmbeddedPartId(index)});
    }
    for (const PointId id : board.points.ids()) {
        const TestPoint& point = board.points[id];
        if (!point.via && !point.pin.isEmpty() && !point.ref.isEmpty()) {
            add(Kind::Pin, {id});
        }
        for (std::uint32_t index = 0; index < point.assignments.size(); ++index) {
            if (!point.assignments[index].channel.isEmpty()) {
                add(Kind::Channel, {id, index});
            }
        }
    }
    std::ranges::transform(entries, m_indexes.begin(), std::bind_front(&Catalogue::indexOf, this));
}

Catalogue::Index Catalogue::indexOf(const std::vector<Entry>& entries) const {
    std::u16string keys;
    std::vector<std::uint32_t> starts{0};
    for (const Entry& entry : entries) {
        appendNaturalKey(nameOf(entry), keys);
        starts.push_back(static_cast<std::uint32_t>(keys.size()));
    }
    std::vector<std::uint32_t> order(entries.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::uint32_t index) {
        return std::u16string_view(keys.data() + starts[index], starts[index + 1] - starts[index]);
    });

    Index searchIndex;
    searchIndex.entries.reserve(entries.size());
    searchIndex.ends.reserve(entries.size());
    const auto addWord = [&searchIndex](QString word) {
        searchIndex.haystack.append(unitsOf(std::move(word).toCaseFolded())) += wordEnd;
    };
    for (const std::uint32_t index : order) {
        addWord(nameOf(entries[index]));
        std::ranges::for_each(alsoFoundBy(entries[index]), addWord);
        searchIndex.entries.push_back(entries[index]);
        searchIndex.ends.push_back(static_cast<std::uint32_t>(searchIndex.haystack.size()));
    }
    searchIndex.haystack.shrink_to_fit();
    return searchIndex;
}

QString Catalogue::nameOf(const Entry& entry) const {
    const Overloaded nameOfThing{
        [&](NetId net) { return m_board.nets[net].shownName(); },
        [&](PartId part) { return m_board.parts[part].ref; },
        [&](EmbeddedPartId part) { return m_board.embeddedParts[part.index()].name; },
        [&](PointId id) {
            const TestPoint& point = m_board.points[id];
            return entry.assignment ? point.assignments[*entry.assignment].channel : point.name();
        },
        [](auto /*unlisted*/) { return QString(); },
    };
    return std::visit(nameOfThing, entry.thing);
}

QString Catalogue::detailOf(const Entry& entry) const {
    const Overloaded detailOfThing{
        [&](NetId net) {
            const std::vector<QString>& aliases = m_board.nets[net].aliases;
            return QStringList(aliases.begin(), aliases.end()).join(u", ");
        },
        [&](PartId id) {
            const Part& part = m_board.parts[id];
            return part.value.isEmpty() ? part.partNumber : part.value;
        },
        [](EmbeddedPartId /*part*/) { return Tr::tr("embedded"); },
        [&](PointId id) {
            const TestPoint& point = m_board.points[id];
            const QString net = point.net ? m_board.nets[point.net].shownName() : QString();
            return entry.assignment && !point.ref.isEmpty() ? point.name() : net;
        },
        [](auto /*unlisted*/) { return QString(); },
    };
    return std::visit(detailOfThing, entry.thing);
}

std::optional<int> Catalogue::imageOf(const Entry& entry) const {
    if (!entry.assignment) {
        return std::nullopt;
    }
    return m_board.points[std::get<PointId>(entry.thing)].assignments[*entry.assignment].image;
}

QStringList Catalogue::alsoFoundBy(const Entry& entry) const {
    if (const auto* net = std::get_if<NetId>(&entry.thing)) {
        const Net& own = m_board.nets[*net];
        QStringList names(own.aliases.begin(), own.aliases.end());
        return own.name == own.shownName() ? names : names << own.name;
    }
    if (const auto* part = std::get_if<PartId>(&entry.thing)) {
        return {m_board.parts[*part].value, m_board.parts[*part].partNumber, m_board.parts[*part].package};
    }
    if (const auto* point = std::get_if<PointId>(&entry.thing); point && !entry.assignment) {
        return {m_board.points[*point].ref + u'.' + m_board.points[*point].pin};
    }
    return {};
}

std::vector<Catalogue::Match> Catalogue::matching(Kind kind, const QString& text, std::size_t most) const {
    const Index& searchIndex = m_indexes.at(static_cast<std::size_t>(kind));
    const std::u16string_view haystack = searchIndex.haystack;
    const QString folded = text.trimmed().toCaseFolded();
    const std::u16string_view needle = unitsOf(folded);
    std::array<std::vector<Match>, 3> byCloseness;
    std::size_t index = 0;
    for (std::size_t at = haystack.find(needle); at < haystack.size();
         at = haystack.find(needle, searchIndex.ends[index])) {
        while (searchIndex.ends[index] <= at) {
            ++index;
        }
        const bool starts = at == (index == 0 ? 0 : searchIndex.ends[index - 1]);
        // The needle ends in no line end and the haystack does, so there is a character after it.
        const bool whole =
            needle.empty() || ((starts || haystack[at - 1] == wordEnd) && haystack[at + needle.size()] == wordEnd);
        const int closeness = whole ? 0 : (starts ? 1 : 2);
        if (std::vector<Match>& group = byCloseness.at(closeness); group.size() < most) {
            group.push_back({&searchIndex.entries[index], closeness});
        }
    }
    std::vector<Match> found;
    for (const std::vector<Match>& group : byCloseness) {
        found.insert(found.end(), group.begin(), group.end());
    }
    found.resize(std::min(found.size(), most));
    return found;
}

std::vector<SearchHit> search(const Job& job, const Image& image, const QString& text, DisplayUnit unit,
                              std::size_t most) {
    using enum Catalogue::Kind;
    if (text.trimmed().isEmpty()) {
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
        const auto& catalogue = job.boardOf(*owner).derived<Catalogue>();
        for (const Catalogue::Kind kind : {Net, Part, Pin, Channel}) {
            for (const auto [entry, closeness] : catalogue.matching(kind, text, most)) {
                const std::optional<int> only = catalogue.imageOf(*entry);
                const Image* own = only ? job.image(*only) : nullptr;
                const int number = own != nullptr && own->board == owner->board ? own->number : owner->number;
                byCloseness.at(closeness).push_back(
                    {kind, catalogue.nameOf(*entry), catalogue.detailOf(*entry), BoardItem{number, entry->thing}});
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
