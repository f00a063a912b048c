#include "ui/widgets/row_model.h"

#include "ui/widgets/widgets.h"

namespace coppertrace {

RowModel::RowModel(QStringList headings, Cell cell, QObject* parent)
    : QAbstractTableModel(parent), m_headings(std::move(headings)), m_cell(std::move(cell)) {}

void RowModel::reset(qsizetype rowCount) {
    beginResetModel();
    m_rowCount = static_cast<int>(rowCount);
    endResetModel();
}

int RowModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : m_rowCount;
}

int RowModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_headings.size());
}

QVariant RowModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip(m_cell(index.row(), index.column(), Qt::DisplayRole).toString());
    }
    return m_cell(index.row(), index.column(), role);
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section) : QVariant();
}

} // namespace coppertrace
