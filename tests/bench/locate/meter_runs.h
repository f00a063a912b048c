#pragma once

#include "tests/support/planted_faults.h"

namespace coppertrace::testing {

struct MeterRun {
    CopperStack stack;
    unsigned seed = 0;
    bool wild = false;
    bool listMisses = false;
};

void measureOhms(const Board& board, std::span<const PlantedShort> shorts, const MeterRun& run);
// Plants its own shorts, between nets that both have a plane.
void measureVolts(const Board& board, std::size_t count, const MeterRun& run);

} // namespace coppertrace::testing
