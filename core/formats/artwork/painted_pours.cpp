#include "core/formats/artwork/painted_pours.h"

#include "core/base/disjoint_sets.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

#include <algorithm>
#include <map>

namespace coppertrace::artwork {
namespace {

// Files round a region's corners and a stroke's ends alike, but an arc's chords stray a little.
constexpr Length edgeTolerance = 0.004_mm;
constexpr std::size_t fewestStrokesOfPour = 3;

using ShapeNumbers = std::vector<std::uint32_t>;

// Replaces some shapes of a drawing by polygons.
class PourReplacer {
public:
    explicit PourReplacer(Drawing& drawing) : m_drawing(drawing), m_isReplaced(drawing.size()) {}

    [[nodiscard]] bool isReplaced(std::uint32_t number) const { return m_isReplaced[number]; }

    // The polygons take the line and the attributes of the first shape.
    void replace(const ShapeNumbers& numbers, const std::vector<Polygon>& polygons) {
        const DrawnShape& first = m_drawing[numbers.front()];
        for (const Polygon& polygon : polygons) {
            m_areas.push_back({.shape = {withoutSlivers(polygon)},
                               .object = first.object,
                               .line = first.line,
                               .attributes = first.attributes});
        }
        for (const std::uint32_t number : numbers) {
            m_isReplaced[number] = true;
        }
    }

    void unite(const ShapeNumbers& numbers) {
        std::vector<Shape> shapes;
        shapes.reserve(numbers.size());
        for (const std::uint32_t number : numbers) {
            shapes.push_back(m_drawing[number].shape);
        }
        replace(numbers, unionOf(shapes));
    }

    void finish() {
        if (m_areas.empty()) {
            return;
        }
        for (std::size_t number = 0; number < m_drawing.size(); ++number) {
            if (!m_isReplaced[number]) {
                m_areas.push_back(std::move(m_drawing[number]));
            }
        }
        m_drawing = std::move(m_areas);
    }

private:
    // Strokes that just meet leave hairline holes between them, which no etching would.
    static Polygon withoutSlivers(const Polygon& polygon) {
        std::vector<Ring> rings{polygon.rings().front()};
        for (const Ring& hole : std::span(polygon.rings()).subspan(1)) {
            const Polygon area({hole});
            if (area.area() > diagonalOf(area.bounds()).millimetres() * touchTolerance.millimetres()) {
                rings.push_back(hole);
            }
        }
        return rings.size() == polygon.rings().size() ? polygon : Polygon(std::move(rings));
    }

