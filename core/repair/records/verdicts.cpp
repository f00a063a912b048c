#include "core/repair/records/verdicts.h"

#include "core/base/tr.h"
#include "core/store/board_summaries.h"
#include "core/store/database.h"

#include <set>

namespace coppertrace {

namespace {

constexpr qsizetype largestPhotoMegabytes = 32;

void updateStandingVerdict(Database& database, FaultKey fault) {
    changeSerialOf(database, fault, [&] {
        database.run("DELETE FROM standing_verdicts WHERE fault_id = ?", {fault.value});
        database.run("INSERT INTO standing_verdicts "
                     "(fault_id, verdict_id, job_id, tested_at, outcome, cause, started_at, decided_at) "
                     "SELECT f.id, v.id, f.job_id, f.tested_at, v.outcome, v.cause, v.started_at, v.recorded_at "
                     "FROM verdicts v JOIN faults f ON f.id = v.fault_id WHERE v.fault_id = ? AND f.job_id <> 0 "
                     "AND NOT EXISTS (SELECT 1 FROM undos WHERE verdict_id = v.id) ORDER BY v.id DESC LIMIT 1",
                     {fault.value});
    });
}

} // namespace

std::optional<ConfirmedPlace> placeAt(const BoardFrame& frame, const QVariantList& row, qsizetype first) {
    if (row[first].isNull()) {
        return std::nullopt;
    }
    const auto lengthAt = [&](qsizetype column) { return Length::fromNanometres(row[first + column].toLongLong()); };
    return frame.restored({{lengthAt(0), lengthAt(1)}, {row[first + 2].toInt()}, row[first + 3].toInt(), lengthAt(4)});
}

VerdictKey recordVerdict(RepairLog& log, const BoardFrame& frame, FaultKey fault, const Decision& decision,
                         VerdictKey standing) {
    Change change(log);
    const VerdictKey verdict = recordVerdict(change, log, frame, fault, decision, standing);
    change.commit();
    return verdict;
}

VerdictKey recordVerdict(Change& change, const RepairLog& log, const BoardFrame& frame, FaultKey fault,
                         const Decision& decision, VerdictKey standing) {
    if (decision.photo.size() > largestPhotoMegabytes << 20) {
        throw Error(Tr::tr("A photo may be at most %1 MB. The verdict was not saved.").arg(largestPhotoMegabytes));
    }
    if (!log.database().value("SELECT id FROM withdrawals WHERE fault_id = ?", {fault.value}).isNull()) {
        throw Error(Tr::tr("This fault has just been withdrawn at another station. Your verdict was not saved."));
    }
    const QVariant latest =
        log.database().value("SELECT verdict_id FROM standing_verdicts WHERE fault_id = ?", {fault.value});
    if (latest.toLongLong() != standing.value) {
        throw Error(Tr::tr("Another station has just changed the verdict on this fault. Yours was not saved."));
    }
    SqlFields fields{{"fault_id", fault.value},
                     {"outcome", keyOf(decision.outcome)},
                     {"cause", decision.cause},
                     {"note", decision.note},
                     {"started_at", sqlTime(decision.startedAt)}};
    if (decision.place) {
        const StoredPlace place = frame.stored(*decision.place);
        fields.emplace_back("x", qint64(place.position.x.nanometres()));
        fields.emplace_back("y", qint64(place.position.y.nanometres()));
        fields.emplace_back("layer", place.layer.value);
        fields.emplace_back("layer_count", place.layerCount);
        fields.emplace_back("place_within", qint64(place.within.nanometres()));
        fields.emplace_back("place_chosen", decision.placeChosen);
    }
    const qint64 id = change.appendStamped("verdicts", std::move(fields));
    if (!decision.photo.isEmpty()) {
        change.insert("photos", {{"verdict_id", id}, {"picture", decision.photo}});
    }
    updateStandingVerdict(log.database(), fault);
    return {id};
}

void undoVerdict(RepairLog& log, VerdictKey verdict) {
    Change change(log);
    Database& database = log.database();
    if (database.value("SELECT id FROM undos WHERE verdict_id = ?", {verdict.value}).isNull()) {
        change.appendStamped("undos", {{"verdict_id", verdict.value}});
        updateStandingVerdict(
            database, {database.value("SELECT fault_id FROM verdicts WHERE id = ?", {verdict.value}).toLongLong()});
        change.commit();
    }
}

std::vector<Verdict> verdictsOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault) {
    std::vector<Verdict> verdicts;
    for (const SqlRow& row : log.database().rows(
             "SELECT v.id, v.outcome, v.x, v.y, v.layer, v.layer_count, v.place_within, v.cause, v.note, v.started_at, "
             "p.verdict_id, v.operator_name, v.station, v.recorded_at, v.revision, u.operator_name, u.station, "
             "u.recorded_at, v.place_chosen FROM verdicts v LEFT JOIN photos p ON p.verdict_id = v.id "
             "LEFT JOIN undos u ON u.verdict_id = v.id WHERE v.fault_id = ? ORDER BY v.id",
             {fault.value})) {
        verdicts.push_back({.key = {row[0].toLongLong()},
                            .decision = {.outcome = outcomeOfKey(row[1].toString()).value_or(Outcome::Deferred),
                                         .place = placeAt(frame, row, 2),
                                         .cause = row[7].toString(),
                                         .note = row[8].toString(),
                                         .startedAt = timeOfSql(row[9]),
                                         .placeChosen = row[18].toBool()},
                            .hasPhoto = !row[10].isNull(),
                            .stamp = stampAt(row, 11),
                            .revision = row[14].toLongLong(),
                            .undone = row[17].isNull() ? std::nullopt : std::optional(stampAt(row, 15))});
    }
    return verdicts;
}

