#pragma once

#include "ui/render/reports/report.h"

namespace coppertrace {

// Charts in black and greys. They are painted here because Qt Charts needs Widgets.

struct PaperBar {
    QString label;
    double value = 0;
    double marked = 0; // the part of the value that is drawn black
};

// In percent. The rest, up to 100, is scrap.
struct PaperYield {
    QString label;
    double firstPass = 0;
    double finalPass = 0;
    double inRepair = 0;
};

struct AxisTitles {
    QString labels;
    QString values;
};

// Lying bars, which leave room for long names.
[[nodiscard]] Report::Figure barFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption);
[[nodiscard]] double barFigureHeight(std::size_t bars);
[[nodiscard]] Report::Figure columnFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption);
// A line of first-pass yield, and above it what became of the other boards.
[[nodiscard]] Report::Figure yieldFigure(std::vector<PaperYield> periods, const AxisTitles& axes,
                                         const QString& caption);

} // namespace coppertrace
