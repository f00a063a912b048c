#include "ui/workspaces/inspect/inspector.h"

#include "core/base/tr.h"
#include "core/model/name_order.h"
#include "core/model/naming.h"
#include "core/model/point_map.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/row_list.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/facts/facts.h"
#include "ui/workbench/selection.h"

#include <QEvent>
#include <QHeaderView>
#include <QTextBrowser>
#include <QtMath>

#include <algorithm>

namespace coppertrace {
Inspector::Inspector(const Workbench& bench)
    : QSplitter(Qt::Vertical),
      m_bench(bench),
      m_facts(new QTextBrowser),
      m_list(new RowList(Tr::tr("Points"), {Tr::tr("Point"), Tr::tr("Layers"), Tr::tr("Net")},
                         std::bind_front(&Inspector::cell, this))) {
    m_facts->setObjectName("facts");
    m_facts->setAccessibleName(Tr::tr("Inspector"));
    m_facts->setFrameShape(QFrame::NoFrame);
    m_facts->setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    m_facts->document()->setDocumentMargin(8);
    m_list->setObjectName("points");
    m_list->makeSortable();
    m_list->header()->resizeSection(0, 100);
    m_list->header()->resizeSection(1, 64);
    m_list->header()->resizeSection(2, 40);
    addWidget(m_facts);
    addWidget(m_list);
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);

    connect(&bench.selection, &Selection::changed, this, &Inspector::refresh);
    connect(&bench.document, &Document::changed, this, &Inspector::refresh);
    connect(&bench.display, &DisplayOptions::unitChanged, this, &Inspector::refresh);
    connect(m_list, &RowList::chosen, this, [this](int row) {
        const BoardItem point{m_listed->image, m_points.at(row)};
        if (std::holds_alternative<NetId>(m_listed->thing)) {
            m_bench.selection.light(m_bench.selection.highlights(), point);
        } else {
            m_bench.selection.select(point);
        }
        m_bench.canvas.reveal(point);
    });
}

void Inspector::showEvent(QShowEvent* event) {
    QSplitter::showEvent(event);
    refresh();
}

void Inspector::changeEvent(QEvent* event) {
    QSplitter::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void Inspector::refresh() {
    if (m_bench.document.job()) {
        showPoints();
        if (isVisible()) {
            showFacts();
        }
    }
}

void Inspector::showFacts() {
    const Job& job = *m_bench.document.job();
    const DisplayUnit unit = m_bench.display.unit();
    if (const std::optional<BoardItem>& focus = m_bench.selection.focus()) {
        m_facts->setHtml(factsHtml(factsOf(job, *focus, unit), palette()));
    } else {
        m_facts->setHtml(factsHtml(factsOf(job, m_bench.selection.image(), unit), palette(),
                                   Tr::tr("Click a pad, via or track to light its net.")));
    }
    shareHeight();
}

// The facts get the height that they need, and the list all the rest. Where both are long, the list keeps a third.
void Inspector::shareHeight() {
    const int available = height() - handleWidth();
    m_facts->document()->setTextWidth(m_facts->viewport()->width());
    const int needed = qCeil(m_facts->document()->size().height()) + 2;
    // While the user goes through the list, it must not jump up and down under the pointer.
    const int least = m_list->hasFocus() ? m_facts->height() : 0;
    const int forFacts = std::min(std::max(needed, least), available * 2 / 3);
    setSizes({forFacts, available - forFacts});
}

void Inspector::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    shareHeight();
}

void Inspector::showPoints() {
    const Job& job = *m_bench.document.job();
    const std::optional<BoardItem>& focus = m_bench.selection.focus();
    const std::optional<BoardItem> owner = focus ? std::optional(wholeOf(job, *focus)) : std::nullopt;
    if (std::exchange(m_listed, owner) != owner) {
        m_points.clear();
        if (owner) {
            const Board& board = boardOf(job, *owner);
            const auto& points = board.derived<PointMap>();
            const auto listed = std::visit(Overloaded{[&](NetId net) { return points.ofNet(net); },
                                                      [&](PartId part) { return points.ofPart(part); },
                                                      [](auto /*other*/) { return std::span<const PointId>(); }},
                                           owner->thing);
            m_points.assign(listed.begin(), listed.end());
            sortNaturally(board, m_points);
        }
        m_list->setRowCount(std::ssize(m_points));
    }
    m_list->setVisible(!m_points.empty());
    const auto* point = focus ? std::get_if<PointId>(&focus->thing) : nullptr;
    const auto marked = point != nullptr ? std::ranges::find(m_points, *point) : m_points.end();
    m_list->markRow(marked == m_points.end() ? -1 : static_cast<int>(marked - m_points.begin()));
}

QVariant Inspector::cell(int row, int column, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    const Job& job = *m_bench.document.job();
    const BoardItem point{m_listed->image, m_points.at(row)};
    if (column == 0) {
        return nameOf(job, point);
    }
    if (column == 1) {
        return titleOf(placedPoint(job, *job.image(point.image), m_points.at(row)).span);
    }
    return netOf(job, point) ? nameOf(job, wholeOf(job, point)) : QString();
}

} // namespace coppertrace
