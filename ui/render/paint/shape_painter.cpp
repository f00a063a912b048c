#include "ui/render/paint/shape_painter.h"

#include "ui/render/paint/appearance.h"

#include <QPainter>

#include <numeric>

namespace coppertrace {
namespace {

// Below these sizes in pixels, the cheaper figure cannot be told from the true one.
constexpr double dotPixels = 2.0;
constexpr double hairlinePixels = 1.0;
constexpr double squareEndPixels = 2.5;
constexpr double vertexStepPixels = 0.4;

// A bit for each side of the window that the point lies beyond.
unsigned beyond(const Box& window, Point point) {
    return (point.x < window.min.x ? 1U : 0U) | (point.x > window.max.x ? 2U : 0U) |
           (point.y < window.min.y ? 4U : 0U) | (point.y > window.max.y ? 8U : 0U);
}

QPen roundPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

// QPainter starts the pattern where it cuts a line, so its dashes would jump from tile to tile.
QList<QLineF> dashesIn(const QRectF& area, const QPolygonF& line, const QPen& pen) {
    const QList<double> pattern = pen.dashPattern();
    const double unit = std::max(pen.widthF(), 1.0);
    const double period = std::reduce(pattern.begin(), pattern.end()) * unit;
    const double reach = std::hypot(area.width(), area.height()) / 2 + period;
    QList<QLineF> dashes;
    double walked = 0;
    for (qsizetype index = 1; index < line.size() && period > 0; ++index) {
        const QLineF edge(line[index - 1], line[index]);
        const double length = edge.length();
        if (length == 0) {
            continue;
        }
        const double nearest = QPointF::dotProduct(area.center() - edge.p1(), edge.p2() - edge.p1()) / length;
        double along = std::floor((walked + std::max(nearest - reach, 0.0)) / period) * period - walked;
        for (qsizetype part = 0; along < std::min(nearest + reach, length); ++part) {
            const double from = std::max(along, 0.0);
            along += pattern[part % pattern.size()] * unit;
            if (part % 2 == 0 && along > from) {
                dashes.append({edge.pointAt(from / length), edge.pointAt(std::min(along / length, 1.0))});
            }
        }
        walked += length;
    }
    return dashes;
}

} // namespace

ShapePainter::ShapePainter(QPainter& painter, const Frame& frame, const Placement& placement)
    : m_painter(painter),
      m_toPixels(toTransform(placement) * frame.toPixels),
      m_area(frame.area),
      m_scale(std::sqrt(std::abs(frame.toPixels.determinant()))),
      m_scalable(frame.scalable),
      m_window(window(8)),
      m_raster(frame.scalable ? std::nullopt : Raster::on(painter, m_toPixels)) {}

Box ShapePainter::window(double marginPixels) const {
    return fromScene(m_toPixels.inverted().mapRect(m_area + QMarginsF() + marginPixels * QMarginsF(1, 1, 1, 1)));
}

void ShapePainter::fill(const Shape& shape, const QColor& colour, double minPixels) {
    if (m_raster && m_raster->fill(shape, colour.rgba(), minPixels)) {
        return;
    }
    const double width = std::max(pixels(shape.radius) * 2, minPixels);
    if (const auto* centre = std::get_if<Point>(&shape.core)) {
        return fillCircle(map(*centre), width, colour);
    }
    if (const auto* segment = std::get_if<Segment>(&shape.core)) {
        return fillLine({map(segment->start), map(segment->end)}, width, colour);
    }
    const QRectF box = map(shape.bounds());
    const double extent = std::max(box.width(), box.height());
    if (extent < minPixels) {
        return fillCircle(box.center(), minPixels, colour);
    }
    if (extent < dotPixels && !m_scalable) {
        return fillDot(box, colour);
    }
    if (const auto* arc = std::get_if<Arc>(&shape.core)) {
        return m_painter.strokePath(pathOf(*arc), roundPen(colour, m_scalable ? width : std::max(width, 0.7)));
    }
    if (const auto* polygon = std::get_if<Polygon>(&shape.core)) {
        const QPainterPath path = pathOf(*polygon, shape.radius);
        m_painter.fillPath(path, colour);
        if (!shape.radius.isZero()) {
            m_painter.strokePath(path, roundPen(colour, pixels(shape.radius) * 2));
        }
        return;
    }
    m_painter.fillPath(pathOf(shape), colour);
}

void ShapePainter::fillPour(const Shape& shape, const QColor& colour, std::span<const Box> ringBounds) {
    if (!m_raster || !m_raster->fill(shape, colour.rgba(), 0, ringBounds)) {
        fill(shape, colour);
    }
}

void ShapePainter::outline(const Shape& shape, const QPen& pen) {
    m_painter.strokePath(pathOf(shape), pen);
}

void ShapePainter::polyline(std::span<const Point> vertices, const QPen& pen) {
    QPolygonF line;
    line.reserve(static_cast<qsizetype>(vertices.size()));
    for (const Point vertex : vertices) {
        line.append(map(vertex));
    }
    if (pen.style() == Qt::SolidLine || m_scalable) {
        m_painter.setPen(pen);
        m_painter.drawPolyline(line);
    } else {
        m_painter.setPen(QPen(pen.brush(), pen.widthF(), Qt::SolidLine, pen.capStyle()));
        m_painter.drawLines(dashesIn(m_area, line, pen));
    }
}

void ShapePainter::fillCircle(QPointF centre, double diameter, const QColor& colour) {
    const QRectF box(centre.x() - diameter / 2, centre.y() - diameter / 2, diameter, diameter);
    if (diameter < dotPixels && !m_scalable) {
        return fillDot(box, colour);
    }
    m_painter.setPen(Qt::NoPen);
    m_painter.setBrush(colour);
    m_painter.drawEllipse(box);
}

void ShapePainter::fillLine(const QLineF& line, double width, const QColor& colour) {
    if (line.p1() == line.p2()) {
        return fillCircle(line.p1(), width, colour);
    }
    if (m_scalable || width >= squareEndPixels) {
        m_painter.setPen(roundPen(colour, width));
    } else if (width >= hairlinePixels) {
        m_painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::SquareCap));
    } else {
        m_painter.setPen(QPen(withOpacity(colour, colour.alphaF() * std::max(width, 0.55)), 0));
    }
    m_painter.drawLine(line);
}

