#pragma once

#include "core/formats/ipc356/fields.h"

#include <vector>

namespace coppertrace::ipc356 {

struct Pen {
    Length width;
    Length height; // zero where it is round
};

struct PathVertex {
    Point position;
    bool startsRun = false; // the pen was lifted on the way here
};

// Reads the coordinates of a conductor or an outline, which stay modal from one record to the next.
class PathParser {
public:
    explicit PathParser(Length unit) : m_unit(unit) {}

    // The fields of a 378 or 389, from the pen on. Only an outline may lack its pen.
    [[nodiscard]] bool start(FieldCursor fields, bool penIsOptional);
    // The fields of a 078 or 089.
    [[nodiscard]] bool carryOn(FieldCursor fields);

    [[nodiscard]] const Pen& pen() const { return m_pen; }
    // Of the last record only.
    [[nodiscard]] const std::vector<PathVertex>& vertices() const { return m_vertices; }

private:
    struct Item {
        std::optional<Length> x;
        std::optional<Length> y;
    };

    [[nodiscard]] Item takeItem(FieldCursor& fields) const;

    Length m_unit;
    Pen m_pen;
    Item m_last;
    bool m_lifted = true;
    std::vector<PathVertex> m_vertices;
};

} // namespace coppertrace::ipc356
