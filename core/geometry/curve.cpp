#include "core/geometry/curve.h"

namespace coppertrace {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

// From 0 up to a full turn, going the arc's way.
double turnFromStart(const Arc& arc, Vector direction) {
    const Vector from = Vector::of(arc.start - arc.centre);
    const double turn = std::atan2(from.cross(direction), from.dot(direction)) * (arc.clockwise ? -1 : 1);
    return turn < 0 ? turn + fullTurn : turn;
}

Point turnedAlong(const Arc& arc, double radians) {
    const Vector from = Vector::of(arc.start - arc.centre);
    return arc.centre + (from * std::cos(radians) + from.turnedLeft() * std::sin(radians)).rounded();
}

} // namespace

double Arc::sweep() const {
    const double turn = start == end ? fullTurn : turnFromStart(*this, Vector::of(end - centre));
    return clockwise ? -turn : turn;
}

Length Arc::length() const {
    return radius().scaled(std::abs(sweep()));
}

bool Arc::spans(Vector direction) const {
    if (start == end) {
        return true;
    }
    const Vector from = Vector::of((clockwise ? end : start) - centre);
    const Vector to = Vector::of((clockwise ? start : end) - centre);
    const bool afterFrom = from.cross(direction) >= 0;
    const bool beforeTo = direction.cross(to) >= 0;
    if (from.cross(to) == 0 && from.dot(to) > 0) {
        return false; // both ends on one ray
    }
    return from.cross(to) >= 0 ? afterFrom && beforeTo : afterFrom || beforeTo;
}

Box Arc::bounds() const {
    Box box = Box::spanning(start, end);
    const double reach = radius().real();
    for (const Vector direction : {Vector{1, 0}, Vector{0, 1}, Vector{-1, 0}, Vector{0, -1}}) {
        if (spans(direction)) {
            box.include(centre + (direction * reach).rounded());
        }
    }
    return box;
}

Point Arc::at(double fraction) const {
    return fraction >= 1 ? end : turnedAlong(*this, sweep() * fraction);
}

void appendChords(const Arc& arc, std::vector<Point>& vertices, Length tolerance) {
    constexpr double maxChords = 4096;
    const double sweep = arc.sweep();
    const double radius = std::max(arc.radius().real(), 1.0);
    const double step = std::min(2 * std::acos(std::max(1 - tolerance.real() / radius, 0.0)), fullTurn / 8);
    const int chords = static_cast<int>(std::min(std::ceil(std::abs(sweep) / std::max(step, 1e-6)), maxChords));

    const double cosine = std::cos(sweep / std::max(chords, 1));
    const double sine = std::sin(sweep / std::max(chords, 1));
    Vector spoke = Vector::of(arc.start - arc.centre);
    for (int chord = 1; chord < chords; ++chord) {
        spoke = spoke * cosine + spoke.turnedLeft() * sine;
        vertices.push_back(arc.centre + spoke.rounded());
    }
    vertices.push_back(arc.end);
}

} // namespace coppertrace
