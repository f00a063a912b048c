#pragma once

#include "core/model/copper_map.h"

#include <deque>

namespace coppertrace {

// How far to trust copper that the file does not give exactly.
enum class CopperTrust : std::uint8_t {
    Everything, // as drawn, with pads of a guessed size
    Sized,      // of a pad whose size is a guess, only the wall of its hole
    Proven,     // nor an assumed inner land; and of a rectangle that may be rounded, only the oval within it
};

// The shapes of a board's copper at one level of trust, under the ids of its CopperMap.
class CopperView {
public:
    CopperView(const Board& board, CopperTrust trust);
    CopperView(const CopperView&) = delete;
    CopperView& operator=(const CopperView&) = delete;

    [[nodiscard]] const CopperMap& map() const { return m_map; }
    [[nodiscard]] int layerCount() const { return m_layerCount; }
    // Null where none of the feature is trusted.
    [[nodiscard]] const Shape* shape(FeatureId id) const { return m_entries[id.index()].shape; }
    [[nodiscard]] const Box& bounds(FeatureId id) const { return m_entries[id.index()].bounds; }

private:
    struct Entry {
        const Shape* shape = nullptr;
        Box bounds;
    };

    const Shape* trustedShape(const Board& board, const Feature& feature, CopperTrust trust);

    const CopperMap& m_map;
    int m_layerCount;
    std::vector<Entry> m_entries;
    std::deque<Shape> m_ovals;
};

// Whether this is a pad of a point that the file gives no size at all.
[[nodiscard]] bool hasGuessedSize(const Board& board, const Feature& feature);

} // namespace coppertrace
