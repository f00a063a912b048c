#include "ui/workspaces/panel/image_commands.h"

#include "core/analysis/panel_layout.h"
#include "core/base/tr.h"
#include "ui/canvas/board_view.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <algorithm>

namespace coppertrace {
namespace {

void goToSibling(const Workbench& bench, int step) {
    const Job& job = *bench.document.job();
    const Point centre = fromScene(bench.canvas.view().viewpoint().centre);
    const Image* under = imageAt(job, centre);
    const bool onBoard = under != nullptr && under->number != 0;
    const Image& from = onBoard ? *under : job.primaryImage();
    const Image& to = siblingOf(job, from, step);

    std::vector<Highlight> lit = bench.selection.highlights();
    std::optional<BoardItem> focus = bench.selection.focus();
    const bool litThere =
        std::ranges::any_of(lit, [&to](const Highlight& one) { return one.boardItem.image == to.number; });
    for (Highlight& one : lit) {
        one.boardItem.image = one.boardItem.image == from.number && !litThere ? to.number : one.boardItem.image;
    }
    if (focus && focus->image == from.number) {
        focus->image = to.number;
    }
    bench.selection.light(std::move(lit), focus);
    bench.selection.setImage(to.number);

    // The same face of the board stays in view.
    if (from.placement.mirrored != to.placement.mirrored && !bench.canvas.isSideBySide()) {
        bench.canvas.setSide(opposite(bench.canvas.side()));
    }
    bench.canvas.centreOn(onBoard ? to.placement.apply(from.placement.inverse().apply(centre))
                                  : boundsOf(job, to).centre());
}

void toggleAllImages(const Workbench& bench) {
    const Job& job = *bench.document.job();
    const Image& own = bench.selection.image();
    const std::vector<Highlight>& before = bench.selection.highlights();
    const bool spread = std::ranges::any_of(before, [&](const Highlight& one) {
        return one.boardItem.image != own.number &&
               std::ranges::count(before, BoardItem{own.number, one.boardItem.thing}, &Highlight::boardItem) > 0;
    });
    std::vector<Highlight> lit;
    for (const Highlight& one : before) {
        for (const Image& image : job.images) {
            if (one.boardItem.image == own.number && (spread ? &image == &own : image.board == own.board)) {
                lit.push_back(one);
                lit.back().boardItem.image = image.number;
            }
        }
    }
    bench.selection.light(std::move(lit), bench.selection.focus());
}

} // namespace

void addImageCommands(const Workbench& bench) {
    CommandTable& commands = bench.commands;
    commands.add(
        {.id = "nextImage", .text = Tr::tr("Same Spot in the Ne&xt Image"), .section = 3, .key = Qt::Key_PageDown},
        [bench] { goToSibling(bench, 1); });
    commands.add({.id = "previousImage",
                  .text = Tr::tr("Same Spot in the Pre&vious Image"),
                  .section = 3,
                  .key = Qt::Key_PageUp},
                 [bench] { goToSibling(bench, -1); });
    commands.add({.id = "allImages", .text = Tr::tr("Light in &All Images, or One"), .section = 3, .key = Qt::Key_A},
                 [bench] { toggleAllImages(bench); });
    QObject::connect(&bench.document, &Document::changed, &commands, [bench] {
        for (const char* id : {"nextImage", "previousImage", "allImages"}) {
            bench.commands.setAvailable(id, bench.document.job()->imageCount() > 1);
        }
    });
}

} // namespace coppertrace
