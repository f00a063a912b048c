#pragma once

#include "app/cli/command.h"
#include "core/analysis/looks/looks.h"
#include "core/analysis/net_or_pad.h"

#include <QJsonArray>

// What find-short and find-open share.
namespace coppertrace::cli {

[[nodiscard]] QCommandLineOption boardStateOption();
[[nodiscard]] SearchOptions searchOptionsOf(const Invocation& call);

// These are as placed on the panel.
[[nodiscard]] QJsonArray pathJson(const Image& image, const std::vector<Point>& path);
// A point, and the side to probe it from.
[[nodiscard]] QJsonObject probeJson(const Job& job, const Image& image, const Probe& probe);
// "U1-3 at @12.5,7.25", which both --reaches and --misses take either half of.
[[nodiscard]] QString placeText(const Job& job, const Image& image, PointId point);
[[nodiscard]] QString probeText(const Job& job, const Image& image, const Probe& probe);

// `nets` are those of the fault, whose pins the places are named by.
[[nodiscard]] QJsonArray looksJson(const Job& job, const Image& image, std::span<const Look> looks,
                                   std::span<const NetOrPad> nets);
// The first few, as a table and an empty line. Nothing where there are none.
void printLooks(const Invocation& call, const Job& job, const Image& image, std::span<const Look> looks,
                std::span<const NetOrPad> nets);

[[nodiscard]] QString percentText(double likelihood);

} // namespace coppertrace::cli
