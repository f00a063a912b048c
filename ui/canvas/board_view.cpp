#include "ui/canvas/board_view.h"

#include "core/analysis/picking.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"
#include "ui/render/paint/image_tags.h"
#include "ui/render/paint/job_painter.h"
#include "ui/render/paint/label_space.h"
#include "ui/render/paint/legend.h"
#include "ui/render/paint/shape_painter.h"

#include <QGraphicsItem>
#include <QPainter>

namespace coppertrace {
namespace {

// More than this would not paint within a frame, so it goes into tiles of its own.
constexpr std::size_t maxVerticesPaintedDirectly = 1600;
constexpr std::size_t maxPartNamesPaintedDirectly = 100;

// Paints in the view's pixels.
class PixelItem : public QGraphicsItem {
public:
    PixelItem(const QRectF& bounds, std::function<void(QPainter&)> paint)
        : m_bounds(bounds), m_paint(std::move(paint)) {}

    [[nodiscard]] QRectF boundingRect() const override { return m_bounds; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override {
        painter->setWorldTransform({});
        painter->setRenderHint(QPainter::Antialiasing);
        m_paint(*painter);
    }

private:
    QRectF m_bounds;
    std::function<void(QPainter&)> m_paint;
};

} // namespace

BoardView::BoardView(QWidget* parent) : Navigator(parent) {
    setAccessibleName(Tr::tr("Board"));
    m_scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    setScene(&m_scene);
    for (const TileCache* tiles :
         std::initializer_list<const TileCache*>{&m_copperTiles, &m_litTiles, &m_overlayTiles, &m_inset.tiles()}) {
        connect(tiles, &TileCache::tileArrived, viewport(), qOverload<>(&QWidget::update));
    }
}

void BoardView::setJob(std::shared_ptr<const Job> job, const Appearance& appearance) {
    const bool sameJob = job == m_job;
    m_job = std::move(job);
    const Appearance before = std::exchange(m_appearance, appearance);
    const auto source = [job = m_job, appearance](QPainter& painter, const Frame& frame, const Progress& progress) {
        paintJob(painter, *job, appearance, frame, progress);
    };
    m_copperTiles.setSource(source, toScene(boundsOf(*m_job)),
                            sameJob ? TileCache::OldTiles::StandIn : TileCache::OldTiles::Drop);
    if (!sameJob) {
        m_hovered.reset();
        setExtent(boundsOf(*m_job));
        m_imageBounds = boundsOfImages(*m_job);
        buildScene();
        setHighlights({});
    } else {
        m_inset.setBoard(m_job, m_appearance, highlights());
        if (before.inks != appearance.inks || before.namesParts() != appearance.namesParts()) {
            restartLitTiles();
        }
    }
    viewport()->update();
}

void BoardView::buildScene() {
    m_scene.clear();
    const QRectF everywhere = toScene(boundsOf(*m_job).grown(100'000_mm));
    m_scene.addItem(new PixelItem(everywhere, [this](QPainter& painter) { m_copperTiles.paint(painter, frame()); }));
    m_scene.addItem(new PixelItem(everywhere, [this](QPainter& painter) { paintLit(painter); }));
}

void BoardView::setHighlights(const std::vector<Highlight>& highlights) {
    if (m_job) {
        m_lit = std::make_shared<const LitPainter>(*m_job, highlights);
        restartLitTiles();
        m_inset.setBoard(m_job, m_appearance, highlights);
    }
}

void BoardView::restartLitTiles() {
    std::size_t vertices = 0;
    for (const Highlight& lit : m_lit->highlights()) {
        vertices += lit.vertexCount;
    }
    TileCache::Source source;
    if (vertices > maxVerticesPaintedDirectly) {
        source = [keptOpen = m_job, lit = m_lit, appearance = m_appearance](QPainter& painter, const Frame& frame,
                                                                            const Progress& progress) {
            lit->paint(painter, appearance.inks, frame, progress);
            if (appearance.namesParts()) {
                lit->paintPartNames(painter, appearance.inks, frame);
            }
        };
    }
    m_litTiles.setSource(source, toScene(boundsOf(*m_job)), TileCache::OldTiles::Drop);
    // Now, so that the tiles are painted while the lists and the inspector follow the selection.
    if (source && isVisible()) {
        m_litTiles.prepare(frame(), devicePixelRatioF());
    }
    viewport()->update();
}

void BoardView::setOverlay(TileCache::Source overlay) {
    m_overlayTiles.setSource(std::move(overlay), m_job ? toScene(boundsOf(*m_job)) : QRectF(),
                             TileCache::OldTiles::Drop);
    viewport()->update();
}

void BoardView::setAnnotations(std::vector<Annotation> annotations) {
    m_annotations = std::move(annotations);
    viewport()->update();
}

void BoardView::setDrawing(Drawing drawing) {
    m_drawing = std::move(drawing);
    viewport()->update();
}

void BoardView::setOverview(std::optional<Overview> overview) {
    const auto imageOf = [](const std::optional<Overview>& one) { return one ? one->image : -1; };
    const bool sameImage = imageOf(overview) == imageOf(m_inset.overview());
    m_inset.setOverview(std::move(overview));
    if (!sameImage && m_job) {
        m_inset.setBoard(m_job, m_appearance, highlights());
    }
    viewport()->update();
}

void BoardView::setHovered(const std::optional<BoardItem>& boardItem) {
    if (std::exchange(m_hovered, boardItem) != boardItem) {
        viewport()->update();
    }
}

void BoardView::setFocused(const std::optional<BoardItem>& boardItem) {
    m_focused = boardItem;
    viewport()->update();
}

void BoardView::setUnit(DisplayUnit unit) {
    m_unit = unit;
    viewport()->update();
}

std::optional<Point> BoardView::jumpTargetAt(QPointF pixel) const {
    if (const std::optional<Point> place = m_inset.placeAt(pixel)) {
        return place;
    }
    for (const EdgeArrow& arrow : m_arrows) {
        if (arrow.tag.contains(pixel) || QLineF(arrow.tip - arrow.direction * 7, pixel).length() < 10) {
            return arrow.target;
        }
    }
    return std::nullopt;
}

bool BoardView::isSharp() const {
    return m_copperTiles.isSharp() && m_litTiles.isSharp() && m_overlayTiles.isSharp() && m_inset.tiles().isSharp();
}

qsizetype BoardView::tileBytes() const {
    return m_copperTiles.bytes() + m_litTiles.bytes() + m_overlayTiles.bytes() + m_inset.tiles().bytes();
}

void BoardView::drawBackground(QPainter* painter, const QRectF& /*exposed*/) {
    painter->save();
    painter->setWorldTransform({});
    painter->fillRect(viewport()->rect(), m_appearance.inks.background);
    painter->restore();
}

void BoardView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
    if (!m_job) {
        return;
    }
    painter->save();
    painter->setWorldTransform({});
    painter->setRenderHint(QPainter::Antialiasing);
    const Inks& inks = m_appearance.inks;
    const Frame view = frame();
    LabelSpace space(view.area);
    if (m_drawing) {
        m_drawing(*painter, view, inks);
    } else {
        paintImageTags(*painter, *m_job, m_imageBounds, inks, view, space);
    }
    paintPointedAt(*painter);

    const QRectF inset = m_inset.arrange(viewpoint(), view, m_annotations);
    space.reserve(inset);
    space.reserve(paintSideBadge(*painter, view, viewpoint().quarterTurns));
    space.reserve(paintScaleBar(*painter, view, m_unit, inks));
    space.reserve(paintLitLegend(*painter, view, *m_job, m_lit->highlights(), inks,
                                 inset.isEmpty() ? Qt::BottomLeftCorner : Qt::TopRightCorner));
    if (!m_annotations.empty()) {
        m_lit->addTo(space, *painter, view);
        paintAnnotations(*painter, m_annotations, inks, view, space);
    }
    // The inset shows where the lit nets go, so with it only the marks that are out of sight get an arrow.
    m_arrows =
        inset.isEmpty() ? arrowsToLitPoints(*m_job, *m_lit, view, space) : arrowsToMarks(m_annotations, view, space);
    paintEdgeArrows(*painter, m_arrows, inks);
    m_inset.paint(*painter, view, inks);
    painter->restore();
}

void BoardView::paintLit(QPainter& painter) {
    if (m_lit->highlights().empty() && !m_overlayTiles.hasSource()) {
        return;
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    paintDimming(painter, frame().area, m_appearance.inks);
    if (m_overlayTiles.hasSource()) {
        m_overlayTiles.paint(painter, frame());
    }
    if (m_litTiles.hasSource()) {
        m_litTiles.paint(painter, frame());
    } else {
        m_lit->paint(painter, m_appearance.inks, frame());
        if (m_appearance.namesParts()) {
            m_lit->paintPartNames(painter, m_appearance.inks, frame(), maxPartNamesPaintedDirectly);
        }
    }
}

// A ring round the point in focus, and an outline round what a click would take.
void BoardView::paintPointedAt(QPainter& painter) const {
    if (m_focused && std::holds_alternative<PointId>(m_focused->thing)) {
        const QRectF box = frame().toPixels.mapRect(toScene(boundsOf(*m_job, *m_focused)));
        const double radius = std::hypot(box.width(), box.height()) / 2 + 5;
        painter.setPen(QPen(m_appearance.inks.text, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(box.center(), radius, radius);
    }
    if (!m_hovered) {
        return;
    }
    const auto* feature = std::get_if<FeatureId>(&m_hovered->thing);
    if (feature != nullptr && isExpanse(boardOf(*m_job, *m_hovered).derived<CopperMap>()[*feature])) {
        return; // its edge is everywhere, and slow to trace
    }
    ShapePainter shapes(painter, frame(), m_job->image(m_hovered->image)->placement);
    auto outlines = shapesOf(*m_job, *m_hovered);
    outlines.erase(std::unique(outlines.begin(), outlines.end()), outlines.end());
    for (const auto& shape : outlines) {
        shapes.outline(shape, QPen(m_appearance.inks.text, 1));
    }
}

} // namespace coppertrace
