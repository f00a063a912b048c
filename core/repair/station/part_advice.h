#pragma once

#include "core/repair/faults/placed_fault.h"

namespace coppertrace {

// What to check on a part that read wrong, or that should join the two nets of an open. Whole sentences, or empty.
[[nodiscard]] QString adviceOnParts(const Board& board, const ReportedFault& fault, const PlacedFault& placed);

// "C18 (100n)", or the reference alone where the file gives no value.
[[nodiscard]] QString nameWithValue(const Part& part);

// The tester's reading set against its limits, each in words of its own for large type.
struct ReadingAgainstLimits {
    QString value;     // "47.15 kΩ"
    QString limits;    // "Should be 4.23 kΩ to 5.17 kΩ"
    QString deviation; // "10 times too high", "Below the limit", or empty
};

// What the tester did not give is empty.
[[nodiscard]] ReadingAgainstLimits readingAgainstLimits(const ReportedFault& fault);

} // namespace coppertrace
