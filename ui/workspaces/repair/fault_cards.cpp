#include "ui/workspaces/repair/fault_cards.h"

#include "core/base/tr.h"
#include "core/repair/station/part_advice.h"
#include "ui/render/paint/fault_view.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/status_style.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"

#include <QAction>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace coppertrace {
namespace {

QLabel* namedLabel(QLabel* label, const QString& name) {
    label->setObjectName(name);
    label->setMinimumWidth(1);
    return label;
}

QWidget* answerRow(std::initializer_list<QPushButton*> buttons) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(4);
    for (QPushButton* button : buttons) {
        button->setMinimumHeight(row->fontMetrics().height() * 2);
        layout->addWidget(button);
    }
    return row;
}

QString sentenceCase(QString text) {
    return text.isEmpty() ? text : text.replace(0, 1, text.front().toUpper());
}

} // namespace

QPushButton* quietButton(const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    button->setStyleSheet("QPushButton { border: none; border-radius: 3px; padding: 2px 4px; text-align: left;"
                          " color: palette(link); } QPushButton:hover { background: palette(mid); }"
                          " QPushButton:disabled { color: palette(mid); }");
    return button;
}

Card::Card(const char* name) : m_column(new QVBoxLayout(this)) {
    setObjectName(name);
    m_column->setContentsMargins(10, 6, 8, 8);
    m_column->setSpacing(3);
    setBar({});
}

void Card::setBar(const QColor& colour) {
    const QString sheet =
        QStringLiteral("#%1 { background: palette(base); border: 1px solid palette(mid); border-left: 4px solid %2; }")
            .arg(objectName(), colour.isValid() ? colour.name() : QStringLiteral("palette(mid)"));
    if (sheet != styleSheet()) {
        setStyleSheet(sheet);
    }
}

ProbeRows::ProbeRows(const QString& name) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(8);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    for (int index = 0; index < 2; ++index) {
        const Row& row = m_rows.emplace_back(
            Row{strongLabel(1.2), namedLabel(strongLabel(1.2), name + QString::number(index + 1)), hintLabel()});
        row.sign->setObjectName(name + "Sign" + QString::number(index + 1));
        row.sign->setAlignment(Qt::AlignCenter);
        row.sign->setWordWrap(false);
        row.sign->setMinimumWidth(fontMetrics().height() * 2);
        row.detail->setMinimumWidth(1);
        grid->addWidget(row.sign, 2 * index, 0, 2, 1, Qt::AlignVCenter);
        grid->addWidget(row.name, 2 * index, 1);
        grid->addWidget(row.detail, 2 * index + 1, 1);
    }
}

void ProbeRows::showProbes(const FaultPresenter& presenter, const std::vector<ShownProbe>& probes) {
    setVisible(!probes.empty());
    const Inks inks = palette().base().color().lightness() > 127 ? Inks::light() : Inks();
    for (std::size_t index = 0; index < std::min(probes.size(), m_rows.size()); ++index) {
        const QColor colour = inks.legible(probes[index].colour);
        m_rows[index].sign->setText(probes[index].label);
        m_rows[index].sign->setStyleSheet(QStringLiteral("background: %1; color: %2; border-radius: 4px; padding: 3px;")
                                              .arg(colour.name(), textOn(colour).name()));
        m_rows[index].name->setText(presenter.probeName(probes[index].probe));
        m_rows[index].detail->setText(presenter.probeDetail(probes[index].probe));
    }
}

LookCard::LookCard(RepairSession& session)
    : Card("lookCard"),
      m_session(session),
      m_title(namedLabel(strongLabel(), "lookTitle")),
      m_where(namedLabel(strongLabel(1.4), "lookWhere")),
      m_detail(namedLabel(hintLabel(), "lookDetail")),
      m_history(namedLabel(strongLabel(), "suspectHistory")),
      m_caution(namedLabel(plainLabel(), "lookCaution")) {
    const CommandTable& commands = session.bench().commands;
    auto* heading = new QHBoxLayout;
    heading->setSpacing(0);
    heading->addWidget(m_title, 1);
    for (const auto& [id, arrow] : {std::pair("previousSuspect", "←"), std::pair("nextSuspect", "→")}) {
        QAction* command = commands.action(id);
        QPushButton* button = quietButton(QByteArray(id).append("Button"), QString::fromUtf8(arrow));
        button->setToolTip(command->toolTip());
        button->setAccessibleName(command->iconText());
        connect(button, &QPushButton::clicked, command, &QAction::trigger);
        heading->addWidget(button);
    }
    m_found = commandButton(commands.action("continuity"), Tr::tr("Found here"));
    m_found->setObjectName("foundHereButton");
    m_found->setCheckable(true);
    m_notHere = commandButton(commands.action("noContinuity"), Tr::tr("Not here"));
    m_notHere->setObjectName("notHereButton");
    for (const auto& [button, text] :
         {std::pair(m_found, Tr::tr("Found here")), std::pair(m_notHere, Tr::tr("Not here"))}) {
        button->setIcon({});
        button->setAccessibleName(text);
    }
    m_answers = answerRow({m_found, m_notHere});
    column().addLayout(heading);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_where, m_detail, m_history, m_caution, m_answers}) {
        column().addWidget(widget);
    }
}

