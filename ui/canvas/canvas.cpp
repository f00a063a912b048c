#include "ui/canvas/canvas.h"

#include "core/base/tr.h"
#include "core/model/naming.h"
#include "ui/canvas/board_view.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolTip>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr double pickReachPixels = 6;
constexpr double snapReachPixels = 12;
constexpr double fingerReachPixels = 16;
constexpr double fitMarginPixels = 44;

} // namespace

namespace {

// A drawing has labels of its own, which would lie on the names of parts.
Appearance appearanceUnder(const Drawing& drawing, const DisplayOptions& display) {
    Appearance appearance = display.appearance();
    appearance.labels = appearance.labels && !drawing;
    return appearance;
}

} // namespace

Canvas::Canvas(const Document& document, Selection& selection, const DisplayOptions& display)
    : m_document(document), m_selection(selection), m_display(display), m_views{new BoardView, new BoardView} {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(5);
    for (BoardView* view : m_views) {
        row->addWidget(view, 1);
        connectView(*view);
    }
    m_views[1]->hide();
    setBackgroundRole(QPalette::PlaceholderText); // shows between the two sides
    setAutoFillBackground(true);
    setFocusProxy(m_views[0]);

    connect(&document, &Document::aboutToChange, this, [this] {
        m_annotations.clear();
        setOverview({});
        setKeptLit({});
        setDrawing({});
        setOverlay({});
        setMeasuring(m_ruler.has_value());
    });
    connect(&document, &Document::changed, this, &Canvas::showJob);
    connect(&display, &DisplayOptions::unitChanged, this, &Canvas::showRuler);
}

void Canvas::connectView(BoardView& view) {
    view.setUnit(m_display.unit());
    connect(&m_display, &DisplayOptions::unitChanged, &view, [this, &view] { view.setUnit(m_display.unit()); });
    connect(&m_display, &DisplayOptions::appearanceChanged, &view,
            [this, &view] { view.setJob(m_document.job(), appearanceUnder(m_drawing, m_display)); });
    connect(&m_selection, &Selection::changed, &view, [this, &view] {
        view.setHighlights(highlights());
        view.setFocused(m_selection.focus());
    });
    connect(&view, &Navigator::movedByUser, this, [this, &view] {
        m_fitted.reset();
        applyViewpoint(view, view.viewpoint());
    });
    connect(&view, &Navigator::resized, this, &Canvas::refit);
    connect(&view, &Navigator::clicked, this,
            [this, &view](QPointF pixel, Qt::KeyboardModifiers modifiers) { onClick(view, pixel, modifiers); });
    connect(&view, &Navigator::pointerMoved, this,
            [this, &view](Qt::KeyboardModifiers modifiers) { onPointerMoved(view, modifiers); });
    connect(&view, &Navigator::toolTipWanted, this, [this, &view](QPointF pixel) { showToolTip(view, pixel); });
    connect(&view, &Navigator::menuWanted, this, [this, &view](QPointF pixel) { showMenu(view, pixel); });
}

void Canvas::showJob() {
    applyViewpoint(*m_views[0], {});
    fitBoard();
    emit sidesChanged();
}

BoardView& Canvas::view() const {
    return *m_views[isSideBySide() && m_views[1]->pointer() ? 1 : 0];
}

Side Canvas::side() const {
    return m_views[0]->viewpoint().side;
}

bool Canvas::isSideBySide() const {
    return !m_views[1]->isHidden();
}

void Canvas::applyViewpoint(const BoardView& leader, Viewpoint viewpoint) {
    const Side leaderSide = viewpoint.side;
    for (BoardView* view : m_views) {
        viewpoint.side = view == &leader ? leaderSide : opposite(leaderSide);
        view->setViewpoint(viewpoint);
    }
}

void Canvas::setViewpoint(const Viewpoint& viewpoint) {
    m_fitted.reset();
    applyViewpoint(*m_views[0], viewpoint);
    emit sidesChanged();
}

void Canvas::setSide(Side side) {
    Viewpoint next = m_views[0]->viewpoint();
    next.side = side;
    applyViewpoint(*m_views[0], next);
    emit sidesChanged();
}

void Canvas::setSideBySide(bool both) {
    m_views[1]->setVisible(both);
    setSide(both ? Side::Top : side());
}

void Canvas::flip() {
    BoardView& leader = view();
    const std::optional<QPointF> pixel = leader.pointer();
    if (!pixel || isSideBySide()) {
        return setSide(opposite(side()));
    }
    Viewpoint next = leader.viewpoint();
    next.side = opposite(next.side);
    m_fitted.reset();
    applyViewpoint(leader, leader.pinned(next, leader.placeAt(*pixel), *pixel));
    emit sidesChanged();
}

