#pragma once

#include "core/geometry/shape.h"

#include <QRect>
#include <QRgb>

#include <optional>
#include <span>

class QPainter;
class QTransform;

namespace coppertrace {

// Fills the commonest shapes of copper straight into a painter's image, antialiased. QPainter takes microseconds to
// set up each figure, and a dense board has a million in view. A pixel's colour depends only on where the shape lies
// from it, so tiles meet without seams.
class Raster {
public:
    // Nothing unless the painter paints plainly on a 32-bit image. Its transform and clip must stay as they are.
    // `toPixels` maps the shapes' millimetres to the painter's pixels.
    [[nodiscard]] static std::optional<Raster> on(QPainter& painter, const QTransform& toPixels);

    // False for a shape that is left to QPainter. Shapes narrower than `minPixels` are drawn that wide. A polygon's
    // `ringBounds`, where they are given, let it pass over the holes that are out of sight.
    bool fill(const Shape& shape, QRgb colour, double minPixels, std::span<const Box> ringBounds = {});

private:
    // From here on, everything is in the image's own pixels.
    struct Bounds {
        Vector min;
        Vector max;
    };

    // All within `radius` of a rectangle, which may be as thin as a line or as small as a point.
    struct RoundedRect {
        Vector centre;
        Vector axis{1, 0};
        double halfLength = 0;
        double halfWidth = 0;
        double radius = 0;
    };

    Raster() = default;

    [[nodiscard]] Vector turned(Vector offset) const { return m_xAxis * offset.x + m_yAxis * offset.y; }
    [[nodiscard]] Vector map(Point point) const { return m_origin + turned(Vector::of(point)); }
    [[nodiscard]] Bounds map(const Box& box) const;
    [[nodiscard]] QRect pixelsUnder(const Bounds& bounds) const;
    [[nodiscard]] QRgb* row(int y) const { return m_pixels + y * m_stride; }

    bool fillIfSmall(Vector centre, Vector size, double least);
    void fillCircle(Vector centre, double diameter);
    void fillDot(Vector centre, Vector size);
    void fillLine(Vector start, Vector end, double width);
    void fillHairline(Vector start, Vector end, double opacity);
    void fillRoundedRect(const RoundedRect& roundedRect);
    bool fillPolygon(const Polygon& polygon, std::span<const Box> ringBounds);
    void fillSteps(float* cells, const QRect& area);

    QRgb* m_pixels = nullptr;
    std::ptrdiff_t m_stride = 0;
    QRect m_clip;
    Vector m_origin;
    Vector m_xAxis; // for each nanometre
    Vector m_yAxis;
    double m_scale = 0;
    double m_pixelRatio = 1;

    std::uint64_t m_ink = 0; // the opaque colour, with 16 bits for each channel
    double m_opacity = 0;    // out of 256
};

} // namespace coppertrace
