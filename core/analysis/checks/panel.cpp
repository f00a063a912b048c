#include "core/analysis/checks/rules.h"
#include "core/base/tr.h"
#include "core/geometry/booleans.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"

#include <QStringList>

namespace coppertrace::checks {
namespace {

// Scored boards abut, and their edges may cross by the file's rounding.
constexpr Length edgeTolerance = 0.02_mm;

// What lies within the stated edges of one kind. Nothing where they do not close round it all.
std::optional<Shape> areaWithin(const Board& board, OutlineKind kind) {
    std::vector<Ring> rings;
    Box drawn;
    for (const Outline& outline : board.outlines) {
        if (outline.assumed || (outline.kind != kind && outline.kind != OutlineKind::Cutout)) {
            continue;
        }
        for (const Point vertex : outline.vertices) {
            drawn.include(vertex);
        }
        const bool closed =
            outline.vertices.size() > 3 && distance(outline.vertices.front(), outline.vertices.back()) <= edgeTolerance;
        // Some exporters write an edge twice, which would cancel it.
        if (closed && std::ranges::count(rings, outline.vertices) == 0) {
            rings.push_back(outline.vertices);
        }
    }
    const bool edged = std::ranges::any_of(
        board.outlines, [kind](const Outline& outline) { return outline.kind == kind && !outline.assumed; });
    const Polygon area(std::move(rings));
    return edged && area.edgeCount() > 0 && area.bounds().grown(edgeTolerance).contains(drawn)
               ? std::optional(Shape{area})
               : std::nullopt;
}

// The largest that is more than a sliver.
std::optional<Box> substantialPart(const std::vector<Polygon>& parts) {
    for (const Polygon& part : parts) {
        const double halfRound = (part.bounds().width() + part.bounds().height()).millimetres();
        if (part.area() > halfRound * edgeTolerance.millimetres()) {
            return part.bounds();
        }
    }
    return std::nullopt;
}

struct PlacedImage {
    const Image* image = nullptr;
    std::optional<Shape> area;
    Box bounds;
};

// For boards with no edge, whose boxes may overlap although they interlock: where a pad of one lands on the other.
std::optional<Box> collidingCopper(const Job& job, const Image& one, const Image& other) {
    const Placement across = one.placement.then(other.placement.inverse());
    const CopperMap& copper = job.boardOf(other).derived<CopperMap>();
    for (const Feature& feature : job.boardOf(one).features) {
        if (feature.kind == FeatureKind::Pour) {
            continue;
        }
        const Shape shape = feature.shape.placed(across);
        bool collides = false;
        copper.visit(placedLayer(job, other, placedLayer(job, one, feature.layer)), shape.bounds(),
                     [&](FeatureId id) { collides = collides || touches(shape, copper[id].shape); });
        if (collides) {
            return one.placement.apply(feature.shape.bounds());
        }
    }
    return std::nullopt;
}

std::optional<Box> overlapOf(const Job& job, const PlacedImage& one, const PlacedImage& other) {
    if (!one.bounds.grown(-edgeTolerance).intersects(other.bounds)) {
        return std::nullopt;
    }
    return one.area && other.area ? substantialPart(intersectionOf({&*one.area, 1}, {&*other.area, 1}))
                                  : collidingCopper(job, *one.image, *other.image);
}

std::optional<Box> overhangOf(const Job& job, const PlacedImage& placed, const Shape& panel) {
    if (placed.area) {
        return substantialPart(differenceOf({&*placed.area, 1}, {&panel, 1}));
    }
    for (const TestPoint& point : job.boardOf(*placed.image).points) {
        if (const Point position = placed.image->placement.apply(point.position); !covers(panel, position)) {
            return Box::around(position);
        }
    }
    return std::nullopt;
}

// Without its cutouts, since the slots that free a board may well be drawn over its edge. An edge that does not
// close counts as its box.
std::optional<Shape> panelArea(const Job& job) {
    std::vector<Shape> closed;
    Box drawn;
    for (const Image* image : {job.image(0), &job.primaryImage()}) {
        if (!image || !drawn.isEmpty()) {
            continue;
        }
        for (const Outline& outline : job.boardOf(*image).outlines) {
            if (outline.kind == OutlineKind::PanelEdge && !outline.assumed && !outline.vertices.empty()) {
                const Shape shape = Shape{Polygon({outline.vertices})}.placed(image->placement);
                drawn.include(shape.bounds());
                if (distance(outline.vertices.front(), outline.vertices.back()) <= edgeTolerance) {
                    closed.push_back(shape);
                }
            }
        }
    }
    const auto whole = std::ranges::find(closed, drawn, &Shape::bounds);
    if (whole != closed.end()) {
        return *whole;
    }
    return drawn.isEmpty() ? std::nullopt
                           : std::optional(Shape::rectangle({drawn.centre(), drawn.width(), drawn.height()}));
}

Finding panelFinding(const QString& message, int image, const Box& extent, const QString& key) {
    return {.kind = FindingKind::Panel,
            .message = message,
            .position = extent.centre(),
            .extent = extent,
            .image = image,
            .key = keyOf(FindingKind::Panel) + u'\t' + key};
}

} // namespace

std::vector<Finding> checkPanel(const Job& job, std::optional<int> onlyImage) {
    std::vector<PlacedImage> images;
    for (const Image& image : job.images) {
        if (image.number != 0) {
            const std::optional<Shape> area = areaWithin(job.boardOf(image), OutlineKind::BoardEdge);
            images.push_back(area ? PlacedImage{&image, area->placed(image.placement)} : PlacedImage{&image});
            images.back().bounds = area ? images.back().area->bounds() : boundsOf(job, image);
        }
    }
    const auto wanted = [onlyImage](int number) { return onlyImage.value_or(number) == number; };
    const std::optional<Shape> panel = panelArea(job);

    std::vector<Finding> findings;
    for (auto one = images.begin(); one != images.end(); ++one) {
        const int number = one->image->number;
        if (const auto overhang = panel && wanted(number) ? overhangOf(job, *one, *panel) : std::nullopt) {
            findings.push_back(panelFinding(Tr::tr("Image %1 reaches beyond the panel's edge.").arg(number), number,
                                            *overhang, QStringLiteral("edge\t%1").arg(number)));
        }
        // One is enough to say of each image, or a stack of them would give a finding for every two.
        for (auto earlier = images.begin(); earlier != one; ++earlier) {
            const int other = earlier->image->number;
            if (const auto overlap = wanted(number) || wanted(other) ? overlapOf(job, *one, *earlier) : std::nullopt) {
                findings.push_back(panelFinding(Tr::tr("Image %1 overlaps image %2.").arg(number).arg(other), number,
                                                *overlap, QStringLiteral("overlap\t%1\t%2").arg(other).arg(number)));
                break;
            }
        }
    }
    return findings;
}

} // namespace coppertrace::checks
