#pragma once

#include "core/statistics/statistics.h"

namespace coppertrace {

// Some faults, and what to call them.
struct FaultChoice {
    QString title;
    FaultFilter filter;
};

// What one chart shows. All its text is plain.
struct ChartContent {
    enum class Form : std::uint8_t {
        Pareto,  // bars to the right, with their running share
        Columns, // in the order given
        Yield,   // a line of first-pass yield, and above it what became of the other boards
    };

    struct Item {
        QString label;
        double position = 0; // along the axis of the labels
        double value = 0;
        double second = 0;   // in percent: the running share, or the final yield
        double inRepair = 0; // in percent
        bool flagged = false;
        QString toolTip;
        FaultChoice choice;
    };

    Form form = Form::Columns;
    QString title;
    QString labelTitle;
    QString valueTitle;
    QString emptyHint; // how to fill it
    std::vector<Item> items;
};

[[nodiscard]] ChartContent yieldContent(const Statistics& statistics);
[[nodiscard]] ChartContent imageContent(const Statistics& statistics);
[[nodiscard]] ChartContent netContent(const Statistics& statistics);
[[nodiscard]] ChartContent kindContent(const Statistics& statistics);
[[nodiscard]] ChartContent causeContent(const Statistics& statistics);
[[nodiscard]] ChartContent verdictContent(const Statistics& statistics);
[[nodiscard]] ChartContent repairTimeContent(const Statistics& statistics);

} // namespace coppertrace
