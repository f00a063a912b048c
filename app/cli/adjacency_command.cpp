#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/analysis/adjacency/audit.h"
#include "core/base/tr.h"

namespace coppertrace::cli {
namespace {

QJsonObject auditedPairJson(const Job& job, const Image& image, const AuditedPair& row) {
    const Board& board = job.boardOf(image);
    const NearPair& pair = row.pair;
    const Point middle = image.placement.apply(pair.gap.middle());
    return {{"a", nameOf(board, pair.a)},
            {"b", nameOf(board, pair.b)},
            {"gap", toJson(pair.gap.width)},
            {"layer", placedLayer(job, image, pair.layer).value},
            {"layer_b", placedLayer(job, image, pair.layerOfB).value},
            {"x", toJson(middle.x)},
            {"y", toJson(middle.y)},
            {"ends", QJsonArray{toJson(image.placement.apply(pair.gap.onFirst)),
                                toJson(image.placement.apply(pair.gap.onSecond))}},
            {"estimated", pair.certainty != Certainty::Stated},
            {"declared", row.status == PairStatus::NoList ? QJsonValue() : row.status == PairStatus::Declared}};
}

QJsonObject auditJson(const Job& job, const Image& image, const AdjacencyAudit& audit) {
    const Board& board = job.boardOf(image);
    QJsonArray pairs;
    for (const AuditedPair& row : audit.pairs) {
        pairs.append(auditedPairJson(job, image, row));
    }
    QJsonArray surplus;
    for (const NetPair nets : audit.surplus) {
        surplus.append(QJsonArray{board.nets[nets.a].name, board.nets[nets.b].name});
    }
    return {{"image", image.number},
            {"distance", toJson(audit.distance)},
            {"pads_only", audit.coverage == CopperCoverage::PadsOnly},
            {"pairs", pairs},
            {"surplus", surplus}};
}

void printAudit(const Invocation& call, const Job& job, const Image& image, const AdjacencyAudit& audit) {
    const Board& board = job.boardOf(image);
    QList<QStringList> rows{
        {Tr::tr("status"), Tr::tr("net"), Tr::tr("neighbour"), Tr::tr("gap"), Tr::tr("layer"), "x", "y"}};
    for (const auto& [pair, status] : audit.pairs) {
        const Point middle = image.placement.apply(pair.gap.middle());
        QString layers = QString::number(placedLayer(job, image, pair.layer).value);
        if (pair.crossesLayers()) {
            layers += u'/' + QString::number(placedLayer(job, image, pair.layerOfB).value);
        }
        rows.append({titleOf(status), nameOf(board, pair.a), nameOf(board, pair.b),
                     pair.crossesLayers() ? Tr::tr("overlap") : toText(pair.gap.width), layers, toText(middle.x),
                     toText(middle.y)});
    }
    for (const NetPair nets : audit.surplus) {
        rows.append({Tr::tr("surplus"), board.nets[nets.a].name, board.nets[nets.b].name, {}, {}, {}, {}});
    }
    if (rows.size() > 1) {
        call.printTable(rows);
        call.printLine();
    }
    call.printLine(summaryOf(audit));
}

ExitStatus runAdjacency(const Invocation& call) {
    const AdjacencyOptions options{.distance = call.millimetres("distance").value_or(defaultAdjacencyDistance),
                                   .acrossLayers = call.has("across-layers"),
                                   .isolatedPads = call.has("isolated-pads"),
                                   .guessedPads = call.has("guessed-pads")};
    const Job job = call.openJob();
    const Image& image = call.image(job);
    const Board& board = job.boardOf(image);
    const AdjacencyAudit audit = auditAdjacency(board, computeAdjacency(board, options), options.distance);
    if (call.wantsJson()) {
        call.print(auditJson(job, image, audit));
    } else {
        printAudit(call, job, image, audit);
    }
    for (const QString& notice : audit.notices) {
        call.showMessage(notice);
    }
    return audit.missingCount > 0 ? ExitStatus::Findings : ExitStatus::Done;
}

} // namespace

Command adjacencyCommand() {
    return {"adjacency",
            Tr::tr("List the nets that run close, and those pairs that the file's own list misses."),
            {{"distance", Tr::tr("The widest gap that counts as close. The default is 1.27."), "MM"},
             {"across-layers", Tr::tr("Also nets that overlap on neighbouring layers.")},
             {"isolated-pads", Tr::tr("Also each pad with no net, as a net of its own.")},
             {"guessed-pads", Tr::tr("Count pads with no stated size as they are drawn, not by their holes alone.")}},
            runAdjacency};
}

} // namespace coppertrace::cli
