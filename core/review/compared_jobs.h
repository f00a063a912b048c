#pragma once

#include "core/analysis/adjacency/audit.h"
#include "core/analysis/compare/comparison.h"

namespace coppertrace {

// A comparison together with the two jobs that it refers to. It can be shared between threads.
struct ComparedJobs {
    std::shared_ptr<const Job> first;
    std::shared_ptr<const Job> second;
    Comparison comparison;
    CopperCoverage shared = CopperCoverage::Complete; // the kinds of copper that both files hold

    // Throws Cancelled, or an Error where a file has no points.
    [[nodiscard]] static ComparedJobs of(std::shared_ptr<const Job> first, std::shared_ptr<const Job> second,
                                         const ComparisonOptions& options = {}, const Progress& progress = {});

    // Why the result may be wrong, in sentences for the user.
    [[nodiscard]] QStringList warnings() const;
    // The side of the first file's panel from which a change is seen best, if it matters.
    [[nodiscard]] std::optional<Side> sideOf(const DesignChange& change) const;
    // A row for each change, in millimetres and in the first file's axes.
    [[nodiscard]] QByteArray csv() const;
};

} // namespace coppertrace
