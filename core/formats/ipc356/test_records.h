#pragma once

#include "core/formats/ipc356/fields.h"
#include "core/model/marking.h"
#include "core/model/part.h"
#include "core/model/test_point.h"

namespace coppertrace::ipc356 {

// 099
struct AssignmentRecord {
    std::string_view net;
    TesterAssignment assignment;
};

// 370 or 380 and, with only a terminal, a body and a layer, 070 or 080.
struct PassiveRecord {
    std::string_view net;
    int access = 0;
    Point position;
    EmbeddedPart part;
};

[[nodiscard]] Parsed<AssignmentRecord> parseAssignment(std::string_view line, Length unit);
[[nodiscard]] Parsed<PassiveRecord> parsePassive(std::string_view line, Length unit);
// 390 or 090
[[nodiscard]] Parsed<Marker> parseMarker(std::string_view line, Length unit);

// 309
struct StepRecord {
    Placement placement;
    bool rounded = false; // the rotation was no right angle
};

[[nodiscard]] Parsed<StepRecord> parseStep(std::string_view line, Length unit);

} // namespace coppertrace::ipc356
