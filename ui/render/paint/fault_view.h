#pragma once

#include "core/geometry/units.h"
#include "core/model/board_item.h"
#include "core/repair/station/diagnosis.h"
#include "ui/render/paint/annotation.h"

namespace coppertrace {

// One fault as it is to be seen: what is lit and marked, where on the panel, and from which side.
struct FaultView {
    std::vector<BoardItem> lit;
    std::vector<Annotation> annotations;
    Box area;
    std::optional<Side> side;
};

// What the two kinds of suspect have in common.
struct SuspectOutline {
    LayerSpan span;
    std::vector<Point> path;
    Point position;
    Exposure access = Exposure::Unknown;
    double likelihood = 0;
};

[[nodiscard]] SuspectOutline outlineOf(const Diagnosis& diagnosis, std::size_t index);

// Turns a diagnosis into words and marks, in the panel's coordinates, layers and sides.
class FaultPresenter {
public:
    FaultPresenter(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis, DisplayUnit unit);

    // With `closeUp`, an open shows the suspect even while there is a point to measure. A confirmed place comes
    // before either.
    [[nodiscard]] FaultView view(std::size_t suspect, bool closeUp, const std::optional<ConfirmedPlace>& found) const;

    // "L1 · gap 0.150 mm"
    [[nodiscard]] QString suspectTitle(std::size_t suspect) const;
    // How it can be reached, and what is uncertain about it.
    [[nodiscard]] QString suspectDetail(std::size_t suspect) const;
    [[nodiscard]] QString suspectShare(std::size_t suspect) const;
    // "L1 · 41.275, 12.700 mm"
    [[nodiscard]] QString placeTitle(const ConfirmedPlace& place) const;
    [[nodiscard]] QString foundTitle(const ConfirmedPlace& place) const;
    // One line for each probe of the meter, lettered as on the board.
    [[nodiscard]] QStringList probeLines() const;

    [[nodiscard]] std::vector<Probe> probes() const;
    [[nodiscard]] QString pointName(PointId point) const;
    [[nodiscard]] QString layersTitle(LayerSpan span) const;
    [[nodiscard]] std::optional<Side> nearerSide(LayerSpan span) const;
    [[nodiscard]] std::vector<Point> onPanel(const std::vector<Point>& places) const;
    [[nodiscard]] Annotation pointer(PointId point, const QString& text, const QColor& colour, bool large) const;

private:
    [[nodiscard]] std::vector<BoardItem> litThings() const;
    void markSuspect(FaultView& view, std::size_t suspect) const;
    void markOpenSuspects(FaultView& view, bool inFront) const;
    void markProbes(FaultView& view, bool inFront) const;
    void markMeasurements(FaultView& view) const;
    void markOwnPoints(FaultView& view) const;

    const Job& m_job;
    const WorkedFault& m_fault;
    const Diagnosis& m_diagnosis;
    const Image& m_image;
    const Board& m_board;
    DisplayUnit m_unit;
};

} // namespace coppertrace
