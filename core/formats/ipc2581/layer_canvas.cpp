#include "core/formats/ipc2581/layer_canvas.h"

#include "core/geometry/booleans.h"

namespace coppertrace::ipc2581 {
namespace {

// Allegro marks a thermal relief with two hairlines that cross in their middles.
std::vector<Point> crossingsOf(std::vector<Segment> hairlines) {
    const auto middle = [](const Segment& line) { return midpoint(line.start, line.end); };
    std::ranges::sort(hairlines, {}, middle);
    std::vector<Point> crossings;
    for (auto one = hairlines.begin(); one != hairlines.end(); ++one) {
        const Box near = Box::around(middle(*one), samePlace);
        for (auto other = one + 1; other != hairlines.end() && middle(*other).x <= near.max.x; ++other) {
            if (near.contains(middle(*other)) &&
                Vector::of(one->end - one->start).cross(Vector::of(other->end - other->start)) != 0) {
                crossings.push_back(middle(*one));
                break;
            }
        }
    }
    return crossings;
}

} // namespace

void LayerCanvas::beginSet(bool negative) {
    m_setStart = m_pieces.size();
    m_negativeSet = negative;
}

void LayerCanvas::draw(const Figure& figure, const Transform& transform, const Owner& owner) {
    for (const Piece& own : figure.pieces) {
        Piece piece = own.placed(transform);
        if (m_negativeSet && piece.ink != Ink::Void) {
            piece.ink = piece.ink == Ink::Erase ? Ink::Stroke : Ink::Erase;
        }
        if (piece.clears()) {
            m_clearings.push_back({piece.ink == Ink::Void ? m_setStart : 0, m_pieces.size()});
        }
        m_pieces.push_back(std::move(piece));
        m_owners.push_back(owner);
    }
}

void LayerCanvas::finish() {
    if (m_layer.use == LayerUse::Copper && m_pieces.empty()) {
        m_step.emptyLayers.push_back(m_layer.number);
    } else if (m_layer.use == LayerUse::Copper && m_layer.negative) {
        finishNegativePlane();
    } else {
        applyClearings(m_pieces, m_clearings, [&](std::size_t at, const Piece& piece) {
            if (m_layer.use == LayerUse::Copper) {
                addCopper(piece, m_owners[at]);
            } else if (m_layer.use == LayerUse::EdgePlating) {
                m_step.platedEdges.push_back({.hole = {piece.penPath ? *piece.penPath : piece.shape},
                                              .span = m_layer.span,
                                              .net = m_owners[at].net,
                                              .source = m_owners[at].source});
            } else if (m_layer.use == LayerUse::Artwork) {
                m_step.board.artwork.push_back({piece.shape, m_layer.artwork, m_layer.side.value_or(Side::Top)});
            } else {
                addOutline(piece, m_owners[at]);
            }
        });
    }
}

void LayerCanvas::finishNegativePlane() {
    NegativePlane plane{.layer = m_layer.number, .source = m_step.design.document.lineOf(m_layer.node)};
    for (const Polygon& area : m_step.extentOf(m_layer.number)) {
        plane.extent.insert(plane.extent.end(), area.rings().begin(), area.rings().end());
    }
    std::vector<Segment> hairlines;
    plane.steps.reserve(m_pieces.size());
    const auto addStep = [&](const Piece& piece) {
        if (!piece.isHairline()) {
            plane.steps.push_back({piece.shape, piece.clears()});
        } else if (const auto* line = std::get_if<Segment>(&piece.shape.core)) {
            hairlines.push_back(*line);
        }
    };
    // A void only takes from its own set's shapes, so it is settled here; what erases puts copper back.
    std::erase_if(m_clearings, [&](const Clearing& clearing) { return m_pieces[clearing.at].ink != Ink::Void; });
    std::size_t next = 0;
    const auto addErasersBefore = [&](std::size_t end) {
        for (; next < end; ++next) {
            if (m_pieces[next].ink == Ink::Erase) {
                addStep(m_pieces[next]);
            }
        }
    };
    applyClearings(m_pieces, m_clearings, [&](std::size_t at, const Piece& piece) {
        addErasersBefore(at);
        addStep(piece);
    });
    addErasersBefore(m_pieces.size());
    plane.thermals = crossingsOf(std::move(hairlines));
    m_step.board.negativePlanes.push_back(std::move(plane));
}

void LayerCanvas::addCopper(const Piece& piece, const Owner& owner) {
    Board& board = m_step.board;
    const bool track = piece.ink == Ink::Stroke && owner.net && !owner.pad;
    const FeatureId feature = board.features.add({
        .shape = piece.shape,
        .layer = m_layer.number,
        .kind = owner.pad ? FeatureKind::Pad : (track ? FeatureKind::Track : FeatureKind::Pour),
        .net = owner.net,
        .penPath = track && piece.penPath ? board.penPaths.add(*piece.penPath) : Id<Shape>(),
        .source = owner.source,
    });
    if (owner.pad) {
        m_step.padFeatures.emplace_back(feature, owner.pad);
    }
}

void LayerCanvas::addOutline(const Piece& piece, const Owner& owner) {
    const OutlineKind kind = m_layer.use == LayerUse::BoardEdge    ? OutlineKind::BoardEdge
                             : m_layer.use == LayerUse::ScoreLines ? OutlineKind::ScoreLine
                                                                   : OutlineKind::OtherFabrication;
    std::vector<Outline>& outlines = m_step.board.outlines;
    const Shape& middle = piece.penPath ? *piece.penPath : piece.shape;
    const auto* arc = std::get_if<Arc>(&middle.core);
    const auto* line = std::get_if<Segment>(&middle.core);
    if (piece.ink != Ink::Stroke || !(arc || line)) {
        for (Ring& ring : ringsOf(piece.shape)) {
            ring.push_back(ring.front());
            outlines.push_back({kind, std::move(ring), {}, false, owner.source});
        }
        return;
    }
    const std::vector<Point> vertices = verticesOf({arc ? Path::value_type(*arc) : *line});
    if (!outlines.empty() && outlines.back().kind == kind && outlines.back().penWidth == middle.radius * 2 &&
        outlines.back().vertices.back() == vertices.front()) {
        outlines.back().vertices.insert(outlines.back().vertices.end(), vertices.begin() + 1, vertices.end());
    } else {
        outlines.push_back({kind, vertices, middle.radius * 2, false, owner.source});
    }
}

} // namespace coppertrace::ipc2581
