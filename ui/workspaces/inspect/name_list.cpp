#include "ui/workspaces/inspect/name_list.h"

#include "core/base/tr.h"
#include "core/model/point_map.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QVBoxLayout>

#include <algorithm>

namespace coppertrace {

NameList::NameList(const Workbench& bench, Catalogue::Kind kind) : m_bench(bench), m_kind(kind) {
    const bool nets = kind == Catalogue::Kind::Net;
    m_filter = filterField(nets ? Tr::tr("Filter nets") : Tr::tr("Filter parts"));
    m_filter->setObjectName(nets ? "netFilter" : "partFilter");
    m_list =
        new RowList(nets ? Tr::tr("Nets") : Tr::tr("Parts"),
                    nets ? QStringList{Tr::tr("Net"), Tr::tr("Points")} : QStringList{Tr::tr("Part"), Tr::tr("Value")},
                    std::bind_front(&NameList::cell, this));
    m_list->setObjectName(nets ? "nets" : "parts");
    m_list->makeSortable();
    m_list->setTextElideMode(nets ? Qt::ElideMiddle : Qt::ElideRight);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(nets ? 0 : 1, QHeaderView::Stretch);
    m_list->header()->resizeSection(nets ? 1 : 0, nets ? fontMetrics().horizontalAdvance(Tr::tr("Points")) + 14 : 80);

    auto* filterRow = new QHBoxLayout;
    filterRow->setContentsMargins(6, 4, 6, 6);
    filterRow->addWidget(m_filter);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(filterRow);
    column->addWidget(m_list);

    connect(&bench.document, &Document::aboutToChange, this, [this] {
        m_filter->clear();
        m_list->setRowCount(0);
        m_rows.clear();
    });
    connect(&bench.document, &Document::changed, this, &NameList::refill);
    connect(&bench.selection, &Selection::imageChanged, this, [this] {
        if (m_bench.selection.image().board != m_board) {
            refill();
        }
    });
    connect(&bench.selection, &Selection::changed, this, &NameList::markFocus);
    connect(m_filter, &QLineEdit::textChanged, this, &NameList::refill);
    connect(m_filter, &QLineEdit::returnPressed, this, [this] {
        if (!m_rows.empty()) {
            m_list->setFocus();
            choose(0, {});
        }
    });
    connect(m_list, &RowList::chosen, this, &NameList::choose);
}

void NameList::refill() {
    if (!m_bench.document.job()) {
        return;
    }
    m_board = m_bench.selection.image().board;
    m_rows = m_bench.document.job()->boards[m_board].derived<Catalogue>().matching(m_kind, m_filter->text());
    m_list->setRowCount(std::ssize(m_rows));
    const QString none = m_kind == Catalogue::Kind::Net ? Tr::tr("The file names no nets here.")
                                                        : Tr::tr("The file names no parts here.");
    setEmptyHint(*m_list, m_filter->text().isEmpty() ? none : Tr::tr("Nothing matches."));
}

void NameList::markFocus() {
    auto found = m_rows.end();
    if (const std::optional<BoardItem>& focus = m_bench.selection.focus()) {
        const Job& job = *m_bench.document.job();
        BoardItem listed = wholeOf(job, *focus);
        if (const auto* point = std::get_if<PointId>(&focus->thing); point && m_kind == Catalogue::Kind::Part) {
            listed.thing = boardOf(job, *focus).points[*point].part;
        }
        found = std::ranges::find(m_rows, listed.thing, [](const Catalogue::Match& row) { return row.entry->thing; });
    }
    m_list->markRow(found == m_rows.end() ? -1 : static_cast<int>(found - m_rows.begin()));
}

void NameList::choose(int row, Qt::KeyboardModifiers modifiers) {
    const BoardItem boardItem{m_bench.selection.image().number, m_rows.at(row).entry->thing};
    if (modifiers.testFlag(Qt::ControlModifier)) {
        m_bench.selection.toggle(boardItem);
        m_bench.canvas.fitSelection();
    } else {
        m_bench.selection.select(boardItem);
        m_bench.canvas.reveal(boardItem);
    }
}

QVariant NameList::cell(int row, int column, int role) const {
    const Catalogue::Entry& entry = *m_rows.at(row).entry;
    const auto* net = std::get_if<NetId>(&entry.thing);
    if (role == Qt::TextAlignmentRole && column == 1 && net != nullptr) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role != Qt::DisplayRole) {
        return {};
    }
    const Board& board = m_bench.document.job()->boards[m_board];
    if (column == 0) {
        return board.derived<Catalogue>().nameOf(entry);
    }
    return net != nullptr ? QString::number(board.derived<PointMap>().ofNet(*net).size())
                          : board.derived<Catalogue>().detailOf(entry);
}

} // namespace coppertrace
