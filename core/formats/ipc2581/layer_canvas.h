#pragma once

#include "core/formats/ipc2581/step_draft.h"

namespace coppertrace::ipc2581 {

// Gathers what is drawn on one layer, in file order, since later shapes may clear earlier ones.
class LayerCanvas {
public:
    struct Owner {
        NetId net;
        Id<DrawnPad> pad;
        SourceLine source;
    };

    LayerCanvas(StepDraft& step, const FileLayer& layer) : m_step(step), m_layer(layer) {}

    void beginSet(bool negative);
    void draw(const Figure& figure, const Transform& transform, const Owner& owner);
    // Moves it all into the step's board, as what the layer's use makes of it.
    void finish();

private:
    void finishNegativePlane();
    void addCopper(const Piece& piece, const Owner& owner);
    void addOutline(const Piece& piece, const Owner& owner);

    StepDraft& m_step;
    const FileLayer& m_layer;
    std::vector<Piece> m_pieces;
    std::vector<Owner> m_owners;
    std::vector<Clearing> m_clearings;
    std::size_t m_setStart = 0;
    bool m_negativeSet = false;
};

} // namespace coppertrace::ipc2581
