#include "ui/shell/search_box.h"

#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/row_model.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/scanner_settings.h"
#include "ui/workbench/selection.h"

#include <QApplication>
#include <QCompleter>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTreeView>

namespace coppertrace {
namespace {

constexpr std::size_t maxHits = 60;

} // namespace

SearchBox::SearchBox(const Workbench& bench)
    : m_bench(bench),
      m_rows(new RowModel({{}, {}}, std::bind_front(&SearchBox::cell, this), this)),
      m_completer(new QCompleter(m_rows, this)) {
    setObjectName("searchBox");
    setPlaceholderText(Tr::tr("Net, part, pin, channel or x, y"));
    setAccessibleName(Tr::tr("Search"));
    nameKeys(*this, {QKeySequence::Find});
    setClearButtonEnabled(true);
    addAction(namedIcon("search"), LeadingPosition);
    setFixedWidth(fontMetrics().height() * 22);
    setEnabled(false);
    setProperty(passesScansOnProperty, true);

    auto* popup = new QTreeView;
    makeFlatList(*popup, Tr::tr("Search results"));
    popup->setFrameShape(QFrame::StyledPanel);
    popup->setHeaderHidden(true);
    popup->setTextElideMode(Qt::ElideMiddle);
    m_completer->setPopup(popup);
    popup->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_completer->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    m_completer->setMaxVisibleItems(14);
    m_completer->setWidget(this);

    connect(this, &QLineEdit::textEdited, this, &SearchBox::offerHits);
    connect(m_completer, qOverload<const QModelIndex&>(&QCompleter::activated), this,
            [this](const QModelIndex& index) { go(index.row()); });
    // While its list is open, the completer swallows the FocusOut event, and the cursor would go on blinking.
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* old) {
        if (old == this && m_completer->popup()->isVisible()) {
            m_completer->popup()->hide();
            QFocusEvent lost(QEvent::FocusOut);
            QCoreApplication::sendEvent(this, &lost);
        }
    });
    connect(&bench.document, &Document::changed, this, [this] {
        setEnabled(true);
        clear();
        offerHits();
    });
    connect(&bench.selection, &Selection::changed, this, [this] { m_bench.canvas.setAnnotations("search", {}); });
}

void SearchBox::searchFor(const QString& text) {
    if (!isEnabled()) {
        return;
    }
    setText(text);
    setFocus();
    offerHits();
    const auto isNamed = [&](std::size_t row) {
        return row < m_hits.size() && m_hits[row].name.compare(text, Qt::CaseInsensitive) == 0;
    };
    if (isNamed(0) && !isNamed(1)) {
        go(0);
    }
}

bool SearchBox::event(QEvent* event) {
    if (event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
        if ((enter || key == Qt::Key_Down) && !m_completer->popup()->isVisible()) {
            offerHits();
        }
        // This is not left to the list, which may not have the keyboard yet when Enter follows quickly.
        if (enter) {
            go(m_hits.empty() ? -1 : std::max(m_completer->popup()->currentIndex().row(), 0));
            event->accept();
            return true;
        }
    }
    return QLineEdit::event(event);
}

void SearchBox::offerHits() {
    m_hits = search(*m_bench.document.job(), m_bench.selection.image(), text(), m_bench.display.unit(), maxHits);
    if (text().trimmed().isEmpty()) {
        m_rows->reset(0);
        return m_completer->popup()->hide();
    }
    if (m_hits.empty()) {
        m_hits.push_back({.detail = Tr::tr("Nothing matches.")});
    }
    m_rows->reset(std::ssize(m_hits));
    m_completer->complete();
    m_completer->popup()->setCurrentIndex(m_completer->completionModel()->index(0, 0));
}

void SearchBox::go(int row) {
    if (row < 0 || m_hits.at(row).name.isEmpty()) {
        return;
    }
    const SearchHit hit = m_hits.at(row);
    m_completer->popup()->hide();
    if (hit.boardItem) {
        m_bench.selection.select(*hit.boardItem);
        m_bench.canvas.reveal(*hit.boardItem);
    } else if (hit.position) {
        m_bench.selection.clear();
        m_bench.canvas.setAnnotations("search", {{.places = {*hit.position}, .text = hit.name}});
        m_bench.canvas.showArea(Box::around(*hit.position));
    }
    m_bench.canvas.setFocus();
}

QVariant SearchBox::cell(int row, int column, int role) const {
    const SearchHit& hit = m_hits.at(row);
    if (role == Qt::DisplayRole) {
        return column == 0 ? hit.name : hit.detail;
    }
    if (role == Qt::ForegroundRole && column == 1) {
        return palette().color(QPalette::PlaceholderText);
    }
    if (role == Qt::DecorationRole && column == 0 && !hit.name.isEmpty()) {
        constexpr std::array icons{"net", "part", "pin", "probe"};
        return namedIcon(hit.kind ? icons.at(static_cast<std::size_t>(*hit.kind)) : "place");
    }
    return {};
}

} // namespace coppertrace
