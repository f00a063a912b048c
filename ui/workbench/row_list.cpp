#include "ui/workbench/row_list.h"

#include "ui/workbench/widgets.h"

#include <QKeyEvent>

namespace coppertrace {

RowList::RowList(const QString& accessibleName, const QStringList& headings, RowModel::Cell cell)
    : m_rows(new RowModel(headings, std::move(cell), this)) {
    makeFlatList(*this, accessibleName);
    setModel(m_rows);
}

void RowList::setRowCount(qsizetype rowCount) {
    m_rows->reset(rowCount);
}

void RowList::markRow(int row) {
    if (row < 0) {
        clearSelection();
    } else {
        selectionModel()->setCurrentIndex(m_rows->index(row, 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

void RowList::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    QTreeView::keyPressEvent(event);
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentIndex().isValid() && (entered || currentIndex().row() != before)) {
        emit chosen(currentIndex().row(), entered ? event->modifiers() : Qt::NoModifier);
    }
}

void RowList::mouseReleaseEvent(QMouseEvent* event) {
    QTreeView::mouseReleaseEvent(event);
    if (const QModelIndex index = indexAt(event->position().toPoint());
        index.isValid() && event->button() == Qt::LeftButton) {
        emit chosen(index.row(), event->modifiers());
    }
}

} // namespace coppertrace
