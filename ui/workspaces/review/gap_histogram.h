#pragma once

#include "core/review/pair_table.h"

#include <QChartView>

class QBarSet;
class QCategoryAxis;
class QScatterSeries;

namespace coppertrace {

// How many pairs have each gap. A click anywhere above a bar chooses it, as do Left and Right.
class GapHistogram : public QChartView {
    Q_OBJECT

public:
    GapHistogram();

    void showBars(const GapBars& histogram, std::optional<int> chosenBar, DisplayUnit unit);

signals:
    // Nothing where the choice is taken back.
    void chosen(std::optional<int> bar);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    [[nodiscard]] std::optional<int> barAt(QPoint pixel) const;
    void labelAxes(int tallest);
    void followTheme();

    GapBars m_histogram;
    std::optional<int> m_chosen;
    DisplayUnit m_unit = DisplayUnit::Millimetre;
    std::array<QBarSet*, 6> m_sets{}; // shortfalls, other missing pairs and the rest, then the same faded
    QScatterSeries* m_missing;
    QCategoryAxis* m_gaps;
    QCategoryAxis* m_counts;
};

// "0.200–0.250 mm"
[[nodiscard]] QString barTitle(const GapBars& histogram, int bar, DisplayUnit unit);

} // namespace coppertrace
