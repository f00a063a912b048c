#pragma once

#include "core/formats/fab/layer_choice.h"

#include <QStringList>

#include <vector>

namespace coppertrace {

// What the user last confirmed in the layer dialog for the job that these paths open, in any order. That may be no
// choice at all. Nothing where the user has never confirmed it.
[[nodiscard]] std::optional<std::vector<fab::LayerChoice>> rememberedLayers(const QStringList& paths);
void rememberLayers(const QStringList& paths, const std::vector<fab::LayerChoice>& choices);

} // namespace coppertrace
