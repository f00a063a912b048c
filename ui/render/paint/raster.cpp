#include "ui/render/paint/raster.h"

#include <QImage>
#include <QPainter>

#include <utility>

namespace coppertrace {
namespace {

// Below these sizes in pixels, the cheaper figure cannot be told from the true one.
constexpr double minRoundPixels = 2;
constexpr double minEdgePixels = 0.4;
// Copper must stay in sight however small it is.
constexpr double faintestDot = 0.4;
constexpr double faintestHairline = 0.55;
constexpr qint64 maxPolygonPixels = 4'000'000;

constexpr unsigned opaque = 256;
constexpr std::uint64_t channelMask = 0x00ff'00ff'00ff'00ff;

// With room between the channels, one multiplication scales all four.
constexpr std::uint64_t spread(QRgb pixel) {
    return (pixel | std::uint64_t{pixel} << 24) & channelMask;
}

constexpr QRgb mixed(QRgb pixel, std::uint64_t ink, unsigned alpha) {
    const std::uint64_t sum =
        (ink * alpha + spread(pixel) * (opaque - alpha) + 0x0080'0080'0080'0080) >> 8 & channelMask;
    return static_cast<QRgb>(sum | sum >> 24);
}

void blend(QRgb& pixel, std::uint64_t ink, double alpha) {
    pixel = mixed(pixel, ink, static_cast<int>(alpha));
}

void blendRun(QRgb* first, QRgb* last, std::uint64_t ink, unsigned alpha) {
    if (alpha == opaque) {
        std::fill(first, last, mixed(0, ink, opaque));
        return;
    }
    for (; alpha > 0 && first != last; ++first) {
        *first = mixed(*first, ink, alpha);
    }
}

// The floor of a value, brought within two limits. Quicker than std::floor, and safe far off the image.
int floorWithin(double value, int low, int high) {
    return low + static_cast<int>(std::clamp(value - low, 0.0, static_cast<double>(high - low)));
}

// Spreads `rise` over the cells of one row that an edge crosses between `left` and `right`.
void addCrossing(float* cells, int width, double left, double right, double rise) {
    if (right <= 0) {
        cells[0] += static_cast<float>(rise);
        return;
    }
    const double perPixel = right - left > 1e-9 ? rise / (right - left) : 0;
    if (left < 0) {
        cells[0] -= static_cast<float>(left * perPixel);
        rise += left * perPixel;
        left = 0;
    }
    for (int x = floorWithin(left, 0, width); x < width; ++x) {
        const bool isLast = right <= x + 1;
        const double end = isLast ? right : x + 1;
        const double part = isLast ? rise : (end - left) * perPixel;
        const double passedOn = part * ((left + end) / 2 - x);
        cells[x] += static_cast<float>(part - passedOn);
        cells[x + 1] += static_cast<float>(passedOn);
        if (isLast) {
            break;
        }
        rise -= part;
        left = end;
    }
}

void addEdge(float* steps, Vector from, Vector to, QSize size) {
    const double sign = from.y < to.y ? 1 : -1;
    if (sign < 0) {
        std::swap(from, to);
    }
    if (to.y <= 0 || from.y >= size.height() || from.y == to.y || std::min(from.x, to.x) >= size.width()) {
        return;
    }
    const double drift = (to.x - from.x) / (to.y - from.y);
    const int last = floorWithin(to.y, 0, size.height() - 1);
    for (int y = floorWithin(from.y, 0, size.height()); y <= last; ++y) {
        const double top = std::max<double>(y, from.y);
        const double bottom = std::min<double>(y + 1, to.y);
        const double one = from.x + (top - from.y) * drift;
        const double other = from.x + (bottom - from.y) * drift;
        addCrossing(&steps[static_cast<std::size_t>(y) * (size.width() + 1)], size.width(), std::min(one, other),
                    std::max(one, other), (bottom - top) * sign);
    }
}

} // namespace

std::optional<Raster> Raster::on(QPainter& painter, const QTransform& toPixels) {
    auto* image = dynamic_cast<QImage*>(painter.device());
    if (image == nullptr || image->isNull()) {
        return std::nullopt;
    }
    const QTransform toDevice = painter.deviceTransform();
    const bool isPlain = painter.opacity() == 1 && painter.compositionMode() == QPainter::CompositionMode_SourceOver &&
                         toDevice.type() <= QTransform::TxScale && toDevice.m11() == toDevice.m22() &&
                         (!painter.hasClipping() || painter.clipRegion().rectCount() == 1);
    if (!isPlain ||
        (image->format() != QImage::Format_RGB32 && image->format() != QImage::Format_ARGB32_Premultiplied)) {
        return std::nullopt;
    }
    const QTransform whole = toPixels * toDevice;
    Raster raster;
    raster.m_pixels = reinterpret_cast<QRgb*>(image->bits());
    raster.m_stride = image->bytesPerLine() / static_cast<qsizetype>(sizeof(QRgb));
    raster.m_clip = image->rect();
    if (painter.hasClipping()) {
        raster.m_clip &= toDevice.mapRect(painter.clipBoundingRect()).toRect();
    }
    constexpr double nanometre = Length::fromNanometres(1).millimetres();
    // Round places at a round zoom fall between two pixels, where each tile's rounding error would choose.
    constexpr double tieBreak = 1.3e-4;
    raster.m_origin = {whole.dx() + tieBreak, whole.dy() + tieBreak};
    raster.m_xAxis = Vector{whole.m11(), whole.m12()} * nanometre;
    raster.m_yAxis = Vector{whole.m21(), whole.m22()} * nanometre;
    raster.m_scale = raster.m_xAxis.length();
    raster.m_pixelRatio = std::abs(toDevice.m11());
    return raster.m_clip.isEmpty() ? std::nullopt : std::optional(raster);
}

bool Raster::fill(const Shape& shape, QRgb colour, double minPixels, std::span<const Box> ringBounds) {
    m_ink = spread(colour | 0xff00'0000);
    m_opacity = qAlpha(colour) * (opaque + 0.5) / 255;
    const double least = minPixels * m_pixelRatio;
    const double radius = shape.radius.real() * m_scale;

    if (const auto* segment = std::get_if<Segment>(&shape.core)) {
        fillLine(map(segment->start), map(segment->end), std::max(2 * radius, least));
        return true;
    }
    if (const auto* centre = std::get_if<Point>(&shape.core)) {
        fillCircle(map(*centre), std::max(2 * radius, least));
        return true;
    }
    if (const auto* box = std::get_if<Rectangle>(&shape.core)) {
        constexpr Length far = 1000_mm;
        const Vector axis = turned(Vector::of(rotated({far, {}}, box->rotation))) * (1 / (far.real() * m_scale));
        const double length = box->width.real() * m_scale;
        const double width = box->height.real() * m_scale;
        const Vector size{std::abs(axis.x) * length + std::abs(axis.y) * width + 2 * radius,
                          std::abs(axis.y) * length + std::abs(axis.x) * width + 2 * radius};
        if (!fillIfSmall(map(box->centre), size, least)) {
            fillRoundedRect({map(box->centre), axis, length / 2, width / 2, radius});
        }
        return true;
    }
    const Bounds bounds = map(shape.bounds());
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    return fillIfSmall((bounds.min + bounds.max) * 0.5, bounds.max - bounds.min, least) ||
           (polygon != nullptr && shape.radius.isZero() && fillPolygon(*polygon, ringBounds));
}

Raster::Bounds Raster::map(const Box& box) const {
    const Vector centre = (map(box.min) + map(box.max)) * 0.5;
    const Vector half = Vector::of(box.max - box.min) * 0.5;
    const Vector reach{std::abs(m_xAxis.x) * half.x + std::abs(m_yAxis.x) * half.y,
                       std::abs(m_xAxis.y) * half.x + std::abs(m_yAxis.y) * half.y};
    return {centre - reach, centre + reach};
}

QRect Raster::pixelsUnder(const Bounds& bounds) const {
    return {QPoint(floorWithin(bounds.min.x, m_clip.left(), m_clip.right() + 1),
                   floorWithin(bounds.min.y, m_clip.top(), m_clip.bottom() + 1)),
            QPoint(floorWithin(bounds.max.x, m_clip.left() - 1, m_clip.right()),
                   floorWithin(bounds.max.y, m_clip.top() - 1, m_clip.bottom()))};
}

bool Raster::fillIfSmall(Vector centre, Vector size, double least) {
    const double extent = std::max(size.x, size.y);
    if (extent < least) {
        fillCircle(centre, least);
    } else if (extent < minRoundPixels) {
        fillDot(centre, size);
    }
    return extent < std::max(least, minRoundPixels);
}

void Raster::fillCircle(Vector centre, double diameter) {
    if (diameter < minRoundPixels) {
        fillDot(centre, {diameter, diameter});
    } else {
        fillRoundedRect({.centre = centre, .radius = diameter / 2});
    }
}

// One or two whole pixels each way.
void Raster::fillDot(Vector centre, Vector size) {
    const Vector extra{size.x < 1.5 ? 0 : 0.5, size.y < 1.5 ? 0 : 0.5};
    const double covered = size.x * size.y / ((1 + 2 * extra.x) * (1 + 2 * extra.y));
    const double alpha = m_opacity * std::clamp(covered, faintestDot, 1.0);
    const QRect area = pixelsUnder({centre - extra, centre + extra});
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x) {
            blend(row(y)[x], m_ink, alpha);
        }
    }
}

void Raster::fillLine(Vector start, Vector end, double width) {
    const Vector along = end - start;
    if (along.x == 0 && along.y == 0) {
        fillCircle(start, width);
    } else if (width < 1) {
        fillHairline(start, end, m_opacity * std::max(width, faintestHairline));
    } else {
        const double length = along.length();
        fillRoundedRect({start + along * 0.5, along * (1 / length), length / 2, 0, width / 2});
    }
}

// Wu's method: each step along the longer axis is shared between the two nearest pixels across it.
void Raster::fillHairline(Vector start, Vector end, double opacity) {
    const bool steep = std::abs(end.y - start.y) > std::abs(end.x - start.x);
    const QRect clip = steep ? QRect(m_clip.y(), m_clip.x(), m_clip.height(), m_clip.width()) : m_clip;
    if (steep) {
        start = {start.y, start.x};
        end = {end.y, end.x};
    }
    if (start.x > end.x) {
        std::swap(start, end);
    }
    const std::ptrdiff_t stepAlong = steep ? m_stride : 1;
    const std::ptrdiff_t stepAcross = steep ? 1 : m_stride;
    const double slope = (end.y - start.y) / (end.x - start.x);
    const int last = floorWithin(end.x, clip.left() - 1, clip.right());
    for (int x = floorWithin(start.x, clip.left(), clip.right() + 1); x <= last; ++x) {
        const double from = std::max<double>(x, start.x);
        const double to = std::min<double>(x + 1, end.x);
        const double y = start.y + ((from + to) / 2 - start.x) * slope - 0.5;
        const int upper = floorWithin(y, clip.top() - 2, clip.bottom() + 1);
        const double alpha = opacity * (to - from);
        if (upper >= clip.top() && upper <= clip.bottom()) {
            blend(m_pixels[x * stepAlong + upper * stepAcross], m_ink, alpha * (upper + 1 - y));
        }
        if (upper + 1 >= clip.top() && upper < clip.bottom()) {
            blend(m_pixels[x * stepAlong + (upper + 1) * stepAcross], m_ink, alpha * (y - upper));
        }
    }
}

// A pixel is covered by how far its centre lies inside the edge.
void Raster::fillRoundedRect(const RoundedRect& roundedRect) {
    const auto [centre, axis, halfLength, halfWidth, radius] = roundedRect;
    const Vector reach{std::abs(axis.x) * halfLength + std::abs(axis.y) * halfWidth + radius,
                       std::abs(axis.y) * halfLength + std::abs(axis.x) * halfWidth + radius};
    const QRect area = pixelsUnder({centre - reach, centre + reach});
    const double fullest = std::clamp(2 * (std::min(halfLength, halfWidth) + radius), faintestDot, 1.0);
    // A slanting track's box is mostly empty, so each row is cut down to where the track crosses it.
    const bool slants = area.width() > 8 && std::abs(axis.y) > 1e-3;
    const double drift = slants ? axis.x / axis.y : 0;
    const double band = slants ? (halfWidth + radius + 0.5) / std::abs(axis.y) : 0;
    const std::uint64_t ink = m_ink;
    const double opacity = m_opacity;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const double down = y + 0.5 - centre.y;
        const double middle = centre.x + down * drift;
        const int first = slants ? floorWithin(middle - band, area.left(), area.right() + 1) : area.left();
        const int last = slants ? floorWithin(middle + band, area.left() - 1, area.right()) : area.right();
        QRgb* pixels = row(y);
        for (int x = first; x <= last; ++x) {
            const Vector offset{x + 0.5 - centre.x, down};
            const Vector beyond{std::abs(axis.dot(offset)) - halfLength, std::abs(axis.cross(offset)) - halfWidth};
            const double away = beyond.x > 0 && beyond.y > 0 ? beyond.length() : std::max(beyond.x, beyond.y);
            blend(pixels[x], ink, opacity * std::clamp(radius + 0.5 - away, 0.0, fullest));
        }
    }
}

