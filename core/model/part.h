#pragma once

#include "core/model/test_point.h"

namespace coppertrace {

struct Part {
    QString ref;
    Side side = Side::Top;
    Ring outline;
    bool outlineAssumed = false; // drawn round its pads, since the file gives none
    bool sideAssumed = false;
    bool fitted = true;
    PointId pinOne;
    QString value;
    QString partNumber;
    QString package;
    SourceLine source;
};

enum class PassiveKind : std::uint8_t { Resistor, Capacitor, Inductor };

// A passive made in or on the board, which the tester measures between two points.
struct EmbeddedPart {
    struct Terminal {
        NetId net;
        Point position;
        Access access = Access::Both;
    };

    QString name;
    PassiveKind kind = PassiveKind::Resistor;
    bool onSurface = false;
    std::optional<double> value; // these three in ohms, picofarads or picohenries
    std::optional<double> low;
    std::optional<double> high;
    std::array<Terminal, 2> terminals;
    std::optional<Rectangle> body;
    std::optional<LayerNumber> layer;
    SourceLine source;
};

} // namespace coppertrace
