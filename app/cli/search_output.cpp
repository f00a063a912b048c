#include "app/cli/search_output.h"

#include "app/cli/output.h"
#include "core/base/tr.h"

namespace coppertrace::cli {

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

QString percentText(double likelihood) {
    return Tr::tr("%1%").arg(likelihood * 100, 0, 'f', 1);
}

} // namespace coppertrace::cli
