#include "ui/workspaces/repair/meter_card.h"

#include "core/analysis/meter/reading_text.h"
#include "core/base/tr.h"
#include "core/demo/demo_meter.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/log_service.h"
#include "ui/workbench/scanner_settings.h"
#include "ui/workspaces/repair/fault_display.h"
#include "ui/workspaces/repair/meter_settings.h"
#include "ui/workspaces/repair/repair_session.h"
#include "ui/workspaces/repair/repair_widgets.h"
#include "ui/workspaces/repair/segmented_switch.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace coppertrace {
namespace {

constexpr std::size_t readingsListed = 3;

QString exampleOf(ReadingKind kind) {
    constexpr std::array examples{"41.2m", "3", "-0.35m"};
    return QString::fromLatin1(examples.at(static_cast<std::size_t>(kind)));
}

double lastCurrent(const MeterSetup& setup) {
    const auto drive = std::find_if(setup.readings.rbegin(), setup.readings.rend(),
                                    [](const MeterReading& reading) { return reading.kind == ReadingKind::Drive; });
    return drive == setup.readings.rend() ? 0 : drive->value;
}

} // namespace

MeterCard::MeterCard(RepairSession& session)
    : Card("meterCard"),
      m_session(session),
      m_mode(new SegmentedSwitch(Tr::tr("Kind of reading"), {{"ohms", Tr::tr("Ohms")}, {"volts", Tr::tr("Volts")}})),
      m_instruction(strongLabel(1.2)),
      m_probes(new ProbeRows("meterProbe")),
      m_warnings(plainLabel()),
      m_field(new QLineEdit),
      m_typedValue(hintLabel()),
      m_demoReading(quietButton("demoReading")),
      m_status(plainLabel()),
      m_changeCurrent(quietButton("changeCurrent")),
      m_readings(hintLabel()),
      m_undo(quietButton("undoReading", Tr::tr("Take back the last reading"))) {
    for (const auto& [label, name] : {std::pair(m_instruction, "meterInstruction"),
                                      std::pair(m_warnings, "meterWarnings"), std::pair(m_status, "meterStatus"),
                                      std::pair(m_readings, "meterReadings"), std::pair(m_typedValue, "typedValue")}) {
        label->setObjectName(name);
        label->setMinimumWidth(1);
    }
    m_warnings->setStyleSheet(
        QStringLiteral("border: 1px solid %1; padding: 3px;").arg(colourOf(Severity::Warning).name()));
    column().addLayout(buildHeading());
    for (QWidget* widget : std::initializer_list<QWidget*>{m_instruction, m_probes, m_warnings, buildEntry(), m_status,
                                                           m_changeCurrent, m_readings, m_undo}) {
        column().addWidget(widget);
    }
    for (QPushButton* button : {m_demoReading, m_changeCurrent, m_undo}) {
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }
    connect(m_mode, &SegmentedSwitch::chosen, this,
            [this](int index) { setMeterMode(m_session, static_cast<MeterMode>(index)); });
    connect(m_changeCurrent, &QPushButton::clicked, this, [this] {
        m_changingCurrent = !m_changingCurrent;
        m_session.run();
    });
    connect(m_undo, &QPushButton::clicked, &m_session, &RepairController::undoReading);
    connect(m_demoReading, &QPushButton::clicked, this, [this] {
        m_field->setText(m_demoReading->property("reading").toString());
        enter();
    });
}

QLayout* MeterCard::buildHeading() {
    const CommandTable& commands = m_session.bench().commands;
    auto* heading = new QHBoxLayout;
    heading->setSpacing(0);
    heading->addWidget(m_mode);
    heading->addStretch(1);
    QPushButton* settings = quietButton("meterSettingsButton", Tr::tr("Settings…"));
    connect(settings, &QPushButton::clicked, commands.action("meterSettings"), &QAction::trigger);
    QPushButton* close = quietButton("closeMeterButton");
    close->setIcon(namedIcon("close"));
    close->setAccessibleName(Tr::tr("Put the meter away"));
    close->setToolTip(close->accessibleName());
    connect(close, &QPushButton::clicked, this, [this] { setMeterInUse(m_session, false); });
    heading->addWidget(settings);
    heading->addWidget(close);
    return heading;
}

