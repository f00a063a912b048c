#pragma once

#include "core/model/board.h"

namespace coppertrace {

// Copper this close counts as touching, since curves are stored as chords.
inline constexpr Length contactTolerance = chordTolerance * 2;

// Two features of one net that touch on a layer. Both are ids in the board's CopperMap.
struct Contact {
    FeatureId first;
    FeatureId second;
    Point place;
};

// Each touching pair once.
[[nodiscard]] std::vector<Contact> contactsOf(const Board& board, NetId net);

// Copper of one net that hangs together. Both lists are in order of id, and either may be empty.
struct CopperPiece {
    std::vector<FeatureId> features;
    std::vector<PointId> points;
};

// The pieces with the most points first. A point joins all of its own pads, and assumed copper joins like any
// other, so that a net is never in pieces merely because the file leaves out a size.
[[nodiscard]] std::vector<CopperPiece> piecesOf(const Board& board, NetId net);

} // namespace coppertrace
