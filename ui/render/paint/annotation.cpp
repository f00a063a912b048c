#include "ui/render/paint/annotation.h"

#include "ui/render/paint/label_space.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <limits>

namespace coppertrace {
namespace {

using MarkKind = Annotation::Kind;

constexpr double crosshairGap = 13;
constexpr double crosshairReach = 34;

QRectF squareAround(QPointF centre, double reach) {
    return {centre - QPointF(reach, reach), centre + QPointF(reach, reach)};
}

QPointF nearestIn(const QRectF& box, QPointF target) {
    return {std::clamp(target.x(), box.left(), box.right()), std::clamp(target.y(), box.top(), box.bottom())};
}

class AnnotationPainter {
public:
    AnnotationPainter(QPainter& painter, const Inks& inks, const Frame& frame, LabelSpace& space)
        : m_painter(painter), m_inks(inks), m_frame(frame), m_space(space) {}

    void paintMark(const Annotation& mark) {
        const QPainterPath path = pathOf(mark);
        const QColor colour = m_inks.legible(mark.colour);
        if (mark.kind == MarkKind::Path) {
            m_painter.strokePath(path, penOf(withOpacity(colour, 0.35), mark.large ? 11 : 7));
        }
        const bool isThin = !mark.large || mark.kind == MarkKind::Link;
        const double width = isThin ? 1.6 : 2.6;
        if (mark.kind != MarkKind::Link) {
            m_painter.strokePath(path, penOf(withOpacity(m_inks.background, 0.8), width + 2.5));
        }
        m_painter.strokePath(path, penOf(colour, width, onFarSide(mark) || mark.kind == MarkKind::Link));
        if (mark.kind == MarkKind::Path) {
            const QPolygonF places = placesOf(mark);
            for (qsizetype index = 1; index < places.size(); ++index) {
                m_space.avoid(QLineF(places[index - 1], places[index]), 8);
            }
        } else if (mark.kind == MarkKind::Field) {
            m_space.avoid(squareAround(bodyOf(mark).center(), bodyOf(mark).width() * 0.4));
        } else {
            m_space.reserve(bodyOf(mark));
        }
    }

    void placeTag(const Annotation& mark) {
        const QRectF body = bodyOf(mark);
        if (mark.text.isEmpty() || !m_frame.area.contains(body.center())) {
            return;
        }
        const bool far = onFarSide(mark);
        const QColor colour = m_inks.legible(mark.colour);
        const TextStyle style{.pixels = mark.large ? 18 : 12, .colour = far ? colour : textOn(colour), .bold = true};
        const QString text = elided(mark.text, style, m_frame.area.width() * 0.7);
        const QRectF box = bestPlace(mark, tagSize(text, style));
        m_space.reserve(box.adjusted(-2, -2, 2, 2));

        const QPointF end = nearestIn(box, body.center());
        if (const QPointF start = rimTowards(mark, end); !body.contains(end) || mark.kind == MarkKind::Field) {
            m_painter.setPen(penOf(colour, mark.large ? 2 : 1.2, far));
            m_painter.drawLine(start, end);
        }
        m_tags.push_back({box, text, style, far ? m_inks.plate : colour, far ? colour : m_inks.background});
    }

    // Last, so that no leader strikes through a figure.
    void paintTags() {
        for (const Tag& tag : m_tags) {
            paintTag(m_painter, tag.box, tag.text, tag.style, tag.plate, tag.edge);
        }
    }

private:
    struct Tag {
        QRectF box;
        QString text;
        TextStyle style;
        QColor plate;
        QColor edge;
    };

    [[nodiscard]] bool onFarSide(const Annotation& mark) const { return mark.side && *mark.side != m_frame.side; }

    static QPen penOf(const QColor& colour, double width, bool dashed = false) {
        QPen pen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
        if (dashed) {
            pen.setDashPattern({1.5, 3});
        }
        return pen;
    }

    [[nodiscard]] QPolygonF placesOf(const Annotation& mark) const {
        QPolygonF places;
        for (const Point place : mark.places) {
            places.append(m_frame.toPixels.map(toScene(place)));
        }
        return places;
    }

    // What its tag must stay outside of. For a line, that is just the spot where the leader starts.
    [[nodiscard]] QRectF bodyOf(const Annotation& mark) const {
        const QPolygonF places = placesOf(mark);
        const QRectF extent = m_frame.toPixels.mapRect(toScene(mark.extent));
        switch (mark.kind) {
        case MarkKind::Ring:
            return squareAround(places.front(), mark.large ? 30 : 14);
        case MarkKind::Pointer:
            return squareAround(places.front(), mark.large ? 9 : 4) |
                   (mark.extent.isEmpty() ? QRectF() : extent.adjusted(-4, -4, 4, 4));
        case MarkKind::Field:
            return squareAround(places.front(), std::max(extent.width() / 2, 8.0));
        case MarkKind::Crosshair:
            return squareAround(places.front(), crosshairReach);
        case MarkKind::Outline:
            return places.boundingRect();
        case MarkKind::Dimension:
        case MarkKind::Link: {
            const QLineF line(places.front(), places.back());
            const auto [enters, leaves] = partWithin(line, m_frame.area);
            return squareAround(line.pointAt(enters <= leaves ? (enters + leaves) / 2 : 0.5), 0.5);
        }
        case MarkKind::Path:
            break;
        }
        return squareAround((places[(places.size() - 1) / 2] + places[places.size() / 2]) / 2, 0.5);
    }

