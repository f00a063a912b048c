#include "ui/workspaces/repair/board_pane.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workspaces/repair/panel_map.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>

namespace coppertrace {
namespace {

const BoardRecord* currentBoardOf(const Station& station) {
    const std::vector<BoardRecord>& boards = station.boards();
    const WorkedFault* fault = station.current();
    const auto found = std::ranges::find_if(boards, [fault](const BoardRecord& board) {
        return fault == nullptr || board.latest().board == fault->attempt.board;
    });
    return found == boards.end() ? nullptr : &*found;
}

QString whenTested(const Attempt& attempt) {
    switch (attempt.timeKind) {
    case TimeKind::Exact:
        return Tr::tr("Tested %1").arg(shortTime(attempt.testedAt));
    case TimeKind::DateOnly:
        return Tr::tr("Tested %1").arg(testTimeText(attempt.testedAt, attempt.timeKind));
    case TimeKind::FileTime:
        break;
    }
    return Tr::tr("Test time unknown. File saved %1").arg(shortTime(attempt.testedAt));
}

QString factsOfBoard(const Station& station, const BoardRecord& board) {
    const bool isUnsaved = station.current() != nullptr && !station.current()->isSaved();
    QStringList facts{isUnsaved ? Tr::tr("Entered by hand. Nothing is saved until you give a verdict.")
                                : whenTested(board.latest())};
    if (board.attempts.size() > 1) {
        facts << Tr::tr("Tests so far: %1").arg(board.attempts.size());
    }
    if (const std::optional<int> most = station.settings().limits.maxRepairs) {
        facts << Tr::tr("Repairs so far: %1 (limit %2)").arg(board.repairs).arg(*most);
    } else if (board.repairs > 0) {
        facts << Tr::tr("Repairs so far: %1").arg(board.repairs);
    }
    return facts.join(u'\n');
}

// An in-circuit log suggests assembled boards, but that changes every ranking, so the technician decides.
QWidget* boardStateQuestion(RepairSession& session) {
    auto* question = new QFrame;
    question->setObjectName("boardStateQuestion");
    question->setStyleSheet(
        QStringLiteral("#boardStateQuestion { background: palette(base); border-left: 4px solid %1; }")
            .arg(colourOf(Severity::Warning).name()));
    auto* grid = new QGridLayout(question);
    grid->setContentsMargins(8, 4, 4, 4);
    grid->addWidget(plainLabel(Tr::tr("This job has in-circuit tests. Are its boards assembled?")), 0, 0, 1, 2);
    for (const BoardState state : {BoardState::Assembled, BoardState::Bare}) {
        const bool isAssembled = state == BoardState::Assembled;
        auto* button = new QPushButton(isAssembled ? Tr::tr("Yes") : Tr::tr("No, bare"));
        button->setObjectName(isAssembled ? "boardsAreAssembled" : "boardsAreBare");
        button->setFocusPolicy(Qt::TabFocus);
        QObject::connect(button, &QPushButton::clicked, &session, [&session, state] {
            session.record([state](Station& station) { setBoardState(station.log(), station.job(), state); });
        });
        grid->addWidget(button, 1, isAssembled ? 0 : 1);
    }
    question->hide();
    QObject::connect(&session, &RepairSession::changed, question, [&session, question] {
        question->setVisible(session.station() != nullptr && session.station()->settings().suggestsAssembled);
    });
    return question;
}

QBoxLayout* paddedColumn(std::initializer_list<QWidget*> widgets) {
    auto* column = new QVBoxLayout;
    column->setContentsMargins(8, 0, 8, 0);
    column->setSpacing(4);
    for (QWidget* widget : widgets) {
        column->addWidget(widget);
    }
    return column;
}

} // namespace

BoardPane::BoardPane(RepairSession& session, const std::function<void(const QString&)>& onSerial)
    : m_session(session),
      m_entry(new QLineEdit),
      m_serial(strongLabel(1.4)),
      m_status(strongLabel()),
      m_facts(hintLabel()),
      m_others(strongLabel()),
      m_faults(new TextList(Tr::tr("Faults"), {{}, {}}, 0)),
      m_map(new PanelMap([this](int image) { goToImage(image); })),
      m_mapCaption(hintLabel()),
      m_waitingTitle(strongLabel()),
      m_waiting(new TextList(Tr::tr("Waiting boards"), {{}, {}}, 0)),
      m_retests(new QPushButton(iconOf(BoardStatus::AwaitingRetest), {})),
      m_held(commandButton(session.bench().commands.action("heldAside"), {})),
      m_watching(hintLabel()),
      m_connection(plainLabel()),
      m_operator(commandButton(session.bench().commands.action("operator"), {})) {
    layOut();
    const Workbench& bench = session.bench();
    connect(m_entry, &QLineEdit::returnPressed, this, [this, onSerial] {
        const QString serial = takeTypedSerial();
        m_session.bench().canvas.setFocus();
        if (!serial.isEmpty()) {
            onSerial(serial);
        }
    });
    connect(m_faults, &RowList::chosen, this, [this](int row) {
        m_session.run([this, row](Station& station) {
            station.select(static_cast<std::size_t>(row));
            m_session.requestFocus();
        });
    });
    connect(m_waiting, &RowList::chosen, this,
            [this, onSerial](int row) { onSerial(m_waiting->model()->index(row, 0).data().toString()); });
    connect(m_retests->menu(), &QMenu::aboutToShow, this, [this, onSerial] { listRetests(onSerial); });
    connect(&bench.document, &Document::changed, this,
            [this] { m_map->setJob(m_session.bench().document.job().get()); });
    connect(&bench.canvas, &Canvas::sidesChanged, this, &BoardPane::showPanel);
    connect(&session, &RepairSession::changed, this, [this] {
        showBoard();
        showFloor();
        showFaults();
        showPanel();
        showWaiting();
    });
}

void BoardPane::layOut() {
    m_entry->setObjectName("serialEntry");
    m_entry->setPlaceholderText(Tr::tr("Scan or type a serial  F4"));
    m_entry->setAccessibleName(Tr::tr("Serial"));
    m_entry->addAction(namedIcon("barcode"), QLineEdit::LeadingPosition);
    m_serial->setObjectName("serial");
    m_status->setObjectName("boardStatus");
    m_status->setWordWrap(false);
    m_status->setMinimumWidth(0);
    m_facts->setObjectName("boardFacts");
    m_faults->setObjectName("faults");
    m_faults->wrapColumn(0);
    m_waiting->setObjectName("waitingBoards");
    // The list changes its height when the text above it does, which could push the open board out of sight.
    connect(
        m_waiting->verticalScrollBar(), &QScrollBar::rangeChanged, this,
        [this] { m_waiting->scrollTo(m_waiting->currentIndex()); }, Qt::QueuedConnection);
    nameKeys(*m_entry, {Qt::Key_F4});
    nameKeys(*m_faults, {Qt::Key_Down, Qt::Key_Up});
    nameKeys(*m_waiting, {Qt::Key_F9});
    for (TextList* list : {m_faults, m_waiting}) {
        list->setFocusPolicy(Qt::NoFocus);
        list->setMinimumHeight(fontMetrics().height() * 3);
    }
    m_map->setMinimumHeight(fontMetrics().height() * 5);
    m_mapCaption->setAlignment(Qt::AlignCenter);
    m_retests->setObjectName("awaitingRetest");
    m_retests->setMenu(new QMenu(m_retests));
    m_retests->setFocusPolicy(Qt::TabFocus);
    m_retests->hide();
    m_held->setIcon(iconOf(Severity::Warning));
    m_operator->setFlat(true);
    m_operator->setStyleSheet("text-align: left; padding: 3px 0;");
    m_operator->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_watching->setMinimumWidth(1);
    m_watching->hide();
    m_others->setObjectName("otherStations");
    m_connection->setObjectName("connection");
    showFloor();

    QBoxLayout* top = paddedColumn({m_entry, m_serial, m_status, m_facts, m_others, boardStateQuestion(m_session)});
    top->setAlignment(m_status, Qt::AlignLeft);

    const CommandTable& commands = m_session.bench().commands;
    auto* waitingHeading = new QHBoxLayout;
    waitingHeading->setContentsMargins(8, 0, 8, 0);
    waitingHeading->addWidget(m_waitingTitle, 1);
    waitingHeading->addWidget(commandButton(commands.action("nextBoard"), Tr::tr("Next", "board")));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 2, 0, 4);
    column->setSpacing(6);
    column->addLayout(top);
    column->addWidget(m_faults, 3);
    column->addLayout(paddedColumn({m_map, m_mapCaption}));
    column->addLayout(waitingHeading);
    column->addWidget(m_waiting, 2);
    column->addLayout(
        paddedColumn({m_retests, m_held, commandButton(commands.action("importFaults"), Tr::tr("Import faults…")),
                      m_watching, m_connection, m_operator}));
    for (TextList* list : {m_faults, m_waiting}) {
        list->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    }
}

