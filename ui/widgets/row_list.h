#pragma once

#include "ui/widgets/row_model.h"

#include <QTreeView>

namespace coppertrace {

// A flat list over a RowModel that tells the user's choice of a row from the program's. Its functions and its signal
// count rows as the owner does, however the user has sorted them.
class RowList : public QTreeView {
    Q_OBJECT

public:
    RowList(const QString& accessibleName, const QStringList& headings, RowModel::Cell cell);

    void setRowCount(qsizetype rowCount);
    // Without emitting chosen(). A negative row clears the mark.
    void markRow(int row);
    // Negative where none is marked.
    [[nodiscard]] int markedRow() const;
    [[nodiscard]] std::vector<int> markedRows() const;
    [[nodiscard]] int ownerRow(const QModelIndex& index) const { return m_rows->ownerRow(index.row()); }

    // A click on a heading sorts by that column, a second reverses it, and a third restores the owner's order.
    void makeSortable();
    // This column takes the room that the others leave, and its rows grow to show all of their text.
    void wrapColumn(int column);

signals:
    // By a click, Enter or the arrow keys.
    void chosen(int row, Qt::KeyboardModifiers modifiers);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    RowModel* m_rows;
};

} // namespace coppertrace
