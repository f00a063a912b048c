#include "core/formats/ipc2581/strokes.h"

#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {
namespace {

constexpr double maxDashes = 2000;
constexpr int maxHatchLines = 500;

Length lengthOf(const Path::value_type& part) {
    return std::visit([](const auto& curve) { return curve.length(); }, part);
}

Point endOf(const Path::value_type& part) {
    return std::visit([](const auto& curve) { return curve.end; }, part);
}

Point startOf(const Path::value_type& part) {
    return std::visit([](const auto& curve) { return curve.start; }, part);
}

// The overhangs are how far a square end reaches beyond the start and the end.
Shape flatEnded(const Segment& line, Length width, Length before, Length after) {
    const Vector along = Vector::of(line.end - line.start);
    const Angle direction = Angle::fromRadians(std::atan2(along.y, along.x));
    const Point shift = rotated({(after - before) / 2, {}}, direction);
    return {Rectangle{midpoint(line.start, line.end) + shift, line.length() + before + after, width, direction}};
}

Shape flatEnded(const Arc& arc, Length width, Length before, Length after) {
    const double radius = std::max(arc.radius().real(), 1.0);
    const auto moved = [&](Point point, double outwards) {
        return arc.centre + (Vector::of(point - arc.centre) * std::max(1 + outwards / radius, 0.0)).rounded();
    };
    const auto forwards = [&](Point point, Length by) {
        return (Vector::of(point - arc.centre).turnedLeft() * ((arc.clockwise ? -1 : 1) * by.real() / radius))
            .rounded();
    };
    const double half = width.real() / 2;
    const Arc outer{moved(arc.start, half), moved(arc.end, half), arc.centre, arc.clockwise};
    const Arc inner{moved(arc.end, -half), moved(arc.start, -half), arc.centre, !arc.clockwise};
    Ring ring{outer.start - forwards(arc.start, before), outer.start};
    appendChords(outer, ring);
    ring.insert(ring.end(),
                {outer.end + forwards(arc.end, after), inner.start + forwards(arc.end, after), inner.start});
    appendChords(inner, ring);
    ring.push_back(inner.end - forwards(arc.start, before));
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    return {Polygon({ring})};
}

void appendSolid(const Path& path, const LineStyle& style, std::vector<Piece>& pieces) {
    const Ink ink = style.pattern == LinePattern::Erase ? Ink::Erase : Ink::Stroke;
    const Length half = style.width / 2;
    const bool closed = startOf(path.front()) == endOf(path.back()) && !lengthOf(path.front()).isZero();
    const Length overhang = style.end == LineEnd::Square ? half : Length();
    for (std::size_t at = 0; at < path.size(); ++at) {
        Shape round = std::visit([&](const auto& curve) { return Shape{curve, half}; }, path[at]);
        if (style.end == LineEnd::Round || closed || half.isZero()) {
            pieces.push_back({std::move(round), ink});
            continue;
        }
        const Length before = at == 0 ? overhang : Length();
        const Length after = at + 1 == path.size() ? overhang : Length();
        pieces.push_back(
            {std::visit([&](const auto& curve) { return flatEnded(curve, style.width, before, after); }, path[at]), ink,
             std::make_shared<const Shape>(std::move(round))});
        if (at + 1 < path.size()) {
            pieces.push_back({{endOf(path[at]), half}, ink});
        }
    }
}

// The part of a path between two distances from its start.
Path stretchOf(const Path& path, double from, double to) {
    Path stretch;
    double passed = 0;
    for (const auto& part : path) {
        const double length = lengthOf(part).real();
        if (length > 0 && from <= passed + length && passed <= to) {
            const double first = std::max((from - passed) / length, 0.0);
            const double last = std::min((to - passed) / length, 1.0);
            const auto* arc = std::get_if<Arc>(&part);
            const auto at = [&](double fraction) {
                return arc ? arc->at(fraction)
                           : startOf(part) + (Vector::of(endOf(part) - startOf(part)) * fraction).rounded();
            };
            if (arc && at(first) != at(last)) {
                stretch.emplace_back(Arc{at(first), at(last), arc->centre, arc->clockwise});
            } else {
                stretch.emplace_back(Segment{at(first), at(last)});
            }
        }
        passed += length;
    }
    return stretch;
}

// Marks and spaces in turn, in line widths.
std::vector<int> rhythmOf(LinePattern pattern) {
    switch (pattern) {
    case LinePattern::Dotted:
        return {1, 2};
    case LinePattern::Dashed:
        return {3, 3};
    case LinePattern::Centre:
        return {6, 2, 1, 2};
    case LinePattern::Phantom:
        return {6, 2, 1, 2, 1, 2};
    default:
        return {};
    }
}

void appendHatchLines(const Box& bounds, Length width, Length pitch, Angle angle, std::vector<Shape>& lines) {
    const Box turned = Placement{.rotation = -angle}.apply(bounds).grown(width);
    for (Length y = pitch * (turned.min.y.nanometres() / pitch.nanometres()); y <= turned.max.y; y += pitch) {
        lines.push_back({Rectangle{rotated({turned.centre().x, y}, angle), turned.width(), width, angle}});
    }
}

} // namespace

