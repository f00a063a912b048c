#pragma once

#include "core/formats/ipc2581/layer_stack.h"
#include "core/formats/ipc2581/shape_reader.h"

namespace coppertrace::ipc2581 {

// Positions this close are one place: exporters round the same point differently in different lists.
inline constexpr Length samePlace = Length::fromMicrometres(4);

// What all the steps of a file share.
struct Design {
    Design(XmlDocument& from, Units headerUnits, bool unitsForced);

    // Without the prefix, such as "NET:", that KiCad 8 puts before every name.
    [[nodiscard]] QString shown(Name name) const;

    // Runs `read`, and reports the element that it cannot use. False where there was one.
    template <typename Read>
    bool attempt(const Read& read) {
        try {
            read();
            return true;
        } catch (const BadElement& bad) {
            document.reportSkipped(bad);
            return false;
        }
    }

    XmlDocument& document;
    Units units;
    LayerStack layers;
    ShapeReader shapes;
    bool prefixedNames = false;
    std::size_t shapeCount = 0; // drawn so far, in all steps
    std::vector<std::optional<std::uint32_t>> copperColours;
};

struct DrawnHole {
    Hole hole;
    Point position;
    std::optional<LayerSpan> span;
    NetId net;
    Name padStack;
    Name component;
    SourceLine source;
    bool via = false;
    bool testPoint = false;
    bool inPadStack = false;
    bool onOneLayer = false; // the file repeats it on each layer that it goes through
};

// A component, and a pin of it.
using PinName = std::pair<Name, Name>;

struct DrawnPad {
    Pad pad;
    Point location;
    std::optional<PinName> pinRef;
    Name padStack;
    NetId net;
    Id<DrawnHole> hole; // where one PadStack element holds both
    PointId point;
    SourceLine source;
    bool via = false;
    bool testPoint = false;
    bool inPadStack = false;
    bool clearance = false; // on a negative layer: it names its hole's net and pin, but is no copper
};

// A step on its way to being a board.
struct StepDraft {
    struct Zone {
        Polygon area;
        LayerSpan outer;
    };

    // None for no name, and for Altium's "No Net".
    [[nodiscard]] NetId netNamed(Name name);
    // The layers that face outwards at a place, which on a rigid-flex board vary.
    [[nodiscard]] LayerSpan outerLayersAt(Point place) const;

    Design& design;
    Node node;
    Board board;
    std::vector<Polygon> profile;
    std::vector<Zone> zones; // the smallest first
    Table<DrawnHole> holes;
    Table<DrawnPad> pads;
    std::vector<std::pair<FeatureId, Id<DrawnPad>>> padFeatures;
    std::vector<LayerNumber> emptyLayers;
    bool lostCopper = false; // some element had to be left out
    std::unordered_map<Name, NetId> nets;
};

} // namespace coppertrace::ipc2581
