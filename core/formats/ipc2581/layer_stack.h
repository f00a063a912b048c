#pragma once

#include "core/formats/ipc2581/attributes.h"

#include <unordered_map>

namespace coppertrace::ipc2581 {

// What a layer is to us. Paste, dielectrics and most documents are nothing.
enum class LayerUse : std::uint8_t { Ignored, Copper, Drill, EdgePlating, Artwork, BoardEdge, ScoreLines };

struct FileLayer {
    Node node;
    LayerUse use = LayerUse::Ignored;
    LayerNumber number; // of copper
    bool negative = false;
    ArtworkKind artwork = ArtworkKind::Silkscreen;
    std::optional<Side> side;
    std::optional<LayerSpan> span; // of a drill layer or of edge plating, where it is known
    bool isDummy = false;          // called copper, but no layer of the board
};

// The file's layers, with the copper in physical order.
class LayerStack {
public:
    LayerStack(XmlDocument& document, Units units);

    [[nodiscard]] const std::vector<FileLayer>& all() const { return m_layers; }
    [[nodiscard]] const FileLayer* find(Name name) const;
    [[nodiscard]] std::optional<LayerNumber> copperNamed(Name name) const;
    [[nodiscard]] const std::vector<CopperLayer>& copper() const { return m_copper; }
    [[nodiscard]] int copperCount() const { return static_cast<int>(m_copper.size()); }
    [[nodiscard]] LayerSpan through() const { return {{1}, {copperCount()}}; }

    // Nothing where the Span is missing, or names a layer that is no copper of this file.
    [[nodiscard]] std::optional<LayerSpan> spanOf(Node span) const;
    // The first and last copper of one of a rigid-flex board's stackups.
    [[nodiscard]] std::optional<LayerSpan> outerLayersOf(Name stackup) const;
    // Whether holes reach copper layers that the export left out.
    [[nodiscard]] bool lacksLayers() const { return m_lacksLayers; }

private:
    struct Ply {
        Name layer;
        std::optional<Length> thickness;
    };

    void readStackups(XmlDocument& document, Node cadData, Units units);
    void dropDummyLayers(Node cadData);
    void numberCopper(XmlDocument& document);
    void putOuterLayersOutside(XmlDocument& document, std::vector<Ply>& plies) const;
    [[nodiscard]] const std::vector<Ply>& fullStackup() const;
    [[nodiscard]] std::optional<LayerSpan> spanInName(Name name);

    std::vector<FileLayer> m_layers;
    std::unordered_map<Name, std::size_t> m_byName;
    std::vector<std::pair<Name, std::vector<Ply>>> m_stackups;
    std::vector<CopperLayer> m_copper;
    bool m_lacksLayers = false;
};

} // namespace coppertrace::ipc2581
