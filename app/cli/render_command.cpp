#include "app/cli/commands.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/lookup.h"
#include "ui/render/paint/picture.h"

namespace coppertrace::cli {
namespace {

QSize pictureSize(const Invocation& call) {
    constexpr int least = 64;
    constexpr int most = 16384;
    if (!call.has("size")) {
        return {1920, 1080};
    }
    const QStringList sides = call.value("size").toLower().split(u'x');
    const QSize size = sides.size() == 2 ? QSize(sides[0].toInt(), sides[1].toInt()) : QSize();
    if (size != size.expandedTo({least, least}).boundedTo({most, most})) {
        throw Error(
            Tr::tr("--size takes WxH, each from %1 to %2, not \"%3\".").arg(least).arg(most).arg(call.value("size")));
    }
    return size;
}

Appearance chosenLayers(const Invocation& call, const Job& job) {
    Appearance appearance = Appearance::of(job);
    if (!call.has("layers")) {
        return appearance;
    }
    QStringList wanted = call.value("layers").toLower().remove(u' ').split(u',');
    for (int layer = 1; layer <= job.layerCount(); ++layer) {
        appearance.layers[layer - 1].visible = wanted.removeAll(QString::number(layer)) > 0;
    }
    appearance.maskOpenings = wanted.removeAll(u"mask") > 0;
    appearance.silkscreen = wanted.removeAll(u"silk") > 0;
    appearance.assembly = wanted.removeAll(u"assembly") > 0;
    if (!wanted.isEmpty()) {
        throw Error(Tr::tr("--layers takes numbers from 1 to %1, mask, silk and assembly, not \"%2\".")
                        .arg(job.layerCount())
                        .arg(wanted.front()));
    }
    return appearance;
}

Box shownArea(const Invocation& call, const Job& job) {
    if (!call.has("area")) {
        return call.has("image") ? boundsOf(job, call.image(job)) : boundsOf(job);
    }
    const QString corners = call.value("area");
    const std::optional<Coordinate> one = parseCoordinate(u'@' + corners.section(u',', 0, 1));
    const std::optional<Coordinate> other = parseCoordinate(u'@' + corners.section(u',', 2));
    if (!one || !other || other->layer) {
        throw Error(Tr::tr("--area takes x0,y0,x1,y1 in millimetres, not \"%1\".").arg(corners));
    }
    return Box::spanning(one->position, other->position);
}

ExitStatus runRender(const Invocation& call) {
    const QString path = call.requiredValue("o");
    const QSize size = pictureSize(call);
    const Side side = call.choice("side", {"top", "bottom"}) == 1 ? Side::Bottom : Side::Top;
    const auto theme = call.choice("theme", {"dark", "light", "white"});
    const Job job = call.openJob();
    const Image& image = call.image(job);

    Picture picture{.appearance = chosenLayers(call, job),
                    .viewpoint = Viewpoint{.side = side}.fitted(shownArea(call, job), size, 44)};
    picture.appearance.inks = std::array{Inks(), Inks::light(), Inks::paper()}.at(theme.value_or(0));
    picture.pdfIsWhite = !theme;
    for (const QString& name : call.values("net")) {
        const BoardItem net{image.number, resolveNet(job.boardOf(image), name)};
        picture.highlights.push_back(Highlight::of(job, net, litColour(static_cast<int>(picture.highlights.size()))));
        if (call.has("layers")) {
            picture.highlights.back().keepLayers(job, picture.appearance.visibleLayers(), side);
        }
    }
    savePicture(path, size, job, picture);
    if (call.wantsJson()) {
        call.print({{"file", path}, {"width", size.width()}, {"height", size.height()}});
    }
    return ExitStatus::Done;
}

} // namespace

Command renderCommand() {
    return {
        .name = "render",
        .summary = Tr::tr("Draw the board as a PNG, SVG or PDF."),
        .options = {{{"o", "output"}, Tr::tr("The picture to write: .png, .svg or .pdf."), "OUT"},
                    {"net", Tr::tr("Light this net. May be repeated."), "NAME"},
                    {"side", Tr::tr("The side to look at; the bottom is mirrored."), "top|bottom"},
                    {"size", Tr::tr("In pixels, or in points for a PDF. The default is 1920x1080."), "WxH"},
                    {"layers", Tr::tr("Only these, such as 1,4,mask,silk,assembly."), "LIST"},
                    {"theme", Tr::tr("The background. The default is dark, or white for a PDF."), "dark|light|white"},
                    {"area", Tr::tr("Only this part of the panel, in millimetres."), "x0,y0,x1,y1"}},
        .run = runRender,
        .draws = true};
}

} // namespace coppertrace::cli
