#pragma once

#include "core/analysis/compare/sites.h"

namespace coppertrace::compare {

// One point, as each of the two files has it.
struct Link {
    const Site* first = nullptr;
    const Site* second = nullptr;
};

using End = const Site* Link::*;
// The points that are on one net in the first file and on one net in the second.
using Part = std::vector<Link>;

[[nodiscard]] std::vector<Link> linksOf(const Sites& first, const Sites& second, const Matching& matching);

// For each net at one end of the links, its points grouped by their net at the other end, the largest part first.
[[nodiscard]] std::vector<std::vector<Part>> partsOfNets(const std::vector<Link>& links, std::size_t nodeCount, End own,
                                                         End other);

// One program gives the several pads of an unused pin a net of their own, and another gives them none.
[[nodiscard]] bool isOneUnusedPin(const std::vector<Part>& parts, End end);

// Whether both ends have a net, and one of the two nets has the other's name, or has it as an alias.
[[nodiscard]] bool hasSameNetName(const Link& link);

} // namespace coppertrace::compare
