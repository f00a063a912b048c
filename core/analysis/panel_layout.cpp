#include "core/analysis/panel_layout.h"

#include <algorithm>
#include <map>

namespace coppertrace {
namespace {

// A narrower border is only the router's path.
constexpr Length minRail = 3_mm;
constexpr Length couponReach = 5_mm;

using Role = PanelLayout::Role;

struct Edge {
    Box box;
    double squareMillimetres = 0;
    bool exact = false; // the area is that of a closed edge, not of a box
};

double areaOfBox(const Box& box) {
    return box.width().millimetres() * box.height().millimetres();
}

// The largest closed loop is the edge. Holes within it are not taken off, since no other board can use them.
Edge edgeOf(const Board& board, OutlineKind kind, const Placement& placement) {
    Edge edge;
    Box largestLoop;
    for (const Outline& outline : board.outlines) {
        if (outline.assumed || outline.kind != kind) {
            continue;
        }
        for (const Point vertex : outline.vertices) {
            edge.box.include(placement.apply(vertex));
        }
        if (outline.vertices.size() > 3 && distance(outline.vertices.front(), outline.vertices.back()) <= 0.02_mm) {
            const Shape loop = Shape{Polygon({outline.vertices}), {}}.placed(placement);
            if (const double area = std::get<Polygon>(loop.core).area(); area > edge.squareMillimetres) {
                edge.squareMillimetres = area;
                largestLoop = loop.bounds();
            }
        }
    }
    edge.exact = !largestLoop.isEmpty() && largestLoop == edge.box;
    edge.squareMillimetres = edge.exact ? edge.squareMillimetres : areaOfBox(edge.box);
    return edge;
}

Point swappedAxes(Point point) {
    return {point.y, point.x};
}

void widen(std::optional<PanelLayout::Spacing>& spacing, Segment line, bool upwards) {
    if (upwards) {
        line = {swappedAxes(line.start), swappedAxes(line.end)};
    }
    if (!spacing) {
        spacing = {line, line.length()};
    }
    spacing->least = line.length() < spacing->least.length() ? line : spacing->least;
    spacing->most = std::max(spacing->most, line.length());
}

// From each board to its nearest neighbour on the right. Upwards is the same with x and y exchanged.
void measureSpacing(std::vector<Box> boxes, bool upwards, PanelLayout& layout) {
    for (Box& box : boxes) {
        box = upwards ? Box{swappedAxes(box.min), swappedAxes(box.max)} : box;
    }
    std::ranges::sort(boxes, {}, &Box::min);
    for (auto box = boxes.begin(); box != boxes.end(); ++box) {
        const auto next = std::find_if(box + 1, boxes.end(), [&](const Box& other) {
            const Length shared = std::min(other.max.y, box->max.y) - std::max(other.min.y, box->min.y);
            return other.min.x > box->centre().x && shared > std::min(other.height(), box->height()) / 2;
        });
        if (next == boxes.end()) {
            continue;
        }
        const Length y = box->centre().y;
        widen(upwards ? layout.pitchUp : layout.pitchAcross, {box->centre(), {next->centre().x, y}}, upwards);
        // Boxes overlap where odd shapes interlock, and then say nothing of the gap.
        if (next->min.x >= box->max.x) {
            const Length aside = y + box->height() / 4;
            widen(upwards ? layout.gapUp : layout.gapAcross, {{box->max.x, aside}, {next->min.x, aside}}, upwards);
        }
    }
}

void measureMargins(const Box& boards, PanelLayout& layout) {
    const Box& panel = layout.extent;
    const Point at = boards.min + Point{boards.width() * 3 / 4, boards.height() * 3 / 4};
    layout.margins = {{{panel.min.x, at.y}, {boards.min.x, at.y}},
                      {{boards.max.x, at.y}, {panel.max.x, at.y}},
                      {{at.x, panel.min.y}, {at.x, boards.min.y}},
                      {{at.x, boards.max.y}, {at.x, panel.max.y}}};
    // The rails along the top and the bottom take the corners.
    const std::array borders{Box{{panel.min.x, boards.min.y}, {boards.min.x, boards.max.y}},
                             Box{{boards.max.x, boards.min.y}, {panel.max.x, boards.max.y}},
                             Box{panel.min, {panel.max.x, boards.min.y}}, Box{{panel.min.x, boards.max.y}, panel.max}};
    for (std::size_t side = 0; side < borders.size(); ++side) {
        if (const Box& border = borders.at(side); layout.margins[side].length() >= minRail) {
            layout.landmarks.push_back({Role::Rail, border.centre(), {}, {border.min, border.max}});
        }
    }
}

// The panel's own nets are coupons, and nets that lie together are one.
void addCoupons(const Board& own, std::vector<PanelLayout::Landmark>& landmarks) {
    std::vector<Box> nets(own.nets.size());
    for (const Feature& feature : own.features) {
        if (feature.net) {
            nets[feature.net.index()].include(feature.shape.bounds());
        }
    }
    std::vector<Box> coupons;
    for (Box box : nets) {
        std::erase_if(coupons, [&box](const Box& other) {
            const bool near = other.intersects(box.grown(couponReach));
            box.include(near ? other : box);
            return near;
        });
        if (!box.isEmpty()) {
            coupons.push_back(box);
        }
    }
    for (const Box& coupon : coupons) {
        landmarks.push_back({Role::Coupon, coupon.centre(), {}, {coupon.min, coupon.max}});
    }
}

void addLandmarks(const Job& job, const Image& image, std::vector<PanelLayout::Landmark>& landmarks) {
    const Board& board = job.boardOf(image);
    for (const Outline& outline : board.outlines) {
        if (outline.kind == OutlineKind::ScoreLine && outline.vertices.size() > 1) {
            const Segment line{image.placement.apply(outline.vertices.front()),
                               image.placement.apply(outline.vertices.back())};
            landmarks.push_back({Role::ScoreLine, midpoint(line.start, line.end), {}, line});
        }
    }
    if (image.number != 0) {
        return;
    }
    for (const Marker& marker : board.markers) {
        const bool fiducial = marker.type == u"ALIGN_POINT" || marker.type.contains(u"fiducial", Qt::CaseInsensitive);
        if (std::holds_alternative<std::monostate>(marker.test)) {
            landmarks.push_back({fiducial ? Role::Fiducial : Role::OtherMarker, marker.site.position, marker.type});
        }
    }
    for (const TestPoint& point : board.points) {
        const bool marked =
            std::ranges::find(landmarks, point.position, &PanelLayout::Landmark::position) != landmarks.end();
        if (!point.net && !marked) {
            landmarks.push_back({point.hole ? Role::ToolingHole : Role::LonePad, point.position});
        }
    }
    addCoupons(board, landmarks);
}

} // namespace

PanelLayout layoutOf(const Job& job) {
    PanelLayout layout;
    Edge panel;
    Box allBoards;
    std::vector<Box> boxes;
    double boardArea = 0;
    for (const Image& image : job.images) {
        if (panel.box.isEmpty()) {
            panel = edgeOf(job.boardOf(image), OutlineKind::PanelEdge, image.placement);
        }
        addLandmarks(job, image, layout.landmarks);
        if (image.number != 0) {
            const Edge edge = edgeOf(job.boardOf(image), OutlineKind::BoardEdge, image.placement);
            boxes.push_back(edgeBoxOf(job, image));
            allBoards.include(boxes.back());
            boardArea += edge.exact ? edge.squareMillimetres : areaOfBox(boxes.back());
            layout.boardsEstimated |= !edge.exact;
        }
    }
    measureSpacing(boxes, false, layout);
    measureSpacing(boxes, true, layout);
    layout.hasEdge = panel.squareMillimetres > 0;
    if (layout.hasEdge) {
        layout.extent = panel.box;
        layout.materialUse = boardArea / panel.squareMillimetres;
    } else {
        layout.extent = job.image(0) != nullptr ? boundsOf(job) : allBoards;
    }
    if (layout.hasEdge && panel.box.contains(allBoards)) {
        measureMargins(allBoards, layout);
    }
    return layout;
}

Box edgeBoxOf(const Job& job, const Image& image) {
    const Box box = edgeOf(job.boardOf(image), OutlineKind::BoardEdge, image.placement).box;
    return box.isEmpty() ? boundsOf(job, image) : box;
}

const Image& siblingOf(const Job& job, const Image& image, int step) {
    const auto count = std::ssize(job.images);
    auto index = &image - job.images.data();
    do {
        index = (index + step + count) % count;
    } while (job.images[index].board != image.board);
    return job.images[index];
}

std::vector<HoleGroup> holeGroupsOf(const Job& job) {
    std::map<std::tuple<Length, bool, bool, LayerNumber, LayerNumber>, HoleGroup> groups;
    for (const Image& image : job.images) {
        const Board& board = job.boardOf(image);
        for (const PointId id : board.points.ids()) {
            const TestPoint& point = board.points[id];
            if (!point.hole) {
                continue;
            }
            const auto [first, last] =
                std::minmax({placedLayer(job, image, point.span.first), placedLayer(job, image, point.span.last)});
            const HoleGroup kind{point.hole->diameter,
                                 point.hole->plated,
                                 !std::holds_alternative<Point>(point.hole->shape.core),
                                 {first, last}};
            HoleGroup& group =
                groups.try_emplace({kind.diameter, !kind.plated, kind.slot, first, last}, kind).first->second;
            if (group.byImage.empty() || group.byImage.back().first != image.number) {
                group.byImage.emplace_back(image.number, std::vector<PointId>());
            }
            group.byImage.back().second.push_back(id);
            ++group.count;
        }
    }
    std::vector<HoleGroup> ordered;
    ordered.reserve(groups.size());
    for (auto& [key, group] : groups) {
        ordered.push_back(std::move(group));
    }
    return ordered;
}

} // namespace coppertrace