LineStyle LineStyle::of(Node lineDesc, Units units) {
    LineStyle style{units.size(lineDesc, "lineWidth")};
    const Name end = textOf(lineDesc, "lineEnd");
    style.end = isOneOf(end, {"SQUARE"}) ? LineEnd::Square : (isOneOf(end, {"NONE"}) ? LineEnd::Flat : LineEnd::Round);
    constexpr std::array<Name, 6> patterns{"SOLID", "DOTTED", "DASHED", "CENTER", "PHANTOM", "ERASE"};
    const Name stated = textOf(lineDesc, "lineProperty");
    const auto* const pattern = std::ranges::find_if(patterns, [&](Name name) { return isOneOf(stated, {name}); });
    style.pattern =
        pattern == patterns.end() ? LinePattern::Solid : static_cast<LinePattern>(pattern - patterns.begin());
    return style;
}

FillStyle FillStyle::of(Node fillDesc, Units units) {
    constexpr std::array<Name, 5> fills{"FILL", "HOLLOW", "HATCH", "MESH", "VOID"};
    const Name stated = textOf(fillDesc, "fillProperty");
    const auto* const fill = std::ranges::find_if(fills, [&](Name name) { return isOneOf(stated, {name}); });
    const double usualPitch = 4 * numberOf(fillDesc, "lineWidth", 0);
    return {
        fill == fills.end() ? Fill::Hollow : static_cast<Fill>(fill - fills.begin()),
        units.size(fillDesc, "lineWidth", 0),
        {units.size(fillDesc, "pitch1", usualPitch), units.size(fillDesc, "pitch2", usualPitch)},
        {Angle::fromDegrees(numberOf(fillDesc, "angle1", 45)), Angle::fromDegrees(numberOf(fillDesc, "angle2", 135))}};
}

Ring cornersOf(const Box& box) {
    return {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
}

Path closedPathOf(const Ring& ring) {
    Path path;
    for (std::size_t at = 0; at < ring.size(); ++at) {
        path.emplace_back(Segment{ring[at], ring[(at + 1) % ring.size()]});
    }
    return path;
}

std::vector<Point> verticesOf(const Path& path) {
    std::vector<Point> vertices;
    vertices.reserve(path.size() + 1);
    for (const auto& part : path) {
        if (vertices.empty()) {
            vertices.push_back(startOf(part));
        }
        if (const auto* arc = std::get_if<Arc>(&part)) {
            appendChords(*arc, vertices);
        } else if (endOf(part) != vertices.back()) {
            vertices.push_back(endOf(part));
        }
    }
    return vertices;
}

Ring ringOf(const Path& path) {
    Ring ring = verticesOf(path);
    if (ring.size() > 1 && ring.front() == ring.back()) {
        ring.pop_back();
    }
    return ring;
}

void appendStroke(const Path& path, const LineStyle& style, std::vector<Piece>& pieces) {
    if (path.empty()) {
        return;
    }
    const std::vector<int> rhythm = rhythmOf(style.pattern);
    const double width = style.width.real();
    double total = 0;
    for (std::size_t at = 0; !rhythm.empty() && at < path.size(); ++at) {
        total += lengthOf(path[at]).real();
    }
    if (total <= width || total > width * 6 * maxDashes) {
        appendSolid(path, style, pieces);
        return;
    }
    // A mark's length includes its ends.
    const double ends = style.end == LineEnd::Flat ? 0 : width;
    double from = 0;
    for (std::size_t beat = 0; from <= total; beat = (beat + 2) % rhythm.size()) {
        const Path mark = stretchOf(path, from, from + rhythm[beat] * width - ends);
        if (!mark.empty()) {
            appendSolid(mark, style, pieces);
        }
        from += (rhythm[beat] + rhythm[beat + 1]) * width;
    }
}

void appendFill(const Shape& shape, const FillStyle& style, std::vector<Piece>& pieces) {
    if (style.fill == Fill::Hollow) {
        return;
    }
    const std::size_t directions = style.fill == Fill::Mesh ? 2 : (style.fill == Fill::Hatch ? 1 : 0);
    std::vector<Shape> lines;
    for (std::size_t direction = 0; direction < directions; ++direction) {
        const Box bounds = shape.bounds();
        const Length pitch = style.pitches[direction];
        if (style.lineWidth.isZero() || pitch <= style.lineWidth ||
            distance(bounds.min, bounds.max) > pitch * maxHatchLines) {
            lines.clear();
            break;
        }
        appendHatchLines(bounds, style.lineWidth, pitch, style.angles[direction], lines);
    }
    if (lines.empty()) {
        pieces.push_back({shape, style.fill == Fill::Void ? Ink::Void : Ink::Area});
        return;
    }
    for (const Polygon& part : intersectionOf({&shape, 1}, lines)) {
        pieces.push_back({{part}});
    }
}

} // namespace coppertrace::ipc2581
