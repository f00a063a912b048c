#pragma once

#include "core/analysis/places/place_names.h"
#include "core/repair/station/diagnosis.h"

namespace coppertrace {

// What the two kinds of suspect have in common.
struct SuspectOutline {
    LayerSpan span;
    std::vector<Point> path;
    Point position;
    Exposure access = Exposure::Unknown;
    PartId part; // where the suspect is a part as a whole
};

[[nodiscard]] SuspectOutline outlineOf(const Diagnosis& diagnosis, std::size_t suspect);

// "34%" or "<1%". It never says 100%, since the search knows only the usual kinds of defect.
[[nodiscard]] QString likelihoodText(double likelihood);

// The words for one diagnosis, which the screen and the ticket share. Layers, sides and directions are the panel's.
class FaultWording {
public:
    // `quarterTurns` is the rotation of the picture that the words go with. All the references must outlive it.
    FaultWording(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis, DisplayUnit unit,
                 int quarterTurns = 0);

    // These take a focus that is a place.
    // "Look 3", "Suspect 17" or "C18".
    [[nodiscard]] QString titleAt(FaultFocus focus) const;
    // "between U3-7 and U3-8", or a part with its value.
    [[nodiscard]] QString whereAt(FaultFocus focus) const;
    // "top side · under mask · gap 0.150 mm"
    [[nodiscard]] QString detailAt(FaultFocus focus) const;
    // Whole sentences on what is uncertain or cannot be reached, or empty.
    [[nodiscard]] QString cautionAt(FaultFocus focus) const;
    [[nodiscard]] QString historyAt(FaultFocus focus) const;
    [[nodiscard]] LayerSpan spanAt(FaultFocus focus) const;
    // The part that is to be outlined, if any.
    [[nodiscard]] PartId partAt(FaultFocus focus) const;
    // The further parts that are suspect in a look, the likeliest first.
    [[nodiscard]] std::vector<PartId> otherPartsAt(FaultFocus focus) const;

    // "between U3-7 and U3-8, top side", and how rough that is.
    [[nodiscard]] QString placeTitle(const ConfirmedPlace& place) const;
    [[nodiscard]] QString foundTitle(const ConfirmedPlace& place) const;
    // "U3-7", or "via 3 mm left of C111".
    [[nodiscard]] QString probeName(const Probe& probe) const;
    [[nodiscard]] QString pointName(PointId point) const;
    // "top side · under mask"
    [[nodiscard]] QString probeAccess(const Probe& probe) const;
    // The same, and its net where the fault has several.
    [[nodiscard]] QString probeDetail(const Probe& probe) const;
    // "U3-7 – C9-2"
    [[nodiscard]] QString pairName(const MeterReading& reading) const;
    [[nodiscard]] QString layersTitle(LayerSpan span) const;
    // The panel's side from which these layers of the board are best seen. Nothing for a through hole.
    [[nodiscard]] std::optional<Side> nearerSide(LayerSpan span) const;

    [[nodiscard]] const Job& job() const { return m_job; }
    [[nodiscard]] const Image& image() const { return m_image; }
    [[nodiscard]] const Board& board() const { return m_board; }
    [[nodiscard]] const WorkedFault& fault() const { return m_fault; }
    [[nodiscard]] const Diagnosis& diagnosis() const { return m_diagnosis; }

private:
    [[nodiscard]] Exposure accessAt(FaultFocus focus) const;
    [[nodiscard]] QString kindOfSuspect(std::size_t suspect) const;
    [[nodiscard]] QString pinsOnNets(PartId part) const;
    [[nodiscard]] double buriedLikelihood() const;

    const Job& m_job;
    const WorkedFault& m_fault;
    const Diagnosis& m_diagnosis;
    const Image& m_image;
    const Board& m_board;
    PlaceWording m_wording;
};

} // namespace coppertrace
