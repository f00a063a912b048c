#pragma once

#include "core/base/derived_cache.h"
#include "core/model/feature.h"
#include "core/model/marking.h"
#include "core/model/part.h"
#include "core/model/test_point.h"

namespace coppertrace {

struct Net {
    QString name;
    std::vector<QString> aliases;               // short keys, and its name in a companion file
    std::vector<LayerNumber> removedConductors; // layers whose copper the file says it left out

    // The name to show. Logs and scripts use `name`, which may hold an exporter's escapes, such as "{slash}".
    [[nodiscard]] QString shownName() const;
};

// The lower id first, so that a pair has one spelling.
struct NetPair {
    NetId a;
    NetId b;

    [[nodiscard]] static NetPair of(NetId one, NetId other) { return {std::min(one, other), std::max(one, other)}; }
    auto operator<=>(const NetPair&) const = default;
};

// Nets that the designer joined on purpose.
struct IntendedShort {
    std::vector<NetId> nets;
    std::optional<Point> position;
    std::vector<LayerNumber> layers;
};

// One design, in its own coordinates and layer order. The rails of a panel are a Board too.
struct Board {
    QString name;
    int layerCount = 2;
    bool hasAllCopper = false; // planes and pours too, so that a net in pieces really is open

    Table<Net> nets;
    Table<TestPoint> points;
    Table<Feature> features;
    Table<Shape> penPaths;
    Table<Part> parts;
    std::vector<NegativePlane> negativePlanes;
    std::vector<Artwork> artwork;
    std::vector<Outline> outlines;
    std::vector<EmbeddedPart> embeddedParts;
    std::vector<Marker> markers;
    std::vector<IntendedShort> intendedShorts;
    std::optional<std::vector<NetPair>> declaredAdjacency; // sorted and unique; nothing where the file has no list
    std::optional<Box> extentWithoutStrays; // what a view should fit, where some things lie far outside the board

    DerivedCache cache;

    // A track's middle as a point, segment or arc, with half its width as the radius.
    [[nodiscard]] const Shape& centreline(const Feature& track) const {
        return track.penPath ? penPaths[track.penPath] : track.shape;
    }

    // Built by Value(const Board&) on first use and then kept, so ask only once the board is finished.
    template <typename Value>
    [[nodiscard]] const Value& derived() const {
        return cache.get<Value>(*this);
    }
};

// Of its copper, points, markers and outlines.
[[nodiscard]] Box boundsOf(const Board& board);

} // namespace coppertrace
