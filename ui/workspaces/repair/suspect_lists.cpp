#include "ui/workspaces/repair/suspect_lists.h"

#include "core/base/tr.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workspaces/repair/fault_cards.h"
#include "ui/workspaces/repair/fault_display.h"
#include "ui/workspaces/repair/repair_session.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

namespace coppertrace {
namespace {

constexpr int minRowsShown = 4;

QString withDisclosureArrow(bool isOpen, const QString& text) {
    return (isOpen ? QStringLiteral("▾ ") : QStringLiteral("▸ ")) + text;
}

// The middle column takes the room. The others have set widths, since measuring thousands of rows is slow.
void sizeList(QTreeView& list, int rows, const QString& widestFirstCell, int firstCellExtra) {
    const QFontMetrics metrics = list.fontMetrics();
    list.header()->setStretchLastSection(false);
    list.header()->setMinimumSectionSize(8);
    list.header()->setSectionResizeMode(1, QHeaderView::Stretch);
    list.header()->resizeSection(0, metrics.horizontalAdvance(widestFirstCell) + firstCellExtra);
    list.header()->resizeSection(2, metrics.horizontalAdvance(likelihoodText(0.88)) + 14);
    const int rowHeight = std::max(list.sizeHintForRow(0), metrics.height());
    list.setMinimumHeight(rowHeight * std::min(rows, minRowsShown));
    list.setMaximumHeight(rowHeight * std::min(rows, 200));
}

} // namespace

SuspectLists::SuspectLists(RepairSession& session)
    : m_session(session),
      m_partsToggle(quietButton("partsToggle")),
      m_parts(new QTreeWidget),
      m_suspectsToggle(quietButton("suspectsToggle")),
      m_suspects(new RowList(Tr::tr("Suspects"), {{}, {}, {}},
                             [this](int row, int column, int role) { return suspectCell(row, column, role); })) {
    makeFlatList(*m_parts, Tr::tr("Parts on both nets"));
    m_parts->setObjectName("suspectParts");
    m_parts->setColumnCount(3);
    m_suspects->setObjectName("suspects");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (const auto& [toggle, list] :
         {std::pair<QWidget*, QTreeView*>(m_partsToggle, m_parts), {m_suspectsToggle, m_suspects}}) {
        toggle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        list->setHeaderHidden(true);
        list->setFocusPolicy(Qt::NoFocus);
        list->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        nameKeys(*list, {Qt::Key_Right, Qt::Key_Left});
        column->addWidget(toggle);
        column->addWidget(list, 1000);
    }
    column->addStretch(1);

    connect(m_suspectsToggle, &QPushButton::clicked, this, &SuspectLists::toggleSuspects);
    connect(m_partsToggle, &QPushButton::clicked, this, [this] {
        m_wantsParts = m_parts->isHidden();
        m_wantsSuspects = m_wantsSuspects && !m_wantsParts;
        m_session.run();
    });
    connect(m_suspects, &RowList::chosen, this, [this](int row) {
        m_session.run(
            [this, row](Station&) { m_session.setFocus({FaultFocus::Kind::Suspect, static_cast<std::size_t>(row)}); });
    });
    // The tick has changed by now, if the click was on it.
    connect(m_parts, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) {
        const auto row = static_cast<std::size_t>(m_parts->indexOfTopLevelItem(item));
        const std::span<const SuspectPart> parts = m_session.diagnosis().parts();
        if (const bool ticked = item->checkState(0) == Qt::Checked;
            row < parts.size() && ticked != parts[row].cleared) {
            m_session.setPartCleared(parts[row].part, ticked);
        } else {
            m_session.run([this, row](Station&) { m_session.setFocus({FaultFocus::Kind::Part, row}); });
        }
    });
}

void SuspectLists::toggleSuspects() {
    m_wantsSuspects = !m_wantsSuspects;
    m_session.run([this](Station&) {
        if (!m_wantsSuspects && m_session.focus().kind == FaultFocus::Kind::Suspect) {
            m_session.setFocus(m_session.diagnosis().firstFocus());
        }
    });
}

