#pragma once

#include "core/model/job.h"

#include <QHash>
#include <QStringList>

namespace coppertrace {

// A board's nets, parts, pins and tester channels by name. Each lookup gives the exact matches or, failing
// those, the matches in any letter case. Get it with board.derived<NameIndex>().
class NameIndex {
public:
    explicit NameIndex(const Board& board);

    // A net's own name wins over another net's alias.
    [[nodiscard]] std::vector<NetId> nets(const QString& name) const;
    [[nodiscard]] std::vector<PartId> parts(const QString& ref) const;
    // "U1-3". One name may fit several pads, even on several nets.
    [[nodiscard]] std::vector<PointId> pins(const QString& name) const;

    struct ChannelHit {
        PointId point;
        int image = 1;
    };
    [[nodiscard]] std::vector<ChannelHit> channels(const QString& channel) const;

    // The few names most like one that was not found, the likeliest first.
    [[nodiscard]] QStringList netsLike(const QString& name) const;
    [[nodiscard]] QStringList pinsLike(const QString& name) const;

private:
    const Board& m_board;
    QHash<QString, std::vector<NetId>> m_nets;
    QHash<QString, std::vector<PartId>> m_parts;
    QHash<QString, std::vector<PointId>> m_pins;
    QHash<QString, std::vector<ChannelHit>> m_channels;
};

struct PointOnPanel {
    int image = 1;
    PointId point;

    bool operator==(const PointOnPanel&) const = default;
};

struct Coordinate {
    Point position;
    std::optional<LayerNumber> layer;
};

// "@x,y" or "@x,y,layer", on the panel, in the given unit.
[[nodiscard]] std::optional<Coordinate> parseCoordinate(const QString& text, Length unit = 1_mm);
// The nearest point in any image: several where points share the place, such as one on each side.
[[nodiscard]] std::vector<PointOnPanel> pointsNearest(const Job& job, const Coordinate& coordinate);

// These throw an Error that offers near matches for an unknown name, and lists the choices for an ambiguous one.
[[nodiscard]] const Image& resolveImage(const Job& job, int number);
[[nodiscard]] NetId resolveNet(const Board& board, const QString& name);
// Points of one net, each named by pin, channel or coordinate, so that one name may settle another. Pins are
// sought in `image`.
[[nodiscard]] std::vector<PointOnPanel> resolvePoints(const Job& job, const Image& image, const QStringList& names);

} // namespace coppertrace
