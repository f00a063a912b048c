#include "ui/widgets/chart_theme.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGuiApplication>

namespace coppertrace {

void applyChartTheme(QChart& chart) {
    const QPalette colours = QGuiApplication::palette();
    chart.layout()->setContentsMargins(0, 0, 0, 0);
    chart.setBackgroundRoundness(0);
    chart.setBackgroundBrush(colours.color(QPalette::Window));
    chart.setBackgroundPen(Qt::NoPen);
    chart.setTitleBrush(colours.color(QPalette::Text));
    chart.legend()->setLabelColor(colours.color(QPalette::Text));
    for (QAbstractAxis* axis : chart.axes()) {
        axis->setLabelsColor(colours.color(QPalette::PlaceholderText));
        axis->setTitleBrush(colours.color(QPalette::PlaceholderText));
        axis->setLinePen(QPen(colours.color(QPalette::Mid)));
        axis->setGridLinePen(QPen(colours.color(QPalette::Mid), 1, Qt::DotLine));
    }
}

} // namespace coppertrace
