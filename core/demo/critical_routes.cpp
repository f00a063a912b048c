#include "core/demo/circuit.h"

namespace coppertrace::demo {
namespace {

// Draws a track stroke by stroke.
class Pen {
public:
    Pen(Draft& draft, const TestPoint& from) : m_draft(draft), m_net(from.net), m_at(from.position) {}

    Pen& to(Point next) {
        m_draft.addTrack(m_net, m_layer, {m_at, next});
        m_at = next;
        return *this;
    }
    Pen& by(Length x, Length y) { return to(m_at + Point{x, y}); }
    Pen& toX(Length x) { return to({x, m_at.y}); }
    Pen& toY(Length y) { return to({m_at.x, y}); }
    // To the right, at 45 degrees.
    Pen& slantToY(Length y) { return by((y - m_at.y).abs(), y - m_at.y); }
    // Upwards, at 45 degrees.
    Pen& slantToX(Length x) { return by(x - m_at.x, (x - m_at.x).abs()); }
    Pen& via() {
        m_draft.addVia(m_net, m_at);
        m_layer = m_layer == topLayer ? bottomLayer : topLayer;
        return *this;
    }
    // To the right, to match the length of its neighbours.
    Pen& meander(int turns, Length height) {
        const Length bevel = height > Length() ? 0.15_mm : -0.15_mm;
        const Length step = bevel.abs();
        for (int turn = 0; turn < turns; ++turn) {
            by(step, bevel).by({}, height - bevel * 2).by(step, bevel).by(0.2_mm, {});
            by(step, -bevel).by({}, bevel * 2 - height).by(step, -bevel).by(0.2_mm, {});
        }
        return *this;
    }

private:
    Draft& m_draft;
    NetId m_net;
    Point m_at;
    LayerNumber m_layer = topLayer;
};

const QString& processorRef() {
    static const QString ref = QStringLiteral("U1");
    return ref;
}

Point memoryPin(const Draft& draft, int number) {
    return draft.pin(QStringLiteral("U2"), number).position;
}

// To the row of the memory that faces the processor. Its two middle pins are the supply.
void fanAcross(Draft& draft) {
    for (int lane = 0; lane < 22; ++lane) {
        const int fromOutside = std::min(lane, 21 - lane);
        if (fromOutside == 10) {
            continue;
        }
        const Point target = memoryPin(draft, 1 + lane);
        Pen pen(draft, draft.pin(processorRef(), 74 - lane));
        pen.toX(42.25_mm + 0.25_mm * fromOutside).slantToY(target.y);
        if (fromOutside == 9) {
            pen.toX(45.25_mm).meander(3, lane < 11 ? -0.9_mm : 0.9_mm);
        }
        pen.to(target);
    }
}

// Round the top of the memory to its far row.
void wrapAround(Draft& draft) {
    for (int lane = 0; lane < 10; ++lane) {
        const Point target = memoryPin(draft, 44 - lane);
        const Length bevel = 0.8_mm + 0.293_mm * lane;
        const Length top = 35.25_mm + 0.5_mm * lane;
        const Length right = 62.75_mm + 0.5_mm * lane;
        Pen pen(draft, draft.pin(processorRef(), 76 + lane));
        pen.toY(top - bevel).by(bevel, bevel).toX(right - bevel).by(bevel, -bevel);
        const Length lastBevel = 0.6_mm + 0.25_mm * lane;
        pen.toY(target.y + lastBevel).by(-lastBevel, -lastBevel).to(target);
    }
}

// Along the bottom layer, to come up under the memory.
void passUnder(Draft& draft) {
    for (int lane = 0; lane < 9; ++lane) {
        const Point target = memoryPin(draft, lane < 4 ? 32 - lane : 31 - lane);
        Pen pen(draft, draft.pin(processorRef(), 50 - lane));
        pen.toY(15.75_mm - 0.75_mm * lane).by(0.5_mm, -0.5_mm).via();
        pen.toX(40.5_mm).slantToY(target.y).toX(57.5_mm - 0.6_mm * lane).via().to(target);
    }
}

// To both rows of the header: every other track passes between two pins of the near row.
void fanUp(Draft& draft) {
    for (int lane = 0; lane < 10; ++lane) {
        const Point target = draft.pin(QStringLiteral("J4"), 3 + lane).position;
        const Length aside = lane % 2 == 1 ? 1.27_mm : Length();
        Pen pen(draft, draft.pin(processorRef(), 97 - lane));
        pen.toY(36.75_mm + 0.25_mm * std::min(lane, 9 - lane)).slantToX(target.x + aside);
        pen.toY(target.y - aside).to(target);
    }
}

// Three of these lines serve other parts too, and end in a via for the router to go on from.
void drawSerialBus(Draft& draft) {
    for (int lane = 0; lane < 5; ++lane) {
        const TestPoint source = draft.pin(processorRef(), 25 - lane);
        const Point target = draft.pin(QStringLiteral("U5"), 18 + lane).position;
        Pen(draft, source).toX(target.x + source.position.y - target.y).to(target);
        if (lane < 3) {
            Pen(draft, source).toX(26.75_mm + 1_mm * lane).by(0.25_mm, -0.25_mm).via();
        }
    }
}

// From the connector through the protection array, and on side by side.
void drawUsbPair(Draft& draft) {
    for (int lane = 0; lane < 2; ++lane) {
        const Length arrayY = draft.pin(QStringLiteral("U3"), 1 + 2 * lane).position.y;
        const Point target = draft.pin(processorRef(), 3 + lane).position;
        Pen pen(draft, draft.pin(QStringLiteral("J2"), 2 + lane));
        pen.toX(7.75_mm).slantToY(arrayY).toX(14.25_mm).slantToY(33.5_mm - 0.5_mm * lane);
        pen.toX(19.2_mm - 0.2_mm * lane).slantToY(target.y).to(target);
    }
}

} // namespace

void drawCriticalRoutes(Draft& draft) {
    fanAcross(draft);
    wrapAround(draft);
    passUnder(draft);
    fanUp(draft);
    drawSerialBus(draft);
    drawUsbPair(draft);
}

} // namespace coppertrace::demo