// By signed area: every edge adds to the pixels on its right, so edges need no sorting and holes no special care.
bool Raster::fillPolygon(const Polygon& polygon, std::span<const Box> ringBounds) {
    const QRect area = pixelsUnder(map(polygon.bounds()));
    if (area.isEmpty()) {
        return true;
    }
    const qint64 cellCount = qint64{area.width() + 1} * area.height();
    if (cellCount > maxPolygonPixels) {
        return false;
    }
    // For each pixel, how much more it is covered than the one to its left. All zero between fills.
    thread_local std::vector<float> kept;
    kept.resize(std::max<std::size_t>(kept.size(), cellCount));
    float* steps = kept.data();
    const Vector corner{static_cast<double>(area.left()), static_cast<double>(area.top())};
    const Length step = Length::rounded(minEdgePixels / m_scale);
    const std::vector<Ring>& rings = polygon.rings();
    for (std::size_t index = 0; index < rings.size(); ++index) {
        if (!ringBounds.empty() && pixelsUnder(map(ringBounds[index])).isEmpty()) {
            continue;
        }
        Point last = rings[index].front();
        const Vector first = map(last) - corner;
        Vector from = first;
        for (const Point vertex : rings[index]) {
            if ((vertex.x - last.x).abs() + (vertex.y - last.y).abs() > step) {
                last = vertex;
                const Vector to = map(vertex) - corner;
                addEdge(steps, std::exchange(from, to), to, area.size());
            }
        }
        addEdge(steps, from, first, area.size());
    }
    fillSteps(steps, area);
    return true;
}

void Raster::fillSteps(float* cells, const QRect& area) {
    const int width = area.width();
    const auto opacity = static_cast<unsigned>(m_opacity);
    const std::uint64_t ink = m_ink;
    for (int y = area.top(); y <= area.bottom(); ++y, cells += width + 1) {
        QRgb* pixels = row(y) + area.left();
        float winding = 0;
        for (int x = 0; x < width;) {
            winding += std::exchange(cells[x], 0);
            const int start = x++;
            while (x < width && cells[x] == 0) {
                ++x;
            }
            // By the even-odd rule, cover rises with the winding from 0 to 1, and falls again from 1 to 2.
            const unsigned halves = static_cast<int>(std::abs(winding) * 2 * opaque);
            const unsigned turn = (halves + 1) / 2 % (2 * opaque);
            blendRun(pixels + start, pixels + x, ink, std::min(turn, 2 * opaque - turn) * opacity / opaque);
        }
        cells[width] = 0;
    }
}

} // namespace coppertrace
