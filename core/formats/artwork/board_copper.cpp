#include "core/formats/artwork/board_copper.h"

#include "core/geometry/booleans.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

using NetworkNode = CopperNetwork::Node;

Pad padOfShape(const Shape& shape, LayerNumber layer) {
    const Box bounds = shape.bounds();
    Pad pad{layer, PadShape::Custom, bounds.centre(), bounds.width(), bounds.height()};
    const Length across = shape.radius * 2;
    if (std::holds_alternative<Point>(shape.core)) {
        pad.shape = PadShape::Round;
    } else if (const auto* rectangle = std::get_if<Rectangle>(&shape.core)) {
        pad = {layer,
               PadShape::Rectangle,
               rectangle->centre,
               rectangle->width + across,
               rectangle->height + across,
               rectangle->rotation};
    } else if (const auto* line = std::get_if<Segment>(&shape.core)) {
        const Vector along = Vector::of(line->end - line->start);
        pad.shape = line->start == line->end ? PadShape::Round : PadShape::Oval;
        if (along.x != 0 && along.y != 0) {
            pad = {layer,      PadShape::Oval,
                   pad.centre, line->length() + across,
                   across,     Angle::fromRadians(std::atan(along.y / along.x))};
        }
    }
    return pad;
}

class CopperWriter {
public:
    CopperWriter(Board& board, const BoundCopper& copper, bool trusted)
        : m_board(board), m_copper(copper), m_network(copper.network), m_trusted(trusted) {}

    void write(const BoardEdge& edge) {
        chooseIslands(edge.bounds);
        adoptNets();
        const Table<Feature> listed = std::exchange(m_board.features, {});
        m_board.features.reserve(m_network.size() - m_board.points.size());
        std::vector<std::vector<Pad>> pads(m_board.points.size());
        for (LayerNumber layer{1}; layer.index() < m_copper.layers.size(); ++layer.value) {
            if (const ArtworkFile* file = m_copper.set.copper(layer)) {
                addLayer(layer, *file, pads);
                addCopperAcrossEdge(*file, edge);
            }
        }
        for (const Feature& feature : listed) {
            keepIfNotReplaced(feature);
        }
        for (const PointId id : m_board.points.ids()) {
            takePads(id, std::move(pads[id.index()]));
        }
        removePointsOutside();
    }

private:
    [[nodiscard]] NetId netOf(NetworkNode node) const { return m_copper.assignment.nets[node]; }

    // With no netlist, the pads and holes stand in for its points.
    [[nodiscard]] bool isSurelyOnBoard(NetworkNode node) const {
        const bool isPoint = node < m_board.points.size();
        return netOf(node) || node < m_copper.listedPoints ||
               (m_copper.listedPoints == 0 && isPoint && m_network.isPadded(node));
    }

    void chooseIslands(const Box& edge) {
        std::vector<Box> bounds(m_network.size());
        m_isKept.resize(m_network.size());
        for (NetworkNode node = 0; node < m_network.size(); ++node) {
            const NetworkNode island = m_network.islandOf(node);
            if (const DrawnShape* drawn = m_network.shapeOf(node)) {
                bounds[island].include(drawn->shape.bounds());
            } else if (const TestPoint& point = m_board.points[PointId(node)]; point.hole || isSurelyOnBoard(node)) {
                bounds[island].include(point.position);
            }
            m_isKept[island] = m_isKept[island] || isSurelyOnBoard(node);
        }
        // Copper alone, with no edge and no hole, gives no hint of where the board ends.
        const bool keepsAll = m_copper.listedPoints == 0 && std::ranges::none_of(m_board.points, &TestPoint::hasBarrel);
        Box extent = edge;
        for (NetworkNode island = 0; island < m_network.size() && edge.isEmpty(); ++island) {
            extent.include(m_isKept[island] || keepsAll ? bounds[island] : Box());
        }
        for (NetworkNode island = 0; island < m_network.size(); ++island) {
            const Box& box = bounds[island];
            m_isKept[island] = m_isKept[island] ||
                               (!box.isEmpty() && extent.grown(1_mm).contains(box) && extent.contains(box.centre()));
        }
    }

    // A barrel carries its island's net from layer to layer, whatever the netlist says of its point.
    void adoptNets() {
        for (const PointId id : m_board.points.ids()) {
            TestPoint& point = m_board.points[id];
            if (const NetId net = netOf(CopperNetwork::nodeOf(id)); net && !point.net && point.hasBarrel()) {
                point.net = net;
            }
        }
    }

    [[nodiscard]] Feature featureOf(const DrawnShape& drawn, NetworkNode node, const ArtworkFile& file) const {
        const bool isDoubtful = !m_trusted && m_copper.assignment.isShared[m_network.islandOf(node)];
        return {.shape = drawn.shape,
                .layer = *file.entry.layer,
                .kind = FeatureKind::Pour,
                .certainty = isDoubtful ? Certainty::Assumed : Certainty::Stated,
                .netInferred = isDoubtful,
                .net = netOf(node),
                .source = {drawn.line, file.source}};
    }