void BoardPane::askForSerial() {
    m_entry->setFocus();
    m_entry->selectAll();
}

QString BoardPane::takeTypedSerial() {
    QString serial = m_entry->text().trimmed();
    m_entry->clear();
    return serial;
}

void BoardPane::showWatchedFolder(const QString& folder) {
    showText(
        *m_watching,
        folder.isEmpty()
            ? QString()
            : Tr::tr("Watching %1").arg(fontMetrics().elidedText(folder, Qt::ElideLeft, fontMetrics().height() * 9)));
    m_watching->setToolTip(plainToolTip(folder));
}

void BoardPane::showBoard() {
    const Station* station = m_session.station();
    const BoardRecord* board = station != nullptr ? currentBoardOf(*station) : nullptr;
    showText(*m_serial, board != nullptr ? station->serial() : QString());
    m_serial->setToolTip(plainToolTip(m_serial->text()));
    showText(*m_status, board != nullptr ? titleOf(board->status) : QString());
    showText(*m_facts, board != nullptr ? factsOfBoard(*station, *board) : QString());
    if (board != nullptr) {
        m_status->setStyleSheet(badgeStyle(board->status));
    }
    const QString name = m_session.author().name;
    m_operator->setText(name.isEmpty() ? Tr::tr("Name the operator…") : plainMenuText(name));
}

