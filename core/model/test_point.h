#pragma once

#include "core/geometry/shape.h"
#include "core/model/ids.h"
#include "core/model/layer.h"

namespace coppertrace {

enum class PadShape : std::uint8_t { Round, Rectangle, Oval, Custom, Unknown };

// A pad as the file describes it. Its copper is in Board::features.
struct Pad {
    LayerNumber layer;
    PadShape shape = PadShape::Unknown;
    Point centre;
    Length width; // both zero where the shape is unknown; equal where it is round
    Length height;
    Angle rotation;
    std::optional<bool> masked; // covered by solder mask; nothing where the file does not say

    bool operator==(const Pad&) const = default;
};

enum class HoleKind : std::uint8_t {
    Drilled,     // or routed
    Cavity,      // milled to a depth
    EdgePlating, // no hole, but copper on the board's edge, which joins layers as a barrel does
};

struct Hole {
    Shape shape;     // a circle, or the outline of a slot
    Length diameter; // a slot's width; zero where the file gives none
    bool plated = true;
    HoleKind kind = HoleKind::Drilled;

    bool operator==(const Hole&) const = default;
};

// A wider drill that removed the unused end of a plated hole. The point's span and pads are what is left.
struct Backdrill {
    Length diameter;
    LayerSpan span; // the layers that it cut

    bool operator==(const Backdrill&) const = default;
};

// The sides that a point comes out on, solder mask aside.
enum class Access : std::uint8_t { Top, Bottom, Both, Inner };

enum class TesterKind : std::uint8_t {
    Unassigned,
    Grid,
    Channel,
    BlockAndPin,
    FlyingProbe,
    ShortingBlock,
    RowAndColumn
};

// Where a tester touches a point, and with which of its pins.
struct TesterAssignment {
    TesterKind kind = TesterKind::Unassigned;
    QString channel;          // as a fault list would name it, such as "C10" or "B1P130"; empty for a flying probe
    std::optional<Side> side; // of the panel
    Point position;           // on the panel
    std::optional<Length> depth;
    int image = 1;
    SourceLine source;

    bool operator==(const TesterAssignment&) const = default;
};

// One place with a hole, a span and pads by layer, however many records described it.
struct TestPoint {
    NetId net; // none for an isolated point
    PartId part;
    QString ref;
    QString pin;
    Point position;
    Access access = Access::Top;
    LayerSpan span; // of the hole, or else of the pads
    std::optional<Hole> hole;
    std::vector<Pad> pads;
    bool via = false;
    bool midNet = false;
    bool designatedTestPoint = false;
    std::vector<TesterAssignment> assignments;
    std::vector<Pad> maskClearances;
    QString alternateRecord;
    SourceLine source;
    std::vector<Backdrill> backdrills;

    [[nodiscard]] bool hasBarrel() const { return hole && hole->plated; }
    [[nodiscard]] bool comesOutOn(Side side) const {
        return access == Access::Both || access == (side == Side::Top ? Access::Top : Access::Bottom);
    }
    // Whether solder mask covers it on a side that it comes out on; nothing where that is unknown.
    [[nodiscard]] std::optional<bool> maskedOn(Side side) const;
    // "U1-3", "U1", or empty where it has no reference.
    [[nodiscard]] QString name() const;
};

} // namespace coppertrace
