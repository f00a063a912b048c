#pragma once

#include "core/model/job.h"

#include <QByteArray>
#include <QStringList>

namespace coppertrace {

// Two exports of one design agree to within this, whatever their units.
inline constexpr Length exportTolerance = 0.03_mm;

// What a design is known by: the points of the nets that join two or more places. Lone pads and holes are left
// out, since exporters differ on them.
struct BoardSignature {
    struct Site {
        Point position;
        Access access = Access::Both;
        int net = 0; // index into netNames
    };

    std::vector<Site> sites;
    std::vector<Site> loneSites; // of no net; only to tell a pad that an export omits from one that is cut off
    QStringList netNames;
    std::vector<NetId> netIds; // beside netNames; not stored

    [[nodiscard]] static BoardSignature of(const Board& board);
    // As the netlist gives the board, without the points and nets that artwork adds.
    [[nodiscard]] static BoardSignature of(const Job& job, BoardId board);
    [[nodiscard]] static BoardSignature fromBytes(const QByteArray& bytes);
    [[nodiscard]] QByteArray toBytes() const;
    [[nodiscard]] Box bounds() const;
};

struct SignatureMatch {
    Placement placement;         // from the first signature to the second; mirrored where the board is turned over
    std::vector<int> netNumbers; // for each net of the first, its index in the second
};

// Whether the two have the same points, joined alike, after any shift, quarter turn or turning over. One may omit
// a few of the other's points, as exporters do with odd pads. Names count only to choose between the ways in which
// a symmetric board fits.
[[nodiscard]] std::optional<SignatureMatch> matchSignatures(const BoardSignature& first, const BoardSignature& second);

[[nodiscard]] Access turnedOver(Access access);

} // namespace coppertrace