void BoardPane::showFloor() {
    const auto coloured = [](Severity severity) { return "color: " + colourOf(severity).name(); };
    QStringList others;
    for (const Author& other : m_session.overview().others) {
        others << (other.name.isEmpty() ? Tr::tr("This board is also open at %1.").arg(other.station)
                                        : Tr::tr("%1 has this board open at %2.").arg(other.name, other.station));
    }
    showText(*m_others, m_serial->text().isEmpty() ? QString() : others.join(u'\n'));
    m_others->setStyleSheet(coloured(Severity::Warning));

    const ConnectionState state = m_session.connection();
    const std::array texts{QString(), Tr::tr("● Connected to the shared log"), Tr::tr("◌ Waiting for the shared log…"),
                           Tr::tr("✕ No connection. Nothing can be saved; trying again.")};
    showText(*m_connection, texts.at(static_cast<std::size_t>(state)));
    m_connection->setStyleSheet(state == ConnectionState::Lost ? coloured(Severity::Error) : QString());
}

void BoardPane::showFaults() {
    const Station* station = m_session.station();
    std::vector<TextList::Row> rows;
    if (station != nullptr) {
        for (const WorkedFault& fault : station->faults()) {
            const QString subject = readableName(subjectOf(*station->job().job, fault.report, fault.placed));
            const bool several = station->boards().size() > 1 && fault.image.number;
            rows.push_back({{several ? Tr::tr("#%1  %2").arg(QString::number(*fault.image.number), subject) : subject,
                             titleOf(fault.report.kind)},
                            iconOf(fault)});
        }
    }
    const int marked = rows.empty() ? -1 : static_cast<int>(station->currentIndex());
    m_faults->setRows(std::move(rows), marked);
    setEmptyHint(*m_faults, station == nullptr || station->serial().isEmpty()
                                ? Tr::tr("A board's faults appear here once you scan its serial.")
                                : Tr::tr("This board passed its latest test."));
}

