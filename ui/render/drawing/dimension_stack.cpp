#include "ui/render/drawing/dimension_stack.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace coppertrace {

namespace {

constexpr double textClearance = 4;
constexpr double roomForArrow = 9;

class DimensionStack {
public:
    DimensionStack(std::span<const DimensionToStack> dimensions, std::optional<PixelSpan> room)
        : m_dimensions(dimensions), m_room(room), m_stacked(dimensions.size()) {}

    [[nodiscard]] std::vector<std::optional<StackedDimension>> stack() {
        std::vector<std::size_t> order(m_dimensions.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [this](std::size_t index) { return m_dimensions[index].line.length(); });
        for (std::size_t rank = 0; rank < order.size(); ++rank) {
            // The longest gives the size of the whole, so the outermost tier is kept for it.
            const int tiers = rank + 1 == order.size() ? maxDimensionTiers : maxDimensionTiers - 1;
            m_stacked[order[rank]] = placeOf(order[rank], std::span(order).subspan(rank + 1), tiers);
        }
        return m_stacked;
    }

private:
    [[nodiscard]] std::optional<StackedDimension> placeOf(std::size_t index, std::span<const std::size_t> longer,
                                                          int tiers) const {
        const auto [line, textWidth] = m_dimensions[index];
        const double width = textWidth + 2 * textClearance;
        const double middle = (line.start + line.end) / 2;
        std::vector<PixelSpan> texts{{line.end + roomForArrow, line.end + roomForArrow + width},
                                     {line.start - roomForArrow - width, line.start - roomForArrow}};
        // Beyond the end of the drawing there is always room, so a figure goes towards the nearer end first.
        if (!longer.empty()) {
            if (const PixelSpan whole = m_dimensions[longer.back()].line; line.start - whole.start < 1) {
                std::swap(texts[0], texts[1]);
            }
        }
        if (width <= line.length()) {
            texts.insert(texts.begin(), {middle - width / 2, middle + width / 2});
        }
        if (m_room && !longer.empty()) {
            std::erase_if(
                texts, [this](const PixelSpan& text) { return text.start < m_room->start || text.end > m_room->end; });
        }
        for (int tier = 0; tier < tiers; ++tier) {
            for (const PixelSpan& text : texts) {
                if (isFree(line, {tier, text}) && leavesRoomFor(longer, line, text)) {
                    return StackedDimension{tier, text};
                }
            }
        }
        return std::nullopt;
    }

    static PixelSpan hullOf(const PixelSpan& line, const PixelSpan& text) {
        return {std::min(line.start, text.start), std::max(line.end, text.end)};
    }

    // Whether the extension lines of one dimension, on their way out, cut the line or the figure of another.
    static bool cuts(const PixelSpan& outerLine, const PixelSpan& line, const PixelSpan& text) {
        return std::ranges::any_of(std::array{outerLine.start, outerLine.end}, [&](double place) {
            const bool isShared = std::abs(place - line.start) <= 0.5 || std::abs(place - line.end) <= 0.5;
            return !isShared && hullOf(line, text).surrounds(place);
        });
    }

    [[nodiscard]] bool isFree(const PixelSpan& line, const StackedDimension& wanted) const {
        for (std::size_t index = 0; index < m_stacked.size(); ++index) {
            if (const std::optional<StackedDimension>& other = m_stacked[index]) {
                const PixelSpan& otherLine = m_dimensions[index].line;
                const bool collides =
                    other->tier == wanted.tier && (line.overlaps(otherLine) || wanted.text.overlaps(other->text) ||
                                                   wanted.text.overlaps(otherLine) || other->text.overlaps(line));
                if (collides || (other->tier <= wanted.tier && cuts(line, otherLine, other->text)) ||
                    (other->tier >= wanted.tier && cuts(otherLine, line, wanted.text))) {
                    return false;
                }
            }
        }
        return true;
    }

    // The longer dimensions have yet to be placed, and their extension lines will pass this one.
    [[nodiscard]] bool leavesRoomFor(std::span<const std::size_t> longer, const PixelSpan& line,
                                     const PixelSpan& text) const {
        return std::ranges::none_of(longer,
                                    [&](std::size_t index) { return cuts(m_dimensions[index].line, line, text); });
    }

    std::span<const DimensionToStack> m_dimensions;
    std::optional<PixelSpan> m_room;
    std::vector<std::optional<StackedDimension>> m_stacked;
};

} // namespace

std::vector<std::optional<StackedDimension>> stackDimensions(std::span<const DimensionToStack> dimensions,
                                                             std::optional<PixelSpan> room) {
    return DimensionStack(dimensions, room).stack();
}

} // namespace coppertrace
