#pragma once

#include "core/analysis/opens/open_search.h"
#include "core/analysis/shorts/short_search.h"
#include "core/repair/station/board_status.h"

namespace coppertrace {

// Where to look for one fault. At most one of the searches is set; with neither, show the fault's points and parts.
struct Diagnosis {
    std::optional<ShortSearch> shorts;
    std::optional<OpenSearch> opens;
    PointId from; // the two ends of an open; every probe is measured against `from`
    PointId to;
    std::optional<ConfirmedPlace> ownPlace; // of its part or point, where there is no search
    QStringList notes;                      // whole sentences: all there is to say, the searches' own too

    [[nodiscard]] std::size_t suspectCount() const;
    // What a verdict confirms while this suspect is shown.
    [[nodiscard]] std::optional<ConfirmedPlace> placeOf(std::size_t suspect) const;
    // "Found here on 3 earlier boards", or empty.
    [[nodiscard]] QString historyOf(std::size_t suspect) const;
};

// Runs the search that suits the fault, with the answers so far. Touches no log, so any thread may call it.
[[nodiscard]] Diagnosis diagnose(const Job& job, const WorkedFault& fault, const SearchOptions& options);

} // namespace coppertrace