// Each row is worded when it is painted, since a supply short has thousands.
QVariant SuspectLists::suspectCell(int row, int column, int role) const {
    if (role == Qt::TextAlignmentRole && column != 1) {
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    }
    const FaultFocus focus{FaultFocus::Kind::Suspect, static_cast<std::size_t>(row)};
    if (role != Qt::DisplayRole || m_session.fault() == nullptr ||
        focus.index >= m_session.diagnosis().suspectCount()) {
        return {};
    }
    if (column != 1) {
        return column == 0 ? QString::number(row + 1) : likelihoodText(m_session.diagnosis().likelihoodOf(focus));
    }
    const FaultPresenter presenter = presenterOf(m_session);
    return QString((presenter.historyAt(focus).isEmpty() ? QString() : QStringLiteral("★ ")) +
                   presenter.whereAt(focus) + ", " + presenter.layersTitle(presenter.spanAt(focus)));
}

void SuspectLists::showFault(const FaultPresenter& presenter) {
    const auto count = static_cast<int>(presenter.diagnosis().suspectCount());
    const FaultFocus focus = m_session.focus();
    m_suspectsToggle->setVisible(count > 0);
    m_suspectsToggle->setText(
        withDisclosureArrow(m_wantsSuspects, Tr::tr("List of %n suspect(s)", nullptr, count) + "  L"));
    m_suspects->setVisible(m_wantsSuspects && count > 0);
    const int scrolled = m_suspects->verticalScrollBar()->value();
    m_suspects->setRowCount(m_wantsSuspects ? count : 0);
    sizeList(*m_suspects, count, QString::number(count), 12);
    m_suspects->doItemsLayout();
    m_suspects->verticalScrollBar()->setValue(scrolled);
    m_suspects->markRow(focus.kind == FaultFocus::Kind::Suspect ? static_cast<int>(focus.index) : -1);
    showParts(presenter);
}

void SuspectLists::showParts(const FaultPresenter& presenter) {
    const std::span<const SuspectPart> parts = presenter.diagnosis().parts();
    const auto count = static_cast<int>(parts.size());
    const bool isShown = count > 0 && m_wantsParts && m_suspects->isHidden();
    m_partsToggle->setVisible(count > 0);
    m_partsToggle->setText(withDisclosureArrow(isShown, Tr::tr("%n part(s) on both nets", nullptr, count)));
    m_partsToggle->setToolTip(Tr::tr("Tick a part once you know that it is good."));
    m_parts->setVisible(isShown);
    // The rows are kept and filled in again, since this may be called from a click on one of them.
    while (m_parts->topLevelItemCount() > count) {
        delete m_parts->topLevelItem(m_parts->topLevelItemCount() - 1);
    }
    const PartId shown =
        m_session.focus().kind == FaultFocus::Kind::Part ? presenter.partAt(m_session.focus()) : PartId();
    m_parts->clearSelection();
    QString widest;
    for (int row = 0; row < count; ++row) {
        const SuspectPart& suspect = parts[static_cast<std::size_t>(row)];
        const Part& part = presenter.board().parts[suspect.part];
        QTreeWidgetItem* item =
            row < m_parts->topLevelItemCount() ? m_parts->topLevelItem(row) : new QTreeWidgetItem(m_parts);
        item->setCheckState(0, suspect.cleared ? Qt::Checked : Qt::Unchecked);
        item->setText(0, part.ref);
        item->setText(1, part.value.isEmpty() ? part.partNumber : part.value);
        item->setText(2, suspect.cleared ? QStringLiteral("–") : likelihoodText(suspect.likelihood));
        item->setTextAlignment(2, Qt::AlignRight | Qt::AlignVCenter);
        widest = part.ref.size() > widest.size() ? part.ref : widest;
        if (suspect.part == shown) {
            m_parts->setCurrentItem(item, 0, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        }
    }
    sizeList(*m_parts, count, widest.left(12), m_parts->fontMetrics().height() * 5 / 2);
}

} // namespace coppertrace
