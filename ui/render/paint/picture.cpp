#include "ui/render/paint/picture.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "ui/render/paint/image_tags.h"
#include "ui/render/paint/job_painter.h"
#include "ui/render/paint/label_space.h"
#include "ui/render/paint/legend.h"
#include "ui/render/paint/lit_painter.h"
#include "ui/render/paint/svg_title.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

namespace coppertrace {
namespace {

QByteArray pictureBytes(const QString& type, QSize size, const Job& job, Picture picture) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    const auto paintOn = [&](QPaintDevice& device, PictureOutput output) {
        QPainter painter(&device);
        paintPicture(painter, QRectF({0, 0}, size), job, picture, output);
    };
    if (type == u"png") {
        QImage image(size, QImage::Format_RGB32);
        paintOn(image, PictureOutput::Pixels);
        image.save(&buffer, "PNG");
    } else if (type == u"svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(size);
        svg.setViewBox(QRect({0, 0}, size));
        setSvgTitle(svg, job.name);
        svg.setDescription({});
        paintOn(svg, PictureOutput::Vectors);
    } else {
        picture.appearance.inks = picture.pdfIsWhite ? Inks::paper() : picture.appearance.inks;
        QPdfWriter pdf(&buffer);
        pdf.setResolution(72);
        pdf.setPageSize(QPageSize(size, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        pdf.setTitle(job.name);
        pdf.setCreator(QStringLiteral("coppertrace"));
        paintOn(pdf, PictureOutput::Vectors);
    }
    return buffer.data();
}

} // namespace

void paintPicture(QPainter& painter, const QRectF& area, const Job& job, const Picture& picture, PictureOutput output) {
    const Frame frame{picture.viewpoint.toPixels(area), area, picture.viewpoint.side, output == PictureOutput::Vectors};
    const Inks& inks = picture.appearance.inks;
    painter.save();
    painter.setClipRect(area, Qt::IntersectClip);
    paintJob(painter, job, picture.appearance, frame);
    if (!picture.highlights.empty() || picture.overlay) {
        paintDimming(painter, area, inks);
    }
    if (picture.overlay) {
        picture.overlay(painter, frame, {});
    }
    const LitPainter lit(job, picture.highlights);
    lit.paint(painter, inks, frame);
    if (picture.appearance.namesParts()) {
        lit.paintPartNames(painter, inks, frame);
    }
    LabelSpace space(area);
    if (picture.drawing) {
        picture.drawing(painter, frame, inks);
    } else {
        paintImageTags(painter, job, boundsOfImages(job), inks, frame, space);
    }
    lit.addTo(space, painter, frame);
    paintAnnotations(painter, picture.annotations, inks, frame, space);
    paintSideBadge(painter, frame, picture.viewpoint.quarterTurns);
    paintScaleBar(painter, frame, picture.unit, inks);
    paintLitLegend(painter, frame, job, picture.highlights, inks);
    painter.restore();
}

void savePicture(const QString& path, QSize size, const Job& job, const Picture& picture) {
    const QString type = QFileInfo(path).suffix().toLower();
    if (!QStringList{"png", "svg", "pdf"}.contains(type)) {
        throw Error(Tr::tr("%1: a picture's name must end in .png, .svg or .pdf.").arg(path));
    }
    const QByteArray bytes = pictureBytes(type, size, job, picture);
    if (bytes.isEmpty()) {
        throw Error(Tr::tr("%1: there is not enough memory for a picture of that size.").arg(path));
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Error(Tr::tr("%1 cannot be written: %2").arg(path, file.errorString()));
    }
}

} // namespace coppertrace
