#pragma once

#include "core/analysis/name_match.h"
#include "core/repair/faults/pin_map.h"
#include "core/testers/fault.h"

namespace coppertrace {

// One entry for each name that the fault gives: each end's net and point, and then its part. None is looked up.
[[nodiscard]] std::vector<NameMatch> unmatchedNames(const ReportedFault& fault);
// The same, looked up. A fixture pin is found through `pins`, or else through the netlist's tester channels.
[[nodiscard]] std::vector<NameMatch> matchNames(const Job& job, const Image& image, const ReportedFault& fault,
                                                const PinMap& pins = {});

// The image that the fault's coordinates, channels and fixture pins lie in, where they agree on one.
[[nodiscard]] std::optional<int> imageOfFault(const Job& job, const ReportedFault& fault, const PinMap& pins = {});

} // namespace coppertrace