void BoardPane::showPanel() {
    const Station* station = m_session.station();
    const bool isPanel = station != nullptr && station->job().job->imageCount() > 1;
    m_map->setVisible(isPanel);
    m_mapCaption->setVisible(isPanel);
    if (!isPanel) {
        return;
    }
    std::map<int, PanelMap::Cell> cells;
    for (const BoardRecord& board : m_session.overview().panel) {
        if (board.image.number) {
            cells[*board.image.number] = {.colour = colourOf(board.status),
                                          .icon = iconOf(board.status),
                                          .toolTip =
                                              Tr::tr("%1: %2").arg(board.latest().serial, titleOf(board.status))};
        }
    }
    const BoardRecord* board = currentBoardOf(*station);
    const std::optional<int> image = board != nullptr ? board->image.number : std::nullopt;
    const Side side = m_session.bench().canvas.side();
    m_map->setSide(side);
    m_map->setCells(std::move(cells), image);
    const QString which = image ? Tr::tr("Image %1 of %2").arg(*image).arg(station->job().job->imageCount())
                          : board != nullptr ? Tr::tr("Image not stated")
                                             : Tr::tr("The panel");
    m_mapCaption->setText((side == Side::Top ? Tr::tr("%1, from the top") : Tr::tr("%1, from below")).arg(which));
}

void BoardPane::showWaiting() {
    const StationOverview& overview = m_session.overview();
    std::vector<TextList::Row> rows;
    int marked = -1;
    for (const WaitingBoard& board : overview.waiting) {
        marked = board.serial == m_session.station()->serial() ? static_cast<int>(rows.size()) : marked;
        rows.push_back({{board.serial, Tr::tr("%n fault(s)", nullptr, board.openFaults)}});
    }
    m_waitingTitle->setText(Tr::tr("To repair"));
    m_waiting->setRows(std::move(rows), marked);
    setEmptyHint(*m_waiting, Tr::tr("No board waits for repair."));

    m_retests->setText(Tr::tr("To retest: %1").arg(overview.awaitingRetest.size()));
    m_retests->setVisible(!overview.awaitingRetest.empty());

    qsizetype held = 0;
    for (const HeldGroup& group : overview.held) {
        held += std::ssize(group.boards);
    }
    m_held->setText(Tr::tr("%n test(s) held aside…", nullptr, held));
    m_held->setVisible(held > 0);
}

void BoardPane::listRetests(const std::function<void(const QString&)>& onSerial) {
    QMenu& menu = *m_retests->menu();
    menu.clear();
    for (const WaitingBoard& board : m_session.overview().awaitingRetest) {
        menu.addAction(plainMenuText(board.serial), this, [onSerial, serial = board.serial] { onSerial(serial); });
    }
}

void BoardPane::goToImage(int image) {
    m_session.run([this, image](Station& station) {
        const std::vector<BoardRecord>& panel = m_session.overview().panel;
        const auto board = std::ranges::find(panel, image, [](const BoardRecord& each) { return each.image.number; });
        if (board != panel.end() && board->latest().serial != station.serial()) {
            station.openSerial(board->latest().serial);
        }
        const std::vector<WorkedFault>& faults = station.faults();
        const auto fault = std::ranges::find(faults, image, [](const WorkedFault& each) { return each.image.number; });
        if (fault != faults.end() && station.current()->image.number != image) {
            station.select(static_cast<std::size_t>(fault - faults.begin()));
        }
    });
}

} // namespace coppertrace
