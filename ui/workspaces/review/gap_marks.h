#pragma once

#include "core/review/pair_table.h"
#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/paint/highlight.h"

namespace coppertrace {

// How gaps are shown on the board.

// Without its pours on other layers, which would cover the very gap.
[[nodiscard]] Highlight litAround(const Job& job, const BoardItem& boardItem, const QColor& colour,
                                  std::optional<LayerNumber> boardLayer);
[[nodiscard]] BoardItem itemOf(const Image& image, NetOrPad netOrPad);

[[nodiscard]] Annotation dimensionOf(const PairTable& table, const NearPair& pair);

// From red for up to an eighth of the distance, doubling to blue.
[[nodiscard]] QColor gapColour(const NearPair& pair, Length distance);
// Markup that says which colour is which.
[[nodiscard]] QString gapLegend(Length distance, DisplayUnit unit);

// The listed neighbours of one net, where they run beside it. Slow for a plane.
struct NeighbourMarks {
    TileCache::Source copper;
    std::vector<Annotation> tags; // the narrowest gaps in figures, so that nothing rests on colour
};
[[nodiscard]] NeighbourMarks neighbourMarks(const PairTable& table, const Inks& inks);

} // namespace coppertrace
