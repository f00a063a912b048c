#pragma once

#include "core/formats/excellon/drill_file.h"

#include <map>

namespace coppertrace::excellon {

struct Tool {
    Length diameter; // zero where it is not known
    Plating plating = Plating::Unstated;
};

// What reports beside a drill file say. The file's own word comes first, and a report may be of another export, so
// these only put one format before the others.
struct DrillHints {
    std::optional<bool> metric;
    std::optional<int> wholeDigits;
    std::optional<int> decimalDigits;
    std::optional<bool> countsFromLeft;
    std::map<int, Tool> tools;
};

// With repeats written out.
inline constexpr std::size_t maxHoles = 2'000'000;

// By the start of the file alone.
[[nodiscard]] bool isExcellon(QByteArrayView bytes);

// Reports a bad line in DrillFile::diagnostics. Throws an Error that names the file where nothing can be read or the
// limit is passed.
[[nodiscard]] DrillFile readDrills(QByteArrayView bytes, const QString& fileName, const DrillHints& hints = {},
                                   const std::optional<NumberFormat>& format = {});

} // namespace coppertrace::excellon
