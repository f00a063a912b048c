#include "ui/workspaces/statistics/chart_pane.h"

#include "core/base/tr.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workspaces/statistics/statistics_chart.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDateEdit>
#include <QLabel>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolButton>

namespace coppertrace {
namespace {

// Any other range is a number of days up to today.
constexpr int allDates = 0;
constexpr int chosenDates = -1;
constexpr int maxFlagsInView = 2;

} // namespace

ChartPane::ChartPane(QAction* report)
    : m_range(new QComboBox),
      m_from(new QDateEdit(QDate::currentDate())),
      m_to(new QDateEdit(QDate::currentDate())),
      m_pages(new QStackedWidget),
      m_message(hintLabel()),
      m_remark(hintLabel()),
      m_flagList(new RowList(Tr::tr("Flags"), {QString()},
                             [this](int row, int /*column*/, int role) { return flagCell(row, role); })) {
    m_message->setObjectName("statisticsMessage");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setMargin(32);
    m_remark->setObjectName("statisticsRemark");
    m_remark->setContentsMargins(10, 0, 10, 0);
    m_flagList->setObjectName("statisticsFlags");
    m_flagList->setHeaderHidden(true);
    m_flagList->setTextElideMode(Qt::ElideMiddle);
    m_flagList->setWordWrap(true);
    connect(m_flagList, &RowList::chosen, this,
            [this](int row) { emit chosen(FaultChoice{m_flags.at(row).title, m_flags.at(row).filter}); });

    auto* figures = new QWidget;
    auto* lower = new QVBoxLayout(figures);
    lower->setContentsMargins({});
    lower->setSpacing(4);
    lower->addLayout(makeFigureRow());
    lower->addWidget(m_remark);
    lower->addWidget(m_flagList);
    lower->addWidget(makeCharts(), 1);
    m_pages->addWidget(m_message);
    m_pages->addWidget(figures);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(makeDateRow(report));
    column->addWidget(m_pages, 1);
}

QLayout* ChartPane::makeDateRow(QAction* report) {
    m_range->setObjectName("statisticsRange");
    m_range->setAccessibleName(Tr::tr("Range of dates"));
    m_range->addItem(Tr::tr("All dates"), allDates);
    m_range->addItem(Tr::tr("Today"), 1);
    for (const int days : {7, 30, 90, 365}) {
        m_range->addItem(Tr::tr("Last %n day(s)", nullptr, days), days);
    }
    m_range->addItem(Tr::tr("Chosen dates"), chosenDates);
    connect(m_range, &QComboBox::activated, this, [this] {
        showDates(dates());
        emit datesChanged();
    });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 6, 10, 6);
    row->setSpacing(6);
    row->addWidget(m_range);
    for (QDateEdit* field : {m_from, m_to}) {
        field->setObjectName(field == m_from ? "statisticsFrom" : "statisticsTo");
        field->setAccessibleName(field == m_from ? Tr::tr("First day") : Tr::tr("Last day"));
        field->setDisplayFormat("yyyy-MM-dd");
        field->setCalendarPopup(true);
        field->setKeyboardTracking(false);
        connect(field, &QDateEdit::dateChanged, this, [this](QDate day) {
            showDates({std::min(m_from->date(), day), std::max(m_to->date(), day)});
            m_range->setCurrentIndex(m_range->findData(chosenDates));
            emit datesChanged();
        });
        row->addWidget(hintLabel(field == m_from ? Tr::tr("from") : Tr::tr("to")));
        row->addWidget(field);
    }
    row->addStretch();
    row->addWidget(labelledButton(report));
    return row;
}

QLayout* ChartPane::makeFigureRow() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 0, 10, 2);
    row->setSpacing(12);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.35);
    large.setBold(true);
    for (const auto& [name, title, meaning] : std::initializer_list<std::tuple<const char*, QString, QString>>{
             {"boardsFigure", Tr::tr("Boards"), Tr::tr("Boards that had their first test on these dates.")},
             {"faultsFigure", Tr::tr("Faults"), Tr::tr("Faults of all tests on these dates, retests too.")},
             {"firstPassFigure", Tr::tr("First-pass yield"), Tr::tr("Boards that passed their first test.")},
             {"finalFigure", Tr::tr("Final yield"), Tr::tr("Boards that passed their latest test.")},
             {"inRepairFigure", Tr::tr("In repair"),
              Tr::tr("Boards that wait for a repair or a retest. They count in the final yield once they pass.")},
             {"noFaultFigure", Tr::tr("No fault found"), Tr::tr("Among the faults that have been decided.")},
             {"repairTimeFigure", Tr::tr("Time to repair"),
              Tr::tr("The median time from showing a fault on the screen to its verdict.")}}) {
        QLabel* figure = m_figures.emplace_back(plainLabel());
        figure->setObjectName(name);
        figure->setFont(large);
        auto* tile = new QVBoxLayout;
        tile->setSpacing(0);
        for (QLabel* label : {figure, hintLabel(title)}) {
            label->setWordWrap(false);
            label->setToolTip(meaning);
            tile->addWidget(label);
        }
        row->addLayout(tile);
    }
    return row;
}

