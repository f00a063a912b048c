#include "ui/paint/drawing_index.h"

#include <algorithm>

namespace coppertrace {

DrawingIndex::DrawingIndex(const Board& board) : extent(boundsOf(board)) {
    std::vector<BoxIndex::Entry> entries;
    const auto add = [&](const Box& box) {
        entries.push_back({box, static_cast<std::uint32_t>(entries.size())});
        extent.include(box);
    };
    for (const Part& part : board.parts) {
        add(Polygon({part.outline}).bounds());
    }
    parts = BoxIndex(entries);
    entries.clear();
    for (const Artwork& item : board.artwork) {
        add(item.shape.bounds());
    }
    artwork = BoxIndex(entries);
}

std::vector<std::uint32_t> valuesIn(const BoxIndex& index, const Box& window) {
    std::vector<std::uint32_t> values;
    index.visit(window, [&values](std::uint32_t value) { values.push_back(value); });
    std::ranges::sort(values);
    return values;
}

} // namespace coppertrace
