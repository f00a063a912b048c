#include "ui/workspaces/review/mark_bar.h"

#include "core/base/tr.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coppertrace {
namespace {

QIcon markIcon(ReviewState state) {
    return state == ReviewState::Flagged ? namedIcon("review-flag", colourOf(Severity::Warning)) : soundIcon();
}

QString stampText(const ReviewMark& mark) {
    const std::array sentences{QString(), Tr::tr("Accepted by %1 on %2."), Tr::tr("Flagged by %1 on %2."),
                               Tr::tr("Waived by %1 on %2.")};
    const auto& [name, station] = mark.stamp.author;
    return sentences.at(static_cast<std::size_t>(mark.state))
        .arg(name.isEmpty() ? station : name, mark.stamp.time.toLocalTime().toString(u"yyyy-MM-dd HH:mm"));
}

} // namespace

MarkBar::MarkBar(const Workbench& bench, const ReviewMarkStore& store, ReviewKind kind)
    : m_bench(bench), m_note(new QLineEdit), m_stamp(hintLabel()), m_row(new QHBoxLayout) {
    const bool pairs = kind == ReviewKind::AdjacencyPair;
    m_note->setObjectName(pairs ? "pairNote" : "waiverReason");
    m_note->setPlaceholderText(pairs ? Tr::tr("Note") : Tr::tr("Reason for waiving"));
    m_note->setAccessibleName(m_note->placeholderText());
    m_stamp->setObjectName(pairs ? "pairStamp" : "waiverStamp");
    m_hint = pairs ? Tr::tr("Click a row to see its gap, or a net on the board for its neighbours.")
                   : Tr::tr("Click a finding to zoom to it.");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(m_row);
    column->addWidget(m_stamp);
    m_row->setSpacing(6);
    m_row->addWidget(m_note);
    if (pairs) {
        addButton(ReviewState::Accepted, "acceptPair", Tr::tr("Accept"), Tr::tr("Acce&pt the Pair"), Qt::Key_F5);
        addButton(ReviewState::Flagged, "flagPair", Tr::tr("Flag", "verb"), Tr::tr("&Flag the Pair"), Qt::Key_F6);
        addButton(ReviewState::Unmarked, "unmarkPair", Tr::tr("Unmark"), Tr::tr("&Unmark the Pair"), {});
    } else {
        addButton(ReviewState::Waived, "waiveFinding", Tr::tr("Waive"), Tr::tr("&Waive the Finding"), Qt::Key_F7);
        addButton(ReviewState::Unmarked, "restoreFinding", Tr::tr("Restore"), Tr::tr("&Restore the Finding"), {});
    }
    showMark(0, nullptr);

    connect(m_note, &QLineEdit::returnPressed, this, [this, pairs] {
        if (!pairs || m_state != ReviewState::Unmarked) {
            mark(pairs ? m_state : ReviewState::Waived);
        } else {
            m_stamp->setText(Tr::tr("Accept (F5) or flag (F6) the pair to keep the note."));
        }
    });
    connect(&store, &ReviewMarkStore::failed, this, [this](const QString& message, const QString& note) {
        m_bench.banner.showMessage(Severity::Error,
                                   note.isEmpty() ? message : Tr::tr("%1 The note was: %2").arg(message, note));
    });
}

void MarkBar::addButton(ReviewState state, const QString& id, const QString& label, const QString& command,
                        Qt::Key key) {
    const QAction* action = m_bench.commands.add({.id = id,
                                                  .text = command,
                                                  .menu = Menu::Review,
                                                  .section = 3,
                                                  .key = key != 0 ? QKeySequence(key) : QKeySequence(),
                                                  .workspace = "review"},
                                                 [this, state] { mark(state); });
    auto* button = new QPushButton(state == ReviewState::Unmarked ? QIcon() : markIcon(state), label);
    button->setObjectName(id + "Button");
    button->setToolTip(action->toolTip());
    button->setFocusPolicy(Qt::TabFocus);
    connect(button, &QPushButton::clicked, action, &QAction::trigger);
    m_row->addWidget(button);
    m_buttons[state] = button;
}

void MarkBar::showMark(std::size_t rows, const ReviewMark* mark) {
    const ReviewMark* shown = rows == 1 ? mark : nullptr;
    m_state = shown != nullptr ? shown->state : ReviewState::Unmarked;
    if (rows == 0 || !m_note->isModified()) {
        m_note->setText(shown != nullptr ? shown->note : QString());
        m_note->setCursorPosition(0);
    }
    m_note->setEnabled(rows > 0);
    for (const auto& [state, button] : m_buttons) {
        button->setEnabled(state == ReviewState::Unmarked ? rows > 1 || shown != nullptr : rows > 0);
    }
    if (rows > 1) {
        m_stamp->setText(Tr::tr("%n row(s) selected.", nullptr, static_cast<qsizetype>(rows)));
    } else if (rows == 1) {
        m_stamp->setText(shown != nullptr ? stampText(*shown) : Tr::tr("Not reviewed yet."));
    } else {
        m_stamp->setText(m_hint);
    }
    offerCommands();
}

void MarkBar::dropNote() {
    m_note->setModified(false);
}

void MarkBar::mark(ReviewState state) {
    const QString note = state == ReviewState::Unmarked ? QString() : m_note->text().trimmed();
    if (state == ReviewState::Waived && note.isEmpty()) {
        m_stamp->setText(Tr::tr("Type the reason for waiving it, and press Enter."));
        return m_note->setFocus();
    }
    dropNote();
    emit marked(state, note);
}

void MarkBar::showEvent(QShowEvent* /*event*/) {
    offerCommands();
}

void MarkBar::hideEvent(QHideEvent* /*event*/) {
    offerCommands();
}

void MarkBar::offerCommands() {
    for (const auto& [state, button] : m_buttons) {
        const QString id = button->objectName().remove(QLatin1String("Button"));
        m_bench.commands.setAvailable(id, isVisible() && button->isEnabled());
    }
}

QVariant markCell(const ReviewMark* mark, int role) {
    if (mark != nullptr && role == Qt::DecorationRole) {
        return markIcon(mark->state);
    }
    if (mark != nullptr && role == Qt::DisplayRole) {
        return titleOf(mark->state);
    }
    return {};
}

} // namespace coppertrace
