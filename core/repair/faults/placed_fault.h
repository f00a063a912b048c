#pragma once

#include "core/repair/faults/fault_names.h"

namespace coppertrace {

// Where a fault lies. Ids refer to the board of `image`. A fault that is not placed keeps whatever was found.
struct PlacedFault {
    int image = 1;
    std::vector<NetId> nets;     // distinct, in the order named
    std::vector<PointId> points; // one for each point named; for a fault of a part, its pins
    std::vector<PartId> parts;   // those named, or those that join the two nets of an open
    std::vector<NameMatch> names;
    QStringList problems;     // whole sentences: why it is not placed
    QStringList notes;        // whole sentences: what was deduced
    bool needsPinMap = false; // it is not placed because of a fixture pin: offer to load a pin map

    [[nodiscard]] bool isPlaced() const { return problems.isEmpty(); }
};

// Lets the names settle each other, and never chooses between two that fit.
[[nodiscard]] PlacedFault placeFault(const Job& job, const Image& image, const ReportedFault& fault,
                                     std::vector<NameMatch> names);
[[nodiscard]] PlacedFault placeFault(const Job& job, const Image& image, const ReportedFault& fault,
                                     const PinMap& pins = {});
// For a fault whose board the job does not have.
[[nodiscard]] PlacedFault unplacedFault(const Job& job, const ReportedFault& fault, const QString& problem);

// The board's names of its nets, and the list's own for those not found.
[[nodiscard]] QStringList netNamesOf(const Job& job, const PlacedFault& fault);
// For a row of a list: "CLK – GND", "D3: U1-12 – J2-5" or "R106".
[[nodiscard]] QString subjectOf(const Job& job, const ReportedFault& fault, const PlacedFault& placed);

} // namespace coppertrace
