#include "core/formats/common/file_scale.h"

#include "core/base/error.h"
#include "core/base/tr.h"

namespace coppertrace {

FileScale scaleFor(const ExportBoards& exportBoards) {
    constexpr FileScale inches{Length::fromNanometres(2540)};
    constexpr FileScale millimetres{Length::fromMicrometres(1)};
    constexpr long long maxSteps = 999'999;
    constexpr long long maxSizeSteps = 9999;
    const auto isOnInchGrid = [&inches](Length length) { return length.nanometres() % inches.unit.nanometres() == 0; };

    Box extent = Box::around({});
    Length largestSize;
    bool onInchGrid = true;
    for (const ExportBoard* exported : {&exportBoards.primary, &exportBoards.panel}) {
        extent.include(boundsOf(exported->board));
        for (const auto& [number, step] : exported->steps) {
            extent.include(step.offset);
        }
        for (const TestPoint& point : exported->board.points) {
            onInchGrid = onInchGrid && isOnInchGrid(point.position.x) && isOnInchGrid(point.position.y);
            largestSize = std::max(largestSize, point.hole ? point.hole->diameter : Length());
            for (const Pad& pad : point.pads) {
                largestSize = std::max({largestSize, pad.width, pad.height});
                extent.include(pad.centre);
            }
            for (const TesterAssignment& assignment : point.assignments) {
                extent.include(assignment.position);
            }
        }
    }
    const Length farthest = std::max({-extent.min.x, -extent.min.y, extent.max.x, extent.max.y});
    if (inches.steps(farthest) > maxSteps) {
        throw Error(Tr::tr("The board reaches %1 mm from its origin, and IPC-D-356 holds at most 2540 mm.")
                        .arg(farthest.millimetres(), 0, 'f', 0));
    }
    const bool fitsMetric = millimetres.steps(farthest) <= maxSteps && millimetres.steps(largestSize) <= maxSizeSteps;
    return onInchGrid || !fitsMetric ? inches : millimetres;
}

} // namespace coppertrace
