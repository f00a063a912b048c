#include "ui/canvas/edge_arrows.h"

#include "core/model/naming.h"
#include "ui/render/paint/label_space.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr int directions = 8;
constexpr std::size_t maxArrows = 4; // more would crowd the edge
constexpr std::size_t maxPointsWithArrows = 60;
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

// Counter-clockwise from east, as the screen shows it.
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

// Slides along its edge until it is clear of all that is reserved.
void addArrow(std::vector<EdgeArrow>& arrows, EdgeArrow arrow, const Frame& frame, LabelSpace& space) {
    const QRectF inner = frame.area.adjusted(6, 8, -6, -6);
    const QPointF away = frame.toPixels.map(toScene(arrow.target)) - inner.center();
    const QPointF beyond(std::abs(away.x()) / (inner.width() / 2), std::abs(away.y()) / (inner.height() / 2));
    arrow.direction = away / std::hypot(away.x(), away.y());
    const QSizeF size = tagSize(arrow.text, arrowStyle(arrow.colour));
    const double toTagEdge = 1 / std::max(std::abs(arrow.direction.x()) / (size.width() / 2),
                                          std::abs(arrow.direction.y()) / (size.height() / 2));
    const QPointF along = beyond.x() > beyond.y() ? QPointF(0, 30) : QPointF(30, 0);
    for (int attempt = 0; attempt < 20; ++attempt) {
        arrow.tip = inner.center() + away / std::max(beyond.x(), beyond.y()) +
                    along * (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
        arrow.tag = QRectF({}, size);
        arrow.tag.moveCenter(arrow.tip - arrow.direction * (arrowLength + 3 + toTagEdge));
        arrow.tag = keptWithin(arrow.tag, inner);
        const QRectF whole = arrow.tag.united({arrow.tip - QPointF(5, 5), QSizeF(10, 10)});
        if (frame.area.contains(whole) && !space.isReserved(whole)) {
            space.reserve(whole);
            arrows.push_back(std::move(arrow));
            return;
        }
    }
}

} // namespace

std::vector<EdgeArrow> arrowsToLitPoints(const Job& job, const LitPainter& painted, const Frame& frame,
                                         LabelSpace& space) {
    std::vector<EdgeArrow> arrows;
    const auto nets = std::span(painted.highlights()).first(std::min(painted.highlights().size(), maxArrows));
    for (const Highlight& lit : nets) {
        if (lit.points.size() > maxPointsWithArrows) {
            continue;
        }
        std::array bearings = bearingsOf(job, lit, painted.spotsOf(lit), frame);
        std::ranges::sort(bearings, {}, &Bearing::rank);
        for (const Bearing& bearing : std::span(bearings).first(maxArrows / nets.size())) {
            if (bearing.count > 0) {
                const QString name = elided(nameOf(job, bearing.target), arrowStyle(lit.colour), 110);
                const QString more = bearing.count > 1 ? QStringLiteral(" +%1").arg(bearing.count - 1) : QString();
                addArrow(arrows, {.text = name + more, .colour = lit.colour, .target = bearing.place}, frame, space);
            }
        }
    }
    return arrows;
}

std::vector<EdgeArrow> arrowsToMarks(std::span<const Annotation> marks, const Frame& frame, LabelSpace& space) {
    std::vector<EdgeArrow> arrows;
    for (const Annotation& mark : marks) {
        if (mark.kind == Annotation::Kind::Pointer && mark.large && arrows.size() < maxArrows &&
            !frame.area.contains(frame.toPixels.map(toScene(mark.places.front())))) {
            addArrow(arrows,
                     {.text = elided(mark.text, arrowStyle(mark.colour), 150),
                      .colour = mark.colour,
                      .target = mark.places.front()},
                     frame, space);
        }
    }
    return arrows;
}

void paintEdgeArrows(QPainter& painter, std::span<const EdgeArrow> arrows, const Inks& inks) {
    for (const EdgeArrow& arrow : arrows) {
        const QPointF base = arrow.tip - arrow.direction * arrowLength;
        const QPointF across = QPointF(-arrow.direction.y(), arrow.direction.x()) * 7;
        painter.setPen(QPen(inks.background, 1));
        painter.setBrush(inks.legible(arrow.colour));
        painter.drawPolygon(QPolygonF(QList{arrow.tip, base + across, base - across}));
        paintTag(painter, arrow.tag, arrow.text, arrowStyle(inks.legible(arrow.colour)), withOpacity(inks.plate, 0.92));
    }
}

} // namespace coppertrace
