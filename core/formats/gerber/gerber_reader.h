#pragma once

#include "core/base/progress.h"
#include "core/formats/gerber/gerber_image.h"

namespace coppertrace::gerber {

// For one file. Blocks and repeats are counted before they are written out.
struct Limits {
    std::size_t shapes = 4'000'000;
    std::size_t vertices = 24'000'000;
    std::size_t blockNesting = 16;
};

// By the start of the file alone.
[[nodiscard]] bool isGerber(QByteArrayView bytes);

// Reads RS-274X and X2, and reports a bad command in Image::diagnostics. Throws Cancelled, or an Error that names the
// file where nothing can be read or a limit is passed.
[[nodiscard]] Image readImage(QByteArrayView bytes, const QString& fileName, const Progress& progress = {},
                              const Limits& limits = {});

} // namespace coppertrace::gerber