QWidget* MeterCard::buildEntry() {
    m_field->setObjectName("meterReading");
    m_field->setProperty(takesReadingsProperty, true);
    m_field->setAccessibleName(Tr::tr("Reading", "the measured value"));
    m_field->installEventFilter(this);
    scaleFont(*m_field, 1.4);
    connect(m_field, &QLineEdit::textChanged, this, &MeterCard::showTypedValue);
    connect(m_field, &QLineEdit::returnPressed, this, &MeterCard::enter);
    QPushButton* enterButton = new QPushButton(Tr::tr("Enter", "the key"));
    enterButton->setObjectName("enterReading");
    enterButton->setFocusPolicy(Qt::NoFocus);
    nameKeys(*enterButton, {Qt::Key_Return});
    enterButton->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    connect(enterButton, &QPushButton::clicked, this, &MeterCard::enter);

    m_entry = new QWidget;
    auto* grid = new QGridLayout(m_entry);
    grid->setContentsMargins(0, 3, 0, 0);
    grid->setSpacing(3);
    grid->addWidget(m_field, 0, 0);
    grid->addWidget(enterButton, 0, 1);
    grid->addWidget(m_typedValue, 1, 0, 1, 2);
    grid->addWidget(m_demoReading, 2, 0, 1, 2);
    return m_entry;
}

// The field keeps the focus between readings, so while it is empty it leaves the arrows and Ctrl+Z to the window.
bool MeterCard::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<const QKeyEvent*>(event);
        if (key->key() == Qt::Key_Escape) {
            event->accept();
            return true;
        }
        const bool isCommand =
            key->key() == Qt::Key_Left || key->key() == Qt::Key_Right || key->matches(QKeySequence::Undo);
        return isCommand && m_field->text().isEmpty();
    }
    if (event->type() == QEvent::KeyPress && static_cast<const QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        m_field->text().isEmpty() ? m_session.bench().canvas.setFocus() : m_field->clear();
        return true;
    }
    return Card::eventFilter(watched, event);
}

void MeterCard::showFault(const FaultPresenter& presenter) {
    const MeterAdvice* advice = presenter.diagnosis().meter();
    const bool hadFocus = m_field->hasFocus();
    const std::optional<Request> before = std::exchange(m_request, std::nullopt);
    if (advice != nullptr && presenter.fault().isOpen()) {
        showRequest(presenter, *advice);
        showReadings(presenter, *advice);
    }
    if (!m_request && hadFocus) {
        m_session.bench().canvas.setFocus();
    }
    m_entry->setVisible(m_request.has_value());
    setVisible(advice != nullptr && presenter.fault().isOpen());
    setBar(m_request && !m_session.focus().isPlace() ? sideColour(Side::Bottom) : QColor());
    if (m_request != before) {
        m_field->clear();
        offerDemoReading(presenter);
        // But not out of a note or a serial that is being typed.
        if (m_request && qobject_cast<QLineEdit*>(window()->focusWidget()) == nullptr) {
            m_field->setFocus();
        }
    }
    showTypedValue();
}

void MeterCard::showRequest(const FaultPresenter& presenter, const MeterAdvice& advice) {
    const MeterMode mode = presenter.diagnosis().meterSetup->mode;
    m_mode->setCurrent(static_cast<int>(mode));
    const bool isRunning = advice.drive && advice.drive->running;
    m_changingCurrent = m_changingCurrent && isRunning;
    const bool asksCurrent = advice.drive && (!isRunning || m_changingCurrent);
    const std::vector<ShownProbe> probes = asksCurrent ? presenter.supplyProbes() : presenter.nextProbes();
    QString instruction;
    if (!probes.empty()) {
        const ReadingKind kind = asksCurrent               ? ReadingKind::Drive
                                 : mode == MeterMode::Ohms ? ReadingKind::Resistance
                                                           : ReadingKind::Voltage;
        m_request = {presenter.fault().key, {kind, probes[0].probe.point, probes[1].probe.point}};
        m_field->setPlaceholderText(Tr::tr("such as %1").arg(exampleOf(kind)));
        if (asksCurrent) {
            instruction = Tr::tr("Feed %1 here, and type the current")
                              .arg(readingText(advice.drive->suggestedAmps, ReadingKind::Drive));
        } else if (advice.disagreeing && advice.status == MeterStatus::Contradiction) {
            instruction = Tr::tr("Measure this again");
        } else {
            instruction = mode == MeterMode::Ohms ? Tr::tr("Measure the resistance") : Tr::tr("Measure the voltage");
        }
    }
    showText(*m_instruction, instruction);
    m_probes->showProbes(presenter, probes);
    const bool warns =
        asksCurrent || (isRunning && lastCurrent(*presenter.diagnosis().meterSetup) > advice.drive->safeAmps);
    showText(*m_warnings, warns && !advice.warnings.isEmpty() ? "⚠ " + advice.warnings.join(u' ') : QString());
    const bool isRoutine = advice.status == MeterStatus::Narrowing && !advice.tooCoarse && !advice.disagreeing;
    showText(*m_status, isRoutine ? QString() : advice.message);
    m_changeCurrent->setVisible(isRunning);
}

