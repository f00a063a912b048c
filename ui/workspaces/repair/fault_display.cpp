#include "ui/workspaces/repair/fault_display.h"

#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/selection.h"
#include "ui/workspaces/repair/repair_session.h"

namespace coppertrace {
namespace {

constexpr std::size_t maxHeatSpots = 3000;
constexpr std::size_t maxHeatSpotsInInset = 300;
// A supply net has copper everywhere on every layer, so it is lit only on the layer that is looked at.
constexpr std::size_t maxPointsOnAllLayers = 40;
// The least that a close-up shows, so that there are parts in it to find the place by.
constexpr Length narrowestView = 16_mm;

QString faultMarksOwner() {
    return QStringLiteral("repair");
}

} // namespace

FaultPresenter presenterOf(const RepairSession& session) {
    const Workbench& bench = session.bench();
    return {*session.station()->job().job, *session.fault(), session.diagnosis(), bench.display.unit(),
            bench.canvas.view().viewpoint().quarterTurns};
}

void FaultDisplay::show(bool moveView) {
    const Workbench& bench = m_session.bench();
    if (m_session.fault() == nullptr) {
        clear();
        if (moveView && std::exchange(m_hasAimed, false)) {
            bench.selection.clear();
            bench.canvas.fitBoard();
        }
        return;
    }
    const FaultPresenter presenter = presenterOf(m_session);
    const bool isMarked = m_session.draft().placeChoice == PlaceChoice::Marked;
    FaultView view = presenter.view(m_session.focus(), isMarked ? m_session.draftPlace() : std::nullopt);
    const bool isOnBoard = m_session.fault()->image.shown != nullptr;
    const bool hasHeat = isOnBoard && !isMarked;

    bench.canvas.setAnnotations(faultMarksOwner(), std::move(view.annotations));
    bench.canvas.setOverview(
        isOnBoard ? std::optional(Overview{presenter.image().number, std::move(view.overviewMarks),
                                           presenter.heat(std::nullopt, hasHeat ? maxHeatSpotsInInset : 0)})
                  : std::nullopt);
    // In a close-up of one layer, the heat of the others would point at copper that is not shown.
    showHeat(presenter.heat(m_session.focus().isPlace() ? view.frontLayer : std::nullopt, hasHeat ? maxHeatSpots : 0));
    light(view);
    if (moveView) {
        m_hasAimed = true;
        // So that Inspect goes on with the fault's nets.
        if (!std::ranges::equal(bench.selection.highlights(), view.lit, {}, &Highlight::boardItem)) {
            bench.selection.light(view.lit);
        }
        if (view.side && !bench.canvas.isSideBySide()) {
            bench.canvas.setSide(*view.side);
        }
        bench.canvas.showArea(view.area.grown(2_mm), narrowestView);
    }
}

void FaultDisplay::clear() {
    m_session.bench().canvas.setAnnotations(faultMarksOwner(), {});
    m_session.bench().canvas.setOverview({});
    showHeat({});
    light({});
}

void FaultDisplay::light(const FaultView& view) {
    if (view.lit == m_lit && view.frontLayer == m_frontLayer) {
        return;
    }
    m_lit = view.lit;
    m_frontLayer = view.frontLayer;
    std::vector<Highlight> highlights;
    for (const BoardItem& boardItem : m_lit) {
        const QColor colour = litColour(static_cast<int>(highlights.size()));
        const Job& job = *m_session.station()->job().job;
        Highlight& lit = highlights.emplace_back(Highlight::of(job, boardItem, colour));
        if (m_frontLayer && lit.points.size() > maxPointsOnAllLayers) {
            std::vector<bool> visible(job.layers.size());
            visible.at(placedLayer(job, *job.image(boardItem.image), *m_frontLayer).index()) = true;
            lit.keepLayers(job, visible, Side::Top);
        }
        lit.frontLayer = m_frontLayer;
        // A part has its outline among the marks.
        if (std::holds_alternative<PartId>(boardItem.thing)) {
            lit.outlines.clear();
        }
    }
    m_session.bench().canvas.setKeptLit(std::move(highlights));
}

void FaultDisplay::showHeat(std::vector<HeatGlow> spots) {
    if (spots == m_heat) {
        return;
    }
    m_heat = std::move(spots);
    TileCache::Source overlay;
    if (!m_heat.empty()) {
        overlay = [heat = std::make_shared<const std::vector<HeatGlow>>(m_heat)](
                      QPainter& painter, const Frame& frame, const Progress&) { paintHeat(painter, *heat, frame); };
    }
    m_session.bench().canvas.setOverlay(overlay);
}

} // namespace coppertrace
