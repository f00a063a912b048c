#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/search_options.h"

namespace coppertrace {

// A short whose place is known, as on the demo's boards.
struct KnownShort {
    std::vector<NetOrPad> nets;
    LayerNumber layer;
    Point position;
    double bridgeOhms = 0.1;
};

// What a meter would show on a board exactly as drawn, rounded to its resolution: a Resistance, or a Voltage under the
// last drive in `options.meter`. The short is moved to the nearest place that the search considers. Nothing where
// there is no such place on the layer, or no drive.
[[nodiscard]] std::optional<double> expectedReading(const Board& board, const KnownShort& known,
                                                    const SearchOptions& options, ReadingKind kind, PointId a,
                                                    PointId b);

} // namespace coppertrace
