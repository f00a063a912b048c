#include "ui/render/paint/image_tags.h"

#include "core/base/tr.h"
#include "ui/render/paint/label_space.h"
#include "ui/render/paint/text_painter.h"

namespace coppertrace {

void paintImageTags(QPainter& painter, const Job& job, const std::vector<Box>& bounds, const Inks& inks,
                    const Frame& frame, LabelSpace& space) {
    const TextStyle style{.pixels = 12, .colour = inks.text, .bold = true};
    const bool isPanel = job.imageCount() > 1;
    for (std::size_t index = 0; isPanel && index < job.images.size(); ++index) {
        const Image& image = job.images[index];
        const QRectF box = frame.toPixels.mapRect(toScene(bounds[index]));
        if (image.number == 0 || std::min(box.width(), box.height()) <= 36 || !box.intersects(frame.area)) {
            continue;
        }
        QString text = QString::number(image.number);
        if (image.placement.rotation != Angle()) {
            text += QStringLiteral(" · %1°").arg(image.placement.rotation.degrees());
        }
        if (image.placement.mirrored) {
            text += QStringLiteral(" · ") + (box.width() > 190 ? Tr::tr("turned over") : QStringLiteral("⇆"));
        }
        const QRectF tag(box.topLeft() + QPointF(3, 3), tagSize(text, style));
        paintTag(painter, tag, text, style, withOpacity(inks.plate, 0.9), inks.part);
        space.reserve(tag);
    }
}

std::vector<Box> boundsOfImages(const Job& job) {
    std::vector<Box> bounds;
    bounds.reserve(job.images.size());
    for (const Image& image : job.images) {
        bounds.push_back(boundsOf(job, image));
    }
    return bounds;
}

} // namespace coppertrace
