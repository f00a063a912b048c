#pragma once

#include <optional>
#include <span>
#include <vector>

namespace coppertrace {

// A stretch along one edge of a drawing, in pixels.
struct PixelSpan {
    double start = 0;
    double end = 0;

    [[nodiscard]] double length() const { return end - start; }
    // Ends that only meet do not count.
    [[nodiscard]] bool overlaps(const PixelSpan& other) const {
        return start < other.end - 0.5 && other.start < end - 0.5;
    }
    [[nodiscard]] bool surrounds(double place) const { return overlaps({place, place}); }
};

struct DimensionToStack {
    PixelSpan line;
    double textWidth = 0;
};

struct StackedDimension {
    int tier = 0; // counted outwards from the drawing
    PixelSpan text;
};

inline constexpr int maxDimensionTiers = 3;

// Stacks the dimensions of one edge, the shorter ones nearer, so that no line crosses another or a figure. A figure
// that is too wide for its line stands beside it. A dimension that would cross another is left out. Two edges share
// each corner, so on one of them the figures must stay within `room`; only the longest dimension's may leave it.
[[nodiscard]] std::vector<std::optional<StackedDimension>> stackDimensions(std::span<const DimensionToStack> dimensions,
                                                                           std::optional<PixelSpan> room);

} // namespace coppertrace
