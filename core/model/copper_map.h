#pragma once

#include "core/base/groups.h"
#include "core/geometry/box_index.h"
#include "core/model/board.h"
#include "core/model/diagnostic.h"

#include <span>

namespace coppertrace {

// All of a board's copper, by place and by owner: its own features under their own ids, followed by resolved
// negative planes and by barrels. Get it with board.derived<CopperMap>().
class CopperMap {
public:
    explicit CopperMap(const Board& board);

    [[nodiscard]] std::size_t size() const { return m_board.features.size() + m_derived.size(); }
    [[nodiscard]] IdRange<Feature> ids() const { return IdRange<Feature>(size()); }
    [[nodiscard]] const Feature& operator[](FeatureId id) const {
        const std::size_t stated = m_board.features.size();
        return id.index() < stated ? m_board.features[id] : m_derived[id.index() - stated];
    }

    // Calls with each feature whose box meets the window, in no set order.
    void visit(LayerNumber layer, const Box& window, const std::function<void(FeatureId)>& visitor) const;

    [[nodiscard]] std::span<const FeatureId> ofNet(NetId net) const { return m_byNet[net]; }
    [[nodiscard]] std::span<const FeatureId> ofPoint(PointId point) const { return m_byPoint[point]; }

    // What resolving the planes brought to light.
    [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return m_diagnostics; }

private:
    void groupByPoint();
    void addBarrels();
    void indexFeatures();

    const Board& m_board;
    std::vector<Feature> m_derived;
    std::vector<BoxIndex> m_byLayer;
    Groups<Net, Feature> m_byNet;
    Groups<TestPoint, Feature> m_byPoint;
    std::vector<Diagnostic> m_diagnostics;
};

} // namespace coppertrace
