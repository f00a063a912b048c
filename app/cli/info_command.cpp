#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/analysis/adjacency/audit.h"
#include "core/base/enum_keys.h"
#include "core/base/tr.h"
#include "core/formats/artwork/artwork_report.h"
#include "core/formats/open.h"

#include <algorithm>

namespace coppertrace::cli {
namespace {

qint64 conductorCount(const Board& board) {
    return std::ranges::count(board.features, FeatureKind::Track, &Feature::kind);
}

// Of the main file.
QString encodingOf(const Job& job) {
    const auto found = std::ranges::find(job.properties, QStringLiteral("Encoding"), &Property::key);
    return found != job.properties.end() ? found->value : QString();
}

constexpr EnumKeys<CopperCoverage, 3> coverageKeys{{"none", "tracks", "all"}};
constexpr EnumKeys<ArtworkFit, 3> fitKeys{{"good", "poor", "not-used"}};
constexpr EnumKeys<NetNameSource, 3> netNameKeys{{"netlist", "attributes", "numbered"}};

// Artwork that fits is all the copper there is, even where that is only pads.
CopperCoverage copperOf(const Job& job, const Board& board) {
    return job.artwork && board.hasAllCopper ? CopperCoverage::Complete : coverageOf(board);
}

QJsonArray artworkFilesJson(const Job& job) {
    QJsonArray files;
    for (const fab::StackFile& file :
         job.artwork ? std::span(job.artwork->stack.files) : std::span<const fab::StackFile>()) {
        const bool isCopper = file.role == fab::Role::Copper;
        files.append(QJsonObject{{"file", file.name},
                                 {"role", keyOf(file.role)},
                                 {"layer", isCopper ? QJsonValue(file.layer->value) : QJsonValue()},
                                 {"negative", file.negative},
                                 {"reason", file.reason}});
    }
    return files;
}

QJsonValue artworkOffsetJson(const Job& job) {
    const std::optional<Point> offset = job.artwork ? job.artwork->offset : std::nullopt;
    return offset ? QJsonArray{toJson(offset->x), toJson(offset->y)} : QJsonValue();
}

QJsonValue artworkFitJson(const Job& job) {
    if (!job.artwork) {
        return {};
    }
    const std::optional<ArtworkAgreement> agreement = agreementWithArtwork(job);
    return QJsonObject{{"fit", fitKeys[job.artwork->fit]},
                       {"share", job.artwork->share()},
                       {"net_names", netNameKeys[job.artwork->netNames]},
                       {"nets", agreement ? static_cast<qint64>(agreement->netCount) : QJsonValue()},
                       {"agreeing_nets", agreement ? static_cast<qint64>(agreement->agreeingNets) : QJsonValue()}};
}

QString titleOfCopper(CopperCoverage coverage) {
    if (coverage == CopperCoverage::Complete) {
        return Tr::tr("all", "how much of the copper a job has");
    }
    return coverage == CopperCoverage::PadsOnly ? Tr::tr("pads only") : Tr::tr("tracks, but perhaps not all copper");
}

QString useOfArtworkFile(const fab::StackFile& file) {
    switch (file.role) {
    case fab::Role::Copper:
        return (file.negative ? Tr::tr("copper layer %1, negative") : Tr::tr("copper layer %1")).arg(file.layer->value);
    case fab::Role::Mask:
        return file.side == Side::Bottom ? Tr::tr("bottom solder mask") : Tr::tr("top solder mask");
    case fab::Role::Silk:
        return file.side == Side::Bottom ? Tr::tr("bottom silkscreen") : Tr::tr("top silkscreen");
    case fab::Role::Outline:
        return Tr::tr("board outline");
    case fab::Role::Drill:
        return Tr::tr("drilled holes");
    case fab::Role::Unused:
        break;
    }
    return Tr::tr("not used");
}

QList<QStringList> artworkRows(const Job& job) {
    QList<QStringList> rows;
    if (!job.artwork) {
        return rows;
    }
    for (const fab::StackFile& file : job.artwork->stack.files) {
        rows.append({Tr::tr("artwork"), file.name + QStringLiteral(", ") + useOfArtworkFile(file)});
    }
    if (const std::optional<Point> offset = job.artwork->offset) {
        rows.append({Tr::tr("artwork offset"), Tr::tr("%1, %2 mm").arg(toText(offset->x), toText(offset->y))});
    }
    if (const std::optional<ArtworkAgreement> agreement = agreementWithArtwork(job)) {
        rows.append(
            {Tr::tr("nets that agree"), Tr::tr("%1 of %2").arg(agreement->agreeingNets).arg(agreement->netCount)});
    }
    return rows;
}

QJsonObject infoJson(const Job& job, const Board& board, const Box& bounds) {
    QJsonArray diagnostics;
    for (const Diagnostic& diagnostic : job.diagnostics) {
        diagnostics.append(QJsonObject{{"severity", keyOf(diagnostic.severity)},
                                       {"file", job.sources.at(diagnostic.source.file).name},
                                       {"line", static_cast<qint64>(diagnostic.source.line)},
                                       {"message", diagnostic.message}});
    }
    QJsonArray files;
    for (const SourceFile& source : job.sources) {
        files.append(source.name);
    }
    return {
        {"format", keyOf(job.sources.front().format)},
        {"exporter", job.sources.front().exporter},
        {"encoding", encodingOf(job)},
        {"name", job.name},
        {"files", files},
        {"layers", job.layerCount()},
        {"images", job.imageCount()},
        {"nets", static_cast<qint64>(board.nets.size())},
        {"points", static_cast<qint64>(board.points.size())},
        {"parts", static_cast<qint64>(board.parts.size())},
        {"conductors", conductorCount(board)},
        {"copper", coverageKeys[copperOf(job, board)]},
        {"artwork", artworkFilesJson(job)},
        {"artwork_offset", artworkOffsetJson(job)},
        {"artwork_fit", artworkFitJson(job)},
        {"bounds", QJsonArray{toJson(bounds.min.x), toJson(bounds.min.y), toJson(bounds.max.x), toJson(bounds.max.y)}},
        {"diagnostics", diagnostics}};
}

ExitStatus runInfo(const Invocation& call) {
    const Job job = call.openJobQuietly();
    const Board& board = job.boardOf(call.image(job));
    const Box bounds = boundsOf(job).isEmpty() ? Box::around({}) : boundsOf(job);
    if (call.wantsJson()) {
        call.print(infoJson(job, board, bounds));
        return ExitStatus::Done;
    }
    QList<QStringList> rows{{Tr::tr("name"), job.name}};
    for (const SourceFile& source : job.sources) {
        if (source.format.role != FormatRole::Artwork) {
            rows.append(
                {Tr::tr("file"), QStringList{source.name, titleOf(source.format), exporterTitle(source)}.join(u", ")});
        }
    }
    rows += artworkRows(job);
    rows += QList<QStringList>{
        {Tr::tr("encoding"), encodingOf(job)},
        {Tr::tr("layers", "how many"), QString::number(job.layerCount())},
        {Tr::tr("images"), QString::number(job.imageCount())},
        {Tr::tr("nets"), QString::number(board.nets.size())},
        {Tr::tr("points"), QString::number(board.points.size())},
        {Tr::tr("parts"), QString::number(board.parts.size())},
        {Tr::tr("conductors"), QString::number(conductorCount(board))},
        {Tr::tr("copper"), titleOfCopper(copperOf(job, board))},
        {Tr::tr("size"),
         Tr::tr("%1 x %2 mm, from %3, %4")
             .arg(toText(bounds.width()), toText(bounds.height()), toText(bounds.min.x), toText(bounds.min.y))},
    };
    call.printTable(rows);
    if (!job.diagnostics.empty()) {
        call.printLine();
    }
    for (const Diagnostic& diagnostic : job.diagnostics) {
        call.printLine(toText(job, diagnostic));
    }
    return ExitStatus::Done;
}

} // namespace

Command infoCommand() {
    return {"info", Tr::tr("Say what a file is, what it holds and what is wrong with it."), {}, runInfo};
}

} // namespace coppertrace::cli
