#pragma once

#include "core/model/board_item.h"
#include "core/repair/station/fault_wording.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/paint/heat_painter.h"

namespace coppertrace {

inline constexpr QRgb lookInk = 0xff6b57;
inline constexpr QRgb foundInk = 0x6cf08a;
inline constexpr QRgb plusLeadInk = 0xff8a80;
inline constexpr QRgb minusLeadInk = 0xffffff;

// One fault as it is to be seen: what is lit and marked, where on the panel, and from which side.
struct FaultView {
    std::vector<BoardItem> lit;
    std::optional<LayerNumber> frontLayer; // the board's
    std::vector<Annotation> annotations;
    std::vector<Annotation> overviewMarks;
    Box area;
    std::optional<Side> side;
};

// A probe of the next measurement, with the sign or letter that it has on the board.
struct ShownProbe {
    QString label;
    Probe probe;
    QColor colour;
};

// Turns a diagnosis into marks, in the panel's coordinates and sides.
class FaultPresenter : public FaultWording {
public:
    using FaultWording::FaultWording;

    // A place where the defect was found comes before the focus.
    [[nodiscard]] FaultView view(FaultFocus focus, const std::optional<ConfirmedPlace>& found) const;
    // Of one of the board's layers, or of all. Weak and crowded spots are merged or left out, to at most `most`.
    [[nodiscard]] std::vector<HeatGlow> heat(std::optional<LayerNumber> layer, std::size_t most) const;

    // The two of the next continuity check, reading or current. Empty where there is nothing to measure.
    [[nodiscard]] std::vector<ShownProbe> nextProbes() const;
    // Where a current is to be fed, or is being fed.
    [[nodiscard]] std::vector<ShownProbe> supplyProbes() const;

    [[nodiscard]] std::vector<Point> onPanel(const std::vector<Point>& places) const;
    [[nodiscard]] Annotation pointer(const ShownProbe& probe, bool large) const;
    [[nodiscard]] Annotation field(std::size_t look, bool large) const;
    [[nodiscard]] Annotation outline(PartId part, const QString& text, const QColor& colour) const;

private:
    [[nodiscard]] std::vector<BoardItem> litThings() const;
    void markPlace(FaultView& view, FaultFocus focus) const;
    void markLandmark(FaultView& view, LayerNumber layer, Point place) const;
    void markProbes(FaultView& view, bool inFront) const;
    void markBracket(FaultView& view) const;
    void markOwnPoints(FaultView& view) const;
    void markLooksInOverview(FaultView& view, FaultFocus focus) const;
};

} // namespace coppertrace
