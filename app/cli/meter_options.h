#pragma once

#include "app/cli/command.h"
#include "core/analysis/meter/meter_advice.h"
#include "core/analysis/net_or_pad.h"

// The meter's options and output of find-short.
namespace coppertrace::cli {

[[nodiscard]] QList<QCommandLineOption> meterOptions();
// A point's name may fit several, of which one on the shorted nets is taken.
[[nodiscard]] MeterSetup meterSetupOf(const Invocation& call, const Job& job, const Image& image,
                                      std::span<const NetOrPad> nets);

void addMeterJson(const Job& job, const Image& image, const MeterSetup& setup, const MeterAdvice& advice,
                  QJsonObject& object);
void printMeterAdvice(const Invocation& call, const Job& job, const Image& image, const MeterAdvice& advice);

} // namespace coppertrace::cli
