#include "core/formats/artwork/drawing.h"

#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

// In square millimetres. An eraser that only meets a shape's edge takes no more than this.
constexpr double negligibleArea = 0.0005;

// The objects of an image that erase, by place.
class Erasers {
public:
    Erasers(const gerber::Image& image, bool darkErases) : m_image(image) {
        std::vector<BoxIndex::Entry> entries;
        for (const gerber::Object& object : image.objects) {
            for (std::uint32_t part = 0; object.dark == darkErases && part < object.shapeCount; ++part) {
                if (const Shape& shape = image.shapes[object.firstShape + part]; hasArea(shape)) {
                    entries.push_back({shape.bounds(), static_cast<std::uint32_t>(m_erasers.size())});
                    m_erasers.emplace_back(static_cast<std::size_t>(&object - image.objects.data()),
                                           object.firstShape + part);
                }
            }
        }
        m_index = BoxIndex(entries);
    }

    // Adds what the objects from number `firstObject` on leave of a shape.
    void addRemainder(DrawnShape drawn, std::size_t firstObject, Drawing& drawing, const Progress& progress) const {
        const std::vector<Shape> erasers = erasersOf(drawn, firstObject);
        if (erasers.empty()) {
            drawing.push_back(std::move(drawn));
            return;
        }
        const std::vector<Polygon> rest = cutOut(drawn.shape, erasers, progress);
        if (drawn.kind != DrawnAs::Area && rest.size() == 1 &&
            std::abs(Polygon(ringsOf(drawn.shape)).area() - rest.front().area()) < negligibleArea) {
            drawing.push_back(std::move(drawn));
            return;
        }
        drawn.kind = drawn.kind == DrawnAs::Flash ? DrawnAs::Flash : DrawnAs::Area;
        drawn.penPath = {};
        for (const Polygon& polygon : rest) {
            drawn.shape = {polygon};
            drawing.push_back(drawn);
        }
    }

private:
    [[nodiscard]] std::vector<Shape> erasersOf(const DrawnShape& drawn, std::size_t firstObject) const {
        std::vector<Shape> erasers;
        if (m_erasers.empty() || m_erasers.back().first < firstObject || !hasArea(drawn.shape)) {
            return erasers;
        }
        m_index.visit(drawn.shape.bounds(), [&](std::uint32_t found) {
            const auto [object, shape] = m_erasers[found];
            // cutOut() sorts a pour's thousands of erasers more cheaply than touches() would.
            if (object >= firstObject && (drawn.kind == DrawnAs::Area || touches(drawn.shape, m_image.shapes[shape]))) {
                erasers.push_back(m_image.shapes[shape]);
            }
        });
        return erasers;
    }

    const gerber::Image& m_image;
    std::vector<std::pair<std::size_t, std::uint32_t>> m_erasers; // the object and its shape
    BoxIndex m_index;
};

DrawnAs drawnAs(gerber::ObjectKind kind) {
    if (kind == gerber::ObjectKind::Region) {
        return DrawnAs::Area;
    }
    return kind == gerber::ObjectKind::Flash ? DrawnAs::Flash : DrawnAs::Stroke;
}

Drawing applyObjects(const gerber::Image& image, const Polygon* negativeExtent, const Progress& progress) {
    constexpr std::size_t objectsPerPoll = 1024;
    const bool negative = negativeExtent != nullptr;
    const Erasers erasers(image, negative);
    Drawing drawing;
    if (negative) {
        erasers.addRemainder({.shape = {*negativeExtent}}, 0, drawing, progress);
    }
    drawing.reserve(drawing.size() + std::ranges::count(image.objects, !negative, &gerber::Object::dark));
    for (std::size_t index = 0; index < image.objects.size(); ++index) {
        if (index % objectsPerPoll == 0) {
            progress.report(0);
        }
        const gerber::Object& object = image.objects[index];
        if (object.dark == negative) {
            continue;
        }
        for (const Shape& shape : image.shapesOf(object)) {
            erasers.addRemainder({.shape = shape,
                                  .kind = negative ? DrawnAs::Area : drawnAs(object.kind),
                                  .centre = object.centre,
                                  .object = static_cast<std::uint32_t>(index),
                                  .line = object.line,
                                  .attributes = object.attributes,
                                  .penPath = negative ? Id<Shape>() : object.penPath},
                                 index + 1, drawing, progress);
        }
    }
    return drawing;
}

} // namespace

Drawing positiveDrawing(const gerber::Image& image, const Progress& progress) {
    return applyObjects(image, nullptr, progress);
}

Drawing negativeDrawing(const gerber::Image& image, const Polygon& extent, const Progress& progress) {
    return applyObjects(image, &extent, progress);
}

BoxIndex indexOf(const Drawing& drawing) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(drawing.size());
    for (const DrawnShape& drawn : drawing) {
        entries.push_back({drawn.shape.bounds(), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

BoxIndex indexOf(std::span<const Point> places) {
    std::vector<BoxIndex::Entry> entries;
    entries.reserve(places.size());
    for (const Point place : places) {
        entries.push_back({Box::around(place), static_cast<std::uint32_t>(entries.size())});
    }
    return BoxIndex(entries);
}

bool hasArea(const Shape& shape) {
    return !shape.radius.isZero() || std::holds_alternative<Rectangle>(shape.core) ||
           std::holds_alternative<Polygon>(shape.core);
}

std::optional<std::array<Point, 3>> pathPoints(const Shape& shape) {
    if (const auto* segment = std::get_if<Segment>(&shape.core)) {
        return std::array{segment->start, midpoint(segment->start, segment->end), segment->end};
    }
    if (const auto* arc = std::get_if<Arc>(&shape.core)) {
        return std::array{arc->start, arc->at(0.5), arc->end};
    }
    return std::nullopt;
}

Length diagonalOf(const Box& box) {
    return distance({}, {box.width(), box.height()});
}

} // namespace coppertrace::artwork
