#pragma once

#include "core/base/progress.h"
#include "core/geometry/shape.h"

#include <span>

namespace coppertrace {

// The edge of a shape, to be filled by the even-odd rule. Nothing for a shape without area.
[[nodiscard]] std::vector<Ring> ringsOf(const Shape& shape, Length tolerance = chordTolerance);

// These give one polygon for each island. The shapes on either side may overlap.
[[nodiscard]] std::vector<Polygon> unionOf(std::span<const Shape> shapes);
[[nodiscard]] std::vector<Polygon> differenceOf(std::span<const Shape> shapes, std::span<const Shape> removed);
[[nodiscard]] std::vector<Polygon> intersectionOf(std::span<const Shape> first, std::span<const Shape> second);

// The same as differenceOf for one shape, but quick for a plane with thousands of clearances. Throws Cancelled.
[[nodiscard]] std::vector<Polygon> cutOut(const Shape& shape, std::span<const Shape> removed,
                                          const Progress& progress = {});

// Everything within `radius` of a polygon whose first ring is the outer one.
[[nodiscard]] std::vector<Polygon> swollen(const Polygon& polygon, Length radius);

// The cutouts may overlap each other and the edge. Where none does, the rings are kept as they are, which is quick.
[[nodiscard]] std::vector<Polygon> withCutouts(Ring outer, std::vector<Ring> cutouts);

// Whether a shape lies within a polygon, clear of all its edges.
[[nodiscard]] bool encloses(const Polygon& polygon, const Shape& shape);

[[nodiscard]] std::vector<Shape> shapesOf(const std::vector<Polygon>& polygons);

} // namespace coppertrace