QTabWidget* ChartPane::makeCharts() {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("statisticsTabs");
    using Entry = std::tuple<const char*, ContentMaker, int>; // the last is its share of the height
    const auto addPage = [this, tabs](const QString& title, std::initializer_list<Entry> entries) {
        auto* page = new QWidget;
        auto* column = new QVBoxLayout(page);
        column->setContentsMargins({});
        column->setSpacing(0);
        for (const auto& [name, maker, share] : entries) {
            auto* chart = new StatisticsChart(name);
            connect(chart, &StatisticsChart::chosen, this, &ChartPane::chosen);
            column->addWidget(chart, share);
            m_charts.emplace_back(chart, maker);
        }
        tabs->addTab(page, title);
    };
    addPage(Tr::tr("Yield and Images"), {{"yieldChart", yieldContent, 3}, {"imageChart", imageContent, 2}});
    addPage(Tr::tr("Nets"), {{"netChart", netContent, 1}});
    addPage(Tr::tr("Kinds and Causes"), {{"kindChart", kindContent, 2}, {"causeChart", causeContent, 3}});
    addPage(Tr::tr("Repairs", "a tab"),
            {{"verdictChart", verdictContent, 1}, {"repairTimeChart", repairTimeContent, 1}});
    return tabs;
}

QVariant ChartPane::flagCell(int row, int role) const {
    if (role == Qt::DisplayRole) {
        return QString(m_flags.at(row).title + u'\n' + m_flags.at(row).evidence);
    }
    if (role == Qt::SizeHintRole) {
        return QSize(0, fontMetrics().lineSpacing() * 3 + 6); // the counts may need two lines
    }
    return role == Qt::DecorationRole ? QVariant(iconOf(Severity::Warning)) : QVariant();
}

DateRange ChartPane::dates() const {
    const int days = m_range->currentData().toInt();
    if (days == chosenDates) {
        return {m_from->date(), m_to->date()};
    }
    return days == allDates ? DateRange() : DateRange{QDate::currentDate().addDays(1 - days), QDate::currentDate()};
}

void ChartPane::showDates(const DateRange& dates) {
    const QSignalBlocker quietFrom(m_from);
    const QSignalBlocker quietTo(m_to);
    for (const auto& [field, day] : {std::pair(m_from, dates.from), std::pair(m_to, dates.to)}) {
        // Setting even the same date would undo what is being typed.
        if (day.isValid() && field->date() != day) {
            field->setDate(day);
        }
    }
}

void ChartPane::showFigures(const Statistics& statistics) {
    const QString unknown = QStringLiteral("–");
    const std::optional<Yield>& yield = statistics.yield;
    const QStringList texts{QLocale().toString(statistics.boards),
                            QLocale().toString(statistics.faults),
                            yield ? percentText(yield->firstPass()) : unknown,
                            yield ? percentText(yield->finalPass()) : unknown,
                            yield ? percentText(yield->inRepairShare()) : QLocale().toString(statistics.boardsInRepair),
                            statistics.noFaultFoundRate ? percentText(*statistics.noFaultFoundRate) : unknown,
                            statistics.medianRepairSeconds ? durationText(*statistics.medianRepairSeconds) : unknown};
    for (qsizetype index = 0; index < texts.size(); ++index) {
        m_figures[index]->setText(texts[index]);
    }
    QStringList remarks;
    if (yield && yield->boards < statistics.boards) {
        remarks << Tr::tr("Yield leaves out %n board(s) from days whose lists have only failures.", nullptr,
                          static_cast<int>(statistics.boards - yield->boards));
    }
    if (statistics.flags.empty()) {
        remarks << Tr::tr("No fault, place or image stands out.");
    }
    m_remark->setText(remarks.join(u' '));
    m_remark->setVisible(!remarks.isEmpty());
}

void ChartPane::showStatistics(const Statistics& statistics) {
    showDates(m_range->currentData() == allDates ? statistics.tested : statistics.dates);
    if (statistics.isEmpty()) {
        showMessage(statistics.dates == DateRange()
                        ? Tr::tr("The repair log has no tests of this job yet.\n\nImport a tester's fault list in the "
                                 "Repair workspace. Include the boards that passed to see the yield.")
                        : Tr::tr("No board of this job was tested on these dates.\n\nChoose “All dates” to see all "
                                 "its tests."));
        return;
    }
    showFigures(statistics);
    m_flags = statistics.flags;
    m_flagList->setRowCount(std::ssize(m_flags));
    m_flagList->setVisible(!m_flags.empty());
    // Half a row shows that there are more.
    const double rows = std::min(double(m_flags.size()), maxFlagsInView + 0.5);
    m_flagList->setFixedHeight(qRound(std::max(m_flagList->sizeHintForRow(0), 0) * rows) + 2);
    for (const auto& [chart, maker] : m_charts) {
        chart->showContent(maker(statistics));
    }
    m_message->clear();
    m_pages->setCurrentIndex(1);
}

void ChartPane::showMessage(const QString& message) {
    m_message->setText(message);
    m_pages->setCurrentWidget(m_message);
}

bool ChartPane::hasMessage() const {
    return !m_message->text().isEmpty();
}

void ChartPane::markChoice(const QString& title) {
    for (const auto& [chart, maker] : m_charts) {
        chart->markChoice(title);
    }
    const auto flag = std::ranges::find(m_flags, title, &Flag::title);
    m_flagList->markRow(flag == m_flags.end() ? -1 : static_cast<int>(flag - m_flags.begin()));
}

} // namespace coppertrace
