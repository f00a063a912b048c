#include "core/repair/records/search_steps.h"

#include "core/base/enum_keys.h"
#include "core/store/database.h"

#include <QJsonObject>

namespace coppertrace {

namespace {

constexpr EnumKeys<StepKind, 5> stepKeys{{"ohms", "drive", "volts", "look-ruled-out", "part-ruled-out"}};

QJsonObject storedStep(const BoardFrame& frame, const SearchStep& step) {
    if (step.kind == StepKind::PartRuledOut) {
        return {{"part", frame.anchorOf(NameMatch{.role = NameRole::Part, .parts = {step.part}})}};
    }
    if (step.kind == StepKind::LookRuledOut) {
        const StoredPlace place = frame.stored(step.place.value_or(ConfirmedPlace()));
        return {{"x", qint64(place.position.x.nanometres())},
                {"y", qint64(place.position.y.nanometres())},
                {"layer", place.layer.value},
                {"layer_count", place.layerCount},
                {"within", qint64(place.within.nanometres())}};
    }
    return {{"a", frame.anchorOf(step.a)}, {"b", frame.anchorOf(step.b)}, {"value", step.value}};
}

std::optional<SearchStep> restoredStep(const BoardFrame& frame, StepKind kind, const QJsonValue& stored) {
    SearchStep step{.kind = kind};
    if (kind == StepKind::PartRuledOut) {
        NameMatch match;
        frame.restore(stored["part"].toArray(), match);
        step.part = match.parts.empty() ? PartId() : match.parts.front();
    } else if (kind == StepKind::LookRuledOut) {
        const auto length = [&stored](const char* key) {
            return Length::fromNanometres(stored[QLatin1String(key)].toInteger());
        };
        step.place = frame.restored(
            {{length("x"), length("y")}, {stored["layer"].toInt()}, stored["layer_count"].toInt(), length("within")});
    } else {
        step.a = frame.pointAt(stored["a"].toArray());
        step.b = frame.pointAt(stored["b"].toArray());
        step.value = stored["value"].toDouble();
    }
    return step.part || step.place || (step.a && step.b) ? std::optional(step) : std::nullopt;
}

} // namespace

StepKey recordStep(Change& change, const BoardFrame& frame, FaultKey fault, const SearchStep& step) {
    return {change.appendStamped(
        "search_steps",
        {{"fault_id", fault.value}, {"kind", stepKeys[step.kind]}, {"step", jsonText(storedStep(frame, step))}})};
}

void undoStep(RepairLog& log, StepKey step) {
    Change change(log);
    if (log.database().value("SELECT id FROM undos WHERE step_id = ?", {step.value}).isNull()) {
        change.appendStamped("undos", {{"step_id", step.value}});
        change.commit();
    }
}

std::vector<LoggedStep> stepsOf(const RepairLog& log, const BoardFrame& frame, FaultKey fault) {
    std::vector<LoggedStep> steps;
    bool driveIsMissing = false;
    for (const SqlRow& row :
         log.database().rows(QString("SELECT id, kind, step, revision, ") + stampColumns +
                                 " FROM search_steps s WHERE fault_id = ? "
                                 "AND NOT EXISTS (SELECT 1 FROM undos WHERE step_id = s.id) ORDER BY id",
                             {fault.value})) {
        const std::optional<StepKind> kind = stepKeys.find(row[1].toString());
        const std::optional<SearchStep> step = kind ? restoredStep(frame, *kind, jsonOfSql(row[2])) : std::nullopt;
        if (kind == StepKind::Drive) {
            driveIsMissing = !step;
        }
        // A voltage means nothing without the current that caused it.
        if (step && !(kind == StepKind::Volts && driveIsMissing)) {
            steps.push_back({*step, {row[0].toLongLong()}, stampAt(row, 4), row[3].toLongLong()});
        }
    }
    return steps;
}

} // namespace coppertrace
