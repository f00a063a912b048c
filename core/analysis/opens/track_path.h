#pragma once

#include "core/model/board.h"

namespace coppertrace {

// The middle of a track, straight or curved, with places on it given as fractions from 0 to 1.
class TrackPath {
public:
    // Nothing for copper that has no length to break along: a pad, a pour, a dot.
    [[nodiscard]] static std::optional<TrackPath> of(const Board& board, const Feature& feature);
    // Of a segment or an arc, with half the width as its radius.
    explicit TrackPath(const Shape& centreline);

    [[nodiscard]] Length length() const { return m_length; }
    [[nodiscard]] Length width() const { return m_width; }
    // With no width.
    [[nodiscard]] const Shape& line() const { return m_line; }

    [[nodiscard]] Point at(double fraction) const;
    [[nodiscard]] double nearestTo(Point target) const;
    // From the first fraction to the second, whichever is larger.
    [[nodiscard]] std::vector<Point> vertices(double from, double to) const;
    // The parts of it that the area covers, in order.
    [[nodiscard]] std::vector<std::pair<double, double>> within(const Shape& area) const;

private:
    [[nodiscard]] std::vector<double> crossingsOf(const Polygon& polygon) const;

    Shape m_line;
    Length m_length;
    Length m_width;
};

} // namespace coppertrace
