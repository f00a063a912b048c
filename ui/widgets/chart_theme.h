#pragma once

class QChart;

namespace coppertrace {

// Colours the background, legend and axes from the application's palette. Call it again when that changes.
void applyChartTheme(QChart& chart);

} // namespace coppertrace
