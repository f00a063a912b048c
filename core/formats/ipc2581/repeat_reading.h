#pragma once

#include "core/formats/ipc2581/step_tree.h"

namespace coppertrace::ipc2581 {

// Exporters disagree on whether nx and ny count the first image. Takes the reading that fits the panel, or the
// revision's own where that does not decide, and says which it took. Throws Error where there are too many images.
[[nodiscard]] RepeatCounts chooseRepeatCounts(XmlDocument& document, const StepTree& tree,
                                              std::optional<RepeatCounts> wanted);

} // namespace coppertrace::ipc2581
