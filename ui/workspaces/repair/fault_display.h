#pragma once

#include "ui/render/paint/fault_view.h"

namespace coppertrace {

class RepairSession;

// For the session's fault, which there must be, in the units and rotation of the view.
[[nodiscard]] FaultPresenter presenterOf(const RepairSession& session);

// Puts the session's fault on the canvas: its nets, marks and heat, and the inset.
class FaultDisplay {
public:
    explicit FaultDisplay(RepairSession& session) : m_session(session) {}

    // With `moveView`, the view moves to the focus too.
    void show(bool moveView);
    // Takes everything off the canvas, but leaves the selection and the view.
    void clear();

private:
    void light(const FaultView& view);
    void showHeat(std::vector<HeatGlow> spots);

    RepairSession& m_session;
    // What the canvas has, since painting either again takes time.
    std::vector<BoardItem> m_lit;
    std::optional<LayerNumber> m_frontLayer;
    std::vector<HeatGlow> m_heat;
    bool m_hasAimed = false;
};

} // namespace coppertrace
