#include "core/demo/demo_job.h"

#include "core/base/tr.h"
#include "core/demo/demo_board.h"
#include "core/demo/planes.h"
#include "core/formats/ipc356/ipc356_format.h"

namespace coppertrace {
namespace demo {
namespace {

// Three boards across and two up, between two rails.
constexpr Box panelArea{place(0, -10), place(210, 110)};

// A microstrip over its own strip of ground, with a signal and a ground hole at each end.
void addImpedanceCoupon(Draft& draft) {
    const QString nets = QStringLiteral("COUPON_GND COUPON_50R");
    draft.addPart(QStringLiteral("Z1"), {}, pinHeader(1, 2), {45, -5}, nets);
    draft.addPart(QStringLiteral("Z2"), {}, pinHeader(1, 2), {165, -5, 180}, nets);
    const TestPoint ground = draft.pin(QStringLiteral("Z1"), 1);
    const TestPoint signal = draft.pin(QStringLiteral("Z1"), 2);
    draft.addTrack(signal.net, topLayer, {signal.position, draft.pin(QStringLiteral("Z2"), 2).position}, 0.35_mm);
    pour(draft.board(), {ground.net, groundLayer, Polygon({roundedRectangle({place(41, -8), place(169, -2)}, 1_mm)})});
    draft.board().markers.push_back({.type = QStringLiteral("IMPEDANCE_TEST"),
                                     .site = {signal.position, signal.pads.front().width, {}, topLayer},
                                     .network = QStringLiteral("COUPON_50R"),
                                     .references = {{ground.position, ground.pads.front().width, {}, topLayer}},
                                     .test = ImpedanceTest{.ohms = 50, .low = 45, .high = 55}});
}

Board makeRails() {
    Draft draft(QStringLiteral("PANEL"));
    addImpedanceCoupon(draft);
    for (const Point hole : {place(5, -5), place(205, -5), place(205, 105), place(5, 105)}) {
        draft.addUnplatedHole(hole, 3_mm);
    }
    Board board = std::move(draft.board());
    // Three, so that a machine can tell when the panel is the wrong way round.
    for (const Point fiducial : {place(14, -5), place(196, -5), place(14, 105)}) {
        board.markers.push_back({.type = QStringLiteral("ALIGN_POINT"), .site = {fiducial, 1.5_mm}});
    }

    Ring edge = roundedRectangle(panelArea, 2_mm);
    edge.push_back(edge.front());
    board.outlines.push_back({OutlineKind::PanelEdge, edge, 0.1_mm});
    for (const Length y : {Length(), boardArea.height(), boardArea.height() * 2}) {
        board.outlines.push_back({OutlineKind::ScoreLine, {{panelArea.min.x, y}, {panelArea.max.x, y}}, 0.1_mm});
    }
    for (const Length x : {boardArea.width(), boardArea.width() * 2}) {
        board.outlines.push_back({OutlineKind::ScoreLine, {{x, Length()}, {x, boardArea.height() * 2}}, 0.1_mm});
    }
    return board;
}

// The test pads of every image, on the channels of one fixture.
void assignChannels(Job& job, BoardId board) {
    int channel = 0;
    for (const Image& image : job.images) {
        if (image.board != board) {
            continue;
        }
        for (TestPoint& point : job.boards[board].points) {
            if (point.designatedTestPoint) {
                point.assignments.push_back({.kind = TesterKind::Channel,
                                             .channel = QStringLiteral("C%1").arg(++channel + 100),
                                             .side = placedSide(image, Side::Top),
                                             .position = image.placement.apply(point.position),
                                             .image = image.number});
            }
        }
    }
}

} // namespace
} // namespace demo

Job makeDemoJob() {
    using demo::place;
    Job job;
    job.name = Tr::tr("Demo: data logger");
    job.sources = {{.name = job.name, .format = ipc356AFormat}};
    job.properties = {{QStringLiteral("JOB"), QStringLiteral("LOGGER")}, {QStringLiteral("REV"), QStringLiteral("B")}};
    job.layers = {{QStringLiteral("TOP"), LayerRole::Signal, false, 0.035_mm, 0.2_mm},
                  {QStringLiteral("GND"), LayerRole::Ground, false, 0.018_mm, 1.1_mm},
                  {QStringLiteral("POWER"), LayerRole::Power, false, 0.018_mm, 0.2_mm},
                  {QStringLiteral("BOTTOM"), LayerRole::Signal, false, 0.035_mm}};

    const BoardId logger = job.boards.add(demo::makeLoggerBoard());
    const BoardId rails = job.boards.add(demo::makeRails());
    const Angle halfTurn = Angle::fromDegrees(180);
    job.images = {{0, rails, {}},
                  {1, logger, {}},
                  {2, logger, {false, {}, place(70, 0)}},
                  {3, logger, {false, {}, place(140, 0)}},
                  {4, logger, {false, halfTurn, place(70, 100)}},
                  {5, logger, {false, halfTurn, place(140, 100)}},
                  {6, logger, {true, {}, place(210, 50)}}};
    demo::assignChannels(job, logger);
    return job;
}

QString demoNetName() {
    return QStringLiteral("CLK");
}

} // namespace coppertrace
