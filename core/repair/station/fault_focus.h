#pragma once

#include <cstddef>
#include <cstdint>

namespace coppertrace {

// Which part of a diagnosis the technician is being shown.
struct FaultFocus {
    enum class Kind : std::uint8_t {
        Probes,  // the points to measure between, or the whole fault where there is nothing to step through
        Look,    // one of Diagnosis::looks()
        Suspect, // one of the search's suspects
        Part,    // one of Diagnosis::parts()
    };

    Kind kind = Kind::Probes;
    std::size_t index = 0;
    bool found = false; // the technician has said that the defect is here

    [[nodiscard]] bool isPlace() const { return kind != Kind::Probes; }
    bool operator==(const FaultFocus&) const = default;
};

} // namespace coppertrace
