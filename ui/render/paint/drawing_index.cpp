#include "ui/render/paint/drawing_index.h"

#include "core/model/copper_map.h"

#include <algorithm>

namespace coppertrace {

DrawingIndex::DrawingIndex(const Board& board) : extent(boundsOf(board)) {
    std::vector<BoxIndex::Entry> entries;
    const auto add = [&](const Box& box) {
        entries.push_back({box, static_cast<std::uint32_t>(entries.size())});
        extent.include(box);
    };
    for (const Part& part : board.parts) {
        add(boundsOfRing(part.outline));
    }
    parts = BoxIndex(entries);
    entries.clear();
    for (const Artwork& item : board.artwork) {
        add(item.shape.bounds());
    }
    artwork = BoxIndex(entries);
    entries.clear();
    for (const PointId id : board.points.ids()) {
        if (const std::optional<Hole>& hole = board.points[id].hole) {
            entries.push_back({hole->shape.bounds(), static_cast<std::uint32_t>(id.index())});
        }
    }
    holes = BoxIndex(entries);

    const auto& copper = board.derived<CopperMap>();
    for (const FeatureId id : copper.ids()) {
        if (const auto* polygon = std::get_if<Polygon>(&copper[id].shape.core);
            polygon && polygon->rings().size() > 1) {
            std::ranges::transform(polygon->rings(), std::back_inserter(pourRings[id]), boundsOfRing);
        }
    }
}

std::span<const Box> DrawingIndex::ringBounds(FeatureId id) const {
    const auto found = pourRings.find(id);
    return found == pourRings.end() ? std::span<const Box>() : found->second;
}

Box boundsOfRing(const Ring& ring) {
    Box box;
    for (const Point vertex : ring) {
        box.include(vertex);
    }
    return box;
}

std::vector<std::uint32_t> valuesIn(const BoxIndex& index, const Box& window) {
    std::vector<std::uint32_t> values;
    index.visit(window, [&values](std::uint32_t value) { values.push_back(value); });
    std::ranges::sort(values);
    return values;
}

} // namespace coppertrace
