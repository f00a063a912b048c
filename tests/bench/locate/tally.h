#pragma once

#include "tests/support/planted_faults.h"

#include <ctime>

namespace coppertrace::testing {

// Processor time, summed over the cores. Other programs disturb it less than they do the clock.
template <typename Work>
double millisecondsOf(const Work& work) {
    const std::clock_t start = std::clock();
    work();
    return 1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void printTimes(std::vector<double> times, const char* what = "time");

// How often the first one, three and ten looks hold the defect, against what they claim.
class LookTally {
public:
    void add(std::span<const Look> looks, const ConfirmedPlace& place);
    void print() const;

private:
    static constexpr std::array<std::size_t, 3> depths{1, 3, 10};

    double m_count = 0;
    std::array<double, depths.size()> m_hits{};
    std::array<double, depths.size()> m_claimed{};
};

} // namespace coppertrace::testing