    Drawing& m_drawing;
    Drawing m_areas;
    std::vector<bool> m_isReplaced;
};

bool liesOnEdge(const Polygon& polygon, Point place) {
    bool found = false;
    polygon.visitEdges(Box::around(place, edgeTolerance), [&](const Segment& edge) {
        found = found || distance(nearestOn(edge, place), place) <= edgeTolerance;
    });
    return found;
}

Length perimeterOf(const Polygon& polygon) {
    Length length;
    polygon.visitEdges(polygon.bounds(), [&length](const Segment& edge) { length += edge.length(); });
    return length;
}

// The strokes of one pen that start and end on the edge of one region.
struct EdgeStrokes {
    ShapeNumbers strokes; // also those that cross the region, along the seams that lead to its holes
    std::size_t alongEdge = 0;
    Length lengthAlongEdge;
};

void addIfOnEdge(const Polygon& region, const Shape& stroke, std::uint32_t number,
                 std::map<Length, EdgeStrokes>& byPen) {
    const auto path = pathPoints(stroke);
    const auto [start, middle, end] = path.value_or(std::array{stroke.anchor(), stroke.anchor(), stroke.anchor()});
    if (!liesOnEdge(region, start) || !liesOnEdge(region, end)) {
        return;
    }
    const bool alongEdge = liesOnEdge(region, middle);
    if (alongEdge || region.contains(middle)) {
        EdgeStrokes& found = byPen[stroke.radius];
        found.strokes.push_back(number);
        found.alongEdge += alongEdge ? 1 : 0;
        found.lengthAlongEdge += alongEdge ? stroke.pathLength() : Length();
    }
}

void mergeEdgeStrokes(Drawing& drawing, const Progress& progress) {
    std::vector<BoxIndex::Entry> entries;
    for (std::uint32_t number = 0; number < drawing.size(); ++number) {
        if (drawing[number].kind == DrawnAs::Stroke && !drawing[number].penPath) {
            entries.push_back({Box::around(drawing[number].shape.anchor()), number});
        }
    }
    const BoxIndex strokeStarts(entries);
    PourReplacer replacer(drawing);
    for (std::uint32_t number = 0; number < drawing.size() && !entries.empty(); ++number) {
        const auto* region = std::get_if<Polygon>(&drawing[number].shape.core);
        if (drawing[number].kind != DrawnAs::Area || region == nullptr) {
            continue;
        }
        progress.report(0);
        std::map<Length, EdgeStrokes> byPen;
        strokeStarts.visit(region->bounds().grown(edgeTolerance), [&](std::uint32_t stroke) {
            if (!replacer.isReplaced(stroke)) {
                addIfOnEdge(*region, drawing[stroke].shape, stroke, byPen);
            }
        });
        const auto best =
            std::ranges::max_element(byPen, {}, [](const auto& pen) { return pen.second.lengthAlongEdge; });
        if (best == byPen.end() || best->second.alongEdge == 0) {
            continue;
        }
        auto& [radius, found] = *best;
        found.strokes.insert(found.strokes.begin(), number);
        // Swelling the region gives the same copper as uniting it with a stroke for each edge, far more quickly.
        const double share = found.lengthAlongEdge.real() / perimeterOf(*region).real();
        if (share > 0.995 && share < 1.005) {
            replacer.replace(found.strokes, swollen(*region, radius));
        } else if (share > 0.25 && found.alongEdge >= fewestStrokesOfPour) {
            replacer.unite(found.strokes);
        }
    }
    replacer.finish();
}

// Whether two strokes of one pen run side by side with no gap between them.
bool paintsBeside(const Segment& one, const Segment& other, Length penWidth) {
    const Vector along = Vector::of(one.end - one.start);
    const double length = along.length();
    const Vector unit = along * (1 / length);
    const Vector start = Vector::of(other.start - one.start);
    const Vector end = Vector::of(other.end - one.start);
    const double apart = std::abs(unit.cross(start));
    const double shared = std::min(length, std::max(unit.dot(start), unit.dot(end))) -
                          std::max(0.0, std::min(unit.dot(start), unit.dot(end)));
    return apart > edgeTolerance.real() && apart <= (penWidth + touchTolerance).real() &&
           std::abs(unit.cross(start) - unit.cross(end)) <= edgeTolerance.real() && shared > 0 &&
           2 * shared >= std::min(length, other.length().real());
}

// Finds the strokes of one pen that paint areas.
class PaintFinder {
public:
    PaintFinder(const Drawing& drawing, const ShapeNumbers& strokes) : m_drawing(drawing), m_strokes(strokes) {
        std::vector<BoxIndex::Entry> entries;
        entries.reserve(strokes.size());
        for (std::uint32_t member = 0; member < strokes.size(); ++member) {
            entries.push_back({shapeOf(member).bounds(), member});
        }
        m_index = BoxIndex(entries);
    }

    // The strokes of each painted area.
    [[nodiscard]] std::vector<ShapeNumbers> find(const Progress& progress) {
        DisjointSets areas(m_strokes.size());
        findFill(areas, progress);
        std::vector<bool> isPaint = m_isFill;
        for (std::uint32_t member = 0; member < m_strokes.size() && m_hasFill; ++member) {
            if (!m_isFill[member]) {
                isPaint[member] = bordersFill(member);
            }
        }
        std::map<std::size_t, ShapeNumbers> byArea;
        for (std::uint32_t member = 0; member < m_strokes.size(); ++member) {
            if (isPaint[member]) {
                progress.report(0);
                m_index.visit(shapeOf(member).bounds(), [&](std::uint32_t other) {
                    if (other < member && isPaint[other] && areas.find(other) != areas.find(member) &&
                        touches(shapeOf(member), shapeOf(other))) {
                        areas.join(other, member);
                    }
                });
            }
        }
        for (std::uint32_t member = 0; member < m_strokes.size(); ++member) {
            if (isPaint[member]) {
                byArea[areas.find(member)].push_back(m_strokes[member]);
            }
        }
        std::vector<ShapeNumbers> found;
        found.reserve(byArea.size());
        for (auto& [area, strokes] : byArea) {
            found.push_back(std::move(strokes));
        }
        return found;
    }

private:
    [[nodiscard]] const Shape& shapeOf(std::uint32_t member) const { return m_drawing[m_strokes[member]].shape; }

