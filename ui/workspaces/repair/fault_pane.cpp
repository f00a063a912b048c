#include "ui/workspaces/repair/fault_pane.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/status_style.h"
#include "ui/workspaces/repair/fault_display.h"
#include "ui/workspaces/repair/meter_card.h"
#include "ui/workspaces/repair/meter_settings.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"
#include "ui/workspaces/repair/segmented_switch.h"
#include "ui/workspaces/repair/suspect_lists.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QResizeEvent>
#include <QScrollArea>
#include <QTimer>

namespace coppertrace {
namespace {

// A label breaks only between words, and would clip a name that is wider than the pane.
QString brokenToFit(const QString& text, const QFontMetrics& metrics, int width) {
    QStringList lines{QString()};
    for (const QChar character : text) {
        if (character == u'\n') {
            lines.emplace_back();
            continue;
        }
        if (!character.isLowSurrogate() && metrics.horizontalAdvance(lines.back() + character) > width) {
            lines.emplace_back();
        }
        lines.back() += character;
    }
    return lines.join(u'\n');
}

constexpr qsizetype maxNearMatchButtons = 4;
// With a first look below this, the technician is steered to the meter.
constexpr double weakLook = 0.1;
constexpr int paneMargins = 28;

void markWithBar(QLabel& label, const QColor& colour) {
    label.setStyleSheet(
        QStringLiteral("background: palette(base); border-left: 4px solid %1; padding: 5px;").arg(colour.name()));
}

// A netlist's parts are only inferred from its pins' names, and say nothing of whether they are fitted.
bool statesFittedParts(const Board& board) {
    return std::ranges::any_of(
        board.parts, [](const Part& part) { return part.fitted && (!part.outlineAssumed || !part.value.isEmpty()); });
}

} // namespace

FaultPane::FaultPane(RepairSession& session, QWidget* verdictBox)
    : m_session(session),
      m_hint(hintLabel()),
      m_work(new QWidget),
      m_kind(hintLabel()),
      m_state(new SegmentedSwitch(Tr::tr("Whether the boards of this job have their parts fitted"),
                                  {{"bare", Tr::tr("Bare", "a board without parts")},
                                   {"assembled", Tr::tr("Assembled", "a board with its parts")}})),
      m_subject(strongLabel(1.4)),
      m_offerText(plainLabel(Tr::tr("The file has fitted parts. Is this board assembled?"))),
      m_verdict(plainLabel()),
      m_meterHint(strongLabel()),
      m_notes(plainLabel()),
      m_checkPoints(hintLabel()),
      m_names(new QWidget) {
    for (const auto& [label, name] : {std::pair(m_hint, "repairHint"), std::pair(m_kind, "faultKind"),
                                      std::pair(m_subject, "faultSubject"), std::pair(m_offerText, "assembledOffer"),
                                      std::pair(m_verdict, "standingVerdict"), std::pair(m_meterHint, "meterHint"),
                                      std::pair(m_notes, "faultNotes"), std::pair(m_checkPoints, "checkPoints")}) {
        label->setObjectName(name);
        label->setMinimumWidth(1);
    }
    m_hint->setAlignment(Qt::AlignCenter);
    m_hint->setMargin(16);
    addCommands();

    auto* scroller = new QScrollArea;
    scroller->setWidget(buildFindings());
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* work = new QVBoxLayout(m_work);
    work->setContentsMargins({});
    work->setSpacing(0);
    work->addWidget(scroller, 1);
    work->addWidget(verdictBox);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_hint);
    column->addWidget(m_work);

    session.setMeterChoice(savedMeterChoice());
    connect(m_state, &SegmentedSwitch::chosen, this, &FaultPane::chooseState);
    connect(&session, &RepairSession::changed, this, &FaultPane::showSession);
    connect(&session.bench().display, &DisplayOptions::unitChanged, this, &FaultPane::showSession);
    // "Left of" and "above" follow the picture.
    connect(&session.bench().canvas, &Canvas::rotated, this, &FaultPane::showSession);
    showSession();
}

void FaultPane::addCommands() {
    constexpr int stepsSection = 2;
    const auto add = [this](const char* id, const QString& text, const QKeySequence& key,
                            const std::function<void()>& run) {
        m_session.bench().commands.add(
            {.id = id, .text = text, .menu = Menu::Repair, .section = stepsSection, .key = key, .workspace = "repair"},
            run);
    };
    add("useMeter", Tr::tr("Find the Short with a Meter"), Qt::Key_V, [this] {
        auto* field = m_meter->findChild<QLineEdit*>();
        if (field->isVisible() && !field->hasFocus()) {
            field->setFocus();
        } else {
            setMeterInUse(m_session, !m_session.meterChoice().inUse);
        }
    });
    add("listSuspects", Tr::tr("List All Suspects"), Qt::Key_L, [this] { m_lists->toggleSuspects(); });
    add("switchBoardState", Tr::tr("Switch Between Bare and Assembled"), {},
        [this] { chooseState(m_session.diagnosis().state == BoardState::Bare ? 1 : 0); });
    add("meterSettings", Tr::tr("Meter Settings…"), {},
        [this] { m_session.run([this](Station&) { askForMeterSettings(m_session); }); });
}

