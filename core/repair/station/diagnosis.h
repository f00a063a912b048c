#pragma once

#include "core/analysis/looks/open_looks.h"
#include "core/analysis/shorts/short_search.h"
#include "core/repair/station/board_status.h"
#include "core/repair/station/fault_focus.h"

namespace coppertrace {

// A look that holds this much likelihood is taken as a verdict's place without being chosen.
inline constexpr double dominantLikelihood = 0.8;

// How one bench measures shorts.
struct MeterChoice {
    bool inUse = false; // ask for readings; those already taken count either way
    MeterMode mode = MeterMode::Ohms;
    std::optional<double> resolution; // in ohms or volts, by the mode
    Length copperThickness = usualCopperThickness;

    bool operator==(const MeterChoice&) const = default;
};

// A point to put a probe on. It has the same letter on the screen and on the ticket.
struct LetteredProbe {
    QString letter;
    Probe probe;
    std::optional<bool> reaches; // for an open, what the meter showed between A and this point
};

// Where to look for one fault. At most one of the searches is set; with neither, show the fault's points and parts.
struct Diagnosis {
    BoardState state = BoardState::Bare;
    std::vector<NetOrPad> nets; // those that were searched
    std::optional<ShortSearch> shorts;
    std::optional<OpenSearch> opens;
    OpenLooks openLooks;
    PointId from; // the two ends of an open; the log keeps each answer as against `from`
    PointId to;
    // One on each net of a short. For an open: its two ends, the points measured, and last the one to measure next.
    std::vector<LetteredProbe> probes;
    std::vector<InspectedLook> ruledOut;    // the oldest first; they keep their numbers, and the looks follow on
    std::optional<MeterSetup> meterSetup;   // with the readings so far
    bool asksMeter = false;                 // the bench's meter is in use, and this is a short
    std::optional<ConfirmedPlace> ownPlace; // of its part or point, where there is no search
    QString advice;                         // what to do, where there is no search
    QStringList notes;                      // whole sentences: all there is to say, the searches' own too

    [[nodiscard]] std::span<const Look> looks() const { return shorts ? shorts->looks : openLooks.looks; }
    [[nodiscard]] std::span<const LikelihoodSample> heat() const { return shorts ? shorts->heat : openLooks.heat; }
    [[nodiscard]] std::span<const SuspectPart> parts() const;
    [[nodiscard]] std::size_t suspectCount() const;
    // Null unless `asksMeter`.
    [[nodiscard]] const MeterAdvice* meter() const;
    // Whether there is a continuity check or a reading to take next.
    [[nodiscard]] bool wantsMeasurement() const;

    // The next measurement if there is one, and otherwise the first look.
    [[nodiscard]] FaultFocus firstFocus() const;
    // The first look, or the first part that is not ticked off. Where there is none, firstFocus().
    [[nodiscard]] FaultFocus firstOf(FaultFocus::Kind kind) const;
    [[nodiscard]] bool has(FaultFocus focus) const;
    // To the next or previous of its kind, and round by way of the next measurement.
    [[nodiscard]] FaultFocus stepped(FaultFocus focus, int step) const;
    // The suspect at a look's likeliest spot, or a part's likeliest suspect.
    [[nodiscard]] std::optional<std::size_t> suspectAt(FaultFocus focus) const;
    [[nodiscard]] double likelihoodOf(FaultFocus focus) const;

    [[nodiscard]] std::optional<ConfirmedPlace> placeOf(std::size_t suspect) const;
    [[nodiscard]] std::optional<ConfirmedPlace> placeAt(FaultFocus focus) const;
    // What a verdict records: the focus where the technician found the defect there or it dominates, and else nothing.
    [[nodiscard]] std::optional<ConfirmedPlace> placeToRecord(FaultFocus focus) const;
    // "Found here on 3 earlier boards", or empty.
    [[nodiscard]] QString historyOf(std::size_t suspect) const;
};

// Runs the search that suits the fault, with its answers, readings and ticks so far. Touches no log, so any thread may
// call it.
[[nodiscard]] Diagnosis diagnose(const Job& job, const WorkedFault& fault, const SearchOptions& options,
                                 const MeterChoice& meter = {});

// What the log keeps of a reading.
[[nodiscard]] SearchStep stepOf(const MeterReading& reading);

} // namespace coppertrace
