#pragma once

#include "core/model/layer.h"

#include <cstdint>

namespace coppertrace::fab {

enum class Role : std::uint8_t { Unused, Copper, Mask, Silk, Outline, Drill };

// What the user says of one file, in place of what would be detected.
struct LayerChoice {
    QString file;                     // its name in the package, or just the last part of that name
    std::optional<Role> role;         // Unused drops the file
    std::optional<LayerNumber> layer; // makes it copper; the other layers keep their order around it
    std::optional<Side> side;         // for a mask or silk
    std::optional<bool> negative;

    bool operator==(const LayerChoice&) const = default;
};

// As scripts see it: "copper", "mask", "silk", "outline", "drill" or "unused".
[[nodiscard]] QString keyOf(Role role);

} // namespace coppertrace::fab
