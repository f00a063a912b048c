#pragma once

#include "core/analysis/looks/looks.h"
#include "core/analysis/opens/open_search.h"

#include <QStringList>

namespace coppertrace {

struct OpenLooks {
    std::vector<Look> looks;            // likeliest first; Look::suspects index the search's suspects
    std::vector<LikelihoodSample> heat; // what the looks were chosen from
    QStringList notes;                  // whole sentences, such as that every look has been inspected
};

// Where to look for the open, leaving out SearchOptions::inspected. Where the file lacks copper, the likelihoods add up
// to less than 1, since the break may be in what is missing.
[[nodiscard]] OpenLooks looksOf(const Board& board, const OpenSearch& search, const SearchOptions& options);

} // namespace coppertrace
