#include "ui/widgets/row_list.h"

#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>
#include <QTextLayout>

#include <algorithm>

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

// A view asks for a row's height without saying how wide the cell is.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView& view) : QStyledItemDelegate(&view), m_view(view) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int betweenRows = 6;
        return {m_view.columnWidth(index.column()),
                QStyledItemDelegate::sizeHint(option, index).height() + betweenRows};
    }

protected:
    // Breaks the lines itself, since Qt would cut a long name that has no blank in it.
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        constexpr int padding = 14;
        const int icon = option->icon.isNull() ? 0 : option->decorationSize.width() + 6;
        QTextLayout layout(option->text, option->font);
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        layout.setTextOption(wrapping);
        QStringList lines;
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(std::max(m_view.columnWidth(index.column()) - padding - icon, 20));
            lines << option->text.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
        option->text = lines.join(QChar::LineSeparator);
    }

private:
    QTreeView& m_view;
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
        selectionModel()->setCurrentIndex(m_rows->index(m_rows->shownRow(row), 0),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    }
}

int RowList::markedRow() const {
    return selectionModel()->isSelected(currentIndex()) ? ownerRow(currentIndex()) : -1;
}

std::vector<int> RowList::markedRows() const {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= range.bottom(); ++row) {
            rows.push_back(m_rows->ownerRow(row));
        }
    }
    // Sorting may cut a selected row into several ranges.
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

void RowList::makeSortable() {
    header()->setSortIndicator(-1, Qt::AscendingOrder);
    header()->setSortIndicatorClearable(true);
    header()->setSectionsClickable(true);
    // Only while there is one, since the arrow's room is taken from every heading.
    connect(header(), &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        header()->setSortIndicatorShown(column >= 0);
        m_rows->sort(column, order);
    });
}

void RowList::wrapColumn(int column) {
    setUniformRowHeights(false);
    setItemDelegateForColumn(column, new WrappingDelegate(*this));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(column, QHeaderView::Stretch);
    connect(header(), &QHeaderView::sectionResized, this, [this, column](int resized) {
        if (resized == column) {
            scheduleDelayedItemsLayout();
        }
    });
}

void RowList::keyPressEvent(QKeyEvent* event) {
    const int before = currentIndex().row();
    QTreeView::keyPressEvent(event);
    const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (currentIndex().isValid() && (entered || currentIndex().row() != before)) {
        emit chosen(ownerRow(currentIndex()), entered ? event->modifiers() : Qt::NoModifier);
    }
}

void RowList::mouseReleaseEvent(QMouseEvent* event) {
    QTreeView::mouseReleaseEvent(event);
    if (const QModelIndex index = indexAt(event->position().toPoint());
        index.isValid() && event->button() == Qt::LeftButton) {
        emit chosen(ownerRow(index), event->modifiers());
    }
}

} // namespace coppertrace
