#pragma once

#include "core/formats/artwork/artwork_report.h"
#include "core/model/job.h"

namespace coppertrace {

// The netlist against the artwork, as a reviewer is told it.
struct ArtworkResult {
    QString summary; // "311 of 313 nets agree with the artwork. These do not: GND, VBUS."
    Severity severity = Severity::Note;
    std::size_t disagreeingNets = 0;
    std::vector<NetDisagreement> disagreements;

    // Nothing for a job without artwork. Artwork that fits badly or is not used gives a result that says so.
    [[nodiscard]] static std::optional<ArtworkResult> of(const Job& job);
};

} // namespace coppertrace
