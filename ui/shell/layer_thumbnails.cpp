#include "ui/shell/layer_thumbnails.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/gerber_reader.h"
#include "ui/render/paint/film_picture.h"

namespace coppertrace {
namespace {

gerber::Image filmOfFile(std::span<const Input> files, const fab::StackFile& file, const Progress& progress) {
    if (file.content == fab::Content::Gerber) {
        return gerber::readImage(files[file.input].bytes, file.name, progress);
    }
    gerber::Image film;
    for (const excellon::Hole& hole : fab::readDrillFile(files, file).holes) {
        film.objects.push_back({.firstShape = static_cast<std::uint32_t>(film.shapes.size())});
        film.shapes.push_back(hole.shape);
        film.bounds.include(hole.shape.bounds());
    }
    return film;
}

// With a margin, and in the picture's proportions.
Box thumbnailArea(const Box& bounds, QSize size) {
    const double aspect = static_cast<double>(size.width()) / size.height();
    const double halfWidth = std::max({bounds.width().real(), bounds.height().real() * aspect, 1e6}) * 0.52;
    const Point half = Vector{halfWidth, halfWidth / aspect}.rounded();
    return {bounds.centre() - half, bounds.centre() + half};
}

QColor inkOfRole(fab::Role role) {
    switch (role) {
    case fab::Role::Copper:
        return {0xe8, 0x9a, 0x50};
    case fab::Role::Mask:
        return {0x5f, 0xc9, 0x8a};
    case fab::Role::Unused:
        return {0x9a, 0x9a, 0x9a};
    default:
        return Qt::white;
    }
}

} // namespace

void LayerThumbnails::start(std::vector<Input> files, const fab::Stack& stack) {
    m_files = std::make_shared<const std::vector<Input>>(std::move(files));
    m_waiting = {stack.files.begin(), stack.files.end()};
    paintNext();
}

void LayerThumbnails::paintNext() {
    if (m_waiting.isEmpty()) {
        return;
    }
    const fab::StackFile file = m_waiting.takeFirst();
    const auto paint = [files = m_files, file](const Progress& progress) -> Thumbnail {
        try {
            const gerber::Image film = filmOfFile(*files, file, progress);
            if (film.objects.empty()) {
                return {.problem = Tr::tr("It is empty.")};
            }
            const double minPixels = file.role == fab::Role::Outline || file.role == fab::Role::Drill ? 3 : 1;
            return {paintFilm(film, thumbnailArea(film.bounds, size), size, minPixels)
                        .convertToFormat(QImage::Format_Grayscale8),
                    film.damaged ? Tr::tr("A part of it could not be read.") : QString()};
        } catch (const Error& error) {
            return {.problem = error.message()};
        }
    };
    m_painting.start(paint, [this, name = file.name](const Thumbnail& thumbnail) {
        m_thumbnails.insert(name, thumbnail);
        emit painted(name);
        paintNext();
    });
}

QImage LayerThumbnails::picture(const fab::StackFile& file) const {
    const QImage film = m_thumbnails.value(file.name).film;
    if (film.isNull()) {
        QImage blank(size, QImage::Format_RGB32);
        blank.fill(Qt::black);
        return blank;
    }
    const QColor ink = inkOfRole(file.role);
    QImage indexed(film.constBits(), film.width(), film.height(), film.bytesPerLine(), QImage::Format_Indexed8);
    QList<QRgb> colours;
    for (int grey = 0; grey < 256; ++grey) {
        const int cover = file.negative ? 255 - grey : grey;
        colours << qRgb(ink.red() * cover / 255, ink.green() * cover / 255, ink.blue() * cover / 255);
    }
    indexed.setColorTable(colours);
    return indexed.convertToFormat(QImage::Format_RGB32);
}

} // namespace coppertrace
