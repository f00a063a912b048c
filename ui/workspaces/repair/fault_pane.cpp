#include "ui/workspaces/repair/fault_pane.h"

#include "core/base/tr.h"
#include "ui/render/paint/fault_view.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/display_options.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QResizeEvent>
#include <QScrollArea>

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
constexpr int paneMargins = 16;

void markWithBar(QLabel& label, const QColor& colour) {
    label.setStyleSheet(
        QStringLiteral("background: palette(base); border-left: 4px solid %1; padding: 5px;").arg(colour.name()));
}

} // namespace

FaultPane::FaultPane(RepairSession& session, QWidget* verdictBox)
    : m_session(session),
      m_hint(hintLabel()),
      m_work(new QWidget),
      m_finished(strongLabel()),
      m_kind(hintLabel()),
      m_subject(strongLabel(1.4)),
      m_verdict(plainLabel()),
      m_notes(plainLabel()),
      m_meterTitle(plainLabel()),
      m_probes(strongLabel(1.1)),
      m_answers(new QWidget),
      m_names(new QWidget),
      m_suspectsTitle(hintLabel()),
      m_suspects(new TextList(Tr::tr("Suspects"), {{}, {}, {}}, 1)),
      m_history(strongLabel()),
      m_detail(hintLabel()) {
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{m_hint, "repairHint"},
                                                                 {m_finished, "boardFinished"},
                                                                 {m_subject, "faultSubject"},
                                                                 {m_verdict, "standingVerdict"},
                                                                 {m_notes, "faultNotes"},
                                                                 {m_suspects, "suspects"},
                                                                 {m_history, "suspectHistory"}}) {
        widget->setObjectName(name);
    }
    m_hint->setAlignment(Qt::AlignCenter);
    m_hint->setMargin(16);
    m_hint->setMinimumWidth(1);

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

    connect(m_suspects, &RowList::chosen, this,
            [this](int row) { m_session.run([this, row](Station&) { m_session.chooseSuspect(row); }); });
    connect(&session, &RepairSession::changed, this, &FaultPane::showSession);
    connect(&session.bench().display, &DisplayOptions::unitChanged, this, &FaultPane::showSession);
    showSession();
}

QWidget* FaultPane::buildFindings() {
    m_suspects->setFocusPolicy(Qt::NoFocus);
    nameKeys(*m_suspects, {Qt::Key_Right, Qt::Key_Left});
    m_suspects->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    markWithBar(*m_finished, colourOf(Outcome::Repaired));
    markWithBar(*m_history, sideColour(Side::Top));
    for (QLabel* label : {m_kind, m_verdict, m_notes, m_detail}) {
        label->setMinimumWidth(1);
    }

    auto* names = new QVBoxLayout(m_names);
    names->setContentsMargins({});
    m_nearMatches = new QVBoxLayout;
    names->addLayout(m_nearMatches);
    names->addWidget(commandButton(m_session.bench().commands.action("correctNames"), Tr::tr("Correct a name…")));

    auto* findings = new QWidget;
    auto* column = new QVBoxLayout(findings);
    column->setContentsMargins(8, 2, 8, 6);
    column->setSpacing(5);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_finished, m_kind, m_subject, m_verdict, buildMeterCard(),
                                                           m_notes, m_names, m_suspectsTitle}) {
        column->addWidget(widget);
    }
    column->addWidget(m_suspects, 1000);
    column->addWidget(m_history);
    column->addWidget(m_detail);
    column->addStretch(1);
    return findings;
}

QWidget* FaultPane::buildMeterCard() {
    const CommandTable& commands = m_session.bench().commands;
    auto* answers = new QHBoxLayout(m_answers);
    answers->setContentsMargins(0, 2, 0, 0);
    for (QPushButton* button : {commandButton(commands.action("continuity"), Tr::tr("Yes")),
                                commandButton(commands.action("noContinuity"), Tr::tr("No"))}) {
        button->setMinimumHeight(fontMetrics().height() * 2);
        answers->addWidget(button);
    }
    m_meter = new QFrame;
    m_meter->setObjectName("meterCard");
    m_meter->setStyleSheet(
        "#meterCard { background: palette(base); border: 1px solid palette(mid); border-radius: 4px; }");
    auto* card = new QVBoxLayout(m_meter);
    card->setContentsMargins(8, 6, 8, 6);
    card->setSpacing(3);
    card->addWidget(m_meterTitle);
    card->addWidget(m_probes);
    card->addWidget(m_answers);
    return m_meter;
}

void FaultPane::resizeEvent(QResizeEvent* event) {
    if (event->size().width() != event->oldSize().width() && !m_session.isBusy()) {
        showSession();
    }
}

