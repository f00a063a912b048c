#include "tests/support/random_shape.h"

namespace coppertrace::testing {

Shape randomShape(std::mt19937& random) {
    const auto length = [&](int most) { return Length::fromMicrometres(static_cast<std::int64_t>(random() % most)); };
    const auto place = [&] { return Point{length(8000), length(8000)}; };
    const auto angle = [&] { return Angle::fromDegrees(static_cast<double>(random() % 24) * 15); };
    const Point centre = place();
    const Point spoke{length(3000) + 0.1_mm, {}};
    switch (random() % 5) {
    case 0:
        return {centre, length(500)};
    case 1:
        return {Segment{centre, place()}, length(500)};
    case 2:
        return {Arc{centre + rotated(spoke, angle()), centre + rotated(spoke, angle()), centre, random() % 2 == 0},
                length(500)};
    case 3:
        return {Rectangle{centre, length(3000), length(3000), angle()}, length(200)};
    default:
        Ring ring;
        for (int degrees = 0; degrees < 360; degrees += 4) {
            ring.push_back(centre + rotated({spoke.x + length(200), {}}, Angle::fromDegrees(degrees)));
        }
        return {Polygon({ring}), {}};
    }
}

} // namespace coppertrace::testing
