#pragma once

#include "core/formats/common/record_problems.h"
#include "core/formats/ipc356/exporter_quirks.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ipc356/net_names.h"

#include <set>

namespace coppertrace::ipc356 {

// What must be known before the first record can be understood, and may stand anywhere in a file.
struct Survey {
    FileFormat format = ipc356Format;
    Writer writer = Writer::Generic;
    Length unit = inchUnit;
    std::vector<CopperLayer> layers;
    std::vector<Property> properties;
    Aliases aliases;
    std::set<int> steppedImages;
    // Upper bounds, so that the tables of a large board are allocated once.
    std::size_t points = 0;
    std::size_t features = 0;

    [[nodiscard]] int layerCount() const { return static_cast<int>(layers.size()); }
};

[[nodiscard]] Survey surveyFile(std::string_view text, const OpenOptions& options, RecordProblems& problems,
                                const Progress& progress);

} // namespace coppertrace::ipc356
