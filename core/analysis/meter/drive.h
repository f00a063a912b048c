#pragma once

#include "core/analysis/meter/meter_advice.h"
#include "core/analysis/meter/observation.h"

namespace coppertrace {

// Where to feed a current: sturdy points of the likeliest two nets, on one side where that can be. It depends on no
// reading. Nothing where a net has no point within reach.
[[nodiscard]] std::optional<std::array<Lead, 2>> chooseDrivePoints(const Board& board, const MeterModel& model);

// The limits for feeding a current at these points.
[[nodiscard]] DriveAdvice driveAdviceFor(const Board& board, const MeterModel& model, const std::array<Lead, 2>& leads);

// `amps` is the current that is flowing, if any.
[[nodiscard]] QStringList driveWarnings(const DriveAdvice& drive, std::optional<double> amps);

} // namespace coppertrace
