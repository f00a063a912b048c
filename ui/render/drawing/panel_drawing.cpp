#include "ui/render/drawing/panel_drawing.h"

#include "core/base/tr.h"
#include "core/model/naming.h"
#include "ui/render/drawing/dimension_painter.h"
#include "ui/render/drawing/panel_symbols.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

namespace coppertrace {

namespace {

QString spacingText(const PanelLayout::Spacing& spacing, DisplayUnit unit) {
    const QString narrowest = formatNumber(spacing.least.length(), unit);
    const QString widest = formatLength(spacing.most, unit);
    return narrowest == formatNumber(spacing.most, unit) ? widest : Tr::tr("%1 to %2").arg(narrowest, widest);
}

// A number stands on a plate, so that it is legible over any copper. It is as large as its image allows.
void paintImageLabel(QPainter& painter, const Frame& frame, const PanelDrawing::ImageLabel& image, const Inks& inks) {
    const QRectF box = frame.toPixels.mapRect(toScene(image.box));
    if (!frame.area.contains(box.center())) {
        return;
    }
    const QString number = QString::number(image.number);
    TextStyle style{.pixels = 22, .colour = inks.text, .bold = true};
    const auto fits = [&box](QSizeF size, double share) {
        return size.width() <= box.width() * share && size.height() <= box.height() * share;
    };
    while (style.pixels > 9 && !fits(tagSize(number, style), 0.55)) {
        --style.pixels;
    }
    QRectF plate({}, tagSize(number, style));
    if (!fits(plate.size(), 1)) {
        if (fits({textWidth(number, style), static_cast<double>(style.pixels)}, 1)) {
            style.halo = inks.plate;
            paintText(painter, box.center(), number, style);
        }
        return;
    }
    plate.moveCenter(box.center());
    paintTag(painter, plate, number, style, inks.plate, inks.text);

    const TextStyle small{.pixels = 10, .colour = inks.text};
    QRectF below({}, tagSize(image.turn, small));
    below.moveCenter({box.center().x(), plate.bottom() + below.height() / 2 + 2});
    if (!image.turn.isEmpty() && box.contains(below)) {
        paintTag(painter, below, image.turn, small, inks.plate);
    }
}

} // namespace

PanelDrawing PanelDrawing::of(const Job& job) {
    PanelDrawing drawing{layoutOf(job)};
    drawing.dimensions = dimensionsOf(job, drawing.layout);
    for (const Image& image : job.images) {
        if (image.number != 0 && job.images.size() > 1) {
            const bool isTurned = image.placement.mirrored || image.placement.rotation != Angle();
            drawing.images.push_back({image.number, edgeBoxOf(job, image), isTurned ? turnOf(image) : QString()});
        }
    }
    return drawing;
}

void PanelDrawing::paint(QPainter& painter, const Frame& frame, const Inks& inks, const Options& options) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (options.landmarks) {
        paintLandmarks(painter, frame, layout, inks.text);
    }
    if (options.dimensions) {
        paintDimensions(painter, layOutDimensions(dimensions, layout.extent, frame, options.unit), inks.text);
    }
    for (const ImageLabel& image : images) {
        paintImageLabel(painter, frame, image, inks);
    }
    painter.restore();
}

QList<QStringList> figuresOf(const PanelLayout& layout, DisplayUnit unit) {
    QList<QStringList> figures{{layout.hasEdge ? Tr::tr("Panel size") : Tr::tr("Extent"),
                                formatSize(layout.extent.width(), layout.extent.height(), unit)}};
    for (const auto& [name, spacing] :
         {std::pair(Tr::tr("Pitch in x"), layout.pitchAcross), std::pair(Tr::tr("Pitch in y"), layout.pitchUp),
          std::pair(Tr::tr("Gap in x"), layout.gapAcross), std::pair(Tr::tr("Gap in y"), layout.gapUp)}) {
        if (spacing) {
            figures.append({name, spacingText(*spacing, unit)});
        }
    }
    if (layout.margins.empty()) {
        figures.append({Tr::tr("Margins"),
                        layout.hasEdge ? Tr::tr("a board leaves the panel") : Tr::tr("the file gives no panel edge")});
    } else {
        const auto both = [&](std::size_t first) {
            return formatPoint({layout.margins[first].length(), layout.margins[first + 1].length()}, unit);
        };
        figures.append({Tr::tr("Left, right", "margins"), both(0)});
        figures.append({Tr::tr("Bottom, top", "margins"), both(2)});
    }
    if (layout.materialUse) {
        figures.append({Tr::tr("Material use"), Tr::tr("%1%").arg(*layout.materialUse * 100, 0, 'f', 1)});
    }
    if (layout.boardsEstimated) {
        figures.append({Tr::tr("Estimated"), Tr::tr("a board has no closed edge")});
    }
    return figures;
}

QString turnOf(const Image& image) {
    const QString degrees = QStringLiteral("%1°").arg(image.placement.rotation.degrees());
    return image.placement.mirrored ? Tr::tr("mirror, %1").arg(degrees) : degrees;
}

QStringList cellsOf(const HoleGroup& group, DisplayUnit unit) {
    const QString size = group.diameter.isZero() ? Tr::tr("not given") : formatLength(group.diameter, unit);
    return {group.slot ? Tr::tr("%1 slot").arg(size) : size, group.plated ? Tr::tr("plated") : Tr::tr("unplated"),
            titleOf(group.span), QString::number(group.count)};
}

} // namespace coppertrace