QByteArray photoOf(const RepairLog& log, VerdictKey verdict) {
    return log.database().value("SELECT picture FROM photos WHERE verdict_id = ?", {verdict.value}).toByteArray();
}

AnswerKey recordAnswer(RepairLog& log, const BoardFrame& frame, FaultKey fault, PointId point, bool reaches) {
    Change change(log);
    const AnswerKey answer = recordAnswer(change, frame, fault, point, reaches);
    change.commit();
    return answer;
}

AnswerKey recordAnswer(Change& change, const BoardFrame& frame, FaultKey fault, PointId point, bool reaches) {
    return {change.appendStamped(
        "probe_answers",
        {{"fault_id", fault.value}, {"anchor", jsonText(frame.anchorOf(point))}, {"reaches", reaches ? 1 : 0}})};
}

void undoAnswer(RepairLog& log, AnswerKey answer) {
    Change change(log);
    if (log.database().value("SELECT id FROM undos WHERE answer_id = ?", {answer.value}).isNull()) {
        change.appendStamped("undos", {{"answer_id", answer.value}});
        change.commit();
    }
}

std::vector<LoggedAnswer> answersOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault) {
    std::vector<LoggedAnswer> answers;
    for (const SqlRow& row :
         log.database().rows(QString("SELECT id, anchor, reaches, revision, ") + stampColumns +
                                 " FROM probe_answers a WHERE fault_id = ? "
                                 "AND NOT EXISTS (SELECT 1 FROM undos WHERE answer_id = a.id) ORDER BY id",
                             {fault.value})) {
        answers.push_back({.key = {row[0].toLongLong()},
                           .point = frame.pointAt(jsonOfSql(row[1]).toArray()),
                           .reaches = row[2].toBool(),
                           .stamp = stampAt(row, 4),
                           .revision = row[3].toLongLong()});
    }
    return answers;
}

std::vector<ConfirmedPlace> confirmedPlaces(const RepairLog& log, const BoardFrame& frame, FaultKind kind,
                                            const std::vector<NetId>& nets, BoardKey except) {
    // A leak is a short of high resistance, and has the same places.
    const bool joinsNets = kind == FaultKind::Short || kind == FaultKind::Leak;
    // A short of three nets shares a place with a short of any two of them.
    const std::size_t netCount = std::min<std::size_t>(nets.size(), 8);
    std::vector<ConfirmedPlace> places;
    std::set<std::tuple<qint64, Point, LayerNumber>> seen;
    for (std::size_t first = 0; first < netCount; ++first) {
        for (std::size_t second = netCount == 1 ? 0 : first + 1; second < netCount; ++second) {
            for (const SqlRow& row : log.database().rows(
                     "SELECT f.board_id, v.x, v.y, v.layer, v.layer_count, v.place_within FROM fault_nets n "
                     "JOIN fault_nets m ON m.fault_id = n.fault_id JOIN standing_verdicts s ON s.fault_id = n.fault_id "
                     "JOIN verdicts v ON v.id = s.verdict_id JOIN faults f ON f.id = n.fault_id "
                     "WHERE n.job_id = ? AND n.net_key = ? AND m.net_key = ? AND f.kind IN (?, ?) AND f.board_id <> ? "
                     "AND v.outcome IN ('repaired', 'scrap') AND v.place_chosen = 1 ORDER BY n.tested_at DESC LIMIT "
                     "200",
                     {frame.job().value, frame.netKey(nets[first]), frame.netKey(nets[second]),
                      keyOf(joinsNets ? FaultKind::Short : kind), keyOf(joinsNets ? FaultKind::Leak : kind),
                      except.value})) {
                const std::optional<ConfirmedPlace> place = placeAt(frame, row, 1);
                if (place && seen.emplace(row[0].toLongLong(), place->position, place->layer).second) {
                    places.push_back(*place);
                }
            }
        }
    }
    return places;
}

QString titleOf(Outcome outcome) {
    switch (outcome) {
    case Outcome::Repaired:
        return Tr::tr("Repaired");
    case Outcome::NoFaultFound:
        return Tr::tr("No fault found");
    case Outcome::Scrap:
        return Tr::tr("Scrap", "a verdict that was given");
    case Outcome::Deferred:
        break;
    }
    return Tr::tr("Deferred");
}

} // namespace coppertrace
