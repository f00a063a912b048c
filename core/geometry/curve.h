#pragma once

#include "core/geometry/box.h"

#include <vector>

namespace coppertrace {

// How far the chords that stand for a curve may stray from it.
inline constexpr Length chordTolerance = Length::fromNanometres(1000);

struct Segment {
    Point start;
    Point end;

    [[nodiscard]] Length length() const { return distance(start, end); }
    bool operator==(const Segment&) const = default;
};

// A full circle where its ends coincide. The radius is that of the start.
struct Arc {
    Point start;
    Point end;
    Point centre;
    bool clockwise = false;

    [[nodiscard]] Length radius() const { return distance(centre, start); }
    // In radians; negative where clockwise.
    [[nodiscard]] double sweep() const;
    [[nodiscard]] Length length() const;
    [[nodiscard]] Box bounds() const;
    // Whether the ray from the centre in this direction meets the arc.
    [[nodiscard]] bool spans(Vector direction) const;
    // The start at 0 and the end at 1.
    [[nodiscard]] Point at(double fraction) const;

    bool operator==(const Arc&) const = default;
};

// Appends the chords' vertices after the start, ending exactly on the arc's end.
void appendChords(const Arc& arc, std::vector<Point>& vertices, Length tolerance = chordTolerance);

} // namespace coppertrace
