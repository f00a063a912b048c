#include "ui/render/drawing/dimension_painter.h"

#include "core/base/tr.h"
#include "ui/render/drawing/dimension_stack.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

namespace coppertrace {

namespace {

constexpr double firstTierOffset = 26;
constexpr double tierSpacing = 20;
constexpr double figureHeight = 14;
constexpr double arrowLength = 8;

TextStyle figureStyle(const QColor& ink = {}, bool upwards = false) {
    return {.pixels = 12, .colour = ink, .upwards = upwards};
}

QString figureText(const PanelDimension& dimension, DisplayUnit unit) {
    const QString number = formatNumber(dimension.length(), unit);
    if (dimension.kind == PanelDimension::Kind::Overall) {
        return formatLength(dimension.length(), unit);
    }
    return dimension.kind == PanelDimension::Kind::Pitch ? Tr::tr("pitch %1").arg(number) : number;
}

// One edge of the panel in pixels. Places are given along it, and outwards from it.
class EdgeAxes {
public:
    EdgeAxes(PanelDimension::Edge edge, const Box& extent, const Frame& frame) {
        constexpr std::array<QPointF, 4> normals{{{0, 1}, {0, -1}, {-1, 0}, {1, 0}}};
        const QPointF outwards =
            frame.toPixels.map(normals.at(static_cast<std::size_t>(edge))) - frame.toPixels.map(QPointF());
        const QRectF panel = frame.toPixels.mapRect(toScene(extent));
        m_upright = std::abs(outwards.x()) > std::abs(outwards.y());
        m_sign = (m_upright ? outwards.x() : outwards.y()) > 0 ? 1 : -1;
        const QPointF corner = m_sign > 0 ? panel.bottomRight() : panel.topLeft();
        m_height = {panel.top(), panel.bottom()};
        m_base = m_upright ? corner.x() : corner.y();
    }

    [[nodiscard]] bool isUpright() const { return m_upright; }
    // The corners of the drawing belong to the figures of the level edges.
    [[nodiscard]] std::optional<PixelSpan> roomForFigures() const {
        return m_upright ? std::optional(m_height) : std::nullopt;
    }
    [[nodiscard]] double along(QPointF pixel) const { return m_upright ? pixel.y() : pixel.x(); }
    [[nodiscard]] double outwards(QPointF pixel) const {
        return ((m_upright ? pixel.x() : pixel.y()) - m_base) * m_sign;
    }
    [[nodiscard]] QPointF at(double along, double outwards) const {
        const double across = m_base + outwards * m_sign;
        return m_upright ? QPointF(across, along) : QPointF(along, across);
    }
    // A figure stands above its line, or to the left of an upright one.
    [[nodiscard]] QRectF boxOver(const PixelSpan& span, double outwards) const {
        const QPointF start = at(span.start, outwards);
        return m_upright ? QRectF(start.x() - figureHeight - 1, start.y(), figureHeight, span.length())
                         : QRectF(start.x(), start.y() - figureHeight - 1, span.length(), figureHeight);
    }

private:
    bool m_upright = false;
    double m_sign = 1;
    double m_base = 0;
    PixelSpan m_height;
};

// The figure for the height of a very flat panel has to stand in a corner, and a lesser figure there gives way.
void clearCorners(std::vector<DrawnDimension>& drawn) {
    const auto areaOf = [](const DrawnDimension& dimension) {
        return QRectF(dimension.line.p1(), dimension.line.p2()).adjusted(-1, -1, 1, 1) | dimension.textBox;
    };
    std::vector<QRectF> upright;
    for (const DrawnDimension& dimension : drawn) {
        if (dimension.upwards) {
            upright.push_back(areaOf(dimension));
        }
    }
    std::erase_if(drawn, [&](const DrawnDimension& level) {
        return !level.upwards &&
               std::ranges::any_of(upright, [&](const QRectF& area) { return area.intersects(areaOf(level)); });
    });
}

void paintArrowhead(QPainter& painter, QPointF tip, QPointF pointing) {
    const QPointF back = tip - pointing * arrowLength;
    const QPointF aside = QPointF(-pointing.y(), pointing.x()) * 2.2;
    painter.drawPolygon(QPolygonF({tip, back + aside, back - aside}));
}

void paintDimension(QPainter& painter, const DrawnDimension& dimension, const QColor& ink) {
    const QPointF forwards = dimension.upwards ? QPointF(0, 1) : QPointF(1, 0);
    const QLineF& line = dimension.line;
    painter.setPen(QPen(ink, 0.7, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(dimension.extensions.data(), 2);
    // The line runs on beneath a figure that stands beside it.
    const auto reach = [&](QPointF corner) { return QPointF::dotProduct(corner - line.p1(), forwards); };
    painter.drawLine(line.p1() + forwards * std::min(0.0, reach(dimension.textBox.topLeft()) + 3),
                     line.p1() + forwards * std::max(line.length(), reach(dimension.textBox.bottomRight()) - 3));
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    // Where two arrowheads do not fit between the extension lines, they point in from outside.
    const double sense = line.length() >= 2 * arrowLength + 2 ? 1 : -1;
    paintArrowhead(painter, line.p1(), forwards * -sense);
    paintArrowhead(painter, line.p2(), forwards * sense);
    paintText(painter, dimension.textBox.center(), dimension.text, figureStyle(ink, dimension.upwards));
}

} // namespace

std::vector<DrawnDimension> layOutDimensions(std::span<const PanelDimension> dimensions, const Box& extent,
                                             const Frame& frame, DisplayUnit unit) {
    using enum PanelDimension::Edge;
    std::vector<DrawnDimension> drawn;
    for (const PanelDimension::Edge edge : {Top, Bottom, Left, Right}) {
        const EdgeAxes axes(edge, extent, frame);
        std::vector<DimensionToStack> lines;
        std::vector<DrawnDimension> candidates;
        for (const PanelDimension& dimension : dimensions) {
            if (dimension.edge == edge) {
                QLineF origins = frame.toPixels.map(QLineF(toScene(dimension.from), toScene(dimension.to)));
                if (axes.along(origins.p1()) > axes.along(origins.p2())) {
                    origins = {origins.p2(), origins.p1()};
                }
                candidates.push_back(
                    {.line = origins, .text = figureText(dimension, unit), .upwards = axes.isUpright()});
                lines.push_back({{axes.along(origins.p1()), axes.along(origins.p2())},
                                 textWidth(candidates.back().text, figureStyle())});
            }
        }
        const std::vector<std::optional<StackedDimension>> stacked = stackDimensions(lines, axes.roomForFigures());
        for (std::size_t index = 0; index < stacked.size(); ++index) {
            if (!stacked[index]) {
                continue;
            }
            const double offset = firstTierOffset + tierSpacing * stacked[index]->tier;
            const auto extension = [&](QPointF origin) {
                return QLineF(axes.at(axes.along(origin), axes.outwards(origin) + 3),
                              axes.at(axes.along(origin), offset + 3));
            };
            DrawnDimension& dimension = drawn.emplace_back(candidates[index]);
            dimension.extensions = {extension(dimension.line.p1()), extension(dimension.line.p2())};
            dimension.line = {axes.at(lines[index].line.start, offset), axes.at(lines[index].line.end, offset)};
            dimension.textBox = axes.boxOver(stacked[index]->text, offset);
        }
    }
    clearCorners(drawn);
    return drawn;
}

void paintDimensions(QPainter& painter, std::span<const DrawnDimension> dimensions, const QColor& ink) {
    for (const DrawnDimension& dimension : dimensions) {
        paintDimension(painter, dimension, ink);
    }
}

} // namespace coppertrace
