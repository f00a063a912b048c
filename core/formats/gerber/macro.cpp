#include "core/formats/gerber/macro.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/contour.h"
#include "core/formats/gerber/macro_expression.h"
#include "core/formats/gerber/numbers.h"
#include "core/geometry/booleans.h"
#include "core/input/lines.h"

namespace coppertrace::gerber {
namespace {

constexpr int maxTargetRings = 100;
constexpr std::size_t maxPrimitives = 5000;

// The numbers of one primitive after its code, read in turn.
class PrimitiveFields {
public:
    PrimitiveFields(std::string_view text, const MacroVariables& variables, double unit)
        : m_rest(text), m_variables(variables), m_unit(unit) {}

    double number() {
        if (trimmed(m_rest).empty()) {
            throw Error(Tr::tr("A primitive of its macro has too few numbers."));
        }
        const std::string_view field = m_rest.substr(0, m_rest.find(','));
        m_rest.remove_prefix(std::min(field.size() + 1, m_rest.size()));
        return evaluateExpression(field, m_variables);
    }
    // Exporters let a difference of sizes fall below zero, and mean nothing by it.
    Length size() { return checkedSize(std::max(number(), 0.0) * m_unit); }
    Point point() { return {offset(), offset()}; }
    // The last number, which many files leave out.
    Angle rotation() { return trimmed(m_rest).empty() ? Angle() : Angle::fromDegrees(std::fmod(number(), 360)); }

private:
    Length offset() {
        const double value = number() * m_unit;
        return value < 0 ? -checkedSize(-value) : checkedSize(value);
    }

    std::string_view m_rest;
    const MacroVariables& m_variables;
    double m_unit;
};

std::vector<Shape> discPrimitive(PrimitiveFields& fields) {
    const Length diameter = fields.size();
    return {Shape::circle(fields.point(), diameter)};
}

std::vector<Shape> linePrimitive(PrimitiveFields& fields) {
    const Length width = fields.size();
    const Point start = fields.point();
    const Point end = fields.point();
    const Angle direction = Angle::fromRadians(std::atan2((end - start).y.real(), (end - start).x.real()));
    return {Shape{Rectangle{midpoint(start, end), distance(start, end), width, direction}}};
}

std::vector<Shape> rectanglePrimitive(PrimitiveFields& fields, bool byCorner) {
    const Length width = fields.size();
    const Length height = fields.size();
    const Point centre = fields.point() + (byCorner ? Point{width / 2, height / 2} : Point());
    return {Shape{Rectangle{centre, width, height, {}}}};
}

std::vector<Shape> outlinePrimitive(PrimitiveFields& fields) {
    const double count = fields.number();
    Ring ring;
    while (static_cast<double>(ring.size()) <= count) {
        ring.push_back(fields.point());
    }
    return areasOfContour(std::move(ring));
}

std::vector<Shape> polygonPrimitive(PrimitiveFields& fields) {
    const double corners = fields.number();
    const Point centre = fields.point();
    return {regularPolygon(centre, fields.size(), corners)};
}

Shape ringShape(Point centre, Length outer, Length inner) {
    if (inner < Length::fromNanometres(2)) {
        return Shape::circle(centre, outer);
    }
    std::vector<Ring> rings = ringsOf(Shape::circle(centre, outer));
    rings.push_back(ringsOf(Shape::circle(centre, inner)).front());
    return {Polygon(std::move(rings))};
}

std::vector<Shape> crossShapes(Point centre, Length length, Length width) {
    return {{Rectangle{centre, length, width, {}}}, {Rectangle{centre, width, length, {}}}};
}

std::vector<Shape> targetPrimitive(PrimitiveFields& fields) {
    const Point centre = fields.point();
    Length diameter = fields.size();
    const Length width = fields.size();
    const Length gap = fields.size();
    const double rings = std::min<double>(fields.number(), maxTargetRings);
    const Length hairWidth = fields.size();
    std::vector<Shape> shapes = crossShapes(centre, fields.size(), hairWidth);
    for (int ring = 0; ring < rings && diameter > Length() && !width.isZero(); ++ring) {
        shapes.push_back(ringShape(centre, diameter, diameter - width * 2));
        diameter -= (width + gap) * 2;
    }
    return shapes;
}

std::vector<Shape> thermalPrimitive(PrimitiveFields& fields) {
    const Point centre = fields.point();
    const Length outer = fields.size();
    const Length inner = fields.size();
    const Length gap = fields.size();
    if (inner >= outer) {
        return {};
    }
    return shapesOf(differenceOf(std::array{ringShape(centre, outer, inner)}, crossShapes(centre, outer * 2, gap)));
}

std::vector<Shape> shapesOfPrimitive(std::int64_t code, PrimitiveFields& fields) {
    switch (code) {
    case 1:
        return discPrimitive(fields);
    case 2:
    case 20:
        return linePrimitive(fields);
    case 21:
    case 22:
        return rectanglePrimitive(fields, code == 22);
    case 4:
        return outlinePrimitive(fields);
    case 5:
        return polygonPrimitive(fields);
    case 6:
        return targetPrimitive(fields);
    case 7:
        return thermalPrimitive(fields);
    default:
        throw Error(Tr::tr("Its macro has a primitive of an unknown kind."));
    }
}

void assignVariable(std::string_view word, MacroVariables& variables) {
    const std::size_t equals = word.find('=');
    const std::int64_t number = parseInteger(trimmed(word.substr(1, equals - 1))).value_or(0);
    if (equals == std::string_view::npos || number < 1 || number > INT32_MAX) {
        throw Error(Tr::tr("The expression \"%1\" has no value.").arg(excerptForMessage(word)));
    }
    const double value = evaluateExpression(word.substr(equals + 1), variables);
    variables[static_cast<int>(number)] = value;
}

} // namespace

Shape regularPolygon(Point centre, Length diameter, double corners) {
    constexpr int maxCorners = 360; // the format allows 12, and exporters write more
    if (corners < 3 || corners > maxCorners) {
        throw Error(Tr::tr("A polygon must have from 3 to %1 corners.").arg(maxCorners));
    }
    const int count = static_cast<int>(corners);
    Ring ring;
    for (int corner = 0; corner < count; ++corner) {
        ring.push_back(centre + rotated({diameter / 2, {}}, Angle::fromDegrees(360.0 * corner / count)));
    }
    return {Polygon({std::move(ring)})};
}

std::vector<Primitive> evaluateMacro(const Macro& macro, std::span<const double> parameters, double unit) {
    MacroVariables variables;
    for (const double parameter : parameters) {
        variables.emplace(static_cast<int>(variables.size()) + 1, parameter);
    }
    std::vector<Primitive> primitives;
    for (std::string_view word : macro) {
        if (word.starts_with('$')) {
            assignVariable(word, variables);
            continue;
        }
        const std::int64_t code = parseInteger(takeNumber(word)).value_or(-1);
        if (code == 0) {
            continue;
        }
        word = trimmed(word);
        PrimitiveFields fields(word.substr(word.starts_with(',') ? 1 : 0), variables, unit);
        const bool adds = code == 6 || code == 7 || fields.number() != 0;
        const std::vector<Shape> shapes = shapesOfPrimitive(code, fields);
        const Placement turn{.rotation = fields.rotation()};
        for (const Shape& shape : shapes) {
            primitives.push_back({shape.placed(turn), adds});
        }
        if (primitives.size() > maxPrimitives) {
            throw Error(Tr::tr("Its macro has more than %1 primitives.").arg(maxPrimitives));
        }
    }
    return primitives;
}

} // namespace coppertrace::gerber
