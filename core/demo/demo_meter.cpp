#include "core/demo/demo_meter.h"

#include "core/analysis/shorts/short_search.h"

#include <cmath>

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

std::optional<double> demoReading(const Board&, const std::vector<NetOrPad>&, BoardState, const MeterSetup&,
                                  const MeterReading&) {
    return std::nullopt;
}

} // namespace coppertrace
