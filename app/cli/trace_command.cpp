#include "app/cli/trace_command.h"

#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"

#include <algorithm>

namespace coppertrace::cli {
namespace {

std::vector<int> layersOnPanel(const Job& job, const Image& image, const NetTrace& trace) {
    std::vector<int> layers;
    layers.reserve(trace.layers.size());
    for (const LayerNumber layer : trace.layers) {
        layers.push_back(placedLayer(job, image, layer).value);
    }
    std::ranges::sort(layers);
    return layers;
}

QJsonObject traceJson(const Job& job, const Image& image, NetId net, const NetTrace& trace) {
    QJsonArray points;
    for (const PointId id : trace.points) {
        points.append(pointJson(job, image, id));
    }
    QJsonArray layers;
    for (const int layer : layersOnPanel(job, image, trace)) {
        layers.append(layer);
    }
    return {{"net", net ? QJsonValue(job.boardOf(image).nets[net].name) : QJsonValue()},
            {"image", image.number},
            {"points", points},
            {"layers", layers},
            {"length", toJson(trace.length)},
            {"routed", trace.routed},
            {"inferred", trace.partlyInferred}};
}

ExitStatus runTrace(const Invocation& call) {
    if (call.has("net") == call.has("point")) {
        throw Error(Tr::tr("trace needs either --net or --point."));
    }
    const Job job = call.openJob();
    const Image* image = &call.image(job);
    NetId net;
    NetTrace trace;
    if (call.has("net")) {
        net = resolveNet(job.boardOf(*image), call.value("net"));
        trace = traceNet(job.boardOf(*image), net);
    } else {
        const PointOnPanel place = resolvePoints(job, *image, {call.value("point")}).front();
        image = job.image(place.image);
        net = job.boardOf(*image).points[place.point].net;
        trace = tracePoint(job.boardOf(*image), place.point);
    }
    if (call.wantsJson()) {
        call.print(traceJson(job, *image, net, trace));
    } else {
        call.printLine(traceLines(job, *image, net, trace).join(u'\n'));
    }
    return ExitStatus::Done;
}

} // namespace

QStringList traceLines(const Job& job, const Image& image, NetId net, const NetTrace& trace) {
    QStringList layers;
    for (const int layer : layersOnPanel(job, image, trace)) {
        layers.append(QString::number(layer));
    }
    QStringList lines = alignedLines({
        {Tr::tr("net"), net ? job.boardOf(image).nets[net].name : Tr::tr("none: an isolated point")},
        {Tr::tr("image"), QString::number(image.number)},
        {Tr::tr("layers"), layers.join(u", ")},
        {Tr::tr("tracks"), trace.routed ? Tr::tr("%1 mm").arg(toText(trace.length)) : Tr::tr("none in the file")},
    });
    if (trace.partlyInferred) {
        lines.append(Tr::tr("Some of this copper has no net in the file; it is inferred from what joins it."));
    }
    QList<QStringList> rows{pointHeading()};
    for (const PointId id : trace.points) {
        rows.append(pointRow(job, image, id));
    }
    return lines << QString() << alignedLines(rows);
}

Command traceCommand() {
    return {"trace",
            Tr::tr("List a net's points, layers and track length."),
            {{"net", Tr::tr("The net, by name or alias."), "NAME"},
             {"point", Tr::tr("One of its points: U1-3, @x,y or @x,y,layer."), "POINT"}},
            runTrace};
}

} // namespace coppertrace::cli
