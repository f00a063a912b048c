#include "core/analysis/meter/expected_reading.h"

#include "core/analysis/meter/forecast.h"

namespace coppertrace {

std::optional<double> expectedReading(const Board& board, const KnownShort& known, const SearchOptions& options,
                                      ReadingKind kind, PointId a, PointId b) {
    const MeterSetup setup = options.meter.value_or(MeterSetup());
    const auto model = meterModelOf(board, shortModelOf(board, known.nets, options.state), setup.stack);
    const auto nearest = std::ranges::min_element(model->hypotheses, {}, [&](const Hypothesis& one) {
        return std::pair(one.layer != known.layer, distance(one.position, known.position));
    });
    const auto feed = observationsOf(board, *model, setup).feed;
    const bool isVoltage = kind == ReadingKind::Voltage;
    if (nearest == model->hypotheses.end() || nearest->layer != known.layer || (isVoltage && !feed)) {
        return std::nullopt;
    }
    const MeterMode mode = isVoltage ? MeterMode::Volts : MeterMode::Ohms;
    const auto leads = leadsOn(board, *model, a, b);
    const Observation observation{mode, leads, isVoltage ? feed->leads : leads};
    const Expectation expectation = Forecast(*model, *nearest, 0).expect(observation);
    if (expectation.open) {
        return isVoltage ? 0 : overRangeOhms;
    }
    const double sign = leads[0].net == observation.source[0].net ? 1 : -1;
    const double ohms = expectation.ohms + (observation.spansBridge() ? sign * known.bridgeOhms : 0);
    const double resolution = setup.mode == mode && setup.resolution ? *setup.resolution : defaultResolution(mode);
    return std::round(ohms * (isVoltage ? feed->amps : 1) / resolution) * resolution;
}

} // namespace coppertrace
