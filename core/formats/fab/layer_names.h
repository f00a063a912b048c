#pragma once

#include "core/formats/fab/file_guess.h"

namespace coppertrace::fab {

// In lower case, with a blank between words and numbers: "In1_Cu" gives "in 1 cu", and "TopLayer" gives "top layer".
[[nodiscard]] QString wordsOf(const QString& name);

// These two go by the customs of CAD programs, and give Evidence::Name or Evidence::None. They give no reason.
[[nodiscard]] Meaning meaningOfLayerName(const QString& name);
[[nodiscard]] Meaning meaningOfFileName(const QString& name);

// The base names, each without the design's name, in which a word such as "top" or "power" would mislead.
[[nodiscard]] QStringList withoutDesignName(const QStringList& names);

} // namespace coppertrace::fab
