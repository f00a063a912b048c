#pragma once

#include "core/analysis/net_or_pad.h"
#include "core/analysis/probing/surface.h"

#include <QStringList>

namespace coppertrace {

enum class ShortKind : std::uint8_t {
    Copper, // stray copper in a gap
    Bridge, // solder between two open pads; only on an assembled board
    Part,   // a part with pins on both nets, or solder beneath it; only on an assembled board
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
    int confirmedCount = 0; // earlier boards that had their fault here

    [[nodiscard]] bool isSolder() const { return kind != ShortKind::Copper; }
    // Nothing for a place on another layer.
    [[nodiscard]] std::optional<Length> distanceTo(const ConfirmedPlace& place) const;
};

struct ShortSearch {
    std::vector<ShortSuspect> suspects; // likeliest first; the likelihoods add up to 1
    std::vector<Probe> probes;          // for confirming with a meter: one for each net that has a point
    bool padsOnly = false;              // the file has no tracks, so only pads can be suspects
    QStringList notes;                  // sentences to show beside the suspects, that one among them
};

// Throws an Error unless there are two or more different nets.
[[nodiscard]] ShortSearch findShort(const Board& board, const std::vector<NetOrPad>& netsOrPads,
                                    const SearchOptions& options = {});

// As scripts see it: "copper", "bridge" or "part".
[[nodiscard]] QString keyOf(ShortKind kind);

} // namespace coppertrace
