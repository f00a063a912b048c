#pragma once

#include "ui/widgets/row_model.h"

#include <QTreeView>

namespace coppertrace {

// A flat list over a RowModel that tells the user's choice of a row from the program's.
class RowList : public QTreeView {
    Q_OBJECT

public:
    RowList(const QString& accessibleName, const QStringList& headings, RowModel::Cell cell);

    void setRowCount(qsizetype rowCount);
    // Without emitting chosen(). A negative row clears the mark.
    void markRow(int row);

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
