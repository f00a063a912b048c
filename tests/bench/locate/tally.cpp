#include "tests/bench/locate/tally.h"

#include <cstdio>

namespace coppertrace::testing {

void printTimes(std::vector<double> times, const char* what) {
    if (!times.empty()) {
        std::ranges::sort(times);
        std::printf("  %s: median %.1f ms, 95%% within %.1f ms, slowest %.1f ms\n", what, times[times.size() / 2],
                    times[times.size() * 95 / 100], times.back());
    }
}

void LookTally::add(std::span<const Look> looks, const ConfirmedPlace& place) {
    ++m_count;
    for (std::size_t i = 0; i < depths.size(); ++i) {
        const auto first = looks.first(std::min(looks.size(), depths.at(i)));
        m_hits.at(i) += std::ranges::any_of(first, [&](const Look& look) { return isHit(look, place); }) ? 1 : 0;
        for (const Look& look : first) {
            m_claimed.at(i) += look.likelihood;
        }
    }
}

void LookTally::print() const {
    std::printf("  hits:");
    for (std::size_t i = 0; i < depths.size(); ++i) {
        std::printf(" %.1f%% in %zu (claimed %.1f%%)%s", 100 * m_hits.at(i) / m_count, depths.at(i),
                    100 * m_claimed.at(i) / m_count, i + 1 < depths.size() ? "," : "\n");
    }
}

} // namespace coppertrace::testing
