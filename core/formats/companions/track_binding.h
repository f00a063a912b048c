#pragma once

#include "core/model/board.h"

namespace coppertrace {

// Which net of a netlist each net of a file of tracks is.
struct TrackBinding {
    std::vector<NetId> nets;         // by the tracks' own net; none where the netlist has no such net
    std::size_t landed = 0;          // nets whose tracks end on the pads of the net that they are bound to
    std::size_t named = 0;           // nets whose name, whole or cut, the netlist has
    std::vector<NetId> contradicted; // nets that have one net's name and end on another's pads
};

// By where the tracks end, and by name where that leaves a choice. `layers` takes a track's layer to the netlist's.
[[nodiscard]] TrackBinding bindTracks(const Board& netlist, const Board& tracks,
                                      const std::function<LayerNumber(LayerNumber)>& layers);

} // namespace coppertrace
