#pragma once

#include "core/analysis/connectivity/pieces.h"
#include "core/analysis/probing/meter_setup.h"
#include "tests/bench/locate/reference_solver.h"

#include <random>

namespace coppertrace::testing {

// One net of a board as it came out of the factory, modelled otherwise than the product models it. A track runs to
// the middle of its pad and is 3% off in width, a barrel is plated 25 µm thick, and pours lie on one plain grid with
// several times as many cells. Where the file leaves out a net's plane, an ideal one joins its holes.
class SimulatedNet {
public:
    // `stack` has the true thickness of each layer.
    SimulatedNet(const Board& board, NetId net, const CopperStack& stack, std::mt19937& random);

    [[nodiscard]] int nodeOf(PointId point, Side side) const;
    // On the net's copper that is nearest to the place, if any is within a millimetre.
    [[nodiscard]] std::optional<int> nodeNear(LayerNumber layer, Point place) const;
    [[nodiscard]] ReferenceSolver& solver() { return m_solver; }

private:
    struct Grid {
        Box bounds;
        Length pitch;
        int columns = 0;
        int rows = 0;
        std::vector<bool> samples; // 3 × 3 in each cell
        std::vector<int> nodes;    // by cell; -1 where it has no copper
    };

    [[nodiscard]] double sheetOhms(LayerNumber layer) const;
    void addPoints();
    void addGrid(LayerNumber layer, const std::vector<const Shape*>& pours, Length pitch);
    void addTracks(const std::vector<Contact>& contacts, std::mt19937& random);
    void addContacts(const std::vector<Contact>& contacts);
    void addHiddenPlane();
    [[nodiscard]] int nodeOn(FeatureId id, Point place) const;

    const Board& m_board;
    NetId m_net;
    CopperStack m_stack;
    ReferenceSolver m_solver;
    std::map<std::pair<PointId, int>, int> m_pointNodes;                // by point and layer
    std::map<FeatureId, std::vector<std::pair<Point, int>>> m_stations; // the nodes of each track and lone pad
    std::map<int, Grid> m_grids;                                        // by layer
};

} // namespace coppertrace::testing
