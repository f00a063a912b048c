#include "core/geometry/booleans.h"
#include "core/model/copper_map.h"
#include "tests/bench/speed/parts.h"
#include "ui/render/paint/appearance.h"

#include <QCoreApplication>
#include <QGraphicsEllipseItem>
#include <QGraphicsView>
#include <QTest>

namespace coppertrace::bench {
namespace {

void addPlainItem(QGraphicsScene& scene, const Shape& shape, const QColor& colour) {
    if (const auto* line = std::get_if<Segment>(&shape.core)) {
        scene.addLine({toScene(line->start), toScene(line->end)},
                      QPen(colour, 2 * shape.radius.millimetres(), Qt::SolidLine, Qt::RoundCap));
    } else if (std::holds_alternative<Point>(shape.core)) {
        scene.addEllipse(toScene(shape.bounds()), Qt::NoPen, colour);
    } else if (const auto* box = std::get_if<Rectangle>(&shape.core); box && box->rotation.quarterTurns()) {
        scene.addRect(toScene(shape.bounds()), Qt::NoPen, colour);
    } else {
        QPainterPath path;
        for (const Ring& ring : ringsOf(shape)) {
            path.moveTo(toScene(ring.back()));
            for (const Point vertex : ring) {
                path.lineTo(toScene(vertex));
            }
        }
        scene.addPath(path, Qt::NoPen, colour);
    }
}

} // namespace

std::vector<Lap> plainSceneFrames(const Board& board, QSize size, const std::vector<Viewpoint>& views) {
    const double before = residentMegabytes();
    const Stopwatch building;
    // Never deleted: taking a million items out of a scene's index takes minutes, and the process ends soon.
    auto* view = new QGraphicsView(new QGraphicsScene);
    const auto& copper = board.derived<CopperMap>();
    for (const FeatureId id : copper.ids()) {
        addPlainItem(*view->scene(), copper[id].shape,
                     sideColour(copper[id].layer.value == 1 ? Side::Top : Side::Bottom));
    }
    view->setRenderHint(QPainter::Antialiasing);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setFixedSize(size);
    view->show();
    std::ignore = QTest::qWaitForWindowExposed(view);
    QCoreApplication::processEvents();
    printLaps("plain scene: build and show", {building.elapsed()});

    std::vector<Lap> frames;
    for (const Viewpoint& viewpoint : views) {
        const Stopwatch watch;
        view->setTransform(viewpoint.orientation());
        view->centerOn(viewpoint.centre);
        view->viewport()->repaint();
        frames.push_back(watch.elapsed());
    }
    printLaps("plain scene: frame", frames);
    printFigure("plain scene: memory of its own", residentMegabytes() - before, "MB");
    view->hide();
    return frames;
}

} // namespace coppertrace::bench
