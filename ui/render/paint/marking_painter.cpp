#include "ui/render/paint/marking_painter.h"

#include "core/model/board_item.h"
#include "core/model/point_map.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

namespace coppertrace {
namespace {

constexpr double captionsFromPixelsPerMillimetre = 9;

void paintCross(QPainter& painter, QPointF centre, double arm, const QColor& colour) {
    painter.setPen(QPen(colour, 1));
    painter.drawLine(centre - QPointF(arm, 0), centre + QPointF(arm, 0));
    painter.drawLine(centre - QPointF(0, arm), centre + QPointF(0, arm));
}

void paintCaption(ShapePainter& shapes, const Shape& shape, const QString& text, const Inks& inks) {
    if (shapes.pixels(1_mm) >= captionsFromPixelsPerMillimetre) {
        const QRectF box = shapes.map(shape.bounds());
        paintText(shapes.painter(), {box.center().x(), box.bottom() + 10}, text,
                  {.pixels = 10, .colour = inks.marking, .halo = inks.background});
    }
}

void paintSite(ShapePainter& shapes, const Marker::Site& site, const Inks& inks) {
    shapes.outline(shapeOf(site), QPen(inks.marking, 1));
    paintCross(shapes.painter(), shapes.map(site.position), std::max(shapes.pixels(site.width) / 2 + 2, 4.0),
               inks.marking);
}

} // namespace

void paintSubstrate(ShapePainter& shapes, const Board& board, const Inks& inks, bool isPanel) {
    for (const OutlineKind kind : {OutlineKind::PanelEdge, OutlineKind::BoardEdge, OutlineKind::Cutout}) {
        const QColor& material = kind == OutlineKind::PanelEdge || isPanel ? inks.panel : inks.board;
        for (const Outline& outline : board.outlines) {
            if (outline.kind == kind && outline.vertices.size() > 3 &&
                outline.vertices.front() == outline.vertices.back()) {
                shapes.fill({Polygon({outline.vertices}), {}},
                            kind == OutlineKind::Cutout ? inks.background : material);
            }
        }
    }
}

void paintOutlines(ShapePainter& shapes, const Board& board, const Inks& inks) {
    for (const Outline& outline : board.outlines) {
        QPen pen(inks.edge, 1, outline.assumed ? Qt::DotLine : Qt::SolidLine);
        if (outline.kind == OutlineKind::ScoreLine) {
            pen = QPen(inks.score, 1, Qt::DashDotLine);
        } else if (outline.kind == OutlineKind::OtherFabrication) {
            pen.setColor(inks.marking);
        }
        shapes.polyline(outline.vertices, pen);
    }
}

void paintParts(ShapePainter& shapes, const Board& board, Side side, const Inks& inks) {
    for (const std::uint32_t index : valuesIn(board.derived<DrawingIndex>().parts, shapes.window())) {
        const Part& part = board.parts[PartId(index)];
        const Box bounds = boundsOfRing(part.outline);
        const double extent = shapes.pixels(std::max(bounds.width(), bounds.height()));
        if ((part.side != side && !part.sideAssumed) || extent < 6) {
            continue;
        }
        const QColor colour = withOpacity(inks.part, part.outlineAssumed ? 0.6 : 0.9);
        shapes.outline({Polygon({part.outline}), {}}, QPen(colour, 1, part.fitted ? Qt::SolidLine : Qt::DashLine));
        if (part.pinOne && extent > 40 && board.derived<PointMap>().ofPart(PartId(index)).size() > 1) {
            // A dot in the corner nearest to pin 1, as on the part itself.
            const Point pin = board.points[part.pinOne].position;
            const auto fromPin = [pin](Point vertex) { return distance(vertex, pin); };
            const Point corner = std::ranges::min(part.outline, {}, fromPin);
            shapes.fill({corner, {}}, inks.part, 5);
        }
    }
}

void paintMarkings(ShapePainter& shapes, const Board& board, const Inks& inks) {
    const Box window = shapes.window(100);
    for (const EmbeddedPart& part : board.embeddedParts) {
        const Shape body = shapeOf(part);
        for (const EmbeddedPart::Terminal& terminal : part.terminals) {
            shapes.polyline(std::array{terminal.position, body.bounds().centre()}, QPen(inks.marking, 1, Qt::DotLine));
        }
        if (part.body) {
            shapes.fill(body, withOpacity(inks.marking, 0.4));
            shapes.outline(body, QPen(inks.marking, 1));
        }
        paintCaption(shapes, body, part.name, inks);
    }
    for (const Marker& marker : board.markers) {
        for (const Marker::Site& reference : marker.references) {
            paintSite(shapes, reference, inks);
        }
        if (window.intersects(shapeOf(marker.site).bounds())) {
            paintSite(shapes, marker.site, inks);
            paintCaption(shapes, shapeOf(marker.site), marker.type, inks);
        }
    }
}

void paintTesterSites(ShapePainter& shapes, const Board& board, const Image& image, const Inks& inks) {
    if (shapes.pixels(1_mm) < 40) {
        return;
    }
    const Placement toBoard = image.placement.inverse();
    board.derived<PointMap>().visit(shapes.window(160), [&](PointId id) {
        for (const TesterAssignment& assignment : board.points[id].assignments) {
            // A probe in the middle of its pad is what one expects, and its mark would cover the pin's label.
            const Point site = toBoard.apply(assignment.position);
            if (assignment.image == image.number && distance(site, board.points[id].position) > 0.02_mm) {
                paintCross(shapes.painter(), shapes.map(site), 5, inks.text);
            }
        }
    });
}

} // namespace coppertrace
