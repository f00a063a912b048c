#pragma once

#include "core/formats/ipc2581/shape_reader.h"

namespace coppertrace::ipc2581 {

// Sets a text in an embedded font, glyph box against glyph box, as large as fits the text's own box. A character
// that the font lacks leaves a space.
[[nodiscard]] Figure lettered(const QString& text, const Box& box, Node font, const ShapeReader::Scope& fontScope,
                              ShapeReader& shapes);

} // namespace coppertrace::ipc2581
