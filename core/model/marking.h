#pragma once

#include "core/geometry/shape.h"
#include "core/model/ids.h"
#include "core/model/layer.h"

namespace coppertrace {

enum class OutlineKind : std::uint8_t { BoardEdge, PanelEdge, Cutout, ScoreLine, OtherFabrication };

// A polyline, closed only where its last vertex repeats its first.
struct Outline {
    OutlineKind kind = OutlineKind::BoardEdge;
    std::vector<Point> vertices;
    Length penWidth;
    bool assumed = false; // a box that we drew, since the file gives no edge
    SourceLine source;
};

struct HighVoltageTest {
    std::optional<double> volts;
    bool alternating = false;
    std::optional<double> seconds;
    std::optional<double> leakageMilliamps;
};

struct ImpedanceTest {
    std::optional<double> ohms;
    std::optional<double> low;
    std::optional<double> high;
    bool differential = false;
};

// A non-test feature: a fiducial, a tooling edge, the place of a special test.
struct Marker {
    struct Site {
        Point position;
        Length width;
        Length height;                    // zero where it is round
        std::optional<LayerNumber> layer; // nothing for all layers
    };

    QString type; // the file's own word, such as "ALIGN_POINT"
    Site site;
    QString network;
    std::vector<Site> references;
    std::variant<std::monostate, HighVoltageTest, ImpedanceTest> test;
    SourceLine source;
};

} // namespace coppertrace