    [[nodiscard]] QPainterPath pathOf(const Annotation& mark) const {
        const QPolygonF places = placesOf(mark);
        const QRectF body = bodyOf(mark);
        QPainterPath path;
        if (mark.kind == MarkKind::Ring || mark.kind == MarkKind::Field) {
            path.addEllipse(body);
        } else if (mark.kind == MarkKind::Pointer) {
            const double corner = std::min(body.width(), body.height()) / 2;
            path.addRoundedRect(body, std::min(corner, 14.0), std::min(corner, 14.0));
        } else if (mark.kind == MarkKind::Crosshair) {
            // Diagonal, since most tracks and rows of pads are not.
            for (const QPointF way : {QPointF(1, 1), QPointF(1, -1), QPointF(-1, 1), QPointF(-1, -1)}) {
                path.addPolygon(
                    QList{body.center() + way * crosshairGap * 0.7, body.center() + way * crosshairReach * 0.7});
            }
        } else {
            path.addPolygon(places);
            // So that a single place leaves a dot.
            path.lineTo(mark.kind == MarkKind::Outline ? places.front() : places.back() + QPointF(0.01, 0));
        }
        if (mark.kind == MarkKind::Dimension) {
            const QLineF line(places.front(), places.back());
            const QLineF unit = line.length() > 0 ? line.normalVector().unitVector() : QLineF(0, 0, 0, 1);
            const QPointF tick = QPointF(unit.dx(), unit.dy()) * 7;
            path.addPolygon(QList{line.p1() - tick, line.p1() + tick});
            path.addPolygon(QList{line.p2() - tick, line.p2() + tick});
        }
        return path;
    }

    // Where a line from the mark's middle to the target leaves the mark.
    [[nodiscard]] QPointF rimTowards(const Annotation& mark, QPointF target) const {
        const QRectF body = bodyOf(mark);
        const QLineF ray(body.center(), target);
        const bool isRound = mark.kind != MarkKind::Outline && body.width() == body.height();
        if (ray.length() == 0) {
            return target;
        }
        return ray.pointAt(isRound ? body.width() / 2 / ray.length() : partWithin(ray, body).second);
    }

    [[nodiscard]] QRectF bestPlace(const Annotation& mark, QSizeF size) const {
        constexpr double diagonal = 0.7;
        constexpr std::array<QPointF, 8> ways{{{diagonal, -diagonal},
                                               {-diagonal, -diagonal},
                                               {diagonal, diagonal},
                                               {-diagonal, diagonal},
                                               {0, -1},
                                               {0, 1},
                                               {1, 0},
                                               {-1, 0}}};
        const QRectF body = bodyOf(mark);
        const auto sign = [](double value) { return value > 0 ? 1.0 : value < 0 ? -1.0 : 0.0; };
        std::pair best(std::numeric_limits<double>::infinity(), QRectF());
        for (const double farther : {0.0, 22.0, 50.0, 90.0}) {
            for (const QPointF way : ways) {
                const QPointF rim = rimTowards(mark, body.center() + way * (body.width() + body.height()));
                const QPointF corner = rim + way * (farther + (mark.large ? 16 : 10));
                QRectF box({}, size);
                box.moveCenter(corner + QPointF(sign(way.x()) * size.width(), sign(way.y()) * size.height()) / 2);
                box = keptWithin(box, m_frame.area.adjusted(4, std::min(40.0, m_frame.area.height() / 8), -4, -4));
                // A tag moves 90 pixels sooner than cover a twentieth of its area in lit copper.
                const double cost = (m_space.isReserved(box) ? 2 : 0) + m_space.hiddenBy(box) + farther / 1800;
                best = cost < best.first ? std::pair(cost, box) : best;
            }
        }
        return best.second;
    }

    QPainter& m_painter;
    const Inks& m_inks;
    const Frame& m_frame;
    LabelSpace& m_space;
    std::vector<Tag> m_tags;
};

} // namespace

void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      const std::vector<QRectF>& keptClear) {
    LabelSpace space(frame.area);
    for (const QRectF& box : keptClear) {
        space.reserve(box);
    }
    paintAnnotations(painter, annotations, inks, frame, space);
}

void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      LabelSpace& space) {
    painter.setRenderHint(QPainter::Antialiasing);
    AnnotationPainter marks(painter, inks, frame, space);
    for (const auto pass : {&AnnotationPainter::paintMark, &AnnotationPainter::placeTag}) {
        for (const Annotation& mark : annotations) {
            if (!mark.places.empty()) {
                (marks.*pass)(mark);
            }
        }
    }
    marks.paintTags();
}

} // namespace coppertrace
