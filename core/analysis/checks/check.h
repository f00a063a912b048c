#pragma once

#include "core/analysis/checks/finding.h"
#include "core/base/progress.h"

#include <QStringList>

namespace coppertrace {

// Finer than ordinary etching can make, so that no sound board is flagged before its own rule is given.
inline constexpr Length defaultMinimumGap = 0.05_mm;

struct CheckOptions {
    Length minimumGap = defaultMinimumGap;
    // Only this image. Otherwise each different board is checked once, in its first image.
    std::optional<int> image;
};

struct CheckReport {
    std::vector<Finding> findings; // errors, then warnings, then notes
    QStringList notices;           // what this file does not let us check, in sentences for the user

    [[nodiscard]] std::size_t count(Severity severity) const;
};

// Throws Cancelled.
[[nodiscard]] CheckReport checkJob(const Job& job, const CheckOptions& options = {}, const Progress& progress = {});

// The counts, in one line.
[[nodiscard]] QString summaryOf(const CheckReport& report);

} // namespace coppertrace
