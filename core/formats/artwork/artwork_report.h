#pragma once

#include "core/formats/fab/stack.h"

#include <map>

namespace coppertrace {

enum class ArtworkFit : std::uint8_t {
    Good,    // the board has all of its copper
    Poor,    // the copper is shown, but proves no fault
    NotUsed, // the job is the netlist alone
};

enum class NetNameSource : std::uint8_t {
    Netlist,
    Attributes, // the X2 attributes of the Gerber files
    Numbered,   // no file names a net
};

// One way in which the artwork differs from the netlist. Places are in the primary board's coordinates.
struct NetDisagreement {
    enum class Kind : std::uint8_t {
        Joined,     // copper joins `net` to `other` here
        Split,      // the points of `net` lie on `count` separate islands; the place is a point off the largest
        MissingPad, // `count` points of `net` find no pad; the place is the first of them
    };

    Kind kind = Kind::Joined;
    NetId net;
    NetId other;
    int count = 0;
    Point position;
    LayerNumber layer;
};

// How a job's Gerber and drill files were read, and how well they fit its netlist.
struct ArtworkReport {
    fab::Stack stack;            // as finally decided
    std::optional<Point> offset; // add it to a netlist position; nothing with no netlist, or where it is not used
    ArtworkFit fit = ArtworkFit::Good;
    QStringList misfits; // why the fit is not good, in whole sentences
    NetNameSource netNames = NetNameSource::Netlist;

    std::size_t pointCount = 0; // the netlist's, without its unplated holes
    std::size_t fittingPoints = 0;
    std::vector<NetDisagreement> disagreements; // by kind, then by net

    // For each board that got copper, the nets of its points as the netlist gave them. The artwork may give a net to a
    // point that had none, and adds further points after these.
    std::map<BoardId, std::vector<NetId>> listedNets;

    // Of the points, from 0 to 1.
    [[nodiscard]] double share() const;
};

// The netlist against the artwork, for the primary board.
struct ArtworkAgreement {
    std::size_t netCount = 0;     // those with points
    std::size_t agreeingNets = 0; // in one piece, touching no other net, and with a pad at each point
    std::vector<NetDisagreement> disagreements;
};

// Nothing where the job has no artwork in use, or no net names to compare it with.
[[nodiscard]] std::optional<ArtworkAgreement> agreementWithArtwork(const Job& job);
[[nodiscard]] ArtworkAgreement agreementOf(const Board& board, std::vector<NetDisagreement> disagreements);

// A whole sentence, with the place in millimetres.
[[nodiscard]] QString describe(const Board& board, const NetDisagreement& disagreement);

} // namespace coppertrace
