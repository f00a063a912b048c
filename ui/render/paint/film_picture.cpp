#include "ui/render/paint/film_picture.h"

#include "ui/render/paint/shape_painter.h"

#include <QPainter>

namespace coppertrace {

QImage paintFilm(const gerber::Image& film, const Box& area, QSize size, double minPixels) {
    QImage picture(size, QImage::Format_RGB32);
    picture.fill(Qt::black);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    const Viewpoint viewpoint{.centre = toScene(area.centre()),
                              .pixelsPerMillimetre = size.width() / area.width().millimetres()};
    ShapePainter shapes(painter, {viewpoint.toPixels(picture.rect()), picture.rect()});
    for (const gerber::Object& object : film.objects) {
        for (const Shape& shape : film.shapesOf(object)) {
            shapes.fill(shape, object.dark ? Qt::white : Qt::black, object.dark ? minPixels : 0);
        }
    }
    painter.end();
    return picture;
}

} // namespace coppertrace
