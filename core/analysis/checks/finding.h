#pragma once

#include "core/model/job.h"

namespace coppertrace {

enum class FindingKind : std::uint8_t { Short, Open, Spacing, Unreachable, Duplicate, Panel };

// A place where a file contradicts itself. Coordinates and layers are the panel's.
struct Finding {
    FindingKind kind = FindingKind::Short;
    Severity severity = Severity::Error;
    QString message;
    std::vector<NetId> nets; // of the image's board
    Point position;
    Box extent;                       // what to zoom to; it may be a mere point
    std::optional<LayerNumber> layer; // nothing where it is on no one layer
    int image = 1;
    // Names it in a stored waiver. It is never translated, and depends on neither the order of records nor, for a
    // finding within a board, the image.
    QString key;
};

// As scripts see it, such as "short".
[[nodiscard]] QString keyOf(FindingKind kind);
[[nodiscard]] QString titleOf(FindingKind kind);

} // namespace coppertrace
