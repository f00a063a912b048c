#include "ui/widgets/row_list.h"

#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace coppertrace {
namespace {

// Qt 6.4 cuts a heading off in mid-letter, whatever the header's elide mode.
class ElidingHeader : public QHeaderView {
public:
    explicit ElidingHeader(QWidget* parent) : QHeaderView(Qt::Horizontal, parent) {
        setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        setSectionsMovable(true);
        setStretchLastSection(true);
    }

protected:
    void initStyleOptionForIndex(QStyleOptionHeader* option, int section) const override {
        QHeaderView::initStyleOptionForIndex(option, section);
        QStyleOptionHeader sized = *option;
        sized.rect = QRect(0, 0, sectionSize(section), height());
        const int room = style()->subElementRect(QStyle::SE_HeaderLabel, &sized, this).width();
        if (fontMetrics().horizontalAdvance(option->text) > room) {
            option->text = fontMetrics().elidedText(option->text, Qt::ElideRight, room);
        }
    }
};

} // namespace

RowList::RowList(const QString& accessibleName, const QStringList& headings, RowModel::Cell cell)
    : m_rows(new RowModel(headings, std::move(cell), this)) {
    setHeader(new ElidingHeader(this));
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
