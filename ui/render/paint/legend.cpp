#include "ui/render/paint/legend.h"

#include "core/base/tr.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr double legendInset = 10;

struct LegendRow {
    QString text;
    QPen sample;
};

std::vector<LegendRow> legendRows(const Job& job, std::span<const Highlight> highlights, const Inks& inks) {
    constexpr qsizetype maxNamed = 5;
    std::vector<LegendRow> rows;
    // One row serves the same thing in several images.
    for (auto lit = highlights.begin(); lit != highlights.end();) {
        const auto next = std::find_if(lit, highlights.end(), [&lit](const Highlight& other) {
            return other.name != lit->name || other.colour != lit->colour;
        });
        const auto images = std::count_if(lit, next, [](const Highlight& one) { return one.boardItem.image != 0; });
        QString text = lit->name;
        if (images > 1) {
            text = Tr::tr("%1 · %n image(s)", nullptr, images).arg(text);
        } else if (job.imageCount() > 1 && lit->boardItem.image != 0) {
            text = Tr::tr("%1 · image %2").arg(text, QString::number(lit->boardItem.image));
        }
        rows.push_back({text, QPen(inks.legible(lit->colour), 5, Qt::SolidLine, Qt::RoundCap)});
        lit = next;
    }
    if (const qsizetype more = std::ssize(rows) - maxNamed; more > 0) {
        rows.resize(maxNamed);
        rows.push_back({Tr::tr("and %n more", nullptr, more), Qt::NoPen});
    }
    if (std::ranges::any_of(highlights, [](const Highlight& lit) { return !lit.tree.empty(); })) {
        rows.push_back(
            {Tr::tr("Not copper: the file has no tracks here"), QPen(inks.text, 1.3, Qt::DashLine, Qt::FlatCap)});
    }
    if (std::ranges::any_of(highlights, &Highlight::inferred)) {
        rows.push_back({Tr::tr("Partly guessed: the file gives this copper no net"), Qt::NoPen});
    }
    return rows;
}

} // namespace

QRectF paintSideBadge(QPainter& painter, const Frame& frame, int quarterTurns) {
    painter.setRenderHint(QPainter::Antialiasing);
    QString text = frame.side == Side::Top ? Tr::tr("TOP") : Tr::tr("BOTTOM (mirrored)");
    if (quarterTurns != 0) {
        text += QStringLiteral(" · %1°").arg(90 * (frame.side == Side::Top ? quarterTurns : 4 - quarterTurns));
    }
    const QColor colour = sideColour(frame.side).lighter(115);
    painter.fillRect(QRectF(frame.area.topLeft(), QSizeF(frame.area.width(), 3)), colour);
    const TextStyle style{.pixels = 13, .colour = textOn(colour), .bold = true};
    const QRectF box(frame.area.topLeft() + QPointF(legendInset, legendInset + 2), tagSize(text, style));
    paintTag(painter, box, text, style, colour);
    return box;
}

QRectF paintScaleBar(QPainter& painter, const Frame& frame, DisplayUnit unit, const Inks& inks) {
    constexpr double longestPixels = 110;
    const double pixelsPerUnit = std::sqrt(std::abs(frame.toPixels.determinant())) * sizeOf(unit).millimetres();
    double units = std::pow(10, std::floor(std::log10(longestPixels / pixelsPerUnit)));
    for (const double factor : {5.0, 2.0}) {
        if (units * factor * pixelsPerUnit <= longestPixels) {
            units *= factor;
            break;
        }
    }
    const QPointF end = frame.area.bottomRight() - QPointF(legendInset + 4.5, legendInset + 2.5);
    const QPointF start = end - QPointF(std::round(units * pixelsPerUnit), 0);
    const QPolygonF bar(QList{start - QPointF(0, 5), start, end, end - QPointF(0, 5)});
    for (const QPen& pen : {QPen(inks.background, 3), QPen(inks.edge, 1)}) {
        painter.setPen(pen);
        painter.drawPolyline(bar);
    }
    paintText(painter, (start + end) / 2 - QPointF(0, 11), QString::number(units) + u' ' + symbolOf(unit),
              {.pixels = 11, .colour = inks.edge, .halo = inks.background});
    return {start - QPointF(4, 20), end + QPointF(4, 4)};
}

QRectF paintLitLegend(QPainter& painter, const Frame& frame, const Job& job, std::span<const Highlight> highlights,
                      const Inks& inks, Qt::Corner corner) {
    constexpr double rowHeight = 20;
    constexpr double sampleWidth = 36;
    const TextStyle style{.pixels = 12, .colour = inks.text};
    std::vector<LegendRow> rows = legendRows(job, highlights, inks);
    double width = 0;
    for (LegendRow& row : rows) {
        row.text = elided(row.text, style, std::max(frame.area.width() - 190, 120.0));
        width = std::max(width, textWidth(row.text, style));
    }
    if (rows.empty()) {
        return {};
    }
    QRectF box(0, 0, sampleWidth + width + 10, rowHeight * static_cast<double>(rows.size()) + 8);
    if (corner == Qt::TopRightCorner) {
        box.moveTopRight(frame.area.topRight() + QPointF(-legendInset, legendInset + 2));
    } else {
        box.moveBottomLeft(frame.area.bottomLeft() + QPointF(legendInset, -legendInset));
    }
    painter.setPen(inks.isLight() ? QPen(withOpacity(inks.edge, 0.3)) : QPen(Qt::NoPen));
    painter.setBrush(withOpacity(inks.plate, 0.92));
    painter.drawRoundedRect(box, 5, 5);
    double y = box.top() + 4 + rowHeight / 2;
    for (const LegendRow& row : rows) {
        painter.setPen(row.sample);
        painter.drawLine(QLineF(box.left() + 11, y, box.left() + sampleWidth - 9, y));
        paintText(painter, {box.left() + sampleWidth + textWidth(row.text, style) / 2, y}, row.text, style);
        y += rowHeight;
    }
    return box;
}

} // namespace coppertrace
