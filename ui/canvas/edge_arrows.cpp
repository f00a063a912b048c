#include "ui/canvas/edge_arrows.h"

#include "core/model/naming.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr int directions = 8;
constexpr std::size_t maxNetsWithArrows = 4; // more would crowd the edge
constexpr double arrowLength = 13;

TextStyle arrowStyle(const QColor& colour) {
    return {.pixels = 11, .colour = colour, .bold = true};
}

// The best target in one direction: a pin before a via, and then the nearest.
struct Bearing {
    int count = 0;
    std::pair<bool, double> rank{true, std::numeric_limits<double>::infinity()};
    BoardItem target;
    Point place;
};

// Counter-clockwise from east, as the screen shows it. A ground net asks this for thousands of points in each frame.
std::size_t directionOf(QPointF away) {
    constexpr double halfSector = std::numbers::sqrt2 - 1; // the tangent of 22.5°
    const bool east = away.x() > 0;
    const bool north = away.y() < 0;
    if (std::abs(away.y()) < std::abs(away.x()) * halfSector) {
        return east ? 0 : 4;
    }
    if (std::abs(away.x()) < std::abs(away.y()) * halfSector) {
        return north ? 2 : 6;
    }
    return north ? (east ? 1 : 3) : (east ? 7 : 5);
}

std::array<Bearing, directions> bearingsOf(const Job& job, const Highlight& lit,
                                           std::span<const LitPainter::Spot> spots, const Frame& frame) {
    const Image& image = *job.image(lit.boardItem.image);
    const QTransform toPixels = toTransform(image.placement) * frame.toPixels;
    const QPointF middle = frame.area.center();
    std::array<Bearing, directions> bearings;
    const auto offer = [&](Point local, const BoardItem& target, bool minor) {
        const QPointF away = toPixels.map(toScene(local)) - middle;
        if (std::abs(away.x()) <= frame.area.width() / 2 && std::abs(away.y()) <= frame.area.height() / 2) {
            return;
        }
        Bearing& bearing = bearings[directionOf(away)];
        ++bearing.count;
        if (const std::pair rank(minor, QPointF::dotProduct(away, away)); rank < bearing.rank) {
            bearing = {bearing.count, rank, target, image.placement.apply(local)};
        }
    };
    for (std::size_t index = 0; index < spots.size(); ++index) {
        offer(spots[index].position, {image.number, lit.points[index]}, spots[index].via);
    }
    if (lit.points.empty() && !lit.features.empty()) {
        const BoardItem first{image.number, lit.features.front()};
        offer(image.placement.inverse().apply(boundsOf(job, first).centre()), lit.boardItem, false);
    }
    return bearings;
}

EdgeArrow arrowTowards(const Job& job, const Bearing& bearing, const QColor& colour, const Frame& frame) {
    // Clear of the side badge at the top and the scale bar at the bottom.
    const QRectF inner = frame.area.adjusted(6, 40, -6, -36);
    const QPointF away = frame.toPixels.map(toScene(bearing.place)) - inner.center();
    const double beyond = std::max(std::abs(away.x()) / (inner.width() / 2), std::abs(away.y()) / (inner.height() / 2));
    EdgeArrow arrow{.tip = inner.center() + away / beyond,
                    .direction = away / std::hypot(away.x(), away.y()),
                    .text = elided(nameOf(job, bearing.target), arrowStyle(colour), 110),
                    .colour = colour,
                    .target = bearing.place};
    if (bearing.count > 1) {
        arrow.text += QStringLiteral(" +%1").arg(bearing.count - 1);
    }
    const QSizeF size = tagSize(arrow.text, arrowStyle(colour));
    const double toTagEdge = 1 / std::max(std::abs(arrow.direction.x()) / (size.width() / 2),
                                          std::abs(arrow.direction.y()) / (size.height() / 2));
    arrow.tag = QRectF({}, size);
    arrow.tag.moveCenter(arrow.tip - arrow.direction * (arrowLength + 3 + toTagEdge));
    arrow.tag = keptWithin(arrow.tag, inner);
    return arrow;
}

} // namespace

std::vector<EdgeArrow> edgeArrows(const Job& job, const LitPainter& painted, const Frame& frame,
                                  const QRectF& keptClear) {
    std::vector<EdgeArrow> arrows;
    for (const Highlight& lit :
         std::span(painted.highlights()).first(std::min(painted.highlights().size(), maxNetsWithArrows))) {
        for (const Bearing& bearing : bearingsOf(job, lit, painted.spotsOf(lit), frame)) {
            if (bearing.count == 0) {
                continue;
            }
            EdgeArrow arrow = arrowTowards(job, bearing, lit.colour, frame);
            if (const QRectF whole = arrow.tag.united({arrow.tip - QPointF(8, 8), QSizeF(16, 16)});
                whole.intersects(keptClear)) {
                const QPointF lift(0, keptClear.top() - whole.bottom() - 2);
                arrow.tip += lift;
                arrow.tag.translate(lift);
            }
            while (std::ranges::any_of(arrows,
                                       [&arrow](const EdgeArrow& other) { return other.tag.intersects(arrow.tag); })) {
                arrow.tag.translate(0, (arrow.tip.y() < frame.area.center().y() ? 1 : -1) * (arrow.tag.height() + 2));
                if (!frame.area.contains(arrow.tag)) {
                    break;
                }
            }
            arrows.push_back(arrow);
        }
    }
    return arrows;
}

void paintEdgeArrows(QPainter& painter, std::span<const EdgeArrow> arrows, const Inks& inks) {
    for (const EdgeArrow& arrow : arrows) {
        const QPointF base = arrow.tip - arrow.direction * arrowLength;
        const QPointF across = QPointF(-arrow.direction.y(), arrow.direction.x()) * 7;
        painter.setPen(QPen(inks.background, 1));
        painter.setBrush(arrow.colour);
        painter.drawPolygon(QPolygonF(QList{arrow.tip, base + across, base - across}));
        paintTag(painter, arrow.tag, arrow.text, arrowStyle(arrow.colour), withOpacity(inks.plate, 0.92));
    }
}

} // namespace coppertrace
