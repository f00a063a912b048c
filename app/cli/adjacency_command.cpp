#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/review_output.h"
#include "core/base/tr.h"
#include "core/review/review_summary.h"

namespace coppertrace::cli {
namespace {

QJsonObject nearPairJson(const PairTable& table, const PairRow& row) {
    const Image& image = table.image;
    const NearPair& pair = *row.near;
    const Point middle = image.placement.apply(pair.gap.middle());
    return {{"a", row.nameOfA},
            {"b", row.nameOfB},
            {"gap", toJson(pair.gap.width)},
            {"layer", placedLayer(*table.job, image, pair.layer).value},
            {"layer_b", placedLayer(*table.job, image, pair.layerOfB).value},
            {"x", toJson(middle.x)},
            {"y", toJson(middle.y)},
            {"ends", QJsonArray{toJson(image.placement.apply(pair.gap.onFirst)),
                                toJson(image.placement.apply(pair.gap.onSecond))}},
            {"estimated", pair.certainty != Certainty::Stated},
            {"declared", row.status == PairStatus::NoList ? QJsonValue() : row.status == PairStatus::Declared},
            {"between", pair.between ? QJsonValue(nameOf(table.board(), pair.between)) : QJsonValue()},
            {"review", markJson(row.mark)}};
}

QJsonObject auditJson(const PairTable& table) {
    QJsonArray pairs;
    QJsonArray surplus;
    for (const PairRow& row : table.rows) {
        if (row.near) {
            pairs.append(nearPairJson(table, row));
        } else {
            surplus.append(QJsonArray{row.nameOfA, row.nameOfB});
        }
    }
    const auto lengthOrNull = [](std::optional<Length> length) {
        return length ? QJsonValue(toJson(*length)) : QJsonValue();
    };
    return {{"image", table.image.number},
            {"distance", toJson(table.audit.distance)},
            {"complete_to", lengthOrNull(table.audit.completeTo)},
            {"required", lengthOrNull(table.marks->requiredDistance)},
            {"pads_only", table.audit.coverage == CopperCoverage::PadsOnly},
            {"pairs", pairs},
            {"surplus", surplus}};
}

void printAudit(const Invocation& call, const PairTable& table) {
    const bool hasMarks = call.has("store");
    QList<QStringList> rows{
        {Tr::tr("status"), Tr::tr("net"), Tr::tr("neighbour"), Tr::tr("gap"), Tr::tr("layer"), "x", "y"}};
    for (const PairRow& row : table.rows) {
        QStringList cells{row.near ? statusTitleOf(row) : Tr::tr("surplus"), row.nameOfA, row.nameOfB, {}, {}, {}, {}};
        if (const std::optional<NearPair>& pair = row.near) {
            const Point middle = table.image.placement.apply(pair->gap.middle());
            cells[3] = pair->crossesLayers() ? Tr::tr("overlap") : toText(pair->gap.width);
            cells[4] = QString::number(placedLayer(*table.job, table.image, pair->layer).value);
            if (pair->crossesLayers()) {
                cells[4] += u'/' + QString::number(placedLayer(*table.job, table.image, pair->layerOfB).value);
            }
            cells[5] = toText(middle.x);
            cells[6] = toText(middle.y);
        }
        rows.append(hasMarks ? cells << titleOf(row.state()) : cells);
    }
    if (hasMarks) {
        rows.front() << Tr::tr("review");
    }
    if (rows.size() > 1) {
        call.printTable(rows);
        call.printLine();
    }
    call.printLine(verdictOf(table));
    call.printLine(summaryOf(table.audit));
}

ExitStatus runAdjacency(const Invocation& call) {
    const AdjacencyOptions options{.distance = call.millimetres("distance").value_or(defaultAdjacencyDistance),
                                   .acrossLayers = call.has("across-layers"),
                                   .isolatedPads = call.has("isolated-pads"),
                                   .guessedPads = call.has("guessed-pads")};
    const auto job = std::make_shared<const Job>(call.openJob());
    const auto marks = std::make_shared<const Marks>(marksAskedFor(call, job, ReviewKind::AdjacencyPair));
    const PairTable table = reviewAdjacency(job, call.image(*job), marks, options, DisplayUnit::Millimetre);
    if (call.wantsJson()) {
        call.print(auditJson(table));
    } else {
        printAudit(call, table);
    }
    for (const QString& notice : table.audit.notices) {
        call.showMessage(notice);
    }
    return std::ranges::any_of(table.rows, &PairRow::isOpen) ? ExitStatus::Findings : ExitStatus::Done;
}

} // namespace

Command adjacencyCommand() {
    return {"adjacency",
            Tr::tr("List the nets that run close, and those pairs that the file's own list misses."),
            {{"distance", Tr::tr("The widest gap that counts as close. The default is 1.27."), "MM"},
             {"across-layers", Tr::tr("Also nets that overlap on neighbouring layers.")},
             {"isolated-pads", Tr::tr("Also each pad with no net, as a net of its own.")},
             {"guessed-pads", Tr::tr("Count pads with no stated size as they are drawn, not by their holes alone.")},
             {"store", Tr::tr("A repair log. Pairs that are accepted in it do not count, and flagged ones do."), "DB"}},
            runAdjacency};
}

} // namespace coppertrace::cli
