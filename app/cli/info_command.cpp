#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/base/tr.h"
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
        rows.append(
            {Tr::tr("file"), QStringList{source.name, titleOf(source.format), exporterTitle(source)}.join(u", ")});
    }
    rows += QList<QStringList>{
        {Tr::tr("encoding"), encodingOf(job)},
        {Tr::tr("layers", "how many"), QString::number(job.layerCount())},
        {Tr::tr("images"), QString::number(job.imageCount())},
        {Tr::tr("nets"), QString::number(board.nets.size())},
        {Tr::tr("points"), QString::number(board.points.size())},
        {Tr::tr("parts"), QString::number(board.parts.size())},
        {Tr::tr("conductors"), QString::number(conductorCount(board))},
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
