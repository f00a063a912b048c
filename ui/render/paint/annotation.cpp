#include "ui/render/paint/annotation.h"

#include "ui/render/paint/text_painter.h"

#include <QPainter>
#include <QPainterPath>

#include <algorithm>

namespace coppertrace {
namespace {

// Of the part of a line that lies in an area, or of the whole line where none does.
QPointF middleInSight(const QLineF& line, const QRectF& area) {
    double enters = 0;
    double leaves = 1;
    for (const auto& [start, run, least, most] : {std::tuple(line.x1(), line.dx(), area.left(), area.right()),
                                                  std::tuple(line.y1(), line.dy(), area.top(), area.bottom())}) {
        if (run != 0) {
            const auto [first, last] = std::minmax({(least - start) / run, (most - start) / run});
            enters = std::max(enters, first);
            leaves = std::min(leaves, last);
        }
    }
    return line.pointAt(enters <= leaves ? (enters + leaves) / 2 : 0.5);
}

class AnnotationPainter {
public:
    AnnotationPainter(QPainter& painter, const Inks& inks, const Frame& frame, std::vector<QRectF> taken)
        : m_painter(painter), m_inks(inks), m_frame(frame), m_taken(std::move(taken)) {}

    void paintMark(const Annotation& mark) {
        const QPolygonF places = placesOf(mark);
        QPainterPath path;
        if (mark.kind == Annotation::Kind::Path) {
            path.addPolygon(places);
            path.lineTo(places.back() + QPointF(0.01, 0)); // so that a single place leaves a dot
            m_painter.strokePath(path, penOf(withOpacity(mark.colour, 0.35), mark.large ? 11 : 7));
        } else if (mark.kind == Annotation::Kind::Dimension) {
            const QLineF line(places.front(), places.back());
            const QLineF unit = line.length() > 0 ? line.normalVector().unitVector() : QLineF(0, 0, 0, 1);
            const QPointF tick = QPointF(unit.dx(), unit.dy()) * 7;
            path.addPolygon(QList{line.p1() - tick, line.p1() + tick});
            path.addPolygon(QList{line.p2() - tick, line.p2() + tick});
            path.addPolygon(places);
        } else {
            path.addEllipse(places.front(), radiusOf(mark), radiusOf(mark));
        }
        const double width = mark.large ? 3 : 1.6;
        m_painter.strokePath(path, penOf(withOpacity(m_inks.background, 0.8), width + 2.5));
        m_painter.strokePath(path, penOf(mark.colour, width, onFarSide(mark)));
        const double reach = radiusOf(mark);
        m_taken.emplace_back(anchorOf(mark) - QPointF(reach, reach), QSizeF(2 * reach, 2 * reach));
    }

    void placeTag(const Annotation& mark) {
        const QPointF anchor = anchorOf(mark);
        if (mark.text.isEmpty() || !m_frame.area.contains(anchor)) {
            return;
        }
        const bool far = onFarSide(mark);
        const TextStyle style{
            .pixels = mark.large ? 20 : 12, .colour = far ? mark.colour : m_inks.background, .bold = true};
        const QString text = elided(mark.text, style, m_frame.area.width() * 0.7);
        const QRectF box = freePlace(anchor, tagSize(text, style), radiusOf(mark) + (mark.large ? 22 : 10));
        m_taken.push_back(box);

        QLineF leader(anchor, QPointF(std::clamp(anchor.x(), box.left(), box.right()),
                                      std::clamp(anchor.y(), box.top(), box.bottom())));
        if (leader.length() > radiusOf(mark)) {
            leader.setP1(leader.pointAt(radiusOf(mark) / leader.length()));
            m_painter.setPen(penOf(mark.colour, mark.large ? 2 : 1.2, far));
            m_painter.drawLine(leader);
        }
        m_tags.push_back({box, text, style, far ? m_inks.plate : mark.colour, far ? mark.colour : m_inks.background});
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
        return {colour, width, dashed ? Qt::DotLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
    }

    static double radiusOf(const Annotation& mark) {
        if (mark.kind == Annotation::Kind::Ring) {
            return mark.large ? 30 : 14;
        }
        if (mark.kind == Annotation::Kind::Pointer) {
            return mark.large ? 9 : 4;
        }
        return 0;
    }

    [[nodiscard]] QPolygonF placesOf(const Annotation& mark) const {
        QPolygonF places;
        for (const Point place : mark.places) {
            places.append(m_frame.toPixels.map(toScene(place)));
        }
        return places;
    }

    [[nodiscard]] QPointF anchorOf(const Annotation& mark) const {
        const QPolygonF places = placesOf(mark);
        if (mark.kind == Annotation::Kind::Dimension) {
            return middleInSight({places.front(), places.back()}, m_frame.area);
        }
        return (places[(places.size() - 1) / 2] + places[places.size() / 2]) / 2;
    }

    [[nodiscard]] QRectF freePlace(QPointF anchor, QSizeF size, double clearance) const {
        const auto boxAt = [&](QPointF direction, double away) {
            const QPointF centre = anchor + QPointF(direction.x() * (size.width() / 2 + away * 0.7),
                                                    direction.y() * (size.height() / 2 + away * 0.7));
            return keptWithin({centre - QPointF(size.width(), size.height()) / 2, size},
                              m_frame.area.adjusted(4, 40, -4, -4));
        };
        for (const double farther : {0.0, 36.0, 80.0}) {
            for (const QPointF direction : {QPointF(1, -1), QPointF(-1, -1), QPointF(1, 1), QPointF(-1, 1)}) {
                const QRectF box = boxAt(direction, clearance + farther);
                if (std::ranges::none_of(m_taken, [&box](const QRectF& other) { return other.intersects(box); })) {
                    return box;
                }
            }
        }
        return boxAt({1, -1}, clearance);
    }

    QPainter& m_painter;
    const Inks& m_inks;
    const Frame& m_frame;
    std::vector<QRectF> m_taken;
    std::vector<Tag> m_tags;
};

} // namespace

void paintAnnotations(QPainter& painter, std::span<const Annotation> annotations, const Inks& inks, const Frame& frame,
                      std::vector<QRectF> keptClear) {
    painter.setRenderHint(QPainter::Antialiasing);
    AnnotationPainter marks(painter, inks, frame, std::move(keptClear));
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
