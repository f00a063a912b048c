#pragma once

#include "core/formats/excellon/drill_reader.h"

#include <QStringList>

#include <string_view>

namespace coppertrace::excellon {

// How a file writes its coordinates. That often shows which zeros it leaves out.
struct NumberStyle {
    std::size_t withPoint = 0;
    std::size_t withoutPoint = 0; // zero itself is not counted
    int fewestDigits = INT32_MAX;
    int maxDigits = 0;
    bool leadingZeros = false;
    bool trailingZeros = false;
    std::vector<std::string_view> sample; // some of the X coordinates

    // In such a file, "X10" means 10.0.
    [[nodiscard]] bool writesPoints() const { return withPoint >= withoutPoint; }
};

// What a first pass over a file finds. It points into the text.
struct DrillSurvey {
    DrillHints stated; // its tools are those that comments describe
    std::optional<bool> toolsSuggestMetric;
    NumberStyle numbers;
    Plating plating = Plating::Unstated; // of the whole file
    std::optional<LayerSpan> span;
    bool selectsTools = false;
    bool lowersTool = false; // it has M15; without that, every G01 cuts
    QStringList comments;    // the first few
};

[[nodiscard]] DrillSurvey surveyDrills(std::string_view text);

// What a comment says of the plating of the tools that are defined after it.
[[nodiscard]] std::optional<Plating> platingInComment(std::string_view comment);

// From the fields of a .FileFunction such as "Plated,1,4,PTH".
[[nodiscard]] Plating platingOfFunction(const QStringList& function);
[[nodiscard]] std::optional<LayerSpan> spanOfFunction(const QStringList& function);

} // namespace coppertrace::excellon
