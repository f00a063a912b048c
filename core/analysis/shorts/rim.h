#pragma once

#include "core/geometry/shape.h"

namespace coppertrace {

// A straight piece of a shape's core, and all within `radius` of it. In nanometres.
struct Capsule {
    Vector start;
    Vector direction; // of unit length
    double length = 0;
    double radius = 0;

    [[nodiscard]] static Capsule between(Vector start, Vector end, double radius);
    [[nodiscard]] Vector end() const { return start + direction * length; }
    [[nodiscard]] Vector nearestTo(Vector target) const {
        return start + direction * std::clamp((target - start).dot(direction), 0.0, length);
    }
    // From its edge; negative inside.
    [[nodiscard]] double distanceTo(Vector target) const { return (target - nearestTo(target)).length() - radius; }
    // A disc that touches `origin` swells along the unit `normal`. This is its radius on meeting the capsule:
    // zero from inside, and infinite where it never does.
    [[nodiscard]] double meetingRadius(Vector origin, Vector normal) const;
};

// Those that make up the shape's edge and may meet the window.
void appendCapsules(const Shape& shape, const Box& window, std::vector<Capsule>& capsules);

// Stands for a short piece of a shape's edge.
struct RimSample {
    Vector origin;
    Vector normal; // outwards
    Capsule piece;
    double length = 0; // of the edge that it stands for
    double turn = 0;   // over that edge, in radians; negative where it is concave
};

// In order, with the copper on the left. They are about a step apart, measured `standOff` outside the edge, so
// that corners get a fan of them.
[[nodiscard]] std::vector<RimSample> sampleRim(const Shape& shape, Length step, Length standOff);

} // namespace coppertrace
