#pragma once

#include "core/geometry/angle.h"
#include "core/geometry/length.h"

#include <cmath>

namespace coppertrace {

// A place or an offset, with y up.
struct Point {
    Length x;
    Length y;

    constexpr auto operator<=>(const Point&) const = default;
    constexpr Point operator-() const { return {-x, -y}; }
    constexpr Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    constexpr Point operator-(Point other) const { return {x - other.x, y - other.y}; }
};

// Nanometres in floating point, for the steps between exact values.
struct Vector {
    double x = 0;
    double y = 0;

    [[nodiscard]] static constexpr Vector of(Point point) { return {point.x.real(), point.y.real()}; }
    [[nodiscard]] constexpr Point rounded() const { return {Length::rounded(x), Length::rounded(y)}; }
    [[nodiscard]] constexpr double dot(Vector other) const { return x * other.x + y * other.y; }
    [[nodiscard]] constexpr double cross(Vector other) const { return x * other.y - y * other.x; }
    [[nodiscard]] constexpr Vector turnedLeft() const { return {-y, x}; }
    [[nodiscard]] double length() const { return std::sqrt(dot(*this)); }

    constexpr Vector operator+(Vector other) const { return {x + other.x, y + other.y}; }
    constexpr Vector operator-(Vector other) const { return {x - other.x, y - other.y}; }
    constexpr Vector operator*(double factor) const { return {x * factor, y * factor}; }
};

[[nodiscard]] inline Length distance(Point a, Point b) {
    return Length::rounded(Vector::of(a - b).length());
}

[[nodiscard]] constexpr Point midpoint(Point a, Point b) {
    return {(a.x + b.x) / 2, (a.y + b.y) / 2};
}

// About the origin. Right angles are exact.
[[nodiscard]] inline Point rotated(Point point, Angle angle) {
    switch (angle.quarterTurns().value_or(-1)) {
    case 0:
        return point;
    case 1:
        return {-point.y, point.x};
    case 2:
        return -point;
    case 3:
        return {point.y, -point.x};
    default:
        const Vector from = Vector::of(point);
        return (from * std::cos(angle.radians()) + from.turnedLeft() * std::sin(angle.radians())).rounded();
    }
}

} // namespace coppertrace
