#include "ui/workspaces/statistics/statistics_workspace.h"

#include "core/base/tr.h"
#include "ui/render/reports/reports.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/log_service.h"
#include "ui/workspaces/statistics/chart_pane.h"

#include <QDockWidget>
#include <QMainWindow>

namespace coppertrace {
namespace {

constexpr int recountMilliseconds = 5000;
// A quicker count leaves the old figures until it is done, so that the charts do not flicker.
constexpr int slowCountMilliseconds = 250;

struct Counted {
    qint64 revision = 0;
    std::shared_ptr<const JobHistory> history;
    Statistics statistics;
};

std::shared_ptr<const JobHistory> historyOf(RepairLog& log, const JobLog& source) {
    const std::optional<LoggedJob> logged = source.find(log, SampleHistory::SeveralWeeks);
    if (!logged) {
        return nullptr;
    }
    return std::make_shared<const JobHistory>(JobHistory{source.job, log.location(), *logged});
}

} // namespace

StatisticsWorkspace::StatisticsWorkspace(const Workbench& bench)
    : m_bench(bench),
      m_charts(new ChartPane(bench.commands.action("lotSummary"))),
      m_faults(new ChosenFaultsPane(bench)),
      m_chartDock(makeDock("statisticsDock", Tr::tr("Statistics"), m_charts)),
      m_faultDock(makeDock("chosenFaultsDock", Tr::tr("Faults and Heat Map"), m_faults)) {
    for (QDockWidget* dock : {m_chartDock, m_faultDock}) {
        dock->setTitleBarWidget(new QWidget); // the charts and the board need the height
    }
    connect(m_charts, &ChartPane::datesChanged, this, [this] {
        m_choice.reset();
        m_revision = -1;
        count(true);
    });
    connect(m_charts, &ChartPane::chosen, this,
            [this](const std::optional<FaultChoice>& choice) { choose(choice, true); });
    connect(m_faults, &ChosenFaultsPane::showAllRequested, this, [this] { choose({}, true); });
    connect(&bench.document, &Document::aboutToChange, this, [this] {
        m_choice.reset();
        forget();
    });
    connect(&bench.document, &Document::changed, this, [this] { count(false); });
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (!m_task.isRunning() && !m_faults->isBusy()) {
            count(false);
        }
    });
    m_slow.setSingleShot(true);
    connect(&m_slow, &QTimer::timeout, this, [this] { m_charts->showMessage(Tr::tr("Counting…")); });
    // Old figures would pass for today's. The next poll tries again.
    const auto showFailure = [this](const QString& message) {
        forget();
        m_charts->showMessage(message);
    };
    connect(m_faults, &ChosenFaultsPane::failed, this, showFailure);
    connect(&m_task, &BackgroundTask::failed, this, showFailure);
}

QString StatisticsWorkspace::title() const {
    return Tr::tr("Statistics");
}

void StatisticsWorkspace::arrange(QMainWindow& window) {
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.addDockWidget(Qt::LeftDockWidgetArea, m_chartDock);
    window.addDockWidget(Qt::BottomDockWidgetArea, m_faultDock);
    m_chartDock->show();
    m_faultDock->show();
    window.resizeDocks({m_chartDock}, {window.width() * 9 / 20}, Qt::Horizontal);
    window.resizeDocks({m_faultDock}, {window.height() * 3 / 10}, Qt::Vertical);
}

void StatisticsWorkspace::setActive(bool active) {
    forget();
    m_active = active;
    m_poll.stop();
    if (active) {
        m_faults->clear();
        m_poll.start(recountMilliseconds);
        count(false); // the view and the selection stay as the last workspace left them
    }
}

void StatisticsWorkspace::presetReport(ReportRequest& request) const {
    request.dates = m_charts->dates();
}

void StatisticsWorkspace::forget() {
    m_task.cancel();
    m_slow.stop();
    m_history.reset();
    m_revision = -1;
    m_charts->showMessage({});
    // The canvas has one overlay, which is another workspace's while this one is away.
    if (m_active) {
        m_faults->clear();
    }
}

void StatisticsWorkspace::count(bool moveView) {
    if (!m_active) {
        return;
    }
    std::optional<JobLog> source;
    try {
        source = m_bench.logs.current();
    } catch (const Error& error) {
        m_charts->showMessage(error.message());
        return;
    }
    const DateRange dates = m_charts->dates();
    if (moveView || (m_revision < 0 && !m_charts->hasMessage())) {
        m_slow.start(slowCountMilliseconds);
    }
    m_task.start(
        [source = *source, known = m_history, dates,
         revision = dates == m_counted ? m_revision : -1](const Progress& progress) -> std::optional<Counted> {
            // Looking must not leave an empty log behind.
            if (!source.mayHaveRecords()) {
                return Counted{.revision = -1};
            }
            const ScopedQueryTimeout timeout(statisticsTimeout);
            RepairLog log(source.location);
            if (log.revision() == revision) {
                return std::nullopt;
            }
            const auto history = known ? known : historyOf(log, source);
            return Counted{history ? log.revision() : -1, history,
                           history ? statisticsOf(log, history->logged, dates, progress) : Statistics()};
        },
        [this, dates, moveView](const std::optional<Counted>& counted) {
            m_slow.stop();
            if (counted) {
                m_revision = counted->revision;
                m_counted = dates;
                m_history = counted->history;
                m_charts->showStatistics(counted->statistics);
                choose(m_choice, moveView);
            }
        });
}

void StatisticsWorkspace::choose(std::optional<FaultChoice> choice, bool moveView) {
    m_choice = std::move(choice);
    m_charts->markChoice(m_choice ? m_choice->title : QString());
    if (m_history) {
        m_faults->showFaults(m_history, m_choice.value_or(FaultChoice{m_counted.title(), {.dates = m_counted}}),
                             !m_choice, moveView);
    }
}

} // namespace coppertrace
