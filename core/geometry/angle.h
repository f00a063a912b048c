#pragma once

#include <cmath>
#include <numbers>
#include <optional>

namespace coppertrace {

// Counter-clockwise with y up, from 0 up to but not including 360 degrees.
class Angle {
public:
    constexpr Angle() = default;

    [[nodiscard]] static Angle fromDegrees(double degrees) {
        const double reduced = degrees - 360 * std::floor(degrees / 360);
        return Angle(reduced < 360 ? reduced + 0.0 : 0.0);
    }
    [[nodiscard]] static Angle fromRadians(double radians) { return fromDegrees(radians * 180 / std::numbers::pi); }

    [[nodiscard]] constexpr double degrees() const { return m_degrees; }
    [[nodiscard]] constexpr double radians() const { return m_degrees * std::numbers::pi / 180; }

    // 0 to 3, or nothing where this is no right angle.
    [[nodiscard]] constexpr std::optional<int> quarterTurns() const {
        const int turns = static_cast<int>(m_degrees / 90);
        return turns * 90.0 == m_degrees ? std::optional(turns) : std::nullopt;
    }

    bool operator==(const Angle&) const = default;
    Angle operator-() const { return fromDegrees(-m_degrees); }
    Angle operator+(Angle other) const { return fromDegrees(m_degrees + other.m_degrees); }
    Angle operator-(Angle other) const { return fromDegrees(m_degrees - other.m_degrees); }

private:
    constexpr explicit Angle(double degrees) : m_degrees(degrees) {}

    double m_degrees = 0;
};

} // namespace coppertrace
