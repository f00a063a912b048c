#include "core/formats/ipc2581/step_reader.h"

#include "core/base/tr.h"
#include "core/formats/ipc2581/components.h"
#include "core/formats/ipc2581/edge_plating.h"
#include "core/formats/ipc2581/holes.h"
#include "core/formats/ipc2581/layer_content.h"
#include "core/formats/ipc2581/listed_nets.h"
#include "core/formats/ipc2581/machining.h"
#include "core/formats/ipc2581/points.h"
#include "core/formats/ipc2581/solder_mask.h"
#include "core/formats/ipc2581/unread_content.h"

namespace coppertrace::ipc2581 {
namespace {

void addClosedOutline(Board& board, OutlineKind kind, Ring ring, SourceLine source, bool assumed = false) {
    if (ring.size() >= 3) {
        ring.push_back(ring.front());
        board.outlines.push_back({kind, std::move(ring), {}, assumed, source});
    }
}

std::optional<Polygon> readProfile(StepDraft& step) {
    Design& design = step.design;
    const Node profile = step.node.child("Profile");
    design.shapes.setBoardDiagonal({});
    step.profile = design.shapes.areaOf(profile, design.units);
    if (step.profile.empty()) {
        return std::nullopt;
    }
    const Ring edge = ringOf(design.shapes.pathOf(profile.child("Polygon"), design.units));
    addClosedOutline(step.board, OutlineKind::BoardEdge, edge, design.document.lineOf(profile));
    for (const Node cutout : profile.children("Cutout")) {
        addClosedOutline(step.board, OutlineKind::Cutout, ringOf(design.shapes.pathOf(cutout, design.units)),
                         design.document.lineOf(cutout));
    }
    Polygon outer({edge});
    design.shapes.setBoardDiagonal(distance(outer.bounds().min, outer.bounds().max));
    return outer;
}

void readZones(StepDraft& step) {
    Design& design = step.design;
    for (const Node zone : step.node.children("StackupZone")) {
        if (const auto outer = design.layers.outerLayersOf(textOf(zone, "stackupRef"))) {
            design.attempt([&] {
                for (const Polygon& area : design.shapes.areaOf(zone.child("Profile"), design.units)) {
                    step.zones.push_back({area, *outer});
                }
            });
        }
    }
    std::ranges::stable_sort(step.zones, {}, [](const StepDraft::Zone& zone) { return zone.area.area(); });
}

void assumeEdge(StepDraft& step) {
    Board& board = step.board;
    const bool edgeIsDrawn = std::ranges::count(board.outlines, OutlineKind::BoardEdge, &Outline::kind) > 0;
    Box bounds = boundsOf(board);
    if (bounds.isEmpty()) {
        return;
    }
    for (NegativePlane& plane : board.negativePlanes) {
        for (const NegativePlane::Step& shape : plane.steps) {
            bounds.include(shape.shape.bounds());
        }
        if (plane.extent.empty()) {
            plane.extent = {cornersOf(bounds)};
        }
    }
    if (!edgeIsDrawn && !board.nets.empty()) {
        addClosedOutline(board, OutlineKind::BoardEdge, cornersOf(bounds), {}, true);
        step.design.document.report(
            Severity::Note, step.node,
            Tr::tr("%1 has no profile. The box round its copper is shown as its edge.").arg(board.name));
    }
}

// Empty where the export is complete.
QString whatIsMissing(const StepDraft& step, bool hasDrillData) {
    const Board& board = step.board;
    const auto conducts = [](const Feature& feature) { return feature.net && feature.kind != FeatureKind::Pad; };
    if (step.design.layers.lacksLayers()) {
        return Tr::tr("Its holes go to copper layers that are not in the file.");
    }
    if (!step.emptyLayers.empty()) {
        const QString name =
            step.design.shown(step.design.layers.copper()[step.emptyLayers.front().index()].name.toStdString());
        return Tr::tr("%n of its copper layers, starting with %1, hold nothing.", nullptr, std::ssize(step.emptyLayers))
            .arg(name);
    }
    if (std::ranges::none_of(board.features, conducts)) {
        return Tr::tr("It has no tracks or pours.");
    }
    if (!hasDrillData && board.layerCount > 1) {
        return Tr::tr("It has no drill data.");
    }
    return step.lostCopper ? Tr::tr("Some of its copper could not be read.") : QString();
}

} // namespace

Step readStep(Design& design, Node node, const Progress& progress) {
    StepDraft draft{.design = design, .node = node};
    Board& board = draft.board;
    board.name = design.shown(textOf(node, "name"));
    board.layerCount = design.layers.copperCount();
    Step step{.node = node};
    design.attempt([&] { step.datum = design.units.location(node.child("Datum")); });
    design.attempt([&] { step.profile = readProfile(draft); });
    readZones(draft);

    reportUnreadLayers(draft);
    readLayerContent(draft, progress.part(0, 0.8));
    const bool hasDrillData = !draft.holes.empty();
    if (!hasDrillData) {
        addHolesFromPadStackDefinitions(draft);
    }
    separateBackdrills(draft);
    gatherPoints(draft);
    progress.report(0.9);
    reconcileLogicalNets(draft);
    reconcilePhysicalNets(draft);
    applySolderMask(draft);
    readComponents(draft);
    applyMachining(draft);
    addEdgePlating(draft);
    reportUnusedSpecs(draft);
    if (!step.profile) {
        assumeEdge(draft);
    }

    const QString missing = whatIsMissing(draft, hasDrillData);
    board.hasAllCopper = missing.isEmpty();
    if (!board.hasAllCopper && !board.nets.empty() && !node.child("StepRepeat")) {
        design.document.report(
            Severity::Warning, node,
            Tr::tr("This is a partial export of %1. %2 Nets may have pins and copper that are not shown.")
                .arg(board.name, missing));
    }
    step.board = std::move(board);
    return step;
}

} // namespace coppertrace::ipc2581
