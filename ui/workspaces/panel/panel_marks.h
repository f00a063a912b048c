#pragma once

#include "core/analysis/panel_layout.h"
#include "ui/render/paint/annotation.h"
#include "ui/workbench/facts/facts.h"

namespace coppertrace {

// A panel's layout in words, and as marks on the canvas.
[[nodiscard]] FactGroup factsOf(const PanelLayout& layout, DisplayUnit unit);
[[nodiscard]] std::vector<Annotation> dimensionsOf(const PanelLayout& layout, DisplayUnit unit);
[[nodiscard]] std::vector<Annotation> landmarksOf(const PanelLayout& layout);

} // namespace coppertrace
