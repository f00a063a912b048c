#pragma once

#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

#include <span>

class QPainter;

namespace coppertrace {

// How likely the defect is at one place on the panel, from 0 to 1 for the likeliest place.
struct HeatGlow {
    Point place;
    double strength = 0;

    bool operator==(const HeatGlow&) const = default;
};

// A glow round each spot, which is wider and brighter where the spot is stronger. Safe on any thread.
void paintHeat(QPainter& painter, std::span<const HeatGlow> spots, const Frame& frame, double minRadiusPixels = 7);

inline constexpr QRgb heatInk = 0xff4630;

} // namespace coppertrace
