#pragma once

#include "core/formats/gerber/aperture_table.h"
#include "core/formats/gerber/arcs.h"
#include "core/formats/gerber/attributes.h"
#include "core/formats/gerber/image_builder.h"

namespace coppertrace::gerber {

enum class Interpolation : std::uint8_t { Straight, Clockwise, CounterClockwise };

// What the commands so far have set.
struct PlotState {
    Interpolation interpolation = Interpolation::Straight;
    QuadrantMode quadrants = QuadrantMode::Unstated;
    bool dark = true;
    std::uint32_t line = 0;

    // Of LM, LR and LS.
    bool mirrorsX = false;
    bool mirrorsY = false;
    Angle rotation;
    double scale = 1;

    // Of the old image commands MI, SF and OF, which change coordinates and leave apertures alone.
    Vector axisSigns{1, 1};
    Vector axisScales{1, 1};
    Point imageOffset;
};

// Turns moves, draws and flashes into objects. Places are as the file gives them.
class Plotter {
public:
    Plotter(ImageBuilder& builder, AttributeState& attributes) : m_builder(builder), m_attributes(attributes) {}

    [[nodiscard]] PlotState& state() { return m_state; }
    [[nodiscard]] Point position() const { return m_position; }
    [[nodiscard]] bool isInRegion() const { return m_inRegion; }

    void moveTo(Point target);
    void drawTo(Point target, Point arcOffset, const Aperture& aperture, std::uint32_t code);
    void flashAt(Point target, const Aperture& aperture, std::uint32_t code);

    void beginRegion();
    void extendContour(Point target, Point arcOffset);
    void endRegion();

private:
    [[nodiscard]] Point mapped(Point point) const;
    [[nodiscard]] Transform apertureTransform(Point origin) const;
    [[nodiscard]] std::optional<Arc> arcTo(Point target, Point arcOffset) const;
    [[nodiscard]] Object newObject(ObjectKind kind, const std::string& function, std::uint32_t code);
    void stroke(const Segment& path, const Shape& pen, Object object);
    void closeContour();

    ImageBuilder& m_builder;
    AttributeState& m_attributes;
    PlotState m_state;
    Point m_position;
    bool m_inRegion = false;
    Ring m_contour;
    std::uint32_t m_contourLine = 0;
};

} // namespace coppertrace::gerber