QWidget* FaultPane::buildFindings() {
    const CommandTable& commands = m_session.bench().commands;
    auto* names = new QVBoxLayout(m_names);
    names->setContentsMargins({});
    m_nearMatches = new QVBoxLayout;
    names->addLayout(m_nearMatches);
    names->addWidget(commandButton(commands.action("correctNames"), Tr::tr("Correct a name…")));

    m_part = new PartCard;
    m_continuity = new ContinuityCard(m_session);
    m_look = new LookCard(m_session);
    m_useMeter = commandButton(commands.action("useMeter"), Tr::tr("Find it with a meter"));
    m_useMeter->setIcon(namedIcon("probe"));
    m_useMeter->setMinimumHeight(fontMetrics().height() * 2);
    m_meter = new MeterCard(m_session);
    m_lists = new SuspectLists(m_session);

    auto* findings = new QWidget;
    auto* column = new QVBoxLayout(findings);
    column->setContentsMargins(8, 2, 8, 4);
    column->setSpacing(5);
    auto* heading = new QHBoxLayout;
    heading->addWidget(m_kind, 1);
    heading->addWidget(m_state, 0, Qt::AlignTop);
    column->addLayout(heading);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{m_subject, buildAssembledOffer(), m_verdict, m_part, m_continuity, m_look,
                                         m_meterHint, m_useMeter, m_meter, m_notes, m_names, m_checkPoints}) {
        column->addWidget(widget);
    }
    column->addWidget(m_lists, 1);
    return findings;
}

QWidget* FaultPane::buildAssembledOffer() {
    m_offer = new QWidget;
    auto* grid = new QGridLayout(m_offer);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(m_offerText, 0, 0, 1, 3);
    grid->setColumnStretch(2, 1);
    int position = 0;
    for (const BoardState state : {BoardState::Assembled, BoardState::Bare}) {
        QPushButton* button = state == BoardState::Bare ? quietButton("keepBare", Tr::tr("No, bare"))
                                                        : quietButton("takeAssembled", Tr::tr("Yes, assembled"));
        connect(button, &QPushButton::clicked, this, [this, state] { chooseState(static_cast<int>(state)); });
        grid->addWidget(button, 1, position++);
    }
    return m_offer;
}

void FaultPane::chooseState(int index) {
    m_session.record([state = static_cast<BoardState>(index)](Station& station) {
        setBoardState(station.log(), station.job(), state);
    });
}

void FaultPane::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width() && !m_session.isBusy()) {
        showSession();
    }
}

void FaultPane::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange && m_lists != nullptr) {
        QTimer::singleShot(0, this, &FaultPane::showSession);
    }
    QWidget::changeEvent(event);
}

void FaultPane::showSession() {
    const WorkedFault* fault = m_session.fault();
    const Diagnosis& diagnosis = m_session.diagnosis();
    const bool canMeasure = fault != nullptr && fault->isOpen() && fault->report.kind == FaultKind::Short &&
                            diagnosis.shorts && !diagnosis.shorts->padsOnly;
    CommandTable& commands = m_session.bench().commands;
    commands.setAvailable("useMeter", canMeasure);
    commands.setAvailable("listSuspects", fault != nullptr && diagnosis.suspectCount() > 0);
    commands.setAvailable("switchBoardState", fault != nullptr);
    m_work->setVisible(fault != nullptr);
    m_hint->setVisible(fault == nullptr);
    if (fault == nullptr) {
        showNoFault();
        return;
    }
    const FaultPresenter presenter = presenterOf(m_session);
    showHeading(presenter);
    m_part->showFault(presenter);
    m_continuity->showFault(presenter);
    m_look->showFault(presenter);
    m_useMeter->setVisible(canMeasure && diagnosis.meter() == nullptr);
    const bool isHopeless = !diagnosis.looks().empty() && diagnosis.looks().front().likelihood < weakLook;
    showText(*m_meterHint, isHopeless && !m_useMeter->isHidden()
                               ? Tr::tr("Too many places are alike to find this short by looking.")
                               : QString());
    m_meter->showFault(presenter);
    showNotes(presenter);
    showNearMatches();
    m_lists->showFault(presenter);
}

void FaultPane::showNoFault() {
    const Station* station = m_session.station();
    if (station == nullptr) {
        m_hint->setText(m_session.problem().isEmpty() ? Tr::tr("Opening the repair log…") : m_session.problem());
    } else if (!station->serial().isEmpty()) {
        m_hint->setText(Tr::tr("%1 has no fault to repair.\n\nScan the next board.").arg(station->serial()));
    } else {
        m_hint->setText((m_session.overview().waiting.empty()
                             ? Tr::tr("Import the tester's fault list, then scan a board's serial.")
                             : Tr::tr("Scan a board's serial, or press F9 for the next waiting board.")) +
                        "\n\n" +
                        Tr::tr("With no list, right-click the failing point and choose “Open to…” or “Shorted to…”."));
    }
}

