#include "core/formats/gerber/arcs.h"

namespace coppertrace::gerber {
namespace {

double radiusMismatch(const Arc& arc) {
    return std::abs(Vector::of(arc.start - arc.centre).length() - Vector::of(arc.end - arc.centre).length());
}

// I and J have no sign, so there are four centres. Rounding may take a quarter turn a little past 90 degrees.
std::optional<Arc> singleQuadrantArc(const Segment& chord, Point offset, bool clockwise) {
    constexpr double widestSweep = std::numbers::pi * 0.6;
    std::optional<Arc> best;
    for (const Point signedOffset : {offset, -offset, Point{-offset.x, offset.y}, Point{offset.x, -offset.y}}) {
        const Arc arc{chord.start, chord.end, chord.start + signedOffset, clockwise};
        if (std::abs(arc.sweep()) <= widestSweep && (!best || radiusMismatch(arc) < radiusMismatch(*best))) {
            best = arc;
        }
    }
    return best;
}

// Moves the centre along the chord until the radii agree, unless the ends are too close together to show where it is.
Arc withEqualRadii(Arc arc) {
    const Vector chord = Vector::of(arc.end - arc.start);
    const Vector shift = chord * (Vector::of(midpoint(arc.start, arc.end) - arc.centre).dot(chord) / chord.dot(chord));
    if (shift.length() < chord.length() / 2) {
        arc.centre = arc.centre + shift.rounded();
    }
    return arc;
}

} // namespace

std::optional<Arc> arcOfDraw(const Segment& chord, Point offset, bool clockwise, QuadrantMode mode) {
    std::optional<Arc> arc = Arc{chord.start, chord.end, chord.start + offset, clockwise};
    if (offset == Point()) {
        return std::nullopt;
    }
    if (chord.start == chord.end) {
        return mode == QuadrantMode::Single ? std::nullopt : arc;
    }
    if (mode != QuadrantMode::Multiple) {
        // Some files write signed offsets without G75. Their radii agree, where no short arc's do.
        const double tolerance = arc->radius().real() / 50;
        const bool signedFits = radiusMismatch(*arc) <= tolerance;
        const bool hasSign = offset.x < Length() || offset.y < Length();
        const std::optional<Arc> single = singleQuadrantArc(chord, offset, clockwise);
        const bool singleFits = single && radiusMismatch(*single) <= tolerance;
        if (!signedFits || (singleFits && (mode == QuadrantMode::Single || !hasSign))) {
            arc = single;
        }
    }
    if (arc) {
        arc = withEqualRadii(*arc);
    }
    return arc && arc->sweep() != 0 && !arc->radius().isZero() ? arc : std::nullopt;
}

} // namespace coppertrace::gerber
