#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/search_options.h"

namespace coppertrace {

// Where the demo's made-up short between these nets lies. It is not the first look, so that the meter has something
// to find. Nothing where the nets have no look.
[[nodiscard]] std::optional<ConfirmedPlace> demoDefect(const Board& board, const std::vector<NetOrPad>& nets,
                                                       BoardState state);

// What a meter would show for that short, for a newcomer who has no board. The value of `asked` counts only for a
// current, which is given back as it is. It may take a second, so call it off the GUI thread.
[[nodiscard]] std::optional<double> demoReading(const Board& board, const std::vector<NetOrPad>& nets, BoardState state,
                                                const MeterSetup& setup, const MeterReading& asked);

} // namespace coppertrace
