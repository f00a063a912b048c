#pragma once

#include "core/formats/ipc2581/attributes.h"

#include <span>

namespace coppertrace::ipc2581 {

// Scale about the origin, then place.
struct Transform {
    double scale = 1;
    Placement placement;

    // An Xform (which may be missing) offsets, rotates, mirrors and scales, in that order; the location comes last.
    [[nodiscard]] static Transform of(Node xform, Point location, Units units);

    [[nodiscard]] Point apply(Point point) const;
    [[nodiscard]] Rectangle apply(const Rectangle& rectangle) const;
    [[nodiscard]] Shape apply(const Shape& shape) const;
};

enum class Ink : std::uint8_t {
    Area,
    Stroke,
    Void,  // clears the areas before it in its Set or UserSpecial
    Erase, // clears all that came before it on the layer
};

struct Piece {
    Shape shape;
    Ink ink = Ink::Area;
    std::shared_ptr<const Shape> penPath; // of a stroke whose ends are not round

    [[nodiscard]] bool clears() const { return ink == Ink::Void || ink == Ink::Erase; }
    [[nodiscard]] bool isHairline() const { return ink == Ink::Stroke && shape.radius.isZero() && !penPath; }
    [[nodiscard]] Piece placed(const Transform& transform) const;
};

// What one primitive or dictionary entry draws, about its own origin.
struct Figure {
    std::vector<Piece> pieces;
    PadShape padShape = PadShape::Custom;
    Rectangle frame; // the size of a plain pad, or else the box round the pieces

    void fitFrame();
    void transform(const Transform& transform);
};

// A piece that clears others: those from `first` up to itself.
struct Clearing {
    std::size_t first = 0;
    std::size_t at = 0;
};

// Calls `keep` with each piece that is left and the index of the piece that it came from.
void applyClearings(std::span<const Piece> pieces, std::span<const Clearing> clearings,
                    const std::function<void(std::size_t, const Piece&)>& keep);

} // namespace coppertrace::ipc2581
