#include "core/formats/gerber/plotter.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/contour.h"
#include "core/formats/gerber/numbers.h"

#include <utility>

namespace coppertrace::gerber {

Point Plotter::mapped(Point point) const {
    return Point{checkedPlace(point.x.real() * m_state.axisSigns.x * m_state.axisScales.x),
                 checkedPlace(point.y.real() * m_state.axisSigns.y * m_state.axisScales.y)} +
           m_state.imageOffset;
}

Transform Plotter::apertureTransform(Point origin) const {
    // To negate y is to negate x and turn by half a circle.
    const Angle rotation = m_state.mirrorsY ? m_state.rotation + Angle::fromDegrees(180) : m_state.rotation;
    return {{m_state.mirrorsX != m_state.mirrorsY, rotation, origin}, m_state.scale};
}

std::optional<Arc> Plotter::arcTo(Point target, Point arcOffset) const {
    if (m_state.interpolation == Interpolation::Straight) {
        return std::nullopt;
    }
    return arcOfDraw({m_position, target}, arcOffset, m_state.interpolation == Interpolation::Clockwise,
                     m_state.quadrants);
}

Object Plotter::newObject(ObjectKind kind, const std::string& function, std::uint32_t code) {
    return {.line = m_state.line,
            .aperture = code,
            .attributes = m_attributes.current(function),
            .kind = kind,
            .dark = m_state.dark};
}

void Plotter::moveTo(Point target) {
    closeContour();
    m_position = target;
}

void Plotter::stroke(const Segment& path, const Shape& pen, Object object) {
    if (const auto* centre = std::get_if<Point>(&pen.core)) {
        const Segment moved{path.start + *centre, path.end + *centre};
        m_builder.addShape(path.start == path.end ? Shape{moved.start, pen.radius} : Shape{moved, pen.radius});
    } else {
        const Box size = pen.bounds();
        const Length radius = std::min(size.width(), size.height()) / 2;
        object.penPath = m_builder.addPenPath(path.start == path.end ? Shape{path.start, radius} : Shape{path, radius});
        m_builder.addShape(dragged(pen, path));
    }
    m_builder.addObject(object);
}

void Plotter::drawTo(Point target, Point arcOffset, const Aperture& aperture, std::uint32_t code) {
    const std::optional<Arc> arc = arcTo(target, arcOffset);
    const Point start = mapped(std::exchange(m_position, target));
    if (aperture.block) {
        throw Error(Tr::tr("A block aperture cannot draw a line."));
    }
    const Shape pen = apertureTransform({}).apply(aperture.shape.pen);
    const Object object = newObject(ObjectKind::Stroke, aperture.function, code);
    const auto* penCentre = std::get_if<Point>(&pen.core);
    if (!arc) {
        stroke({start, mapped(target)}, pen, object);
    } else if (penCentre != nullptr && *penCentre == Point() && m_state.axisScales.x == m_state.axisScales.y) {
        const bool mirrored = m_state.axisSigns.x != m_state.axisSigns.y;
        m_builder.addShape({Arc{start, mapped(target), mapped(arc->centre), arc->clockwise != mirrored}, pen.radius});
        m_builder.addObject(object);
    } else {
        Ring chords{arc->start};
        appendChords(*arc, chords);
        for (std::size_t chord = 1; chord < chords.size(); ++chord) {
            stroke({mapped(chords[chord - 1]), mapped(chords[chord])}, pen, object);
        }
    }
}

void Plotter::flashAt(Point target, const Aperture& aperture, std::uint32_t code) {
    m_position = target;
    Object object = newObject(ObjectKind::Flash, aperture.function, code);
    object.centre = mapped(target);
    const Transform transform = apertureTransform(object.centre);
    if (aperture.block) {
        m_builder.use({.block = *aperture.block,
                       .transform = transform,
                       .flipsPolarity = !m_state.dark,
                       .attributes = object.attributes});
        return;
    }
    for (const Shape& piece : aperture.shape.pieces) {
        m_builder.addShape(transform.apply(piece));
    }
    m_builder.addObject(object);
}

void Plotter::beginRegion() {
    closeContour();
    m_inRegion = true;
}

void Plotter::extendContour(Point target, Point arcOffset) {
    constexpr std::size_t maxVertices = 4'000'000;
    if (m_contour.empty()) {
        m_contour.push_back(m_position);
        m_contourLine = m_state.line;
    }
    if (const std::optional<Arc> arc = arcTo(target, arcOffset)) {
        appendChords(*arc, m_contour);
    } else {
        m_contour.push_back(target);
    }
    m_position = target;
    if (m_contour.size() > maxVertices) {
        throw FatalProblem(Tr::tr("A region has more than %1 corners.").arg(maxVertices));
    }
}

void Plotter::closeContour() {
    if (m_contour.empty()) {
        return;
    }
    Ring contour = std::exchange(m_contour, {});
    for (Point& vertex : contour) {
        vertex = mapped(vertex);
    }
    for (Shape& area : areasOfContour(std::move(contour))) {
        m_builder.addShape(std::move(area));
    }
    Object object = newObject(ObjectKind::Region, m_attributes.function(), 0);
    object.line = m_contourLine;
    m_builder.addObject(object);
}

void Plotter::endRegion() {
    m_inRegion = false;
    closeContour();
}

} // namespace coppertrace::gerber
