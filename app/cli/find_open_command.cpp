#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/search_output.h"
#include "core/analysis/looks/open_looks.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"

namespace coppertrace::cli {
namespace {

LayerSpan spanOnPanel(const Job& job, const Image& image, LayerSpan span) {
    const LayerNumber first = placedLayer(job, image, span.first);
    const LayerNumber last = placedLayer(job, image, span.last);
    return {std::min(first, last), std::max(first, last)};
}

QJsonObject openSuspectJson(const Job& job, const Image& image, const OpenSuspect& suspect) {
    QJsonObject object{
        {"kind", keyOf(suspect.kind)}, {"access", keyOf(suspect.access)}, {"likelihood", suspect.likelihood}};
    const LayerSpan span = spanOnPanel(job, image, suspect.span);
    if (suspect.kind == OpenKind::Track) {
        object.insert("layer", span.first.value);
        object.insert("path", pathJson(image, suspect.path));
        object.insert("length", toJson(suspect.length));
    } else {
        const TestPoint point = placedPoint(job, image, suspect.point);
        object.insert("x", toJson(point.position.x));
        object.insert("y", toJson(point.position.y));
        object.insert("span", toJson(span));
        object.insert("ref", point.ref);
        object.insert("pin", point.pin);
    }
    return object;
}

QJsonObject openJson(const Job& job, const Image& image, const OpenSearch& search) {
    QJsonArray suspects;
    for (const OpenSuspect& suspect : search.suspects) {
        suspects.append(openSuspectJson(job, image, suspect));
    }
    QJsonValue bracket;
    if (search.bracket) {
        bracket =
            QJsonArray{pointJson(job, image, search.bracket->reached), pointJson(job, image, search.bracket->missed)};
    }
    return {{"image", image.number},
            {"status", keyOf(search.status)},
            {"message", search.message},
            {"suspects", suspects},
            {"length", toJson(search.length)},
            {"next_probe", search.nextProbe ? probeJson(job, image, *search.nextProbe) : QJsonValue()},
            {"measure_from", probeJson(job, image, search.anchor)},
            {"bracket", bracket}};
}

QStringList openSuspectRow(const Job& job, const Image& image, const OpenSuspect& suspect) {
    const LayerSpan span = spanOnPanel(job, image, suspect.span);
    QString layers = QString::number(span.first.value);
    if (span.last != span.first) {
        layers += u'-' + QString::number(span.last.value);
    }
    if (suspect.kind != OpenKind::Track) {
        return {percentText(suspect.likelihood), suspect.kind == OpenKind::Via ? Tr::tr("barrel") : Tr::tr("joint"),
                layers, titleOf(suspect.access), placeText(job, image, suspect.point)};
    }
    const Point start = image.placement.apply(suspect.path.front());
    const Point end = image.placement.apply(suspect.path.back());
    return {percentText(suspect.likelihood), Tr::tr("track"), layers, titleOf(suspect.access),
            Tr::tr("%1 mm, from %2,%3 to %4,%5")
                .arg(toText(suspect.length), toText(start.x), toText(start.y), toText(end.x), toText(end.y))};
}

void printOpen(const Invocation& call, const Job& job, const Image& image, const OpenSearch& search) {
    if (!search.suspects.empty()) {
        QList<QStringList> rows{
            {Tr::tr("likelihood"), Tr::tr("kind"), Tr::tr("layer"), Tr::tr("access"), Tr::tr("place")}};
        for (const OpenSuspect& suspect : search.suspects) {
            rows.append(openSuspectRow(job, image, suspect));
        }
        call.printTable(rows);
        call.printLine();
    }
    call.printLine(search.message);
    if (search.nextProbe) {
        call.printLine(Tr::tr("Next probe: %1").arg(probeText(job, image, *search.nextProbe)));
        if (search.anchoredOnTo) {
            call.printLine(Tr::tr("A part covers --from, so measure against %1. Continuity then means --misses, and "
                                  "none means --reaches.")
                               .arg(probeText(job, image, search.anchor)));
        }
    } else if (search.bracket) {
        call.printLine(
            Tr::tr("%1 reaches, and %2 does not.")
                .arg(placeText(job, image, search.bracket->reached), placeText(job, image, search.bracket->missed)));
    }
}

ExitStatus runFindOpen(const Invocation& call) {
    const QStringList reaches = call.values("reaches");
    const QStringList names =
        QStringList{call.requiredValue("from"), call.requiredValue("to")} + reaches + call.values("misses");
    const SearchOptions options = searchOptionsOf(call);
    const Job job = call.openJob();
    const auto places = resolvePoints(job, call.image(job), names);
    const Image& image = *job.image(places.front().image);

    std::vector<ProbeAnswer> answers;
    for (const PointOnPanel place : std::span(places).subspan(2)) {
        answers.push_back({place.point, std::ssize(answers) < reaches.size()});
    }
    const OpenSearch search = findOpen(job.boardOf(image), places[0].point, places[1].point, answers, options);
    const std::vector<Look> looks = looksOf(job.boardOf(image), search, options).looks;
    const std::array nets{NetOrPad::of(job.boardOf(image), places[0].point)};
    if (!call.wantsJson()) {
        printLooks(call, job, image, looks, nets);
        printOpen(call, job, image, search);
        return ExitStatus::Done;
    }
    QJsonObject object = openJson(job, image, search);
    object.insert("looks", looksJson(job, image, looks, nets));
    call.print(object);
    if (search.status != OpenStatus::Narrowing && search.status != OpenStatus::Done) {
        call.showMessage(search.message);
    }
    return ExitStatus::Done;
}

} // namespace

Command findOpenCommand() {
    return {"find-open",
            Tr::tr("List what may be broken between two points, and where to probe next."),
            {{"from", Tr::tr("The point that the meter stays on."), "POINT"},
             {"to", Tr::tr("A point of the same net that has no continuity to it."), "POINT"},
             {"reaches", Tr::tr("A point with continuity to --from. Repeatable."), "POINT"},
             {"misses", Tr::tr("A point with no continuity to --from. Repeatable."), "POINT"},
             boardStateOption()},
            runFindOpen};
}

} // namespace coppertrace::cli
