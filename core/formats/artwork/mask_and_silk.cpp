#include "core/formats/artwork/mask_and_silk.h"

#include "core/base/tr.h"
#include "core/formats/artwork/drawing.h"
#include "core/geometry/distance.h"

#include <algorithm>

namespace coppertrace::artwork {
namespace {

// A connector's silk may overhang the edge, but a title block keeps further off.
constexpr Length silkOverhang = 3_mm;

Drawing drawingOnBoard(const ArtworkFile& file, const Box& bounds, const Progress& progress) {
    const Polygon extent({{bounds.min, {bounds.max.x, bounds.min.y}, bounds.max, {bounds.min.x, bounds.max.y}}});
    Drawing drawing = file.entry.negative && file.entry.role == fab::Role::Mask
                          ? negativeDrawing(*file.image, extent, progress)
                          : positiveDrawing(*file.image, progress);
    std::erase_if(drawing, [&](const DrawnShape& drawn) {
        const Box box = drawn.shape.bounds();
        return !bounds.intersects(box) || !bounds.grown(silkOverhang).contains(box) ||
               (file.entry.role == fab::Role::Mask && !hasArea(drawn.shape));
    });
    return drawing;
}

// False, with the board unchanged, where the mask covers most surface pads.
bool markOpenPads(Board& board, const Drawing& openings, LayerNumber layer) {
    const BoxIndex index = indexOf(openings);
    std::vector<std::pair<Pad*, bool>> covered;
    std::array<int, 2> surfacePads{}; // open, covered
    for (TestPoint& point : board.points) {
        for (Pad& pad : point.pads) {
            if (pad.layer != layer) {
                continue;
            }
            bool open = false;
            const Shape land = Shape::oval({pad.centre, pad.width, pad.height, pad.rotation});
            index.visit(land.bounds(), [&](std::uint32_t found) {
                // An opening that only grazes the pad is a neighbour's.
                const Shape& opening = openings[found].shape;
                const Point middle = opening.bounds().centre();
                open = open || covers(opening, point.position) || covers(opening, pad.centre) ||
                       (!point.via && covers(land, middle) && covers(opening, middle));
            });
            covered.emplace_back(&pad, !open);
            surfacePads.at(open ? 0 : 1) += point.hole ? 0 : 1;
        }
    }
    if (surfacePads[1] > std::max(surfacePads[0], 3)) {
        return false;
    }
    for (const auto& [pad, isCovered] : covered) {
        pad->masked = isCovered;
    }
    for (TestPoint& point : board.points) {
        std::erase_if(point.maskClearances, [layer](const Pad& clearance) { return clearance.layer == layer; });
    }
    return true;
}

} // namespace

void addMaskAndSilk(Board& board, ArtworkSet& set, const Progress& progress) {
    const Box bounds = boundsOf(board);
    std::vector<ArtworkFile*> files;
    for (ArtworkFile& file : set.files) {
        if ((file.entry.role == fab::Role::Mask || file.entry.role == fab::Role::Silk) && file.image &&
            file.entry.side) {
            files.push_back(&file);
        }
    }
    std::vector<Drawing> drawings(files.size());
    forEachInParallel(files.size(), progress, [&](std::size_t index, const Progress& poll) {
        drawings[index] = drawingOnBoard(*files[index], bounds, poll);
    });
    for (std::size_t index = 0; index < files.size(); ++index) {
        fab::StackFile& entry = files[index]->entry;
        const bool isMask = entry.role == fab::Role::Mask;
        if (isMask && !markOpenPads(board, drawings[index], outerLayer(*entry.side, board.layerCount))) {
            const QString message = Tr::tr("This solder mask covers most of the surface pads, so it is left out.");
            set.diagnostics.push_back({Severity::Warning, {0, files[index]->source}, message});
            entry.reason += u' ' + message;
            entry.doubtful = true;
            continue;
        }
        for (DrawnShape& drawn : drawings[index]) {
            board.artwork.push_back(
                {std::move(drawn.shape), isMask ? ArtworkKind::MaskOpening : ArtworkKind::Silkscreen, *entry.side});
        }
    }
}

} // namespace coppertrace::artwork
