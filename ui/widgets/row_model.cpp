#include "ui/widgets/row_model.h"

#include "ui/widgets/natural_order.h"
#include "ui/widgets/widgets.h"

#include <algorithm>

namespace coppertrace {

RowModel::RowModel(QStringList headings, Cell cell, QObject* parent)
    : QAbstractTableModel(parent), m_headings(std::move(headings)), m_cell(std::move(cell)) {}

void RowModel::reset(qsizetype rowCount) {
    beginResetModel();
    m_rowCount = static_cast<int>(rowCount);
    orderRows();
    endResetModel();
}

void RowModel::orderRows() {
    m_order.clear();
    if (m_sortColumn < 0) {
        return;
    }
    QVariantList values;
    values.reserve(m_rowCount);
    for (int row = 0; row < m_rowCount; ++row) {
        const QVariant key = m_cell(row, m_sortColumn, sortRole);
        values << (key.isValid() ? key : m_cell(row, m_sortColumn, Qt::DisplayRole));
    }
    m_order = naturalOrder(values, m_sortOrder);
}

void RowModel::sort(int column, Qt::SortOrder order) {
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const QModelIndexList before = persistentIndexList();
    std::vector<int> owners;
    owners.reserve(before.size());
    for (const QModelIndex& each : before) {
        owners.push_back(ownerRow(each.row()));
    }
    m_sortColumn = column;
    m_sortOrder = order;
    orderRows();
    std::vector<int> shown(m_rowCount);
    for (int row = 0; row < m_rowCount; ++row) {
        shown[ownerRow(row)] = row;
    }
    QModelIndexList after;
    for (qsizetype each = 0; each < before.size(); ++each) {
        after << index(shown[owners[each]], before[each].column());
    }
    changePersistentIndexList(before, after);
    emit layoutChanged({}, VerticalSortHint);
}

int RowModel::ownerRow(int shownRow) const {
    return shownRow < 0 || m_order.empty() ? shownRow : m_order.at(shownRow);
}

int RowModel::shownRow(int ownerRow) const {
    return ownerRow < 0 || m_order.empty() ? ownerRow
                                           : static_cast<int>(std::ranges::find(m_order, ownerRow) - m_order.begin());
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
        return plainToolTip(m_cell(ownerRow(index.row()), index.column(), Qt::DisplayRole).toString());
    }
    return m_cell(ownerRow(index.row()), index.column(), role);
}

QVariant RowModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? m_headings.value(section) : QVariant();
}

} // namespace coppertrace
