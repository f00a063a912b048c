#pragma once

#include "ui/workspaces/statistics/chart_content.h"

#include <QBrush>

#include <array>

namespace coppertrace {

// What became of the boards that did not pass at once. The shares are stacked between the first-pass yield and 100%.
struct YieldShare {
    QString title;
    QBrush brush;
    QColor edge;
    double from = 0; // in percent
    double to = 0;
};

// From the bottom up: passed a retest, in repair, scrapped. Each has a fill of its own, and not only a colour.
[[nodiscard]] std::array<YieldShare, 3> yieldSharesOf(const ChartContent::Item& period);

} // namespace coppertrace
