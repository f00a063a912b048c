#pragma once

#include "core/formats/common/export_board.h"

namespace coppertrace {

// The step in which a netlist's whole numbers count: 0.0001 in or 0.001 mm.
struct FileScale {
    Length unit;

    [[nodiscard]] bool isMetric() const { return unit == Length::fromMicrometres(1); }
    [[nodiscard]] long long steps(Length length) const { return std::llround(length.real() / unit.real()); }
};

// Inches where the points lie on an inch grid or millimetres would overflow a field, and otherwise millimetres.
// Throws an Error where a coordinate fits neither.
[[nodiscard]] FileScale scaleFor(const ExportBoards& exportBoards);

} // namespace coppertrace
