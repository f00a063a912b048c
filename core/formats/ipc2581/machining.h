#pragma once

#include "core/formats/ipc2581/step_draft.h"

// What is done to a board after its holes are plated: backdrilling, and milling to a depth.
namespace coppertrace::ipc2581 {

// Notes the backdrills that the Specs of a hole, its Set or its layer describe. True where the hole itself is the
// backdrill, and so no point of the board.
[[nodiscard]] bool readBackdrillSpecs(StepDraft& step, const DrawnHole& hole, std::initializer_list<Node> holders);

// Takes from the step's holes those that are backdrills by their geometry alone: unplated, drilled part of the way
// from one side, and over a thinner plated hole.
void separateBackdrills(StepDraft& step);

// The copper layers that a SlotCavity with a MaterialCut or MaterialLeft reaches. For an unplated one it also notes
// the copper that is milled away.
[[nodiscard]] LayerSpan readCavityDepth(StepDraft& step, Node slot, const FileLayer& layer, const Hole& cavity);

// Removes the barrels, pads and other copper that the step's backdrills and cavities cut. It renumbers the features.
void applyMachining(StepDraft& step);

} // namespace coppertrace::ipc2581
