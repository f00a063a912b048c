#pragma once

#include "ui/workspaces/statistics/chart_content.h"

#include <QWidget>

class QComboBox;
class QDateEdit;
class QLabel;
class QLayout;
class QStackedWidget;
class QTabWidget;

namespace coppertrace {

class RowList;
class StatisticsChart;

// The range of dates, the main figures, the flags and the charts.
class ChartPane : public QWidget {
    Q_OBJECT

public:
    explicit ChartPane(QAction* report);

    [[nodiscard]] DateRange dates() const;
    void showStatistics(const Statistics& statistics);
    // In place of all figures.
    void showMessage(const QString& message);
    [[nodiscard]] bool hasMessage() const;
    void markChoice(const QString& title);

signals:
    void datesChanged();
    // Nothing where the choice is taken back.
    void chosen(const std::optional<coppertrace::FaultChoice>& choice);

private:
    using ContentMaker = ChartContent (*)(const Statistics&);

    [[nodiscard]] QLayout* makeDateRow(QAction* report);
    [[nodiscard]] QLayout* makeFigureRow();
    [[nodiscard]] QTabWidget* makeCharts();
    [[nodiscard]] QVariant flagCell(int row, int role) const;
    void showDates(const DateRange& dates);
    void showFigures(const Statistics& statistics);

    QComboBox* m_range;
    QDateEdit* m_from;
    QDateEdit* m_to;
    QStackedWidget* m_pages;
    QLabel* m_message;
    std::vector<QLabel*> m_figures;
    QLabel* m_remark;
    std::vector<Flag> m_flags;
    RowList* m_flagList;
    std::vector<std::pair<StatisticsChart*, ContentMaker>> m_charts;
};

} // namespace coppertrace