void ShapePainter::fillDot(const QRectF& box, const QColor& colour) {
    const QPoint corner(qRound(box.left()), qRound(box.top()));
    const QSize size = box.size().toSize().expandedTo({1, 1});
    const double covered = std::clamp(box.width() * box.height() / (size.width() * size.height()), 0.4, 1.0);
    m_painter.fillRect(QRect(corner, size), withOpacity(colour, colour.alphaF() * covered));
}

QPainterPath ShapePainter::pathOf(const Shape& shape) const {
    const Overloaded pathOfCore{
        [&](Point centre) {
            QPainterPath path;
            path.addEllipse(map(centre), pixels(shape.radius), pixels(shape.radius));
            return path;
        },
        [&](const Segment& segment) {
            const Vector along = Vector::of(segment.end - segment.start);
            return roundedBox(midpoint(segment.start, segment.end), {segment.length().millimetres(), 0},
                              Angle::fromRadians(std::atan2(along.y, along.x)), shape.radius);
        },
        [&](const Arc& arc) {
            return QPainterPathStroker(roundPen(Qt::black, pixels(shape.radius) * 2)).createStroke(pathOf(arc));
        },
        [&](const Rectangle& box) {
            return roundedBox(box.centre, {box.width.millimetres(), box.height.millimetres()}, box.rotation,
                              shape.radius);
        },
        [&](const Polygon& polygon) { return pathOf(polygon, shape.radius); },
    };
    return std::visit(pathOfCore, shape.core);
}

// A plane has up to a million vertices, so those that cannot change the picture are left out.
QPainterPath ShapePainter::pathOf(const Polygon& polygon, Length margin) const {
    const Box window = m_window.grown(margin);
    const Length step = m_scalable ? Length() : Length::fromMillimetres(vertexStepPixels / m_scale);
    QPainterPath path;
    QPolygonF kept;
    for (const Ring& ring : polygon.rings()) {
        kept.clear();
        Point last = ring.front();
        unsigned lastSides = beyond(window, last);
        unsigned sides = lastSides;
        for (std::size_t index = 0; index < ring.size(); ++index) {
            const Point vertex = ring[index];
            const unsigned nextSides = beyond(window, ring[index + 1 == ring.size() ? 0 : index + 1]);
            const bool outOfSight = (lastSides & sides & nextSides) != 0;
            const bool tooNear = (vertex.x - last.x).abs() + (vertex.y - last.y).abs() < step;
            if (index == 0 || !(outOfSight || tooNear)) {
                kept.append(map(vertex));
                last = vertex;
                lastSides = sides;
            }
            sides = nextSides;
        }
        if (kept.size() > 2) {
            path.addPolygon(kept);
            path.closeSubpath();
        }
    }
    return path;
}

QPainterPath ShapePainter::pathOf(const Arc& arc) const {
    std::vector<Point> vertices;
    appendChords(arc, vertices, m_scalable ? chordTolerance : Length::fromMillimetres(0.1 / m_scale));
    QPainterPath path(map(arc.start));
    for (const Point vertex : vertices) {
        path.lineTo(map(vertex));
    }
    return path;
}

QPainterPath ShapePainter::roundedBox(Point centre, QSizeF core, Angle rotation, Length radius) const {
    const double corner = radius.millimetres();
    const QSizeF size = core + QSizeF(2 * corner, 2 * corner);
    QPainterPath path;
    path.addRoundedRect(QRectF({-size.width() / 2, -size.height() / 2}, size), corner, corner);
    return (toTransform({.rotation = rotation, .offset = centre}) * m_toPixels).map(path);
}

} // namespace coppertrace
