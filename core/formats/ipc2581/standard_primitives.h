#pragma once

#include "core/formats/ipc2581/figure.h"

namespace coppertrace::ipc2581 {

// The solid form of any standard primitive but a Contour, before its Xform. Nothing for another element.
[[nodiscard]] std::optional<Figure> standardPrimitive(Node node, Units units);

} // namespace coppertrace::ipc2581