    void addLayer(LayerNumber layer, const ArtworkFile& file, std::vector<std::vector<Pad>>& pads) {
        const LayerCopper& copper = m_copper.layers[layer.index()];
        for (const PointContact& contact : copper.points) {
            const NetworkNode node = m_network.nodeOf(layer, contact.shape);
            if (contact.kind != PointContact::Kind::Pad || !m_isKept[m_network.islandOf(node)]) {
                continue;
            }
            Feature& pad = m_board.features.emplace_back(featureOf(copper.shapes[contact.shape], node, file));
            pad.kind = FeatureKind::Pad;
            pad.point = contact.point;
            pad.net = netOf(CopperNetwork::nodeOf(contact.point));
            pad.netInferred = pad.netInferred || pad.net != m_board.points[contact.point].net;
            addPad(pads[contact.point.index()], padOfShape(pad.shape, layer));
        }
        for (std::size_t shape = 0; shape < copper.shapes.size(); ++shape) {
            const NetworkNode node = m_network.nodeOf(layer, shape);
            if (m_network.isPadded(node) || !m_isKept[m_network.islandOf(node)]) {
                continue;
            }
            const DrawnShape& drawn = copper.shapes[shape];
            Feature& feature = m_board.features.emplace_back(featureOf(drawn, node, file));
            if (drawn.kind == DrawnAs::Stroke && feature.net) {
                feature.kind = FeatureKind::Track;
                feature.penPath =
                    drawn.penPath ? m_board.penPaths.add(file.image->penPaths[drawn.penPath]) : Id<Shape>();
            }
        }
    }

    // Of copper with no net that reaches out over the edge, the part on the board is left after milling.
    void addCopperAcrossEdge(const ArtworkFile& file, const BoardEdge& edge) {
        const Drawing& shapes = m_copper.layers[file.entry.layer->index()].shapes;
        for (std::size_t shape = 0; shape < shapes.size() && edge.area; ++shape) {
            const NetworkNode node = m_network.nodeOf(*file.entry.layer, shape);
            if (m_isKept[m_network.islandOf(node)] || !edge.bounds.intersects(shapes[shape].shape.bounds())) {
                continue;
            }
            for (const Polygon& part : intersectionOf({&shapes[shape].shape, 1}, shapesOf({*edge.area}))) {
                m_board.features.emplace_back(featureOf(shapes[shape], node, file)).shape = {part};
            }
        }
    }

    // The separate shapes of one flash make one pad.
    static void addPad(std::vector<Pad>& pads, const Pad& pad) {
        if (pads.empty() || pads.back().layer != pad.layer) {
            pads.push_back(pad);
            return;
        }
        Box bounds = Shape{Rectangle{pad.centre, pad.width, pad.height, pad.rotation}}.bounds();
        bounds.include(
            Shape{Rectangle{pads.back().centre, pads.back().width, pads.back().height, pads.back().rotation}}.bounds());
        pads.back() = {pad.layer, PadShape::Custom, bounds.centre(), bounds.width(), bounds.height()};
    }

    // The netlist's own copper stays on a layer that has no file, and as a guess at a pad that the artwork lacks.
    void keepIfNotReplaced(Feature feature) {
        const bool hasFile = m_copper.set.copper(feature.layer) != nullptr;
        if (hasFile) {
            if (!feature.point || m_network.isPadded(CopperNetwork::nodeOf(feature.point)) ||
                (m_board.points[feature.point].hole && m_copper.assignment.fits[feature.point.index()])) {
                return;
            }
            feature.certainty = Certainty::Assumed;
        }
        feature.net = feature.point ? m_board.points[feature.point].net : feature.net;
        m_board.features.push_back(std::move(feature));
    }

    void takePads(PointId id, std::vector<Pad> pads) {
        TestPoint& point = m_board.points[id];
        if (pads.empty()) {
            return;
        }
        for (const Pad& listed : point.pads) {
            if (const auto same = std::ranges::find(pads, listed.layer, &Pad::layer); same != pads.end()) {
                same->masked = listed.masked;
            } else if (m_copper.set.copper(listed.layer) == nullptr) {
                pads.insert(std::ranges::upper_bound(pads, listed.layer, {}, &Pad::layer), listed);
            }
        }
        point.pads = std::move(pads);
    }

    // Only points that the artwork added can go. They come last, so the netlist's points keep their ids.
    void removePointsOutside() {
        std::vector<PointId> newIds;
        Table<TestPoint> kept;
        for (const PointId id : m_board.points.ids()) {
            const bool stays = m_isKept[m_network.islandOf(CopperNetwork::nodeOf(id))];
            newIds.push_back(stays ? kept.add(std::move(m_board.points[id])) : PointId());
        }
        m_board.points = std::move(kept);
        for (Feature& feature : m_board.features) {
            feature.point = feature.point ? newIds[feature.point.index()] : PointId();
        }
    }

    Board& m_board;
    const BoundCopper& m_copper;
    const CopperNetwork& m_network;
    bool m_trusted;
    std::vector<bool> m_isKept; // by island
};

} // namespace

void replaceCopper(Board& board, const BoundCopper& copper, const BoardEdge& edge, bool trusted) {
    CopperWriter(board, copper, trusted).write(edge);
}

} // namespace coppertrace::artwork