    [[nodiscard]] const Segment* lineOf(std::uint32_t member) const {
        const auto* line = std::get_if<Segment>(&shapeOf(member).core);
        return line != nullptr && line->start != line->end ? line : nullptr;
    }

    void findFill(DisjointSets& areas, const Progress& progress) {
        constexpr std::uint32_t strokesPerPoll = 256;
        for (std::uint32_t member = 0; member < m_strokes.size(); ++member) {
            if (member % strokesPerPoll == 0) {
                progress.report(0);
            }
            if (const Segment* line = lineOf(member)) {
                m_index.visit(shapeOf(member).bounds().grown(touchTolerance), [&](std::uint32_t other) {
                    if (other != member && lineOf(other) != nullptr &&
                        paintsBeside(*line, *lineOf(other), shapeOf(member).radius * 2)) {
                        areas.join(member, other);
                    }
                });
            }
        }
        std::vector<std::size_t> sizes(m_strokes.size());
        for (std::size_t member = 0; member < m_strokes.size(); ++member) {
            ++sizes[areas.find(member)];
        }
        for (std::size_t member = 0; member < m_strokes.size(); ++member) {
            m_isFill.push_back(sizes[areas.find(member)] >= fewestStrokesOfPour);
            m_hasFill = m_hasFill || m_isFill.back();
        }
    }

    // The stroke round a painted area touches the fill all along, while a track leaves it.
    [[nodiscard]] bool bordersFill(std::uint32_t member) const {
        constexpr int samples = 8;
        const Shape& stroke = shapeOf(member);
        const auto* arc = std::get_if<Arc>(&stroke.core);
        const Point start = stroke.anchor();
        const Vector along = lineOf(member) != nullptr ? Vector::of(lineOf(member)->end - start) : Vector();
        for (int sample = 0; sample <= samples; ++sample) {
            const double fraction = sample / static_cast<double>(samples);
            const Shape pen{arc != nullptr ? arc->at(fraction) : start + (along * fraction).rounded(), stroke.radius};
            bool touchesFill = false;
            m_index.visit(pen.bounds(), [&](std::uint32_t other) {
                touchesFill = touchesFill || (m_isFill[other] && touches(pen, shapeOf(other)));
            });
            if (!touchesFill) {
                return false;
            }
        }
        return true;
    }

    const Drawing& m_drawing;
    const ShapeNumbers& m_strokes;
    BoxIndex m_index;
    std::vector<bool> m_isFill;
    bool m_hasFill = false;
};

void mergeFillStrokes(Drawing& drawing, const Progress& progress) {
    std::map<Length, ShapeNumbers> byPen;
    for (std::uint32_t number = 0; number < drawing.size(); ++number) {
        if (drawing[number].kind == DrawnAs::Stroke && !drawing[number].penPath) {
            byPen[drawing[number].shape.radius].push_back(number);
        }
    }
    PourReplacer replacer(drawing);
    for (const auto& [radius, strokes] : byPen) {
        for (const ShapeNumbers& area : PaintFinder(drawing, strokes).find(progress)) {
            progress.report(0);
            replacer.unite(area);
        }
    }
    replacer.finish();
}

} // namespace

void mergePaintedPours(Drawing& drawing, const Progress& progress) {
    mergeEdgeStrokes(drawing, progress);
    mergeFillStrokes(drawing, progress);
}

} // namespace coppertrace::artwork
