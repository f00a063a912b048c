#pragma once

#include "core/demo/footprints.h"
#include "core/model/board.h"

#include <QHash>

namespace coppertrace::demo {

inline constexpr LayerNumber topLayer{1};
inline constexpr LayerNumber groundLayer{2};
inline constexpr LayerNumber powerLayer{3};
inline constexpr LayerNumber bottomLayer{4};

inline constexpr Box boardArea{place(0, 0), place(70, 50)};
// No two nets come closer.
inline constexpr Length designRule = 0.15_mm;
inline constexpr Length signalWidth = 0.2_mm;
inline constexpr Length supplyWidth = 0.4_mm;
inline constexpr Length viaDiameter = 0.6_mm;

struct Spot {
    double x = 0;
    double y = 0;
    double degrees = 0;
    Side side = Side::Top;
};

// A four-layer board while it is being drawn.
class Draft {
public:
    struct Escape {
        PointId point;
        Segment lane;
    };

    explicit Draft(const QString& name);

    [[nodiscard]] Board& board() { return m_board; }
    [[nodiscard]] const std::vector<Escape>& escapes() const { return m_escapes; }

    // Makes the net where it is new.
    NetId net(const QString& name);
    [[nodiscard]] PointId pinId(const QString& ref, int number) const;
    // A copy, since the next via may move the points.
    [[nodiscard]] TestPoint pin(const QString& ref, int number) const { return m_board.points[pinId(ref, number)]; }

    // `nets` has a name for each pin, or "-" for none, with blanks between.
    void addPart(const QString& ref, const QString& value, const Footprint& footprint, Spot spot, const QString& nets);
    void addTrack(NetId net, LayerNumber layer, const std::vector<Point>& vertices, Length width = signalWidth);
    // Tented on both sides.
    void addVia(NetId net, Point position);
    void addUnplatedHole(Point position, Length diameter);

private:
    PointId addPoint(TestPoint point, const Land& land, Angle rotation, bool masked);

    Board m_board;
    QHash<QString, NetId> m_nets;
    QHash<QString, PointId> m_firstPins;
    std::vector<Escape> m_escapes;
};

} // namespace coppertrace::demo