void Canvas::rotate() {
    Viewpoint next = view().viewpoint();
    next.quarterTurns = (next.quarterTurns + (next.side == Side::Top ? 1 : 3)) % 4;
    applyViewpoint(view(), next);
    refit();
    emit rotated();
}

void Canvas::centreOn(Point place) {
    Viewpoint next = m_views[0]->viewpoint();
    next.centre = toScene(place);
    m_fitted.reset();
    applyViewpoint(*m_views[0], next);
}

void Canvas::zoomBy(double factor) const {
    view().zoomBy(factor, view().pointer().value_or(view().frame().area.center()));
}

void Canvas::fitBoard() {
    showArea(boundsOf(*m_document.job()), 1_mm);
}

void Canvas::fitSelection() {
    Box box;
    for (const Highlight& lit : highlights()) {
        box.include(boundsOf(*m_document.job(), lit.boardItem));
    }
    box.isEmpty() ? fitBoard() : showArea(box);
}

void Canvas::showArea(const Box& box, Length least) {
    m_fitted = box;
    m_fitted->include(Box::around(box.centre(), least / 2));
    refit();
}

void Canvas::refit() {
    if (m_fitted) {
        const BoardView& first = *m_views[0];
        applyViewpoint(first, first.viewpoint().fitted(*m_fitted, first.frame().area.size(),
                                                       m_fitMargin > 0 ? m_fitMargin : fitMarginPixels));
    }
}

void Canvas::reveal(const BoardItem& boardItem) {
    const Job& job = *m_document.job();
    if (const std::optional<Side> seenFrom = sideOf(job, boardItem); seenFrom && !isSideBySide()) {
        setSide(*seenFrom);
    }
    if (const Box box = boundsOf(job, boardItem); !box.isEmpty()) {
        showArea(box, 20_mm);
    }
}

void Canvas::setAnnotations(const QString& owner, std::vector<Annotation> annotations) {
    m_annotations[owner] = std::move(annotations);
    for (BoardView* view : m_views) {
        view->setAnnotations(this->annotations());
    }
}

std::vector<Annotation> Canvas::annotations() const {
    std::vector<Annotation> all;
    for (const auto& [owner, marks] : m_annotations) {
        all.insert(all.end(), marks.begin(), marks.end());
    }
    return all;
}

void Canvas::setOverlay(const TileCache::Source& overlay) {
    m_overlay = overlay;
    for (BoardView* view : m_views) {
        view->setOverlay(overlay);
    }
}

void Canvas::setDrawing(const Drawing& drawing) {
    const bool comesOrGoes = static_cast<bool>(drawing) != static_cast<bool>(m_drawing);
    m_drawing = drawing;
    for (BoardView* view : m_views) {
        view->setDrawing(drawing);
        if (comesOrGoes && m_document.job()) {
            view->setJob(m_document.job(), appearanceUnder(m_drawing, m_display));
        }
    }
}

void Canvas::setFitMargin(double pixels) {
    m_fitMargin = pixels;
    refit();
}

void Canvas::setOverview(const std::optional<Overview>& overview) {
    for (BoardView* view : m_views) {
        view->setOverview(overview);
    }
}

void Canvas::setKeptLit(std::vector<Highlight> highlights) {
    m_keptLit = std::move(highlights);
    for (BoardView* view : m_views) {
        view->setHighlights(this->highlights());
    }
}

std::vector<Highlight> Canvas::highlights() const {
    if (m_keptLit.empty()) {
        return m_selection.highlights();
    }
    // The selection goes first, so that it is painted beneath.
    std::vector<Highlight> all;
    for (const Highlight& selected : m_selection.highlights()) {
        if (std::ranges::count(m_keptLit, selected.boardItem, &Highlight::boardItem) == 0) {
            all.push_back(selected);
            all.back().colour = QRgb(0xa9b4c0);
            all.back().frontLayer = m_keptLit.front().frontLayer;
        }
    }
    all.insert(all.end(), m_keptLit.begin(), m_keptLit.end());
    return all;
}

void Canvas::setMeasuring(bool measuring) {
    m_ruler = measuring ? std::optional(Ruler()) : std::nullopt;
    setCursor(measuring ? Qt::CrossCursor : Qt::ArrowCursor);
    showRuler();
}

void Canvas::showRuler() {
    setAnnotations(QStringLiteral("ruler"),
                   m_ruler ? m_ruler->annotations(m_display.unit()) : std::vector<Annotation>());
}