void MeterCard::showReadings(const FaultPresenter& presenter, const MeterAdvice& advice) {
    const std::vector<MeterReading>& readings = presenter.diagnosis().meterSetup->readings;
    QStringList lines;
    for (std::size_t index = 0; index < readings.size(); ++index) {
        const MeterReading& reading = readings[index];
        const QString value = readingText(reading.value, reading.kind);
        if (reading.kind == ReadingKind::Drive) {
            m_changeCurrent->setText(m_changingCurrent ? Tr::tr("Keep %1").arg(value)
                                                       : Tr::tr("%1 is flowing. Change it…").arg(value));
        } else {
            lines << (advice.disagreeing == index ? Tr::tr("⚠ %1  %2: does not fit") : QStringLiteral("%1  %2"))
                         .arg(value, presenter.pairName(reading));
        }
    }
    m_readings->setToolTip(plainToolTip(lines.join(u'\n')));
    const qsizetype total = lines.size();
    for (qsizetype index = total - qsizetype{readingsListed} - 1; index >= 0; --index) {
        if (!lines[index].startsWith(u'⚠')) {
            lines.removeAt(index);
        }
    }
    for (QString& line : lines) {
        line = fontMetrics().elidedText(line, Qt::ElideMiddle, std::max(parentWidget()->width() - 44, 200));
    }
    if (lines.size() < total) {
        lines.prepend(Tr::tr("%n earlier reading(s)", nullptr, total - lines.size()));
    }
    showText(*m_readings, lines.join(u'\n'));
    m_undo->setVisible(!readings.empty());
}

// Says how the text is understood, so that a forgotten "m" is seen before it is entered.
void MeterCard::showTypedValue() {
    QString text;
    if (m_request && !m_field->text().trimmed().isEmpty()) {
        const ReadingKind kind = m_request->reading.kind;
        const std::optional<double> value = parseReading(m_field->text(), kind);
        text = value ? "= " + readingText(*value, kind) : Tr::tr("Type a number, such as %1").arg(exampleOf(kind));
    }
    showText(*m_typedValue, m_session.isSearching() ? Tr::tr("Working out the next step…") : text);
}

void MeterCard::offerDemoReading(const FaultPresenter& presenter) {
    m_demoTask.cancel();
    m_demoReading->hide();
    if (!m_request || !m_session.bench().logs.isSample()) {
        return;
    }
    const Diagnosis& diagnosis = presenter.diagnosis();
    MeterReading asked = m_request->reading;
    asked.value = asked.kind == ReadingKind::Drive ? diagnosis.meter()->drive->suggestedAmps : 0;
    m_demoTask.start(
        [job = m_session.bench().document.job(), image = presenter.image().number, nets = diagnosis.nets,
         state = diagnosis.state, setup = *diagnosis.meterSetup,
         asked](const Progress&) { return demoReading(job->boardOf(*job->image(image)), nets, state, setup, asked); },
        [this, kind = asked.kind](std::optional<double> value) {
            const QString text = readingText(value.value_or(0), kind);
            m_demoReading->setProperty("reading", text);
            m_demoReading->setText(Tr::tr("Demo: it reads %1. Enter that").arg(text));
            m_demoReading->setVisible(value.has_value());
        });
}

void MeterCard::enter() {
    // While the search runs, the probes on the screen are still those of the reading before.
    if (!m_request || m_session.isSearching()) {
        return;
    }
    if (const std::optional<double> value = parseReading(m_field->text(), m_request->reading.kind)) {
        Request entered = *m_request;
        entered.reading.value = *value;
        m_changingCurrent = false;
        m_field->clear();
        m_session.addReading(entered.fault, entered.reading);
    } else {
        m_field->selectAll();
    }
}

} // namespace coppertrace
