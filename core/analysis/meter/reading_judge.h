#pragma once

#include "core/analysis/meter/forecast.h"
#include "core/analysis/meter/weighing.h"

namespace coppertrace {

// Says how much a further reading would tell, from a sample of the likely hypotheses.
class ReadingJudge {
public:
    // The observations must outlive it. One more than the weighing knows of may follow them, as if already taken.
    ReadingJudge(const MeterModel& model, const Weighing& weighing, std::span<const Observation> observations);

    // Of the pairs of hypotheses that lie too far apart for one look, the share that the reading would tell apart.
    [[nodiscard]] double gainOf(const Observation& candidate) const;
    // The share of the likelihood that is on another piece of the lead's net.
    [[nodiscard]] double unreachedFrom(const Lead& lead) const;
    // A few places, drawn by likelihood.
    [[nodiscard]] std::vector<Point> likelyPlaces(std::size_t count) const;

private:
    struct Sample {
        const Hypothesis* hypothesis = nullptr;
        double weight = 0;
        double scale = 1;
        Forecast forecast;
        Whitener whitener;
        ObservationValues residuals{}; // whitened
    };

    struct Rivals {
        std::uint32_t a = 0;
        std::uint32_t b = 0;
        double weight = 0; // all of them add up to 1
    };

    std::vector<Sample> m_samples;
    std::vector<Rivals> m_rivals;
};

} // namespace coppertrace