Picture Canvas::picture() const {
    return {m_display.appearance(),
            m_views[0]->viewpoint(),
            highlights(),
            annotations(),
            m_display.unit(),
            m_overlay,
            m_drawing};
}

PickQuery Canvas::pickQueryAt(const BoardView& view, QPointF pixel) const {
    const double pointerReach = m_ruler ? snapReachPixels : pickReachPixels;
    const double reach = (view.isTouched() ? fingerReachPixels : pointerReach) / view.viewpoint().pixelsPerMillimetre;
    return {view.placeAt(pixel), Length::fromMillimetres(reach), view.viewpoint().side,
            m_display.appearance().visibleLayers()};
}

Point Canvas::rulerPlace(const BoardView& view, QPointF pixel, Qt::KeyboardModifiers modifiers) const {
    const PickQuery query = pickQueryAt(view, pixel);
    return modifiers.testFlag(Qt::ShiftModifier) ? query.position
                                                 : snapPlace(*m_document.job(), query).value_or(query.position);
}

void Canvas::onClick(BoardView& view, QPointF pixel, Qt::KeyboardModifiers modifiers) {
    if (const std::optional<Point> target = view.jumpTargetAt(pixel)) {
        return centreOn(*target);
    }
    if (m_ruler) {
        m_ruler->click(rulerPlace(view, pixel, modifiers));
        return showRuler();
    }
    const PickQuery query = pickQueryAt(view, pixel);
    const std::vector<BoardItem> things = thingsAt(*m_document.job(), query);
    // A copy, since the handler may remove itself.
    if (const ClickHandler handler = m_clickHandler; handler && handler(query.position, things)) {
        return;
    }
    const bool again = m_lastClick && distance(*m_lastClick, query.position) <= query.reach / 2;
    m_lastClick = query.position;
    if (modifiers.testFlag(Qt::ControlModifier)) {
        if (!things.empty()) {
            m_selection.toggle(things.front());
        }
    } else if (things.empty()) {
        m_selection.clear();
    } else {
        const auto current = again ? std::find(things.begin(), things.end(), m_selection.focus()) : things.end();
        m_selection.select(things.end() - current > 1 ? *(current + 1) : things.front());
    }
}

void Canvas::onPointerMoved(BoardView& view, Qt::KeyboardModifiers modifiers) {
    std::optional<Point> place;
    std::optional<BoardItem> boardItem;
    if (const std::optional<QPointF> pixel = view.pointer(); pixel && m_document.job() && !view.jumpTargetAt(*pixel)) {
        place = m_ruler ? rulerPlace(view, *pixel, modifiers) : view.placeAt(*pixel);
        if (const std::vector<BoardItem> things = thingsAt(*m_document.job(), pickQueryAt(view, *pixel));
            !things.empty()) {
            boardItem = things.front();
        }
    }
    if (m_ruler) {
        m_ruler->hover(place);
        showRuler();
    }
    for (BoardView* each : m_views) {
        each->setHovered(m_ruler ? std::nullopt : boardItem);
    }
    emit pointerMoved(place, boardItem);
}

void Canvas::showToolTip(BoardView& view, QPointF pixel) {
    const std::vector<BoardItem> things = thingsAt(*m_document.job(), pickQueryAt(view, pixel));
    QString text;
    if (!things.empty() && !m_ruler && !view.jumpTargetAt(pixel)) {
        text = summaryOf(*m_document.job(), things.front());
        if (things.size() > 1) {
            text += u'\n' + Tr::tr("%n more here: click again", nullptr, std::ssize(things) - 1);
        }
    }
    const QRect stillHere(pixel.toPoint() - QPoint(3, 3), QSize(7, 7));
    QToolTip::showText(view.viewport()->mapToGlobal(pixel.toPoint()), plainToolTip(text), view.viewport(), stillHere);
}

void Canvas::showMenu(BoardView& view, QPointF pixel) {
    constexpr std::size_t maxListed = 12;
    std::vector<BoardItem> things = thingsAt(*m_document.job(), pickQueryAt(view, pixel));
    if (things.empty()) {
        return;
    }
    things.resize(std::min(things.size(), maxListed));
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&m_document, &Document::aboutToChange, menu, &QMenu::close);
    emit menuAboutToShow(menu, things.front());
    menu->addSeparator();
    for (const BoardItem& thing : things) {
        menu->addAction(plainMenuText(summaryOf(*m_document.job(), thing)), this,
                        [this, thing] { m_selection.select(thing); });
    }
    menu->popup(view.viewport()->mapToGlobal(pixel.toPoint()));
}

} // namespace coppertrace
