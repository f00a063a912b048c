#pragma once

#include <QAbstractTableModel>
#include <QStringList>

#include <functional>
#include <vector>

namespace coppertrace {

// A read-only table over rows that live elsewhere, asked for cell by cell, so a long list costs nothing to show.
// A cell's text is also its tooltip, as plain text.
class RowModel : public QAbstractTableModel {
public:
    using Cell = std::function<QVariant(int row, int column, int role)>;

    // A cell whose text would sort wrongly, such as "4.7 kΩ", gives a number for this role.
    static constexpr int sortRole = Qt::UserRole + 100;

    RowModel(QStringList headings, Cell cell, QObject* parent);

    // Call whenever the rows change.
    void reset(qsizetype rowCount);

    // A negative column restores the owner's order.
    void sort(int column, Qt::SortOrder order) override;
    // Between the row as it is shown and as the owner counts it. A negative row stays as it is.
    [[nodiscard]] int ownerRow(int shownRow) const;
    [[nodiscard]] int shownRow(int ownerRow) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void orderRows();

    QStringList m_headings;
    Cell m_cell;
    int m_rowCount = 0;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    std::vector<int> m_order; // empty while it is the owner's
};

} // namespace coppertrace
