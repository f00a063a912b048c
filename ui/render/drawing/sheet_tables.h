#pragma once

#include "core/analysis/panel_layout.h"

#include <QRectF>
#include <QStringList>

class QPainter;

namespace coppertrace {

// A table at the side of a drawing sheet.
struct SheetTable {
    static constexpr double rowHeight = 15;

    struct Column {
        QString title; // a table whose first column has none has no row of headings
        bool numeric = false;
    };

    QString title;
    std::vector<Column> columns;
    QList<QStringList> rows;
    std::vector<PanelLayout::Role> symbols; // for a legend: one before each row

    [[nodiscard]] double headingHeight() const;
    // That which its longest cells need.
    [[nodiscard]] double width() const;
};

// Some rows of one table, under its title.
struct TablePiece {
    std::size_t table = 0;
    qsizetype firstRow = 0;
    qsizetype rowCount = 0;
    std::size_t slot = 0;
    double top = 0; // within the slot
};

// Runs the tables on from one slot to the next. The last height stands for all further slots.
[[nodiscard]] std::vector<TablePiece> flowTables(const std::vector<SheetTable>& tables,
                                                 const std::vector<double>& slotHeights);
void paintTablePiece(QPainter& painter, const SheetTable& table, const TablePiece& piece, const QRectF& slot);

// One line in black, cut with an ellipsis where it does not fit.
void paintSheetText(QPainter& painter, const QRectF& box, const QString& text, int pixels, bool bold = false,
                    Qt::Alignment alignment = Qt::AlignLeft);

} // namespace coppertrace
