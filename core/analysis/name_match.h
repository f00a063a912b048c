#pragma once

#include "core/model/job.h"

#include <QStringList>

namespace coppertrace {

// The column or field that a name came from. It sets which reading is tried first.
enum class NameRole : std::uint8_t { Net, Point, Part };

// What one name of a fault stands for on a board. At most one of the three lists is filled.
struct NameMatch {
    QString name;
    NameRole role = NameRole::Net;
    std::vector<NetId> nets;
    std::vector<PointId> points;
    std::vector<PartId> parts;
    bool cutShort = false;   // it fits only as a name that an exporter shortened
    QStringList nearMatches; // the choices where it is ambiguous, and like names where it is unknown
    QString problem;         // why it is unknown, where more can be said than that nothing matches
    bool isFixturePin = false;
    bool throughPinMap = false;
    bool isSpare = false; // the fault is placed by its other names, and this one is left out

    [[nodiscard]] bool isUnknown() const { return nets.empty() && points.empty() && parts.empty(); }
};

// Tries a net, an alias, a pin, a coordinate, a tester channel, a part, and then names cut short, in any letter
// case. A coordinate or channel counts where it lies in `image`, or in the first image of the same board.
[[nodiscard]] NameMatch matchName(const Job& job, const Image& image, const QString& name, NameRole role);

// The points of one tester channel, under the same rule for images.
[[nodiscard]] std::vector<PointId> pointsOfChannel(const Job& job, const Image& image, const QString& channel);

// The image that a coordinate or a tester channel points into, where it fits only one.
[[nodiscard]] std::optional<int> imageNamedBy(const Job& job, const QString& name);

// The distinct nets that a match may mean, in order of id. A part means none.
[[nodiscard]] std::vector<NetId> netsOf(const Board& board, const NameMatch& match);

// A name that matchName takes for this point and no point of another net.
[[nodiscard]] QString uniqueNameOf(const Job& job, const Image& image, PointId point);

} // namespace coppertrace
