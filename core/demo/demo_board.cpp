#include "core/demo/demo_board.h"

#include "core/analysis/adjacency/adjacency.h"
#include "core/demo/circuit.h"
#include "core/demo/router.h"

#include <QStringList>

namespace coppertrace::demo {
namespace {

constexpr Length cornerRadius = 3_mm;
constexpr Length planePullback = 0.6_mm;
// Where the CAN terminator is etched into the power layer.
constexpr Rectangle terminatorBody{place(50.25, 45.25), 0.6_mm, 2.5_mm};

std::vector<NetId> netsNamed(Draft& draft, const char* names) {
    std::vector<NetId> nets;
    for (const QString& name : QString::fromLatin1(names).split(u' ')) {
        nets.push_back(draft.net(name));
    }
    return nets;
}

std::vector<Plane> planPlanes(Draft& draft) {
    const Ring whole = roundedRectangle(boardArea.grown(-planePullback), cornerRadius - planePullback);
    const Ring island{place(7.5, 36), place(17.5, 36), place(18.5, 37), place(18.5, 41), place(17.5, 42),
                      place(11, 42),  place(10, 43),   place(7.5, 43),  place(6.5, 42),  place(6.5, 37)};
    const Ring moat{place(7.3, 35.6),  place(17.7, 35.6), place(18.9, 36.8), place(18.9, 41.2), place(17.7, 42.4),
                    place(11.2, 42.4), place(10.2, 43.4), place(7.3, 43.4),  place(6.1, 42.2),  place(6.1, 36.8)};
    const Ring window = roundedRectangle(Shape::rectangle(terminatorBody).bounds().grown(0.7_mm), 0.7_mm);
    const std::vector<NetId> nets = netsNamed(draft, "GND 3V3 5V");
    return {{nets[0], groundLayer, Polygon({whole})},
            {nets[1], powerLayer, Polygon({whole, moat, window})},
            {nets[2], powerLayer, Polygon({island})}};
}

void embedTerminator(Draft& draft) {
    EmbeddedPart resistor{.name = QStringLiteral("ER1"),
                          .value = 120,
                          .low = 108,
                          .high = 132,
                          .body = terminatorBody,
                          .layer = powerLayer};
    const std::vector<NetId> nets = netsNamed(draft, "CAN_H CAN_L");
    const Point reach{{}, terminatorBody.height / 2};
    resistor.terminals = {{{nets[0], terminatorBody.centre + reach}, {nets[1], terminatorBody.centre - reach}}};
    for (const EmbeddedPart::Terminal& terminal : resistor.terminals) {
        draft.addVia(terminal.net, terminal.position);
        for (Pad& pad : draft.board().points.back().pads) {
            pad.masked = false; // so that the tester can measure it
        }
    }
    draft.board().embeddedParts.push_back(resistor);
}

// The cable's shield must stand off 500 V from ground.
void addHighVoltageTest(Draft& draft) {
    const auto siteOf = [](const TestPoint& pin) { return Marker::Site{pin.position, pin.pads.front().width}; };
    draft.board().markers.push_back({.type = QStringLiteral("HYPOT_TEST"),
                                     .site = siteOf(draft.pin(QStringLiteral("J5"), 3)),
                                     .network = QStringLiteral("SHIELD"),
                                     .references = {siteOf(draft.pin(QStringLiteral("H3"), 1))},
                                     .test = HighVoltageTest{.volts = 500, .seconds = 10, .leakageMilliamps = 1}});
}

// As an earlier revision might have left it: a few pairs are missing, for a reviewer to find.
void declareAdjacency(Board& board, const std::vector<NetId>& omitted) {
    // Of a copy, so that the board keeps nothing derived before it is finished.
    std::vector<NetPair> pairs = adjacentNets(Board(board), defaultAdjacencyDistance);
    for (std::size_t index = 0; index + 1 < omitted.size(); index += 2) {
        std::erase(pairs, NetPair::of(omitted[index], omitted[index + 1]));
    }
    board.declaredAdjacency = std::move(pairs);
}

} // namespace

Board makeLoggerBoard() {
    Draft draft(QStringLiteral("LOGGER"));
    placeParts(draft);
    drawCriticalRoutes(draft);
    embedTerminator(draft);
    addHighVoltageTest(draft);

    const std::vector<Plane> planes = planPlanes(draft);
    routeRemainingNets(draft, planes, netsNamed(draft, "OSC_IN OSC_OUT SWDIO SWCLK SWO BOOT FLASH_CS MISO MOSI CLK"),
                       netsNamed(draft, "VBUS SHIELD VREF CAN_H CAN_L"));
    const std::vector<NetId> omitted = netsNamed(draft, "CLK MOSI D3 D2 A16 RAM_OE USB_DM VBUS");
    Board board = std::move(draft.board());
    for (const Plane& plane : planes) {
        pour(board, plane);
    }

    for (TestPoint& point : board.points) {
        point.designatedTestPoint = point.ref.startsWith(u"TP");
    }
    Ring edge = roundedRectangle(boardArea, cornerRadius);
    edge.push_back(edge.front());
    board.outlines.push_back({OutlineKind::BoardEdge, edge, 0.1_mm});
    declareAdjacency(board, omitted);
    return board;
}

} // namespace coppertrace::demo
