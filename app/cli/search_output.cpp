#include "app/cli/search_output.h"

#include "app/cli/output.h"
#include "core/analysis/places/place_names.h"
#include "core/base/tr.h"

namespace coppertrace::cli {
namespace {

constexpr std::size_t maxLookRows = 5;

QString whereText(const Job& job, const Image& image, const Look& look, std::span<const NetOrPad> nets) {
    return nameOfPlace(job.boardOf(image), look.layer, look.focus, nets, {.placement = image.placement});
}

} // namespace

QCommandLineOption boardStateOption() {
    return {"board", Tr::tr("Which defects to expect: bare (the default) or assembled."), "STATE"};
}

SearchOptions searchOptionsOf(const Invocation& call) {
    const bool assembled = call.choice("board", {"bare", "assembled"}) == 1;
    return {assembled ? BoardState::Assembled : BoardState::Bare};
}

QJsonArray pathJson(const Image& image, const std::vector<Point>& path) {
    QJsonArray vertices;
    for (const Point vertex : path) {
        vertices.append(toJson(image.placement.apply(vertex)));
    }
    return vertices;
}

QJsonObject probeJson(const Job& job, const Image& image, const Probe& probe) {
    QJsonObject point = pointJson(job, image, probe.point);
    point.insert("probe_side", placedSide(image, probe.side) == Side::Top ? "top" : "bottom");
    point.insert("access", keyOf(probe.exposure));
    return point;
}

QString placeText(const Job& job, const Image& image, PointId point) {
    const TestPoint placed = placedPoint(job, image, point);
    const QString place = QStringLiteral("@%1,%2").arg(toText(placed.position.x), toText(placed.position.y));
    return placed.name().isEmpty() ? place : Tr::tr("%1 at %2").arg(placed.name(), place);
}

QString probeText(const Job& job, const Image& image, const Probe& probe) {
    const QString text =
        placedSide(image, probe.side) == Side::Top ? Tr::tr("%1 (top, %2)") : Tr::tr("%1 (bottom, %2)");
    return text.arg(placeText(job, image, probe.point), titleOf(probe.exposure));
}

QJsonArray looksJson(const Job& job, const Image& image, std::span<const Look> looks, std::span<const NetOrPad> nets) {
    QJsonArray list;
    for (const Look& look : looks) {
        const Point centre = image.placement.apply(look.centre);
        list.append(QJsonObject{{"x", toJson(centre.x)},
                                {"y", toJson(centre.y)},
                                {"layer", placedLayer(job, image, look.layer).value},
                                {"likelihood", look.likelihood},
                                {"access", keyOf(look.access)},
                                {"where", whereText(job, image, look, nets)}});
    }
    return list;
}

void printLooks(const Invocation& call, const Job& job, const Image& image, std::span<const Look> looks,
                std::span<const NetOrPad> nets) {
    if (looks.empty()) {
        return;
    }
    QList<QStringList> rows{{Tr::tr("look", "a field 10 mm across to inspect"), Tr::tr("likelihood"), Tr::tr("layer"),
                             Tr::tr("x"), Tr::tr("y"), Tr::tr("access"), Tr::tr("place")}};
    for (const Look& look : looks.first(std::min(looks.size(), maxLookRows))) {
        const Point centre = image.placement.apply(look.centre);
        rows.append({QString::number(rows.size()), percentText(look.likelihood),
                     QString::number(placedLayer(job, image, look.layer).value), toText(centre.x), toText(centre.y),
                     titleOf(look.access), whereText(job, image, look, nets)});
    }
    call.printTable(rows);
    call.printLine();
}

QString percentText(double likelihood) {
    return Tr::tr("%1%").arg(likelihood * 100, 0, 'f', 1);
}

} // namespace coppertrace::cli
