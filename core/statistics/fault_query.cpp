#include "core/statistics/fault_query.h"

#include "core/base/tr.h"
#include "core/store/database.h"
#include "core/store/tallies.h"

#include <QJsonObject>

namespace coppertrace {

namespace {

constexpr qint64 endOfTime = qint64(1) << 60;

struct Conditions {
    QStringList terms;
    QVariantList values;

    void add(const QString& term, const QVariantList& termValues) {
        terms << term;
        values << termValues;
    }
};

Conditions conditionsOf(const FaultFilter& filter) {
    Conditions where;
    if (filter.kind) {
        where.add("f.kind = ?", {keyOf(*filter.kind)});
    }
    if (filter.image) {
        where.add("f.image = ?", {*filter.image});
    }
    if (filter.subject) {
        where.add("f.subject_key = ?", {filter.subject->left(longestIndexedText)});
    }
    if (filter.netKey) {
        where.add("n.net_key = ?", {*filter.netKey});
    }
    if (!filter.outcomes.empty()) {
        where.terms << "s.outcome IN (" + placeholders(std::ssize(filter.outcomes)) + ')';
        for (const Outcome outcome : filter.outcomes) {
            where.values << keyOf(outcome);
        }
    }
    if (filter.cause) {
        where.add("SUBSTR(s.cause, 1, 500) = ?", {*filter.cause});
    }
    if (filter.repairSeconds) {
        where.add("s.decided_at - s.started_at >= ? AND s.decided_at - s.started_at < ?",
                  {filter.repairSeconds->first * 1000, filter.repairSeconds->second * 1000});
    }
    return where;
}

// Picks the ids from the one table whose index fits the filter, so that only the rows listed are joined to the rest.
QString idQuery(const FaultFilter& filter, JobKey design, Conditions& where) {
    const bool byFault = filter.kind || filter.image || filter.subject;
    const bool byVerdict = !filter.outcomes.empty() || filter.cause || filter.repairSeconds;
    QString table = "f";
    QString id = "f.id";
    QString tables = "faults f";
    if (filter.netKey) {
        std::tie(table, id, tables) = std::tuple("n", "n.fault_id", "fault_nets n");
    } else if (byVerdict) {
        std::tie(table, id, tables) = std::tuple("s", "s.fault_id", "standing_verdicts s");
    }
    if (byFault && table != "f") {
        tables += " JOIN faults f ON f.id = " + id;
    }
    if (byVerdict && table != "s") {
        tables += " JOIN standing_verdicts s ON s.fault_id = " + id;
    }
    if (filter.undecided) {
        where.terms << QString("%1 EXISTS (SELECT 1 FROM standing_verdicts WHERE fault_id = %2 AND outcome <> "
                               "'deferred')")
                           .arg(*filter.undecided ? "NOT" : "", id);
    }
    where.add(QString("%1.job_id = ? AND %1.tested_at BETWEEN ? AND ?").arg(table),
              {design.value, filter.dates.firstMoment(), filter.dates.lastMoment()});
    return QString("SELECT %1 FROM %2 WHERE %3 ORDER BY %4.tested_at DESC LIMIT ?")
        .arg(id, tables, where.terms.join(" AND "), table);
}

// Today's names of its nets, and the list's own spelling of the rest.
QString titleOfSubject(const DesignNets& design, const QString& subject, const QVariant& storedReport) {
    QStringList names;
    for (const QString& key : subject.split('\t')) {
        if (const NetId net = design.netOf(key)) {
            names << design.board().nets[net].name;
            continue;
        }
        const ReportedFault report = faultFromStoredForm(jsonOfSql(storedReport).toObject());
        QStringList words{report.part};
        for (const FaultEnd& end : report.ends) {
            words << end.net << end.point;
        }
        const auto word =
            std::ranges::find_if(words, [&key](const QString& each) { return each.toCaseFolded() == key.mid(1); });
        names << (subject == report.detail ? key : word != words.end() ? *word : key.mid(1));
    }
    names.sort();
    return names.join(QStringLiteral(" – "));
}

void appendFaults(const RepairLog& log, const LoggedJob& job, JobKey key, const FaultFilter& filter, int limit,
                  std::vector<ListedFault>& faults) {
    const DesignNets design(job, key);
    Conditions where = conditionsOf(filter);
    const QString ids = idQuery(filter, key, where);
    where.values << (filter.around ? maxFaultsMapped : limit);
    for (const SqlRow& row : log.database().rows(
             "SELECT f.id, r.time_kind, f.board_id, r.serial, f.tested_at, f.image, f.kind, f.subject, "
             "COALESCE(c.anchors, f.anchors), COALESCE(c.report, f.report), v.outcome, v.cause, v.x, v.y, v.layer, "
             "v.layer_count, v.place_within, v.note, v.place_chosen FROM faults f JOIN results r ON r.id = f.result_id "
             "LEFT JOIN corrections c ON c.id = (SELECT MAX(id) FROM corrections WHERE fault_id = f.id) "
             "LEFT JOIN standing_verdicts s ON s.fault_id = f.id LEFT JOIN verdicts v ON v.id = s.verdict_id "
             "WHERE f.id IN (" +
                 ids + ')',
             where.values)) {
        ListedFault fault{.key = {row[0].toLongLong()},
                          .board = {row[2].toLongLong()},
                          .design = key,
                          .serial = row[3].toString(),
                          .testedAt = timeOfSql(row[4]),
                          .timeKind = timeKindOfKey(row[1].toString()),
                          .image = intOfSql(row[5]),
                          .kind = faultKindOfKey(row[6].toString()).value_or(FaultKind::Other),
                          .subject = row[7].toString(),
                          .anchors = row[8].toString(),
                          .title = titleOfSubject(design, row[7].toString(), row[9]),
                          .nets = design.netsOf(row[7].toString()),
                          .outcome = outcomeOfKey(row[10].toString()),
                          .cause = row[11].toString(),
                          .note = row[17].toString()};
        const Image* own = fault.image ? job.job->image(*fault.image) : nullptr;
        fault.shown = own != nullptr && own->board == design.image().board ? own : &design.image();
        if ((fault.outcome == Outcome::Repaired || fault.outcome == Outcome::Scrap) && row[18].toBool()) {
            fault.place = placeAt(*job.frameOf(design.image()), row, 12);
        }
        if (!filter.around || (fault.place && !fault.place->isRough() && fault.place->layer == filter.around->layer &&
                               distance(fault.place->position, filter.around->position) <= samePlaceReach)) {
            faults.push_back(std::move(fault));
        }
    }
}

} // namespace

qint64 DateRange::firstMoment() const {
    return from.isValid() ? from.startOfDay().toMSecsSinceEpoch() : -endOfTime;
}

qint64 DateRange::lastMoment() const {
    return to.isValid() ? to.addDays(1).startOfDay().toMSecsSinceEpoch() - 1 : endOfTime;
}

QString DateRange::title() const {
    const QString first = from.toString(Qt::ISODate);
    const QString last = to.toString(Qt::ISODate);
    if (from.isValid() && to.isValid()) {
        return from == to ? first : Tr::tr("%1 to %2", "dates").arg(first, last);
    }
    if (from.isValid()) {
        return Tr::tr("From %1").arg(first);
    }
    return to.isValid() ? Tr::tr("Up to %1").arg(last) : Tr::tr("All dates");
}

std::vector<ListedFault> listFaults(const RepairLog& log, const LoggedJob& job, const FaultFilter& filter, int limit) {
    std::vector<ListedFault> faults;
    for (const JobKey design : job.keys()) {
        if (!filter.design || filter.design == design) {
            appendFaults(log, job, design, filter, limit, faults);
        }
    }
    std::ranges::sort(faults, [](const ListedFault& one, const ListedFault& other) {
        return std::pair(other.testedAt.toMSecsSinceEpoch(), one.key) <
               std::pair(one.testedAt.toMSecsSinceEpoch(), other.key);
    });
    faults.resize(std::min(faults.size(), static_cast<std::size_t>(limit)));
    return faults;
}

std::vector<ConfirmedFault> confirmedFaults(const RepairLog& log, const LoggedJob& job, JobKey design,
                                            const DateRange& dates) {
    const BoardFrame& frame = *job.frameOf(*job.firstImageOf(design));
    std::vector<ConfirmedFault> faults;
    for (const SqlRow& row : log.database().rows(
             "SELECT f.board_id, f.kind, f.subject_key, v.x, v.y, v.layer, v.layer_count, v.place_within FROM "
             "(SELECT id, board_id, kind, subject_key, tested_at FROM faults WHERE job_id = ? AND tested_at BETWEEN ? "
             "AND ? ORDER BY tested_at DESC LIMIT ?) f JOIN standing_verdicts s ON s.fault_id = f.id "
             "JOIN verdicts v ON v.id = s.verdict_id WHERE v.place_chosen = 1 AND v.outcome IN ('repaired', 'scrap') "
             "ORDER BY f.tested_at DESC, f.id",
             {design.value, dates.firstMoment(), dates.lastMoment(), maxFaultsMapped})) {
        if (const std::optional<ConfirmedPlace> place = placeAt(frame, row, 3)) {
            faults.push_back({{row[0].toLongLong()},
                              faultKindOfKey(row[1].toString()).value_or(FaultKind::Other),
                              row[2].toString(),
                              *place});
        }
    }
    return faults;
}

DesignNets::DesignNets(const LoggedJob& job, JobKey design)
    : m_image(job.firstImageOf(design)), m_board(&job.job->boardOf(*m_image)) {
    const BoardFrame& frame = *job.frameOf(*m_image);
    for (const NetId net : m_board->nets.ids()) {
        m_nets.insert(frame.netKey(net).left(longestIndexedText), net);
    }
}

std::vector<NetId> DesignNets::netsOf(const QString& subject) const {
    std::vector<NetId> nets;
    for (const QString& key : subject.split('\t')) {
        if (const NetId net = netOf(key)) {
            nets.push_back(net);
        }
    }
    return nets;
}

} // namespace coppertrace
