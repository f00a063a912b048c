#include "app/cli/commands.h"
#include "app/cli/meter_options.h"
#include "app/cli/output.h"
#include "app/cli/search_output.h"
#include "core/analysis/shorts/short_search.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"

namespace coppertrace::cli {
namespace {

// Two planes can meet at thousands of holes.
constexpr std::size_t maxShortRows = 25;

QJsonObject shortSuspectJson(const Job& job, const Image& image, const ShortSuspect& suspect) {
    const Board& board = job.boardOf(image);
    const Point position = image.placement.apply(suspect.position);
    return {{"kind", keyOf(suspect.kind)},
            {"nets", QJsonArray{labelOf(board, suspect.between[0]), labelOf(board, suspect.between[1])}},
            {"layer", placedLayer(job, image, suspect.layer).value},
            {"gap", toJson(suspect.gap)},
            {"gap_assumed", suspect.gapAssumed},
            {"x", toJson(position.x)},
            {"y", toJson(position.y)},
            {"path", pathJson(image, suspect.path)},
            {"access", keyOf(suspect.access)},
            {"part", suspect.part ? QJsonValue(board.parts[suspect.part].ref) : QJsonValue()},
            {"likelihood", suspect.likelihood}};
}

QJsonObject shortJson(const Job& job, const Image& image, const ShortSearch& search) {
    QJsonArray suspects;
    for (const ShortSuspect& suspect : search.suspects) {
        suspects.append(shortSuspectJson(job, image, suspect));
    }
    QJsonArray probes;
    for (const Probe& probe : search.probes) {
        probes.append(probeJson(job, image, probe));
    }
    QJsonArray parts;
    for (const SuspectPart& suspect : search.parts) {
        const Part& part = job.boardOf(image).parts[suspect.part];
        parts.append(QJsonObject{{"ref", part.ref},
                                 {"value", part.value},
                                 {"capacitor", suspect.capacitor},
                                 {"likelihood", suspect.likelihood}});
    }
    return {
        {"image", image.number}, {"suspects", suspects},         {"parts", parts},
        {"probes", probes},      {"pads_only", search.padsOnly}, {"notes", QJsonArray::fromStringList(search.notes)}};
}

QString causeText(const Board& board, const ShortSuspect& suspect) {
    if (suspect.kind == ShortKind::Part) {
        const Part& part = board.parts[suspect.part];
        return Tr::tr("part %1").arg((part.ref + u' ' + part.value).trimmed());
    }
    if (suspect.kind == ShortKind::Bridge) {
        return suspect.part ? Tr::tr("solder at %1").arg(board.parts[suspect.part].ref) : Tr::tr("solder");
    }
    return Tr::tr("copper");
}

void printShort(const Invocation& call, const Job& job, const Image& image, const ShortSearch& search) {
    const Board& board = job.boardOf(image);
    QList<QStringList> rows{{Tr::tr("likelihood"), Tr::tr("cause"), Tr::tr("layer"), Tr::tr("gap"), Tr::tr("x"),
                             Tr::tr("y"), Tr::tr("access"), Tr::tr("nets")}};
    const auto shown = std::span(search.suspects).first(std::min(search.suspects.size(), maxShortRows));
    for (const ShortSuspect& suspect : shown) {
        const Point position = image.placement.apply(suspect.position);
        rows.append({percentText(suspect.likelihood), causeText(board, suspect),
                     QString::number(placedLayer(job, image, suspect.layer).value),
                     suspect.gapAssumed ? Tr::tr("about %1").arg(toText(suspect.gap)) : toText(suspect.gap),
                     toText(position.x), toText(position.y), titleOf(suspect.access),
                     labelOf(board, suspect.between[0]) + ", " + labelOf(board, suspect.between[1])});
    }
    if (!shown.empty()) {
        call.printTable(rows);
        if (const auto more = std::ssize(search.suspects) - std::ssize(shown); more > 0) {
            call.printLine(Tr::tr("--json lists %n more suspect(s).", nullptr, more));
        }
        call.printLine();
    }
    for (const Probe& probe : search.probes) {
        call.printLine(Tr::tr("Probe %1 on %2.")
                           .arg(labelOf(board, NetOrPad::of(board, probe.point)), probeText(job, image, probe)));
    }
}

ExitStatus runFindShort(const Invocation& call) {
    if (call.values("net").size() + call.values("point").size() < 2) {
        throw Error(Tr::tr("find-short needs two or more nets, each given with --net or --point."));
    }
    SearchOptions options = searchOptionsOf(call);
    const Job job = call.openJob();

    // A coordinate says which image is meant, so names are sought there.
    const QStringList points = call.values("point");
    const auto coordinate = std::ranges::find_if(points, [](const QString& name) { return name.startsWith(u'@'); });
    const Image& image = coordinate == points.end()
                             ? call.image(job)
                             : *job.image(resolvePoints(job, call.image(job), {*coordinate}).front().image);
    const Board& board = job.boardOf(image);
    std::vector<NetOrPad> netsOrPads;
    for (const QString& name : call.values("net")) {
        netsOrPads.push_back(NetOrPad::of(resolveNet(board, name)));
    }
    for (const QString& name : points) {
        const PointOnPanel place = resolvePoints(job, image, {name}).front();
        if (place.image != image.number) {
            throw Error(Tr::tr("\"%1\" and \"%2\" are in different images.").arg(*coordinate, name));
        }
        netsOrPads.push_back(NetOrPad::of(board, place.point));
    }

    options.meter = meterSetupOf(call, job, image, netsOrPads);
    const ShortSearch search = findShort(board, netsOrPads, options);
    if (call.wantsJson()) {
        QJsonObject object = shortJson(job, image, search);
        object.insert("looks", looksJson(job, image, search.looks, netsOrPads));
        addMeterJson(job, image, *options.meter, *search.meter, object);
        call.print(object);
    } else {
        printLooks(call, job, image, search.looks, netsOrPads);
        printShort(call, job, image, search);
        printMeterAdvice(call, job, image, *search.meter);
    }
    for (const QString& note : search.notes) {
        call.showMessage(note);
    }
    return ExitStatus::Done;
}

} // namespace

Command findShortCommand() {
    const QList<QCommandLineOption> options{
        {"net", Tr::tr("One of the shorted nets. Give two or more."), "NAME"},
        {"point", Tr::tr("A point in place of its net, such as an isolated pad."), "POINT"},
        boardStateOption()};
    return {"find-short", Tr::tr("Rank the places where shorted nets may touch."), options + meterOptions(),
            runFindShort};
}

} // namespace coppertrace::cli
