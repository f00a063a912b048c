#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// A step's own content, without the steps that it repeats.
struct Step {
    Node node;
    Board board;
    Point datum;
    std::optional<Polygon> profile; // without cutouts

    [[nodiscard]] bool hasCopper() const { return !board.features.empty() || !board.negativePlanes.empty(); }
};

[[nodiscard]] Step readStep(Design& design, Node node, const Progress& progress);

} // namespace coppertrace::ipc2581