void FaultPane::showSession() {
    const WorkedFault* fault = m_session.fault();
    m_work->setVisible(fault != nullptr);
    m_hint->setVisible(fault == nullptr);
    if (fault == nullptr) {
        showNoFault();
        return;
    }
    const Station& station = *m_session.station();
    const Job& job = *station.job().job;
    const FaultPresenter presenter(job, *fault, m_session.diagnosis(), m_session.bench().display.unit());

    showText(*m_finished, station.isFinished() ? Tr::tr("This board is done. Scan the next.") : QString());
    QStringList kind{Tr::tr("%1 of %2").arg(station.currentIndex() + 1).arg(station.faults().size()),
                     titleOf(fault->report.kind), readingOf(fault->report), fault->report.detail};
    kind.removeAll(QString());
    m_kind->setText(kind.join(" · "));
    QString subject = subjectOf(job, fault->report, fault->placed);
    // Between the names, or the line would break at a slash or a dash inside one.
    if (m_subject->fontMetrics().horizontalAdvance(subject) > width() - paneMargins) {
        subject.replace(" – ", " –\n").replace(": ", ":\n");
    }
    m_subject->setText(isVisible() ? brokenToFit(subject, m_subject->fontMetrics(), width() - paneMargins) : subject);
    m_subject->setToolTip(plainToolTip(subject));
    showText(*m_verdict, fault->verdict ? summaryOf(*fault->verdict) : QString());
    if (fault->verdict) {
        markWithBar(*m_verdict, colourOf(fault->verdict->decision.outcome));
    }

    QStringList notes = m_session.diagnosis().notes;
    if (const auto& opens = m_session.diagnosis().opens; opens && opens->status == OpenStatus::Narrowing) {
        notes.removeAll(opens->message); // the meter's card says as much
    }
    if (!fault->placed.isPlaced()) {
        notes.prepend(Tr::tr("This fault is not placed."));
    }
    showText(*m_notes, m_session.isBusy() ? Tr::tr("Searching…") : notes.join(u' '));
    showMeter(presenter);
    showSuspects(presenter);
    showNearMatches();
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
                             : Tr::tr("Scan a board's serial, or press F9 for the next board that waits.")) +
                        "\n\n" +
                        Tr::tr("With no list, right-click the failing point and choose “Open to…” or “Shorted to…”."));
    }
}

void FaultPane::showMeter(const FaultPresenter& presenter) {
    const Diagnosis& diagnosis = m_session.diagnosis();
    const bool asks = diagnosis.opens && diagnosis.opens->nextProbe;
    QStringList lines = presenter.probeLines();
    m_probes->setToolTip(plainToolTip(lines.join(u'\n')));
    for (QString& line : lines) {
        line = m_probes->fontMetrics().elidedText(line, Qt::ElideRight, width() - 2 * paneMargins - 4);
    }
    m_meter->setVisible(!lines.isEmpty() && m_session.fault()->isOpen());
    m_meterTitle->setText(asks              ? Tr::tr("Is there continuity from A to B?")
                          : diagnosis.opens ? Tr::tr("After the repair, check between")
                                            : Tr::tr("Confirm with the meter between"));
    m_probes->setText(lines.join(u'\n'));
    m_answers->setVisible(asks);
}

void FaultPane::showSuspects(const FaultPresenter& presenter) {
    const Diagnosis& diagnosis = m_session.diagnosis();
    const std::size_t count = diagnosis.suspectCount();
    std::vector<TextList::Row> rows;
    rows.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        rows.push_back({{QString::number(index + 1), presenter.suspectTitle(index),
                         (diagnosis.historyOf(index).isEmpty() ? QString() : QStringLiteral("★ ")) +
                             presenter.suspectShare(index)}});
    }
    const std::size_t shown = m_session.suspect();
    const bool ringed = count > 0 && !m_session.isMeasuring() && m_session.draft().placeChoice != PlaceChoice::Marked;
    m_suspects->setRows(std::move(rows), ringed ? static_cast<int>(shown) : -1);
    m_suspects->setVisible(count > 0);
    const int rowHeight = std::max(m_suspects->sizeHintForRow(0), 0);
    m_suspects->setMinimumHeight(rowHeight * static_cast<int>(std::min<std::size_t>(count, 3)));
    m_suspects->setMaximumHeight(rowHeight * static_cast<int>(std::min<std::size_t>(count, 100)));
    showText(*m_suspectsTitle, count > 1
                                   ? Tr::tr("%n suspect(s): step with ← and →", nullptr, static_cast<qsizetype>(count))
                               : count > 0 ? Tr::tr("One suspect")
                                           : QString());
    const QString history = ringed ? diagnosis.historyOf(shown) : QString();
    showText(*m_history, history.isEmpty() ? history : "★ " + history);
    showText(*m_detail, ringed ? presenter.suspectDetail(shown) : QString());
}

void FaultPane::showNearMatches() {
    while (const std::unique_ptr<QLayoutItem> item{m_nearMatches->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const WorkedFault& fault = *m_session.fault();
    const PlacedFault& placed = fault.placed;
    m_names->setVisible(!placed.isPlaced() && !placed.names.empty() && fault.image.shown != nullptr);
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