void FaultPane::showHeading(const FaultPresenter& presenter) {
    const Station& station = *m_session.station();
    const WorkedFault& fault = presenter.fault();
    // A component's reading has a card of its own.
    QStringList kind{titleOf(fault.report.kind),
                     fault.report.kind == FaultKind::Component ? QString() : readingOf(fault.report)};
    if (station.faults().size() > 1) {
        kind << Tr::tr("%1 of %2").arg(station.currentIndex() + 1).arg(station.faults().size());
    }
    kind.removeAll(QString());
    m_kind->setText(kind.join(" · "));

    QString subject = readableName(subjectOf(presenter.job(), fault.report, fault.placed));
    // Between the names, or the line would break at a slash or a dash inside one.
    for (const auto& [joint, broken] : {std::pair(": ", ":\n"), std::pair(" – ", " –\n")}) {
        if (m_subject->fontMetrics().size(0, subject).width() > width() - paneMargins) {
            subject.replace(joint, broken);
        }
    }
    m_subject->setText(isVisible() ? brokenToFit(subject, m_subject->fontMetrics(), width() - paneMargins) : subject);
    m_subject->setToolTip(plainToolTip(subject));
    showText(*m_verdict, fault.verdict ? summaryOf(*fault.verdict) : QString());
    if (fault.verdict) {
        markWithBar(*m_verdict, colourOf(fault.verdict->decision.outcome));
    }

    const JobSettings& settings = station.settings();
    m_state->setCurrent(static_cast<int>(settings.state));
    // For a job with in-circuit tests, the Board pane asks.
    m_offer->setVisible(!settings.stateChosen && !settings.suggestsAssembled && statesFittedParts(presenter.board()));
}

void FaultPane::showNotes(const FaultPresenter& presenter) {
    const WorkedFault& fault = presenter.fault();
    const Diagnosis& diagnosis = presenter.diagnosis();
    QStringList notes = diagnosis.notes;
    if (!fault.placed.isPlaced()) {
        notes.prepend(Tr::tr("This fault is not placed."));
    }
    const bool isBlank = !diagnosis.shorts && !diagnosis.opens;
    showText(*m_notes, m_session.isSearching() && (isBlank || m_meter->isHidden()) ? Tr::tr("Searching…")
                                                                                   : readableName(notes.join(u' ')));

    const FaultFocus focus = m_session.focus();
    const std::optional<Side> shownSide =
        focus.isPlace() ? presenter.nearerSide(presenter.spanAt(focus)) : std::nullopt;
    QStringList lines;
    if (fault.isOpen() && !isBlank && !diagnosis.wantsMeasurement() && !diagnosis.probes.empty()) {
        lines << (diagnosis.opens ? Tr::tr("After the repair, check between")
                                  : Tr::tr("Confirm with the meter between"));
        for (const LetteredProbe& probe :
             std::span(diagnosis.probes).first(diagnosis.opens ? 2 : diagnosis.probes.size())) {
            // Left and right depend on the side, so it is named unless the picture shows that side.
            const bool isPlain =
                probe.probe.isWithinReach() && placedSide(presenter.image(), probe.probe.side) == shownSide;
            lines << probe.letter + "  " + presenter.probeName(probe.probe) +
                         (isPlain ? QString() : " (" + presenter.probeAccess(probe.probe) + ")");
        }
    }
    if (!fault.report.detail.isEmpty()) {
        lines << Tr::tr("The tester says: %1").arg(fault.report.detail);
    }
    showText(*m_checkPoints, lines.join(u'\n'));
}

void FaultPane::showNearMatches() {
    while (const std::unique_ptr<QLayoutItem> item{m_nearMatches->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const WorkedFault& fault = *m_session.fault();
    const PlacedFault& placed = fault.placed;
    m_names->setVisible(!placed.isPlaced() && !placed.names.empty() && fault.image.shown != nullptr);
    if (QAction* loadPinMap = m_session.bench().commands.action("loadPinMap"); loadPinMap && placed.needsPinMap) {
        m_nearMatches->addWidget(commandButton(loadPinMap, Tr::tr("Load a pin map…")));
        return;
    }
    for (std::size_t index = 0; index < placed.names.size() && !placed.isPlaced(); ++index) {
        for (const QString& name : placed.names[index].nearMatches.mid(0, maxNearMatchButtons)) {
            auto* button = new QPushButton(namedIcon("tick"), plainMenuText(Tr::tr("It means %1").arg(name)));
            button->setObjectName("nearMatch");
            button->setFocusPolicy(Qt::TabFocus);
            button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
            button->setToolTip(plainToolTip(Tr::tr("Take “%1” as %2").arg(placed.names[index].name, name)));
            connect(button, &QPushButton::clicked, this, [this, index, name, key = fault.key] {
                m_session.record([index, name, key](Station& station) {
                    if (station.current() != nullptr && station.current()->key == key) {
                        station.correctName(index, name);
                    }
                });
            });
            m_nearMatches->addWidget(button);
        }
    }
}

} // namespace coppertrace
