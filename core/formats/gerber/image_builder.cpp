#include "core/formats/gerber/image_builder.h"

#include "core/base/tr.h"
#include "core/formats/gerber/aperture.h"
#include "core/formats/gerber/numbers.h"

#include <utility>

namespace coppertrace::gerber {
namespace {

// A polygon takes about as much memory again as this many vertices.
constexpr double polygonOverhead = 16;

Point scaledPoint(Point point, double scale) {
    return {point.x.scaled(scale), point.y.scaled(scale)};
}

Shape scaledShape(const Shape& shape, double scale) {
    using Core = decltype(shape.core);
    const auto at = [scale](Point point) { return scaledPoint(point, scale); };
    const Overloaded scaleCore{
        [&](Point point) -> Core { return at(point); },
        [&](const Segment& segment) -> Core { return Segment{at(segment.start), at(segment.end)}; },
        [&](const Arc& arc) -> Core { return Arc{at(arc.start), at(arc.end), at(arc.centre), arc.clockwise}; },
        [&](const Rectangle& box) -> Core {
            return Rectangle{at(box.centre), box.width.scaled(scale), box.height.scaled(scale), box.rotation};
        },
        [&](const Polygon& polygon) -> Core {
            std::vector<Ring> rings = polygon.rings();
            for (Ring& ring : rings) {
                std::ranges::transform(ring, ring.begin(), at);
            }
            return Polygon(std::move(rings));
        },
    };
    return {std::visit(scaleCore, shape.core), shape.radius.scaled(scale)};
}

double reachOfPoint(Point point) {
    return std::abs(point.x.real()) + std::abs(point.y.real());
}

double reachOfShape(const Shape& shape) {
    if (const auto* arc = std::get_if<Arc>(&shape.core)) {
        return reachOfPoint(arc->centre) + reachOfPoint(arc->start - arc->centre) + reachOfPoint(arc->end) +
               shape.radius.real();
    }
    const Box bounds = shape.bounds();
    return reachOfPoint(bounds.min) + reachOfPoint(bounds.max);
}

} // namespace

Point Transform::apply(Point point) const {
    return placement.apply(scaledPoint(point, scale));
}

Shape Transform::apply(const Shape& shape) const {
    return scale == 1 ? shape.placed(placement) : scaledShape(shape, scale).placed(placement);
}

Transform Transform::then(const Transform& outer) const {
    Placement inner = placement;
    inner.offset = scaledPoint(inner.offset, outer.scale);
    return {inner.then(outer.placement), scale * outer.scale};
}

ImageBuilder::ImageBuilder(const Limits& limits) : m_limits(limits), m_open(1) {}

void ImageBuilder::requireWithinLimits(const Size& size) const {
    if (size.shapes > static_cast<double>(m_limits.shapes) || size.vertices > static_cast<double>(m_limits.vertices)) {
        throw FatalProblem(Tr::tr("With its repeats and blocks, the file draws more than %1 shapes or %2 corners, "
                                  "which is the limit.")
                               .arg(m_limits.shapes)
                               .arg(m_limits.vertices));
    }
    if (size.nesting > m_limits.blockNesting) {
        throw FatalProblem(Tr::tr("Blocks and repeats are nested more than %1 deep.").arg(m_limits.blockNesting));
    }
    if (size.reach > 10 * farthestPlace) {
        throw FatalProblem(Tr::tr("A coordinate is too large."));
    }
}

void ImageBuilder::addShape(Shape shape) {
    Block& block = m_open.back();
    const auto vertices = static_cast<double>(vertexCount(shape));
    for (Size* size : {&block.size, &m_held}) {
        size->shapes += 1;
        size->vertices += vertices > 0 ? vertices + polygonOverhead : 0;
    }
    block.size.reach = std::max(block.size.reach, reachOfShape(shape));
    requireWithinLimits(block.size);
    requireWithinLimits(m_held);
    block.shapes.push_back(std::move(shape));
    ++m_pendingShapes;
}

void ImageBuilder::addObject(Object object) {
    Block& block = m_open.back();
    object.shapeCount = std::exchange(m_pendingShapes, 0);
    object.firstShape = static_cast<std::uint32_t>(block.shapes.size()) - object.shapeCount;
    if (object.shapeCount > 0) {
        block.size.reach = std::max(block.size.reach, reachOfPoint(object.centre));
        block.objects.push_back(object);
    }
}

void ImageBuilder::openBlock() {
    requireWithinLimits({.nesting = m_open.size()});
    m_open.emplace_back();
}

std::size_t ImageBuilder::closeBlock() {
    m_closed.push_back(std::move(m_open.back()));
    m_open.pop_back();
    return m_closed.size() - 1;
}

void ImageBuilder::use(const Use& use) {
    const Size& inner = m_closed[use.block].size;
    if (inner.shapes == 0) {
        return;
    }
    Block& block = m_open.back();
    const auto columns = static_cast<double>(use.columns);
    const auto rows = static_cast<double>(use.rows);
    block.size.shapes += inner.shapes * columns * rows;
    block.size.vertices += inner.vertices * columns * rows;
    block.size.nesting = std::max(block.size.nesting, inner.nesting + 1);
    block.size.reach =
        std::max(block.size.reach, inner.reach * use.transform.scale + reachOfPoint(use.transform.placement.offset) +
                                       reachOfPoint(use.step) * (std::max(columns, rows) - 1));
    requireWithinLimits(block.size);
    block.uses.emplace_back(block.objects.size(), use);
}

void ImageBuilder::copyObject(const Block& block, Object object, const Use& use, Image& image) const {
    const std::span shapes = std::span(block.shapes).subspan(object.firstShape, object.shapeCount);
    object.firstShape = static_cast<std::uint32_t>(image.shapes.size());
    for (const Shape& shape : shapes) {
        image.shapes.push_back(use.transform.apply(shape));
    }
    object.centre = use.transform.apply(object.centre);
    object.dark = object.dark != use.flipsPolarity;
    if (object.penPath) {
        object.penPath = image.penPaths.add(use.transform.apply(m_penPaths[object.penPath]));
    }
    if (use.attributes && !(object.attributes && image.attributes[object.attributes].statesNet)) {
        object.attributes = use.attributes;
    }
    image.objects.push_back(object);
}

void ImageBuilder::writeOut(const Use& use, Image& image, const Progress& progress) const {
    constexpr std::size_t objectsPerReport = 16'384;
    const Block& block = m_closed[use.block];
    auto nested = block.uses.begin();
    for (std::size_t index = 0; index <= block.objects.size(); ++index) {
        for (; nested != block.uses.end() && nested->first == index; ++nested) {
            Use inner = nested->second;
            inner.flipsPolarity = inner.flipsPolarity != use.flipsPolarity;
            inner.attributes = inner.attributes ? inner.attributes : use.attributes;
            const Transform first = inner.transform;
            for (std::int64_t copy = 0; copy < inner.columns * inner.rows; ++copy) {
                const Point shift{inner.step.x * (copy / inner.rows), inner.step.y * (copy % inner.rows)};
                inner.transform = first.then({{.offset = shift}}).then(use.transform);
                writeOut(inner, image, progress);
            }
        }
        if (index < block.objects.size()) {
            copyObject(block, block.objects[index], use, image);
            if (image.objects.size() % objectsPerReport == 0) {
                progress.report(static_cast<double>(image.shapes.size()) / m_closed.back().size.shapes);
            }
        }
    }
}

Image ImageBuilder::finish(Angle rotation, Table<Attributes> attributes, const Progress& progress) {
    Image image;
    image.attributes = std::move(attributes);
    Block& file = m_closed[closeBlock()];
    if (file.uses.empty() && rotation == Angle()) {
        image.objects = std::move(file.objects);
        image.shapes = std::move(file.shapes);
        image.penPaths = std::move(m_penPaths);
    } else {
        image.objects.reserve(static_cast<std::size_t>(file.size.shapes));
        image.shapes.reserve(static_cast<std::size_t>(file.size.shapes));
        writeOut({.block = m_closed.size() - 1, .transform = {{.rotation = rotation}}}, image, progress);
    }
    for (const Shape& shape : image.shapes) {
        image.bounds.include(shape.bounds());
    }
    return image;
}

} // namespace coppertrace::gerber
