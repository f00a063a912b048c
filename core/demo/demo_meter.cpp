#include "core/demo/demo_meter.h"

#include "core/analysis/meter/expected_reading.h"
#include "core/analysis/shorts/short_search.h"

#include <algorithm>

namespace coppertrace {

std::optional<ConfirmedPlace> demoDefect(const Board& board, const std::vector<NetOrPad>& nets, BoardState state) {
    const std::vector<Look> looks = findShort(board, nets, {.state = state}).looks;
    if (looks.empty()) {
        return std::nullopt;
    }
    const auto visible =
        std::find_if(looks.begin() + 1, looks.end(), [](const Look& look) { return look.access != Exposure::Buried; });
    const Look& chosen = visible != looks.end() ? *visible : looks.front();
    return ConfirmedPlace{chosen.layer, chosen.focus};
}

std::optional<double> demoReading(const Board& board, const std::vector<NetOrPad>& nets, BoardState state,
                                  const MeterSetup& setup, const MeterReading& asked) {
    constexpr double bridgeOhms = 0.1;
    if (asked.kind == ReadingKind::Drive) {
        return asked.value;
    }
    const std::optional<ConfirmedPlace> defect = demoDefect(board, nets, state);
    return defect ? expectedReading(board, {nets, defect->layer, defect->position, bridgeOhms},
                                    {.state = state, .meter = setup}, asked.kind, asked.a, asked.b)
                  : std::nullopt;
}

} // namespace coppertrace
