#include "core/review/pair_table.h"

#include "core/base/csv.h"
#include "core/base/readable_name.h"
#include "core/base/save_file.h"
#include "core/base/tr.h"

#include <QCollator>

namespace coppertrace {
namespace {

GapBars emptyBars(Length distance, DisplayUnit unit) {
    constexpr double maxBars = 26;
    const double least = distance.real() / sizeOf(unit).real() / maxBars;
    const double power = std::pow(10, std::floor(std::log10(least)));
    constexpr std::array factors{1.0, 2.0, 5.0, 10.0};
    const double factor = *std::ranges::find_if(factors, [&](double each) { return each * power >= least * 0.999; });
    const Length width = sizeOf(unit).scaled(factor * power);
    return {width, std::vector<GapBars::Bar>(static_cast<std::size_t>(std::ceil(distance.real() / width.real())))};
}

std::optional<int> barOf(const GapBars& histogram, const PairRow& row) {
    if (!row.near || row.near->crossesLayers()) {
        return std::nullopt;
    }
    // A gap that is listed as 0.200 belongs to the bar that starts at 0.2.
    const Length listed = row.near->gap.width + Length::fromNanometres(500);
    return std::min(static_cast<int>(listed.real() / histogram.width.real()),
                    static_cast<int>(histogram.bars.size()) - 1);
}

bool isShortfall(const Marks& marks, const AuditedPair& audited, const ReviewMark* mark) {
    return marks.requiredDistance && audited.status == PairStatus::Missing &&
           audited.pair.gap.width <= *marks.requiredDistance &&
           (mark == nullptr || mark->state != ReviewState::Accepted);
}

qsizetype countShortfalls(const PairTable& table, const Adjacency& adjacency) {
    const Marks& marks = *table.marks;
    if (!marks.requiredDistance || table.audit.completeTo >= marks.requiredDistance) {
        return 0;
    }
    const AdjacencyAudit required = auditAdjacency(table.board(), adjacency, *marks.requiredDistance);
    return std::ranges::count_if(required.pairs, [&](const AuditedPair& row) {
        return isShortfall(marks, row,
                           marks.find(table.image.number, markKeyOfPair(table.board(), row.pair.a, row.pair.b)));
    });
}

bool passes(const PairRow& row, PairFilter filter) {
    switch (filter) {
    case PairFilter::Missing:
        return row.status == PairStatus::Missing;
    case PairFilter::Declared:
        return row.near && row.status == PairStatus::Declared;
    case PairFilter::Far:
        return !row.near;
    case PairFilter::Unreviewed:
        return row.state() == ReviewState::Unmarked;
    case PairFilter::Flagged:
        return row.state() == ReviewState::Flagged;
    case PairFilter::Accepted:
        return row.state() == ReviewState::Accepted;
    case PairFilter::All:
        break;
    }
    return true;
}

std::vector<PairRow> rowsOf(const AdjacencyAudit& audit, NetOrPad only) {
    std::vector<PairRow> rows;
    const std::vector<AuditedPair> neighbours = only ? neighboursOf(audit, only) : std::vector<AuditedPair>();
    for (const auto& [pair, status] : only ? neighbours : audit.pairs) {
        rows.push_back({.a = pair.a, .b = pair.b, .near = pair, .status = status});
    }
    for (const NetPair nets : audit.surplus) {
        PairRow row{.a = NetOrPad::of(nets.a), .b = NetOrPad::of(nets.b)};
        if (row.b == only) {
            std::swap(row.a, row.b);
        }
        if (!only || row.a == only) {
            rows.push_back(row);
        }
    }
    return rows;
}

// Each name's place in the order that people expect, with D2 before D10.
QHash<QString, int> rankedNames(const std::vector<PairRow>& rows, QString PairRow::* name) {
    QHash<QString, int> ranks;
    for (const PairRow& row : rows) {
        ranks.insert(row.*name, 0);
    }
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    QStringList names = ranks.keys();
    std::sort(names.begin(), names.end(), collator);
    for (int rank = 0; rank < names.size(); ++rank) {
        ranks[names[rank]] = rank;
    }
    return ranks;
}

// Rows that tie keep the audit's order, from the narrowest up.
void sortRows(PairTable& table) {
    const PairColumn column = table.query.sortedBy;
    const auto name = column == PairColumn::Net ? &PairRow::nameOfA : &PairRow::nameOfB;
    const bool byName = column == PairColumn::Net || column == PairColumn::Neighbour;
    const QHash<QString, int> ranks = byName ? rankedNames(table.rows, name) : QHash<QString, int>();
    const auto rankOf = [&](const PairRow& row) -> std::int64_t {
        constexpr std::int64_t last = INT64_MAX;
        if (byName) {
            return ranks[row.*name];
        }
        if (column == PairColumn::Review) {
            return -static_cast<int>(row.state());
        }
        if (!row.near) {
            return last;
        }
        if (column == PairColumn::Gap) {
            return row.near->crossesLayers() ? last - 1 : row.near->gap.width.nanometres();
        }
        if (column == PairColumn::Layer) {
            return placedLayer(*table.job, table.image, row.near->layer).value;
        }
        constexpr int afterEveryStatus = 10;
        return static_cast<int>(row.status) + (row.near->between ? afterEveryStatus : 0);
    };
    std::ranges::stable_sort(table.rows, {},
                             [&](const PairRow& row) { return table.query.descending ? -rankOf(row) : rankOf(row); });
}

void writePairRow(CsvWriter& csv, const PairTable& table, const PairRow& row) {
    constexpr int decimals = 4;
    csv.text(statusKeyOf(row));
    csv.text(row.nameOfA).text(row.nameOfB);
    if (const std::optional<NearPair>& pair = row.near) {
        const Point middle = table.image.placement.apply(pair->gap.middle());
        csv.number(pair->gap.width.millimetres(), decimals);
        csv.number(placedLayer(*table.job, table.image, pair->layer).value);
        csv.number(placedLayer(*table.job, table.image, pair->layerOfB).value);
        csv.number(middle.x.millimetres(), decimals).number(middle.y.millimetres(), decimals);
        csv.text(pair->certainty == Certainty::Stated ? "no" : "yes");
    } else {
        csv.text({}).text({}).text({}).text({}).text({}).text({});
    }
    const ReviewMark mark = row.mark != nullptr ? *row.mark : ReviewMark();
    csv.text(row.mark != nullptr ? keyOf(mark.state) : QString()).text(mark.note).text(mark.stamp.author.name);
    csv.text(mark.stamp.time.toUTC().toString(Qt::ISODate));
    csv.text(row.near && row.near->between ? nameOf(table.board(), row.near->between) : QString()).endRow();
}

} // namespace

PairTable listPairs(std::shared_ptr<const Job> job, const Image& image, const Adjacency& adjacency,
                    std::shared_ptr<const Marks> marks, const PairQuery& query) {
    PairTable table{std::move(job), std::move(marks), image, query};
    const Board& board = table.board();
    table.audit = auditAdjacency(board, adjacency, query.distance);
    table.histogram = emptyBars(table.audit.distance, query.unit);
    const QStringList words = query.text.split(u' ', Qt::SkipEmptyParts);
    for (PairRow& row : rowsOf(table.audit, query.neighboursOf)) {
        row.nameOfA = nameOf(board, row.a);
        row.nameOfB = nameOf(board, row.b);
        const auto isNamed = [&row](const QString& word) {
            return readableName(row.nameOfA).contains(word, Qt::CaseInsensitive) ||
                   readableName(row.nameOfB).contains(word, Qt::CaseInsensitive);
        };
        if (!std::ranges::all_of(words, isNamed)) {
            continue;
        }
        row.mark = table.marks->find(image.number, markKeyOfPair(board, row.a, row.b));
        row.isShortfall = row.near && isShortfall(*table.marks, {*row.near, row.status}, row.mark);
        if (!passes(row, query.filter)) {
            continue;
        }
        const std::optional<int> bar = barOf(table.histogram, row);
        if (bar) {
            GapBars::Bar& counts = table.histogram.bars.at(*bar);
            int& missing = row.isShortfall ? counts.shortfalls : counts.missing;
            ++(row.status == PairStatus::Missing ? missing : counts.others);
        }
        if (!query.bar || query.bar == bar) {
            table.rows.push_back(std::move(row));
        }
    }
    table.shortfalls = countShortfalls(table, adjacency);
    sortRows(table);
    return table;
}

// The key is made of the log's net keys, since another export may give the nets other names.
Marks::KeyMaker markKeyOfPair(const Board& board, NetOrPad one, NetOrPad other) {
    return [&board, one, other](const BoardFrame* frame) {
        if (frame == nullptr) {
            return keyOf(board, one, other);
        }
        const auto keyInLog = [&](NetOrPad netOrPad) {
            if (netOrPad.net) {
                return frame->netKey(netOrPad.net);
            }
            const TestPoint& point = board.points[netOrPad.point];
            const StoredPlace place = frame->stored({point.span.first, point.position});
            return QStringLiteral("%1@%2,%3")
                .arg(point.name(), QString::number(place.position.x.millimetres(), 'f', 1),
                     QString::number(place.position.y.millimetres(), 'f', 1));
        };
        const QString first = keyInLog(one);
        const QString second = keyInLog(other);
        return QString(std::min(first, second) + u'\t' + std::max(first, second));
    };
}

Length openingDistanceOf(const Adjacency& adjacency, const AdjacencyAudit& audit, std::optional<Length> required) {
    if (required) {
        return *required;
    }
    const auto isListed = [&audit](const NearPair& pair) { return pair.gap.width <= audit.completeTo; };
    const bool showsPairs = audit.completeTo >= 0.01_mm && std::ranges::any_of(adjacency.pairs, isListed);
    return showsPairs ? std::min(*audit.completeTo, defaultAdjacencyDistance) : defaultAdjacencyDistance;
}

QString verdictOf(const PairTable& table) {
    QString completeness = completenessOf(table.audit, table.query.unit);
    if (!table.marks->requiredDistance) {
        return completeness;
    }
    const QString required = formatLength(*table.marks->requiredDistance, table.query.unit);
    QString against = Tr::tr("This job requires a list up to %1.");
    if (table.shortfalls > 0) {
        return completeness + u' ' +
               Tr::tr("This job requires %1. Missing within it: %2.").arg(required, QString::number(table.shortfalls));
    }
    if (table.audit.completeTo >= table.marks->requiredDistance) {
        against = Tr::tr("That meets the required %1.");
    } else if (table.audit.hasList) {
        against = Tr::tr("The missing pairs within the required %1 are all accepted.");
    }
    return completeness + u' ' + against.arg(required);
}

QString detailOf(const PairTable& table) {
    const AdjacencyAudit& audit = table.audit;
    const DisplayUnit unit = table.query.unit;
    QStringList sentences{
        Tr::tr("Pairs within %1: %2.").arg(formatLength(audit.distance, unit), QString::number(audit.pairs.size()))};
    if (audit.missingCount > 0) {
        sentences << Tr::tr("Not in the list: %1.").arg(audit.missingCount);
    } else if (const std::optional<NearPair>& pair = audit.narrowestMissing) {
        sentences << Tr::tr("The first pair that the list lacks is %1 and %2, at %3.")
                         .arg(readableName(nameOf(table.board(), pair->a)),
                              readableName(nameOf(table.board(), pair->b)), formatLength(pair->gap.width, unit));
    }
    return sentences.join(u' ');
}

QString statusTitleOf(const PairRow& row) {
    if (!row.near) {
        return Tr::tr("declared, far");
    }
    return row.near->between ? Tr::tr("%1, shielded", "another net lies between the two").arg(titleOf(row.status))
                             : titleOf(row.status);
}

QString shieldingOf(const Board& board, const PairRow& row) {
    return row.near && row.near->between
               ? Tr::tr("Copper of %1 lies in this gap. A short across it would touch that net too.")
                     .arg(readableName(nameOf(board, row.near->between)))
               : QString();
}

QString statusKeyOf(const PairRow& row) {
    constexpr std::array statuses{"missing", "declared", "no-list"};
    return row.near ? statuses.at(static_cast<std::size_t>(row.status)) : "surplus";
}

QString layersText(const Job& job, const Image& image, const NearPair& pair) {
    const int one = placedLayer(job, image, pair.layer).value;
    const int other = placedLayer(job, image, pair.layerOfB).value;
    return one == other ? Tr::tr("L%1").arg(one) : Tr::tr("L%1/%2").arg(std::min(one, other)).arg(std::max(one, other));
}

QString gapText(const NearPair& pair, DisplayUnit unit) {
    if (pair.crossesLayers()) {
        return Tr::tr("overlap");
    }
    return (pair.certainty == Certainty::Stated ? QString() : QStringLiteral("≈")) + formatNumber(pair.gap.width, unit);
}

void savePairs(const PairTable& table, const QString& path) {
    CsvWriter csv;
    csv.textRow({"status", "net", "neighbour", "gap", "layer", "layer_b", "x", "y", "estimated", "review", "note",
                 "reviewer", "time", "between"});
    for (const PairRow& row : table.rows) {
        writePairRow(csv, table, row);
    }
    saveFile(path, csv.bytes());
}

} // namespace coppertrace