void LookCard::showFoundPlace(const FaultPresenter& presenter, const ConfirmedPlace& place) {
    m_title->setText(presenter.foundTitle(place));
    showText(*m_where, sentenceCase(presenter.placeTitle({place.layer, place.position})));
    for (QWidget* widget : std::initializer_list<QWidget*>{m_detail, m_history, m_caution, m_answers}) {
        widget->hide();
    }
    setBar(colourOf(Outcome::Repaired));
}

void LookCard::showFault(const FaultPresenter& presenter) {
    const Diagnosis& diagnosis = presenter.diagnosis();
    const bool isCurrent = m_session.focus().isPlace();
    const bool isMarked = m_session.draft().placeChoice == PlaceChoice::Marked;
    setVisible(isMarked || isCurrent || !diagnosis.looks().empty());
    if (isMarked) {
        showFoundPlace(presenter, m_session.draft().marked);
    }
    if (isMarked || isHidden()) {
        return;
    }
    // While there is something to measure, it shrinks to one line on how the first look stands.
    const FaultFocus focus = isCurrent ? m_session.focus() : FaultFocus{FaultFocus::Kind::Look};
    const double likelihood = diagnosis.likelihoodOf(focus);
    m_title->setText(focus.kind == FaultFocus::Kind::Part && diagnosis.parts()[focus.index].cleared
                         ? Tr::tr("%1 is ticked off as good").arg(presenter.titleAt(focus))
                         : presenter.titleAt(focus) + " · " + likelihoodText(likelihood));
    const QString where = presenter.partAt(focus) ? presenter.whereAt(focus) : sentenceCase(presenter.whereAt(focus));
    showText(*m_where, isCurrent ? where : QString());
    showText(*m_detail,
             isCurrent ? presenter.detailAt(focus) : where + ", " + presenter.layersTitle(presenter.spanAt(focus)));
    const QString history = isCurrent ? presenter.historyAt(focus) : QString();
    showText(*m_history, history.isEmpty() ? history : "★ " + history);
    showText(*m_caution, isCurrent ? presenter.cautionAt(focus) : QString());
    m_answers->setVisible(isCurrent && m_session.fault()->isOpen());
    m_found->setChecked(focus.found);
    m_found->setIcon(focus.found ? namedIcon("tick") : QIcon());
    setBar(!isCurrent ? QColor() : focus.found ? colourOf(Outcome::Repaired) : QColor(lookInk));
}

ContinuityCard::ContinuityCard(RepairSession& session)
    : Card("continuityCard"),
      m_session(session),
      m_question(namedLabel(strongLabel(1.2), "continuityQuestion")),
      m_probes(new ProbeRows("continuityProbe")) {
    const CommandTable& commands = session.bench().commands;
    column().addWidget(m_question);
    column().addWidget(m_probes);
    column().addWidget(answerRow({commandButton(commands.action("continuity"), Tr::tr("Yes")),
                                  commandButton(commands.action("noContinuity"), Tr::tr("No"))}));
    setBar(sideColour(Side::Bottom));
}

void ContinuityCard::showFault(const FaultPresenter& presenter) {
    setVisible(m_session.isMeasuring() && m_session.fault()->isOpen() &&
               m_session.draft().placeChoice != PlaceChoice::Marked);
    if (const std::vector<ShownProbe> probes = presenter.nextProbes(); !isHidden()) {
        m_question->setText(Tr::tr("Is there continuity from %1 to %2?").arg(probes[0].label, probes[1].label));
        m_probes->showProbes(presenter, probes);
    }
}

PartCard::PartCard()
    : Card("partCard"),
      m_value(namedLabel(strongLabel(2), "partReading")),
      m_deviation(namedLabel(strongLabel(1.2), "partDeviation")),
      m_limits(namedLabel(plainLabel(), "partLimits")),
      m_advice(namedLabel(plainLabel(), "partAdvice")) {
    for (QLabel* label : {m_limits, m_advice}) {
        scaleFont(*label, 1.2);
    }
    m_deviation->setStyleSheet(QStringLiteral("color: %1;").arg(colourOf(Severity::Error).name()));
    m_advice->setContentsMargins(0, 6, 0, 0);
    for (QLabel* label : {m_value, m_deviation, m_limits, m_advice}) {
        column().addWidget(label);
    }
    setBar(lookInk);
}

void PartCard::showFault(const FaultPresenter& presenter) {
    const ReportedFault& report = presenter.fault().report;
    const ReadingAgainstLimits reading =
        report.kind == FaultKind::Component ? readingAgainstLimits(report) : ReadingAgainstLimits();
    showText(*m_value, reading.value);
    showText(*m_deviation, reading.deviation);
    showText(*m_limits, reading.limits);
    showText(*m_advice, presenter.diagnosis().advice);
    setVisible(!(reading.value + reading.limits + presenter.diagnosis().advice).isEmpty());
}

} // namespace coppertrace
