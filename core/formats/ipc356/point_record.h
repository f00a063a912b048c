#pragma once

#include "core/formats/ipc356/fields.h"
#include "core/model/layer.h"

namespace coppertrace::ipc356 {

// A standard test record as it is written, before any exporter's quirks are corrected. Names point into the line.
struct PointRecord {
    int operation = 317;
    std::string_view net;
    std::string_view ref;
    std::string_view pin;
    bool midNet = false;
    std::optional<Length> drill;
    char plating = ' '; // P, U or blank
    std::optional<int> access;
    Point position;
    Length width;  // zero where it is not given
    Length height; // zero for a round pad
    int degrees = 0;
    std::optional<int> mask;
    bool maskInColumn72 = false;
    std::optional<LayerSpan> span;
    std::string_view alternateRecord;
    std::string_view unreadTail;

    [[nodiscard]] bool isContinuation() const { return operation < 100; }
};

[[nodiscard]] constexpr bool isPointOperation(int operation) {
    return operation == 317 || operation == 327 || operation == 17 || operation == 27 || operation == 307 ||
           operation == 367 || operation == 357;
}

// By columns where the line keeps to them, and otherwise by working back from the position field. That reads
// collapsed blanks, tabs, overlong references and names of multi-byte characters alike.
[[nodiscard]] Parsed<PointRecord> parsePointRecord(std::string_view line, Length unit);

} // namespace coppertrace::ipc356
