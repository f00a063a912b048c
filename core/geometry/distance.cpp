#include "core/geometry/distance.h"

#include <limits>

namespace coppertrace {
namespace {

// The nearest pair of points found so far on two cores.
struct Approach {
    double squared = std::numeric_limits<double>::infinity();
    Vector first;
    Vector second;

    void offer(Vector onFirst, Vector onSecond) {
        const Vector between = onSecond - onFirst;
        if (between.dot(between) < squared) {
            *this = {between.dot(between), onFirst, onSecond};
        }
    }
    void offer(const Approach& other) {
        if (other.squared < squared) {
            *this = other;
        }
    }
    [[nodiscard]] Approach swapped() const { return {squared, second, first}; }
};

Vector nearest(const Segment& segment, Vector target) {
    const Vector start = Vector::of(segment.start);
    const Vector along = Vector::of(segment.end - segment.start);
    const double squared = along.dot(along);
    return squared == 0 ? start : start + along * std::clamp((target - start).dot(along) / squared, 0.0, 1.0);
}

Vector nearest(const Arc& arc, Vector target) {
    const Vector outward = target - Vector::of(arc.centre);
    Approach best;
    best.offer(Vector::of(arc.start), target);
    best.offer(Vector::of(arc.end), target);
    if (outward.length() > 0 && arc.spans(outward)) {
        best.offer(Vector::of(arc.centre) + outward * (arc.radius().real() / outward.length()), target);
    }
    return best.first;
}

template <typename First, typename Second>
Approach approachAtEnds(const First& first, const Second& second) {
    Approach best;
    for (const Point end : {first.start, first.end}) {
        best.offer(Vector::of(end), nearest(second, Vector::of(end)));
    }
    for (const Point end : {second.start, second.end}) {
        best.offer(nearest(first, Vector::of(end)), Vector::of(end));
    }
    return best;
}

// Tries the point of the arc that lies in this direction from its centre.
template <typename Other>
void offerSpoke(Approach& best, const Arc& arc, Vector direction, const Other& other) {
    if (direction.length() > 0 && arc.spans(direction)) {
        const Vector onArc = Vector::of(arc.centre) + direction * (arc.radius().real() / direction.length());
        best.offer(onArc, nearest(other, onArc));
    }
}

Approach approach(const Segment& first, const Segment& second) {
    const Vector one = Vector::of(first.end - first.start);
    const Vector other = Vector::of(second.end - second.start);
    const Vector between = Vector::of(second.start - first.start);
    Approach best = approachAtEnds(first, second);
    if (const double slant = one.cross(other); slant != 0) {
        if (const double along = between.cross(other) / slant; along > 0 && along < 1) {
            const Vector crossing = Vector::of(first.start) + one * along;
            best.offer(crossing, nearest(second, crossing));
        }
    }
    return best;
}

// Away from the ends, the nearest place is where the two cross or where the spoke is square to the segment.
Approach approach(const Arc& arc, const Segment& segment) {
    Approach best = approachAtEnds(arc, segment);
    const Vector along = Vector::of(segment.end - segment.start);
    if (along.length() == 0) {
        return best;
    }
    const Vector unit = along * (1 / along.length());
    const double offset = Vector::of(segment.start - arc.centre).dot(unit.turnedLeft());
    const double halfChordSquared = arc.radius().real() * arc.radius().real() - offset * offset;
    for (const double sign : {1.0, -1.0}) {
        offerSpoke(best, arc, unit.turnedLeft() * sign, segment);
        if (halfChordSquared > 0) {
            offerSpoke(best, arc, unit.turnedLeft() * offset + unit * (sign * std::sqrt(halfChordSquared)), segment);
        }
    }
    return best;
}

Approach approach(const Segment& segment, const Arc& arc) {
    return approach(arc, segment).swapped();
}

// Away from the ends, the nearest place is where the two cross or on the line through their centres.
Approach approach(const Arc& first, const Arc& second) {
    Approach best = approachAtEnds(first, second);
    const Vector between = Vector::of(second.centre - first.centre);
    const double apart = between.length();
    if (apart == 0) {
        return best;
    }
    const Vector unit = between * (1 / apart);
    const double own = first.radius().real();
    const double other = second.radius().real();
    const double toChord = (apart * apart + own * own - other * other) / (2 * apart);
    const double halfChordSquared = own * own - toChord * toChord;
    for (const double sign : {1.0, -1.0}) {
        offerSpoke(best, first, unit * sign, second);
        if (halfChordSquared > 0) {
            offerSpoke(best, first, unit * toChord + unit.turnedLeft() * (sign * std::sqrt(halfChordSquared)), second);
        }
    }
    return best;
}

// Calls with the segments or the arc that bound a core. Only a polygon heeds the window.
template <typename Visitor>
void visitBoundary(const Shape& shape, const Box& window, const Visitor& visitor) {
    const Overloaded visitCore{
        [&](Point point) { visitor(Segment{point, point}); },
        [&](const Rectangle& rectangle) {
            const std::array<Point, 4> corners = rectangle.corners();
            for (std::size_t corner = 0; corner < corners.size(); ++corner) {
                visitor(Segment{corners[corner], corners[(corner + 1) % corners.size()]});
            }
        },
        [&](const Polygon& polygon) { polygon.visitEdges(window, std::cref(visitor)); },
        [&](const auto& path) { visitor(path); },
    };
    std::visit(visitCore, shape.core);
}

bool coreContains(const Shape& shape, Point point) {
    if (const auto* rectangle = std::get_if<Rectangle>(&shape.core)) {
        const Point local = rotated(point - rectangle->centre, -rectangle->rotation);
        return local.x.abs() <= rectangle->width / 2 && local.y.abs() <= rectangle->height / 2;
    }
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    return polygon != nullptr && polygon->contains(point);
}

std::size_t edgeCountOf(const Shape& shape) {
    const auto* polygon = std::get_if<Polygon>(&shape.core);
    return polygon != nullptr ? polygon->edgeCount() : 0;
}

Approach approachOfCores(const Shape& simpler, const Shape& other, const Box& otherBounds, Length reach) {
    Approach best;
    visitBoundary(simpler, otherBounds.grown(reach), [&](const auto& piece) {
        if (best.squared == 0) {
            return;
        }
        const Length stillWanted = Length::rounded(std::min(reach.real(), std::sqrt(best.squared) + 1));
        visitBoundary(other, Shape{piece, stillWanted}.bounds(),
                      [&](const auto& otherPiece) { best.offer(approach(piece, otherPiece)); });
    });
    if (best.squared > 0) {
        // The boundaries do not cross, so one core is wholly inside the other or wholly outside.
        if (const Point inner = simpler.anchor(); coreContains(other, inner)) {
            best.offer(Vector::of(inner), Vector::of(inner));
        } else if (const Point outer = other.anchor(); coreContains(simpler, outer)) {
            best.offer(Vector::of(outer), Vector::of(outer));
        }
    }
    return best;
}

} // namespace

std::optional<Gap> gapWithin(const Shape& first, const Shape& second, Length limit) {
    const Box firstBounds = first.bounds();
    const Box secondBounds = second.bounds();
    if (!firstBounds.grown(limit).intersects(secondBounds)) {
        return std::nullopt;
    }
    const Length radii = first.radius + second.radius;
    const Approach cores = edgeCountOf(first) <= edgeCountOf(second)
                               ? approachOfCores(first, second, secondBounds, limit + radii)
                               : approachOfCores(second, first, firstBounds, limit + radii).swapped();
    const double apart = std::sqrt(cores.squared);
    if (apart >= (limit + radii).real() + 0.5) {
        return std::nullopt;
    }
    const Vector unit = apart > 0 ? (cores.second - cores.first) * (1 / apart) : Vector();
    const double firstEdge = std::min(first.radius.real(), apart);
    const double secondEdge = std::max(apart - second.radius.real(), 0.0);
    if (apart <= radii.real()) {
        const Point shared = (cores.first + unit * ((firstEdge + secondEdge) / 2)).rounded();
        return Gap{{}, shared, shared};
    }
    return Gap{Length::rounded(apart) - radii, (cores.first + unit * firstEdge).rounded(),
               (cores.first + unit * secondEdge).rounded()};
}

Gap gapBetween(const Shape& first, const Shape& second) {
    const Length atMost = distance(first.anchor(), second.anchor()) + Length::fromNanometres(2);
    const bool worthNarrowing = edgeCountOf(first) + edgeCountOf(second) > 0;
    for (Length limit = worthNarrowing ? 0.25_mm : atMost; limit < atMost; limit = limit * 4) {
        if (const std::optional<Gap> gap = gapWithin(first, second, limit)) {
            return *gap;
        }
    }
    return gapWithin(first, second, atMost).value_or(Gap{atMost, first.anchor(), second.anchor()});
}

bool touches(const Shape& first, const Shape& second) {
    return gapWithin(first, second, {}).has_value();
}

bool covers(const Shape& shape, Point point) {
    return touches(Shape{point, {}}, shape);
}

Point nearestOn(const Segment& segment, Point target) {
    return nearest(segment, Vector::of(target)).rounded();
}

Point nearestOn(const Arc& arc, Point target) {
    return nearest(arc, Vector::of(target)).rounded();
}

} // namespace coppertrace
