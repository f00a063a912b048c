#pragma once

#include "ui/workspaces/statistics/chart_content.h"

#include <QChartView>

class QCategoryAxis;

namespace coppertrace {

// A click anywhere along a bar chooses it, as do the arrow keys.
class StatisticsChart : public QChartView {
    Q_OBJECT

public:
    explicit StatisticsChart(const QString& objectName);

    void showContent(ChartContent content);
    // By its choice's title, without a signal.
    void markChoice(const QString& title);

signals:
    // Nothing where the choice is taken back.
    void chosen(const std::optional<coppertrace::FaultChoice>& choice);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& exposed) override;

private:
    [[nodiscard]] bool isPareto() const { return m_content.form == ChartContent::Form::Pareto; }
    [[nodiscard]] QFont smallFont() const;
    [[nodiscard]] QPointF placeOf(int item) const;
    [[nodiscard]] std::optional<int> itemAt(QPoint pixel) const;
    [[nodiscard]] std::optional<int> chosenItem() const;
    void choose(std::optional<int> item);

    void rebuild();
    QCategoryAxis* addAxis(const QString& title, Qt::Alignment side);
    QCategoryAxis* addLabelAxis();
    QCategoryAxis* addValueAxis(double least, double most);
    void addBars(QCategoryAxis* labels);
    void addLine(const QList<QPointF>& points, const QPen& pen, QCategoryAxis* labels, QCategoryAxis* values);
    void addYieldLine(QCategoryAxis* labels);
    void paintYieldShares(QPainter& painter) const;
    void paintHeading(QPainter& painter) const;

    ChartContent m_content;
    int m_shown = 0; // as many items as fit
    QString m_chosen;
};

} // namespace coppertrace
