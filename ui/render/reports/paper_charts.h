#pragma once

#include "ui/render/reports/report.h"

namespace coppertrace {

// Charts in black and greys. They are painted here because Qt Charts needs Widgets.

struct PaperBar {
    QString label;
    double value = 0;
    double marked = 0; // the part of the value that is drawn black
};

struct PaperLine {
    QString name;
    std::vector<std::optional<double>> percents; // one for each label
};

struct AxisTitles {
    QString labels;
    QString values;
};

// Lying bars, which leave room for long names.
[[nodiscard]] Report::Figure barFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption);
[[nodiscard]] double barFigureHeight(std::size_t bars);
[[nodiscard]] Report::Figure columnFigure(std::vector<PaperBar> bars, const AxisTitles& axes, const QString& caption);
// The first line is solid and the second dashed.
[[nodiscard]] Report::Figure lineFigure(QStringList labels, std::vector<PaperLine> lines, const AxisTitles& axes,
                                        const QString& caption);

} // namespace coppertrace
