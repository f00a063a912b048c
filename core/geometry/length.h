#pragma once

#include <compare>
#include <cstdint>

namespace coppertrace {

// Whole nanometres, so that inch and metric files are both exact.
class Length {
public:
    constexpr Length() = default;

    [[nodiscard]] static constexpr Length fromNanometres(std::int64_t value) { return Length(value); }
    [[nodiscard]] static constexpr Length fromMicrometres(std::int64_t value) { return Length(value * 1000); }
    [[nodiscard]] static constexpr Length fromMillimetres(double value) { return rounded(value * 1e6); }
    [[nodiscard]] static constexpr Length fromInches(double value) { return rounded(value * 25.4e6); }
    [[nodiscard]] static constexpr Length rounded(double nanometres) {
        return Length(static_cast<std::int64_t>(nanometres < 0 ? nanometres - 0.5 : nanometres + 0.5));
    }

    [[nodiscard]] constexpr std::int64_t nanometres() const { return m_nanometres; }
    // Nanometres, for floating-point arithmetic.
    [[nodiscard]] constexpr double real() const { return static_cast<double>(m_nanometres); }
    [[nodiscard]] constexpr double millimetres() const { return real() / 1e6; }
    [[nodiscard]] constexpr double inches() const { return real() / 25.4e6; }
    [[nodiscard]] constexpr bool isZero() const { return m_nanometres == 0; }
    [[nodiscard]] constexpr Length abs() const { return m_nanometres < 0 ? -*this : *this; }
    [[nodiscard]] constexpr Length scaled(double factor) const { return rounded(real() * factor); }

    constexpr auto operator<=>(const Length&) const = default;
    constexpr Length operator-() const { return Length(-m_nanometres); }
    constexpr Length operator+(Length other) const { return Length(m_nanometres + other.m_nanometres); }
    constexpr Length operator-(Length other) const { return Length(m_nanometres - other.m_nanometres); }
    constexpr Length operator*(std::int64_t factor) const { return Length(m_nanometres * factor); }
    constexpr Length operator/(std::int64_t divisor) const { return Length(m_nanometres / divisor); }
    Length operator*(double) const = delete; // would truncate the factor; use scaled()
    constexpr Length operator*(int factor) const { return Length(m_nanometres * factor); }
    constexpr Length& operator+=(Length other) { return *this = *this + other; }
    constexpr Length& operator-=(Length other) { return *this = *this - other; }

private:
    constexpr explicit Length(std::int64_t nanometres) : m_nanometres(nanometres) {}

    std::int64_t m_nanometres = 0;
};

constexpr Length operator""_mm(long double value) {
    return Length::fromMillimetres(static_cast<double>(value));
}

constexpr Length operator""_mm(unsigned long long value) {
    return Length::fromMillimetres(static_cast<double>(value));
}

} // namespace coppertrace
