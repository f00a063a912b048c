#include "core/model/copper_map.h"

#include "core/base/parallel.h"
#include "core/geometry/distance.h"
#include "core/model/negative_planes.h"

#include <algorithm>

namespace coppertrace {

CopperMap::CopperMap(const Board& board) : m_board(board) {
    const ResolvedPlanes& planes = resolveNegativePlanes(board);
    m_derived = planes.features;
    m_diagnostics = planes.diagnostics;
    groupByPoint();
    const std::size_t withoutBarrels = size();
    addBarrels();
    if (size() > withoutBarrels) {
        groupByPoint();
    }
    indexFeatures();
}

void CopperMap::visit(LayerNumber layer, const Box& window, const std::function<void(FeatureId)>& visitor) const {
    if (layer.index() < m_byLayer.size()) {
        m_byLayer[layer.index()].visit(window, [&visitor](std::uint32_t value) { visitor(FeatureId(value)); });
    }
}

void CopperMap::groupByPoint() {
    m_byPoint = {m_board.points.size(), ids(), [this](FeatureId id) { return (*this)[id].point; }};
}

void CopperMap::addBarrels() {
    for (const PointId id : m_board.points.ids()) {
        const TestPoint& point = m_board.points[id];
        if (!point.hasBarrel()) {
            continue;
        }
        for (LayerNumber layer = point.span.first; layer <= point.span.last; ++layer.value) {
            const bool padded = std::ranges::any_of(ofPoint(id), [&](FeatureId other) {
                const Feature& pad = (*this)[other];
                return pad.layer == layer && pad.certainty != Certainty::Assumed &&
                       pad.shape.bounds().contains(point.hole->shape.bounds()) &&
                       covers(pad.shape, point.hole->shape.anchor());
            });
            if (!padded) {
                m_derived.push_back({.shape = point.hole->shape,
                                     .layer = layer,
                                     .kind = FeatureKind::Barrel,
                                     .net = point.net,
                                     .point = id,
                                     .source = point.source});
            }
        }
    }
}

void CopperMap::indexFeatures() {
    std::vector<std::vector<FeatureId>> byLayer(m_board.layerCount);
    for (const FeatureId id : ids()) {
        byLayer.at((*this)[id].layer.index()).push_back(id);
    }
    m_byNet = {m_board.nets.size(), ids(), [this](FeatureId id) { return (*this)[id].net; }};
    m_byLayer.resize(byLayer.size());
    inParallel(byLayer.size(), [&](std::size_t layer) {
        std::vector<BoxIndex::Entry> entries;
        entries.reserve(byLayer[layer].size());
        for (const FeatureId id : byLayer[layer]) {
            entries.push_back({(*this)[id].shape.bounds(), static_cast<std::uint32_t>(id.index())});
        }
        m_byLayer[layer] = BoxIndex(entries);
    });
}

} // namespace coppertrace
