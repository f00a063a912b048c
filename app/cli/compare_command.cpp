#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/analysis/compare/change_wording.h"
#include "core/base/tr.h"

namespace coppertrace::cli {
namespace {

QJsonObject comparisonJson(const Comparison& comparison) {
    QJsonArray differences;
    for (const Difference& difference : comparison.differences) {
        differences.append(QJsonObject{{"kind", keyOf(difference.kind)},
                                       {"nets_a", QJsonArray::fromStringList(difference.first.nets)},
                                       {"nets_b", QJsonArray::fromStringList(difference.second.nets)},
                                       {"x", toJson(difference.position.x)},
                                       {"y", toJson(difference.position.y)},
                                       {"point", difference.pointName}});
    }
    QJsonArray changes;
    for (const DesignChange& change : comparison.changes) {
        const auto net = [](const QString& name) { return name.isEmpty() ? QJsonValue() : QJsonValue(name); };
        changes.append(QJsonObject{{"kind", keyOf(change.kind)},
                                   {"pins", QJsonArray::fromStringList(change.pins)},
                                   {"net_before", net(change.netBefore)},
                                   {"net_after", net(change.netAfter)},
                                   {"x", toJson(change.position.x)},
                                   {"y", toJson(change.position.y)},
                                   {"message", describe(change, DisplayUnit::Millimetre)}});
    }
    const Placement& placement = comparison.alignment.placement;
    return {{"mirror", placement.mirrored},
            {"rotation", placement.rotation.degrees()},
            {"offset", toJson(placement.offset)},
            {"sides_swapped", comparison.alignment.swapsSides},
            {"points_a", static_cast<qint64>(comparison.firstPoints)},
            {"points_b", static_cast<qint64>(comparison.secondPoints)},
            {"matched", static_cast<qint64>(comparison.matched)},
            {"differences", differences},
            {"changes", changes}};
}

void printComparison(const Invocation& call, const Comparison& comparison) {
    const auto& [placement, swapsSides] = comparison.alignment;
    const QString mirror = swapsSides ? Tr::tr("yes, turned over") : Tr::tr("yes, with the sides unchanged");
    call.printTable(
        {{Tr::tr("mirror"), placement.mirrored ? mirror : Tr::tr("no")},
         {Tr::tr("rotation"), QString::number(placement.rotation.degrees())},
         {Tr::tr("offset"), Tr::tr("%1, %2 mm").arg(toText(placement.offset.x), toText(placement.offset.y))},
         {Tr::tr("matched"), Tr::tr("%1 of %2 points; the second file has %3")
                                 .arg(comparison.matched)
                                 .arg(comparison.firstPoints)
                                 .arg(comparison.secondPoints)}});
    call.printLine();
    QList<QStringList> rows{{Tr::tr("x mm"), Tr::tr("y mm"), Tr::tr("change")}};
    for (const DesignChange& change : comparison.changes) {
        rows.append({toText(change.position.x), toText(change.position.y), describe(change, DisplayUnit::Millimetre)});
    }
    if (!comparison.changes.empty()) {
        call.printTable(rows);
        call.printLine();
    }
    call.printLine(summaryOf(comparison));
}

ExitStatus runCompare(const Invocation& call) {
    const Job first = call.openJob();
    const Job second = call.openOtherJob(call.files().at(1));
    const auto image = call.has("image") ? std::optional(call.image(first).number) : std::nullopt;
    const Comparison comparison = compareJobs(first, second, {.firstImage = image});
    if (comparison.looksUnrelated()) {
        call.showMessage(
            Tr::tr("Fewer than half of the points match. These may be different boards, or differ in units."));
    }
    if (call.wantsJson()) {
        call.print(comparisonJson(comparison));
    } else {
        printComparison(call, comparison);
    }
    return comparison.hasFindings() ? ExitStatus::Findings : ExitStatus::Done;
}

} // namespace

Command compareCommand() {
    return {"compare",
            Tr::tr("Align two netlists, and list their shorts, opens and other differences."),
            {},
            runCompare,
            2};
}

} // namespace coppertrace::cli
