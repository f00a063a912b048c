#pragma once

#include "core/formats/gerber/gerber_reader.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

namespace coppertrace::testing {

// In square millimetres, with the objects applied in order.
inline double darkArea(const gerber::Image& image) {
    std::vector<Shape> dark;
    for (const gerber::Object& object : image.objects) {
        if (object.dark) {
            std::ranges::copy(image.shapesOf(object), std::back_inserter(dark));
        } else {
            dark = shapesOf(differenceOf(dark, image.shapesOf(object)));
        }
    }
    double area = 0;
    for (const Polygon& island : unionOf(dark)) {
        area += island.area();
    }
    return area;
}

inline bool isDarkAt(const gerber::Image& image, Point place) {
    bool dark = false;
    for (const gerber::Object& object : image.objects) {
        if (std::ranges::any_of(image.shapesOf(object), [&](const Shape& shape) { return covers(shape, place); })) {
            dark = object.dark;
        }
    }
    return dark;
}

} // namespace coppertrace::testing
