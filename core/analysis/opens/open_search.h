#pragma once

#include "core/analysis/probing/surface.h"

namespace coppertrace {

// What the meter showed between the search's `from` and this point.
struct ProbeAnswer {
    PointId point;
    bool reaches = false;

    bool operator==(const ProbeAnswer&) const = default;
};

enum class OpenKind : std::uint8_t {
    Track,
    Via,   // the barrel of any plated hole
    Joint, // only on an assembled board
};

// Copper or solder whose single break explains every measurement, in the board's own coordinates and layers.
struct OpenSuspect {
    OpenKind kind = OpenKind::Track;
    LayerSpan span;                      // a track's one layer, or the part of a barrel that is suspect
    std::vector<Point> path;             // a track's middle; one vertex for a via or a joint
    Point position;                      // halfway along the path
    Length length;                       // of a track
    PointId point;                       // of a via or a joint
    Exposure access = Exposure::Unknown; // at the position
    double likelihood = 0;
    int confirmedCount = 0; // earlier boards that had their fault here

    [[nodiscard]] bool isSolder() const { return kind == OpenKind::Joint; }
    // Nothing for a place outside the span.
    [[nodiscard]] std::optional<Length> distanceTo(const ConfirmedPlace& place) const;
};

enum class OpenStatus : std::uint8_t {
    Narrowing,     // there is a next probe
    Done,          // no point within reach tells the suspects apart
    Contradiction, // no single break explains the answers
    MissingCopper, // the file's copper does not join the points, so narrowing is by points, while there is a next probe
    NoSingleBreak, // a pour or a loop joins the two points, whatever one track or barrel breaks
};

// The nearest two points with the break between them, as far as the answers show.
struct OpenBracket {
    PointId reached;
    PointId missed;
};

struct OpenSearch {
    OpenStatus status = OpenStatus::Done;
    QString message;                    // the status as a sentence or two
    std::vector<OpenSuspect> suspects;  // likeliest first; with MissingCopper they add up to less than 1
    Length length;                      // of the suspect tracks
    std::optional<Probe> nextProbe;     // to measure against `anchor`
    std::optional<OpenBracket> bracket; // only with MissingCopper, where there may be no suspects to show
    // Where the meter's other probe stays: on `from`, or on `to` where a part covers `from` and not `to`.
    Probe anchor;
    bool anchoredOnTo = false;

    // What it means if the meter shows continuity, or none, between the anchor and the next probe.
    [[nodiscard]] ProbeAnswer answerFor(bool continuity) const {
        return {nextProbe->point, continuity != anchoredOnTo};
    }
};

// The meter shows no continuity between `from` and `to`. Keeps no state, so to undo an answer, ask again without
// it. Throws an Error unless all the points are on one net and the first two differ.
[[nodiscard]] OpenSearch findOpen(const Board& board, PointId from, PointId to,
                                  const std::vector<ProbeAnswer>& answers = {}, const SearchOptions& options = {});

// As scripts see them, such as "via" and "missing-copper".
[[nodiscard]] QString keyOf(OpenKind kind);
[[nodiscard]] QString keyOf(OpenStatus status);

} // namespace coppertrace
