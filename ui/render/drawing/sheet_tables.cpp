#include "ui/render/drawing/sheet_tables.h"

#include "core/base/tr.h"
#include "ui/render/drawing/panel_symbols.h"

#include <QPainter>

#include <numeric>

namespace coppertrace {

namespace {

constexpr int cellPixels = 10;
constexpr double cellGap = 10;
constexpr double symbolWidth = 34;
constexpr double titleHeight = 24;

QFont sheetFont(int pixels, bool bold) {
    QFont font;
    font.setPixelSize(pixels);
    font.setBold(bold);
    // Text must be as wide on paper as it was measured.
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

std::vector<double> columnWidths(const SheetTable& table) {
    const QFontMetricsF heading(sheetFont(cellPixels, true));
    const QFontMetricsF cell(sheetFont(cellPixels, false));
    std::vector<double> widths;
    for (qsizetype column = 0; column < std::ssize(table.columns); ++column) {
        double width = heading.horizontalAdvance(table.columns[column].title);
        for (const QStringList& row : table.rows) {
            width = std::max(width, cell.horizontalAdvance(row.at(column)));
        }
        widths.push_back(width + cellGap + 1);
    }
    return widths;
}

} // namespace

double SheetTable::headingHeight() const {
    return titleHeight + (columns.front().title.isEmpty() ? 0 : rowHeight);
}

double SheetTable::width() const {
    const std::vector<double> widths = columnWidths(*this);
    return std::accumulate(widths.begin(), widths.end(), symbols.empty() ? 0 : symbolWidth);
}

std::vector<TablePiece> flowTables(const std::vector<SheetTable>& tables, const std::vector<double>& slotHeights) {
    std::vector<TablePiece> pieces;
    std::size_t slot = 0;
    double used = 0;
    for (std::size_t index = 0; index < tables.size(); ++index) {
        const SheetTable& table = tables[index];
        for (qsizetype row = 0; row < table.rows.size();) {
            const double room = slotHeights.at(std::min(slot, slotHeights.size() - 1)) - used - table.headingHeight();
            const qsizetype left = table.rows.size() - row;
            const qsizetype count = std::min(left, static_cast<qsizetype>(room / SheetTable::rowHeight));
            if (used > 0 && count < std::min<qsizetype>(left, 4)) {
                ++slot;
                used = 0;
                continue;
            }
            pieces.push_back({index, row, std::max<qsizetype>(count, 1), slot, used});
            row += pieces.back().rowCount;
            used += table.headingHeight() + SheetTable::rowHeight * static_cast<double>(pieces.back().rowCount);
        }
    }
    return pieces;
}

void paintTablePiece(QPainter& painter, const SheetTable& table, const TablePiece& piece, const QRectF& slot) {
    const double indent = table.symbols.empty() ? 0 : symbolWidth;
    const std::vector<double> widths = columnWidths(table);
    const double stretch = (slot.width() - indent) / std::accumulate(widths.begin(), widths.end(), 0.0);
    double top = slot.top() + piece.top;
    const auto paintRow = [&](const QStringList& cells, bool isHeading) {
        double left = slot.left() + indent;
        for (qsizetype column = 0; column < cells.size(); ++column) {
            const double width = widths[column] * stretch;
            paintSheetText(painter, {left + cellGap / 2, top, width - cellGap, SheetTable::rowHeight}, cells[column],
                           cellPixels, isHeading, table.columns[column].numeric ? Qt::AlignRight : Qt::AlignLeft);
            left += width;
        }
        top += SheetTable::rowHeight;
        painter.setPen(isHeading ? QPen(Qt::black, 0.6) : QPen(QColor(0xc0c0c0), 0.4));
        painter.drawLine(QLineF(slot.left(), top, slot.right(), top));
    };

    paintSheetText(painter, {slot.left() + cellGap / 2, top + 8, slot.width() - cellGap, titleHeight - 9},
                   piece.firstRow > 0 ? Tr::tr("%1 (continued)").arg(table.title) : table.title, 11, true);
    top += titleHeight;
    painter.setPen(QPen(Qt::black, 0.9));
    painter.drawLine(QLineF(slot.left(), top, slot.right(), top));
    if (!table.columns.front().title.isEmpty()) {
        QStringList headings;
        for (const SheetTable::Column& column : table.columns) {
            headings << column.title;
        }
        paintRow(headings, true);
    }
    for (qsizetype row = piece.firstRow; row < piece.firstRow + piece.rowCount; ++row) {
        if (!table.symbols.empty()) {
            paintSymbolSample(painter, {slot.left() + symbolWidth / 2 + 2, top + SheetTable::rowHeight / 2},
                              table.symbols.at(row), Qt::black);
        }
        paintRow(table.rows[row], false);
    }
}

void paintSheetText(QPainter& painter, const QRectF& box, const QString& text, int pixels, bool bold,
                    Qt::Alignment alignment) {
    const QFont font = sheetFont(pixels, bold);
    const QFontMetricsF metrics(font);
    const QString shown = metrics.elidedText(text.simplified(), Qt::ElideMiddle, box.width() + 1);
    const double left = alignment == Qt::AlignRight ? box.right() - metrics.horizontalAdvance(shown) : box.left();
    painter.setFont(font);
    painter.setPen(Qt::black);
    painter.drawText(QPointF(left, box.center().y() + metrics.capHeight() / 2), shown);
}

} // namespace coppertrace
