#pragma once

#include "core/analysis/adjacency/adjacency.h"
#include "core/geometry/units.h"

#include <QStringList>

namespace coppertrace {

enum class PairStatus : std::uint8_t {
    Missing,  // near, but not in the file's list: a flying probe will not test it
    Declared, // near, and in the list
    NoList,   // near; the file has no list
};

struct AuditedPair {
    NearPair pair;
    PairStatus status = PairStatus::NoList;
};

// How much of the board's copper the file holds.
enum class CopperCoverage : std::uint8_t { PadsOnly, WithoutPlanes, Complete };

// Computed adjacency, set against the list that the file declares.
struct AdjacencyAudit {
    Length distance;
    // The missing come first, and each status runs from the narrowest gap up to the overlaps. Pairs with another net
    // in their gap follow all the others.
    std::vector<AuditedPair> pairs;
    std::vector<NetPair> surplus; // declared, but farther apart; closestApproach() says how far
    std::size_t missingCount = 0;
    bool hasList = false;
    // Up to this distance the file's list lacks no pair. It is sought as far as gaps were measured, whatever
    // `distance` is. Nothing where the file has no list.
    std::optional<Length> completeTo;
    std::optional<NearPair> narrowestMissing; // the pair that limits it
    CopperCoverage coverage = CopperCoverage::Complete;
    QStringList notices; // why the result is partial, in sentences for the user; empty where it is not
};

[[nodiscard]] CopperCoverage coverageOf(const Board& board);

// Measures nothing, so it can follow a slider. A distance above the one computed is taken as that one.
[[nodiscard]] AdjacencyAudit auditAdjacency(const Board& board, const Adjacency& adjacency, Length distance);

// The pairs that a net is in, the narrowest first. Each is turned so that this net is its `a`.
[[nodiscard]] std::vector<AuditedPair> neighboursOf(const AdjacencyAudit& audit, NetOrPad netOrPad);

[[nodiscard]] QString titleOf(PairStatus status);
// "The list is complete up to 0.500 mm.", or that there is no list.
[[nodiscard]] QString completenessOf(const AdjacencyAudit& audit, DisplayUnit unit);
// The counts, in a sentence or two.
[[nodiscard]] QString summaryOf(const AdjacencyAudit& audit);

} // namespace coppertrace
