#include "ui/render/drawing/panel_symbols.h"

#include "core/base/tr.h"

#include <QPainter>

#include <map>

namespace coppertrace {

namespace {

using LandmarkRole = PanelLayout::Role;

// The lines are cut to the box by arithmetic, since Qt's SVG writer cannot clip.
void paintHatch(QPainter& painter, const QRectF& box, QColor ink) {
    constexpr double spacing = 7;
    ink.setAlphaF(0.4F);
    painter.setPen(QPen(ink, 0.6));
    const double first = std::ceil((box.left() + box.top()) / spacing);
    for (int step = 0; (first + step) * spacing < box.right() + box.bottom(); ++step) {
        const double sum = (first + step) * spacing;
        const double left = std::max(box.left(), sum - box.bottom());
        const double right = std::min(box.right(), sum - box.top());
        painter.drawLine(QLineF(left, sum - left, right, sum - right));
    }
}

// A chain line, with the notch of the V-cut beyond each end.
void paintScoreLine(QPainter& painter, const QLineF& line, const QColor& ink) {
    if (line.length() <= 0) {
        return;
    }
    painter.setPen(QPen(ink, 1.1, Qt::DashDotLine, Qt::FlatCap));
    painter.drawLine(line);
    painter.setPen(QPen(ink, 1.3, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    const QPointF along = (line.p2() - line.p1()) / line.length();
    const QPointF aside = QPointF(-along.y(), along.x()) * 3.5;
    for (const auto& [tip, outwards] : {std::pair(line.p1(), -along), std::pair(line.p2(), along)}) {
        painter.drawPolyline(QPolygonF({tip + outwards * 6 + aside, tip, tip + outwards * 6 - aside}));
    }
}

void paintPointSymbol(QPainter& painter, QPointF centre, LandmarkRole role, const QColor& ink) {
    constexpr double radius = 6;
    const QRectF square(centre - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(QPen(ink, 1.2));
    painter.setBrush(Qt::NoBrush);
    if (role == LandmarkRole::ToolingHole) {
        constexpr int quarter = 90 * 16;
        painter.drawEllipse(square);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawPie(square, 0, quarter);
        painter.drawPie(square, 2 * quarter, quarter);
    } else if (role == LandmarkRole::OtherMarker) {
        painter.drawLine(square.topLeft(), square.bottomRight());
        painter.drawLine(square.topRight(), square.bottomLeft());
    } else {
        const QPointF across(radius + 1, 0);
        const QPointF up(0, radius + 1);
        painter.drawPolygon(QPolygonF({centre - across, centre - up, centre + across, centre + up}));
        if (role == LandmarkRole::Fiducial) {
            painter.setBrush(ink);
            painter.drawEllipse(centre, 2.0, 2.0);
        }
    }
}

void paintLandmark(QPainter& painter, LandmarkRole role, const QLineF& span, QPointF centre, const QRectF& area,
                   const QColor& ink) {
    const QRectF box = QRectF(span.p1(), span.p2()).normalized();
    if (role == LandmarkRole::Rail) {
        if (box.intersects(area)) {
            paintHatch(painter, box & area, ink);
        }
    } else if (role == LandmarkRole::ScoreLine) {
        paintScoreLine(painter, span, ink);
    } else if (role == LandmarkRole::Coupon) {
        painter.setPen(QPen(ink, 1.2, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box.adjusted(-2, -2, 2, 2));
    } else {
        paintPointSymbol(painter, centre, role, ink);
    }
}

} // namespace

std::vector<LegendEntry> legendOf(const PanelLayout& layout) {
    const std::array titles{
        Tr::tr("Rail", "the waste edge of a panel"), Tr::tr("Score line"), Tr::tr("Tooling hole"), Tr::tr("Fiducial"),
        Tr::tr("Pad, perhaps a fiducial"),           Tr::tr("Coupon"),     Tr::tr("Other marker")};
    std::map<LandmarkRole, int> counts;
    for (const PanelLayout::Landmark& landmark : layout.landmarks) {
        ++counts[landmark.role];
    }
    std::vector<LegendEntry> entries;
    entries.reserve(counts.size());
    for (const auto& [role, count] : counts) {
        entries.push_back({role, titles.at(static_cast<std::size_t>(role)), count});
    }
    return entries;
}

void paintSymbolSample(QPainter& painter, QPointF centre, PanelLayout::Role role, const QColor& ink) {
    const QPointF half = role == LandmarkRole::ScoreLine ? QPointF(7, 0) : QPointF(10, 5);
    const QRectF room(centre - QPointF(12, 7), QSizeF(24, 14));
    paintLandmark(painter, role, {centre - half, centre + half}, centre, room, ink);
    if (role == LandmarkRole::Rail) {
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(centre - half, centre + half));
    }
}

void paintLandmarks(QPainter& painter, const Frame& frame, const PanelLayout& layout, const QColor& ink) {
    for (const PanelLayout::Landmark& landmark : layout.landmarks) {
        const QLineF span(toScene(landmark.span.start), toScene(landmark.span.end));
        paintLandmark(painter, landmark.role, frame.toPixels.map(span), frame.toPixels.map(toScene(landmark.position)),
                      frame.area, ink);
    }
}

} // namespace coppertrace
