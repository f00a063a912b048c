#pragma once

#include "core/formats/ipc2581/layer_stack.h"
#include "core/formats/ipc2581/shape_reader.h"
#include "core/geometry/box_index.h"

#include <map>

namespace coppertrace::ipc2581 {

// Positions this close are one place: exporters round the same point differently in different lists.
inline constexpr Length samePlace = Length::fromMicrometres(4);

// What all the steps of a file share.
struct Design {
    Design(XmlDocument& from, Units headerUnits, bool unitsForced);

    // Without the prefix, such as "NET:" or "NET_", that KiCad 8 puts before every name.
    [[nodiscard]] QString shown(Name name) const;

    [[nodiscard]] Node specNamed(Name name) const;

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
    char prefixSeparator = 0; // zero where names have no prefixes
    std::map<Name, Node> specs;
    std::vector<std::vector<Polygon>> layerProfiles; // of each copper layer; empty for one that has none of its own
    std::size_t shapeCount = 0;                      // drawn so far, in all steps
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

[[nodiscard]] BoxIndex indexOfHoles(const Table<DrawnHole>& holes);

// Copper that is drilled or milled away after plating.
struct Removal {
    Shape shape;
    LayerSpan span;
    bool isBackdrill = false;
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
    // Where a copper layer exists, which on a rigid-flex board is not everywhere. Empty where that is not known.
    [[nodiscard]] std::vector<Polygon> extentOf(LayerNumber layer) const;
    // For something that can change copper, holes or connectivity. The copper then counts as partial.
    void reportUnread(SourceLine line, const QString& what);
    void reportUnread(Node at, const QString& what) { reportUnread(design.document.lineOf(at), what); }

    Design& design;
    Node node;
    Board board;
    std::vector<Polygon> profile;
    std::vector<Zone> zones; // the smallest first
    Table<DrawnHole> holes;
    std::vector<DrawnHole> platedEdges;
    std::vector<Removal> removals;
    Table<DrawnPad> pads;
    std::vector<std::pair<FeatureId, Id<DrawnPad>>> padFeatures;
    std::vector<LayerNumber> emptyLayers;
    bool lostCopper = false; // some element had to be left out
    QStringList unread;
    std::unordered_map<Name, NetId> nets;
};

} // namespace coppertrace::ipc2581
