#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/opens/track_path.h"
#include "core/analysis/probing/meter_setup.h"
#include "core/analysis/resistance/pour_mesh.h"
#include "core/analysis/resistance/resistor_network.h"

#include <unordered_map>

namespace coppertrace {

// Of annealed copper at 20 °C, in ohm metres.
inline constexpr double copperResistivity = 1.724e-8;
// No format states how thick a hole's plating is.
inline constexpr Length barrelPlating = Length::fromMicrometres(20);

// The resistance of any square of copper this thick.
[[nodiscard]] constexpr double sheetOhmsOf(Length thickness) {
    return copperResistivity / (thickness.millimetres() / 1000);
}

// Where something touches a circuit.
struct Attachment {
    CircuitNode node;
    CircuitNode beside; // the next node along, which shows how much a small shift would change a reading
};

// Turns one net's copper into nodes and resistors. A track is a chain of short resistors, a pad is one node, a barrel
// is a resistor between each two layers, and a pour is a mesh.
class CircuitLayout {
public:
    CircuitLayout(const Board& board, NetOrPad net, const CopperStack& stack);

    [[nodiscard]] std::size_t nodeCount() const { return m_nodeCount; }
    // Leaves none behind.
    [[nodiscard]] std::vector<Resistor> takeResistors() { return std::exchange(m_resistors, {}); }

    // These take only the net's own points and features.
    [[nodiscard]] CircuitNode nodeOf(PointId point, Side side) const;
    [[nodiscard]] Attachment attachmentAt(FeatureId feature, Point place) const;
    // How far the resistance to a probe on this point may be off, since a pad is taken to have none.
    [[nodiscard]] double padOhmsOf(PointId point) const { return m_terminals.at(point).padOhms; }
    // The widest track that ends on the point; nothing where a pour touches it, or no copper at all.
    [[nodiscard]] std::optional<FeatureId> feedOf(PointId point) const;
    // Of a square of all its pours, taken as lying on top of each other. Zero where it has none.
    [[nodiscard]] double planeOhms() const { return m_planeOhms; }

private:
    friend class CircuitBuilder;

    // A feature's nodes are consecutive numbers in m_nodes.
    struct Element {
        std::uint32_t first = 0;
        std::uint32_t steps = 0; // of a track, which has one node more
        std::optional<TrackPath> track;
        std::optional<std::size_t> mesh;

        [[nodiscard]] std::uint32_t stepAt(double fraction) const {
            return static_cast<std::uint32_t>(std::lround(fraction * steps));
        }
    };

    struct Terminal {
        std::uint32_t first = 0; // a node for each layer of the span
        LayerSpan span;
        double padOhms = 0;
        FeatureId widestTrack;
        bool inPour = false;
    };

    std::unordered_map<FeatureId, Element> m_elements;
    std::unordered_map<PointId, Terminal> m_terminals;
    std::vector<PourMesh> m_meshes;
    std::vector<CircuitNode> m_nodes; // several numbers share a node where copper meets
    std::size_t m_nodeCount = 0;
    std::vector<Resistor> m_resistors;
    double m_planeOhms = 0;
};

} // namespace coppertrace
