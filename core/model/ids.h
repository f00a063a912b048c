#pragma once

#include "core/base/id.h"

namespace coppertrace {

using BoardId = Id<struct Board>;
using NetId = Id<struct Net>;
using PointId = Id<struct TestPoint>;
using FeatureId = Id<struct Feature>;
using PartId = Id<struct Part>;

// Where a thing was read. Line 0 means the file as a whole, or an unknown line.
struct SourceLine {
    std::uint32_t line = 0;
    std::uint16_t file = 0; // index into Job::sources

    bool operator==(const SourceLine&) const = default;
};

} // namespace coppertrace
