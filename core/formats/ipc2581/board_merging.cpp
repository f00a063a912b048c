#include "core/formats/ipc2581/board_merging.h"

namespace coppertrace::ipc2581 {
namespace {

template <typename Thing>
Id<Thing> shifted(Id<Thing> id, std::size_t by) {
    return id ? Id<Thing>(id.index() + by) : id;
}

class BoardMerger {
public:
    BoardMerger(Board& into, const Board& from, const Placement& placement)
        : m_into(into),
          m_from(from),
          m_placement(placement),
          m_firstPoint(into.points.size()),
          m_firstPart(into.parts.size()),
          m_firstPenPath(into.penPaths.size()) {
        for (const Net& net : from.nets) {
            const auto same = std::ranges::find(into.nets, net.name, &Net::name);
            m_nets.push_back(same == into.nets.end() ? into.nets.add(net) : NetId(same - into.nets.begin()));
        }
    }

    void mergePoints() {
        for (TestPoint point : m_from.points) {
            point.net = net(point.net);
            point.part = shifted(point.part, m_firstPart);
            point.position = m_placement.apply(point.position);
            if (point.hole) {
                point.hole->shape = point.hole->shape.placed(m_placement);
            }
            for (Pad& pad : point.pads) {
                pad.layer = layer(pad.layer);
                pad.centre = m_placement.apply(pad.centre);
                pad.rotation = m_placement.apply(pad.rotation);
            }
            if (m_placement.mirrored) {
                std::ranges::reverse(point.pads);
                point.span = {layer(point.span.last), layer(point.span.first)};
                if (point.access == Access::Top || point.access == Access::Bottom) {
                    point.access = point.access == Access::Top ? Access::Bottom : Access::Top;
                }
            }
            m_into.points.push_back(std::move(point));
        }
    }

    void mergeCopper() {
        for (Feature feature : m_from.features) {
            feature.shape = feature.shape.placed(m_placement);
            feature.layer = layer(feature.layer);
            feature.net = net(feature.net);
            feature.point = shifted(feature.point, m_firstPoint);
            feature.penPath = shifted(feature.penPath, m_firstPenPath);
            m_into.features.push_back(std::move(feature));
        }
        for (const Shape& path : m_from.penPaths) {
            m_into.penPaths.push_back(path.placed(m_placement));
        }
        for (NegativePlane plane : m_from.negativePlanes) {
            plane.layer = layer(plane.layer);
            std::ranges::for_each(plane.extent, [&](Ring& ring) { place(ring); });
            place(plane.thermals);
            for (NegativePlane::Step& step : plane.steps) {
                step.shape = step.shape.placed(m_placement);
            }
            // What lies on a plane is more clearance in it, not a second plane.
            const auto below = std::ranges::find(m_into.negativePlanes, plane.layer, &NegativePlane::layer);
            if (below == m_into.negativePlanes.end()) {
                m_into.negativePlanes.push_back(std::move(plane));
            } else {
                below->steps.insert(below->steps.end(), plane.steps.begin(), plane.steps.end());
                below->thermals.insert(below->thermals.end(), plane.thermals.begin(), plane.thermals.end());
            }
        }
        for (IntendedShort join : m_from.intendedShorts) {
            std::ranges::transform(join.nets, join.nets.begin(), [&](NetId one) { return net(one); });
            std::ranges::transform(join.layers, join.layers.begin(), [&](LayerNumber one) { return layer(one); });
            join.position = join.position ? m_placement.apply(*join.position) : join.position;
            m_into.intendedShorts.push_back(std::move(join));
        }
    }

    void mergeDrawings() {
        for (Part part : m_from.parts) {
            part.side = side(part.side);
            part.pinOne = shifted(part.pinOne, m_firstPoint);
            place(part.outline);
            m_into.parts.push_back(std::move(part));
        }
        for (const Artwork& artwork : m_from.artwork) {
            m_into.artwork.push_back({artwork.shape.placed(m_placement), artwork.kind, side(artwork.side)});
        }
        for (Outline outline : m_from.outlines) {
            place(outline.vertices);
            m_into.outlines.push_back(std::move(outline));
        }
        for (Marker marker : m_from.markers) {
            marker.site.position = m_placement.apply(marker.site.position);
            marker.site.layer = marker.site.layer ? layer(*marker.site.layer) : marker.site.layer;
            m_into.markers.push_back(std::move(marker));
        }
    }

private:
    [[nodiscard]] NetId net(NetId own) const { return own ? m_nets[own.index()] : own; }
    [[nodiscard]] Side side(Side own) const { return m_placement.mirrored ? opposite(own) : own; }
    [[nodiscard]] LayerNumber layer(LayerNumber own) const {
        return m_placement.mirrored ? own.reversed(m_into.layerCount) : own;
    }
    void place(std::vector<Point>& points) const {
        std::ranges::transform(points, points.begin(), [&](Point point) { return m_placement.apply(point); });
    }

    Board& m_into;
    const Board& m_from;
    Placement m_placement;
    std::size_t m_firstPoint;
    std::size_t m_firstPart;
    std::size_t m_firstPenPath;
    std::vector<NetId> m_nets;
};

} // namespace

void mergeBoardInto(Board& into, const Board& from, const Placement& placement) {
    BoardMerger merger(into, from, placement);
    merger.mergePoints();
    merger.mergeCopper();
    merger.mergeDrawings();
}

} // namespace coppertrace::ipc2581
