#pragma once

#include "core/analysis/looks/looks.h"
#include "core/analysis/meter/meter_advice.h"
#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/surface.h"

#include <QStringList>

namespace coppertrace {

enum class ShortKind : std::uint8_t {
    Copper, // stray copper in a gap
    Bridge, // solder between two open pads; only on an assembled board
    Part,   // a part with pins on both nets, or solder beneath it; only on an assembled board
};

// A place where a bridge may lie, which stands for about half a millimetre of a gap.
struct BridgeSite {
    Point position;
    std::array<FeatureId, 2> features; // the copper on either side, in no set order
    double share = 1;                  // of its suspect's likelihood
};

// One stretch where two nets run close on one layer, in the board's own coordinates and layers.
struct ShortSuspect {
    ShortKind kind = ShortKind::Copper;
    std::array<NetOrPad, 2> between; // in the order that the search was given them
    LayerNumber layer;
    Length gap;                          // at the narrowest place
    Point position;                      // the narrowest place
    std::vector<Point> path;             // the middle of the gap; one vertex where two pads face each other
    Exposure access = Exposure::Unknown; // at the narrowest place
    PartId part;                         // the part that a Part suspect is, or that has both pads of a Bridge
    bool gapAssumed = false;             // the file does not give the exact shape of the copper on one side
    double likelihood = 0;
    int confirmedCount = 0;        // earlier boards that had their fault here
    std::vector<BridgeSite> sites; // only inside the search; a result has ShortSearch::heat instead

    [[nodiscard]] bool isSolder() const { return kind != ShortKind::Copper; }
    // Nothing for a place on another layer.
    [[nodiscard]] std::optional<Length> distanceTo(const ConfirmedPlace& place) const;
};

// A fitted part with pins on two of the shorted nets.
struct SuspectPart {
    PartId part;
    bool capacitor = false;
    bool cleared = false;  // it is among SearchOptions::clearedParts, and has no likelihood
    double likelihood = 0; // that the short is in it, or is solder between its pins
};

struct ShortSearch {
    std::vector<ShortSuspect> suspects; // likeliest first; the likelihoods add up to 1 unless all are ruled out
    std::vector<Look> looks;            // likeliest first; none where the file gives no honest place to look
    std::vector<LikelihoodSample> heat; // what the looks were chosen from
    // Assembled boards only. Capacitors come first until there are readings, and the likeliest after that.
    std::vector<SuspectPart> parts;
    std::optional<MeterAdvice> meter; // set where SearchOptions::meter is
    std::vector<Probe> probes;        // for confirming with a meter: one for each net that has a point
    bool padsOnly = false;            // the file has no tracks, so only pads can be suspects
    QStringList notes;                // sentences to show beside the suspects, that one among them
};

// Keeps no state, so to undo a step, search again without it. The slow part, which depends only on the nets, the
// board's state and its copper stack, is kept beside the board for the last few shorts. Any thread may call this.
// Throws an Error unless there are two or more different nets, and for a reading on a point of another net.
[[nodiscard]] ShortSearch findShort(const Board& board, const std::vector<NetOrPad>& netsOrPads,
                                    const SearchOptions& options = {});

// Whether findShort() has the slow part at hand. If not, it may take a second: call it off the GUI thread.
[[nodiscard]] bool isShortPrepared(const Board& board, const std::vector<NetOrPad>& netsOrPads,
                                   const SearchOptions& options);

// As scripts see it: "copper", "bridge" or "part".
[[nodiscard]] QString keyOf(ShortKind kind);

} // namespace coppertrace
