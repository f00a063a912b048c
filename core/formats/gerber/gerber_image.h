#pragma once

#include "core/base/id.h"
#include "core/geometry/shape.h"
#include "core/model/diagnostic.h"

#include <QStringList>

#include <span>

namespace coppertrace::gerber {

enum class ObjectKind : std::uint8_t { Flash, Stroke, Region };

// What the X2 attributes say of an object. Objects with equal attributes share one entry.
struct Attributes {
    QStringList nets;       // of .N: usually one name. Empty for no net, and for "N/C"
    bool statesNet = false; // .N is present, even if it names no net
    QString part;           // of .P or .C
    QString pin;            // of .P
    QString function;       // the first field of .AperFunction, such as "SMDPad" or "NonConductor"

    bool operator==(const Attributes&) const = default;
};

// One flash, one draw, or one contour of a region.
struct Object {
    Point centre; // of a flash
    std::uint32_t firstShape = 0;
    std::uint32_t shapeCount = 1; // more only for a flash in separate pieces, such as a thermal, or a crossed contour
    std::uint32_t line = 0;
    std::uint32_t aperture = 0; // the D code; 0 for a region
    Id<Attributes> attributes;  // none where no attribute applies
    Id<Shape> penPath;          // for a stroke whose pen is not round: its middle, with half its width as the radius
    ObjectKind kind = ObjectKind::Flash;
    bool dark = true; // a clear object erases what came before it
};

// The picture that one Gerber file draws. Blocks and repeats are written out, and every transform is applied.
//
// A stroke with a round pen is a Segment or an Arc, or a Point where it has no length. A pen of no size gives a radius
// of zero: that leaves no copper, but may draw an outline. A region's cut-ins are resolved, so its Polygon is an outer
// ring and holes. An aperture's holes are holes of its Polygon, and erase nothing.
struct Image {
    std::vector<Object> objects; // in drawing order
    std::vector<Shape> shapes;
    Table<Shape> penPaths;
    Table<Attributes> attributes;
    Box bounds;

    bool inverted = false; // the file has %IPNEG*%. The objects are as written, and fab::StackFile::negative counts it
    bool damaged = false;  // something could not be read, or the file is cut short; the diagnostics say what
    std::vector<Diagnostic> diagnostics; // their source has the line only

    [[nodiscard]] std::span<const Shape> shapesOf(const Object& object) const {
        return std::span(shapes).subspan(object.firstShape, object.shapeCount);
    }
};

} // namespace coppertrace::gerber
