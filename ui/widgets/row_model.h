#pragma once

#include <QAbstractTableModel>
#include <QStringList>

#include <functional>

namespace coppertrace {

// A read-only table over rows that live elsewhere, asked for cell by cell, so a long list costs nothing to show.
// A cell's text is also its tooltip, as plain text.
class RowModel : public QAbstractTableModel {
public:
    using Cell = std::function<QVariant(int row, int column, int role)>;

    RowModel(QStringList headings, Cell cell, QObject* parent);

    // Call whenever the rows change.
    void reset(qsizetype rowCount);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QStringList m_headings;
    Cell m_cell;
    int m_rowCount = 0;
};

} // namespace coppertrace
