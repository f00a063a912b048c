#pragma once

#include "core/analysis/checks/finding.h"
#include "core/base/progress.h"

// The parts of checkJob(). Those that take a board answer in its coordinates and layers, and leave in each key only
// what tells it from others of the same kind and nets.
namespace coppertrace::checks {

// What a file is known to lose.
struct Losses {
    bool longNames = false; // references and pins are cut short, so two pins may merely look alike
    bool curves = false;    // curved tracks are left out
    bool padShapes = false; // every pad is given as a circle or a rectangle
};

// Shorts, and gaps under the limit.
[[nodiscard]] std::vector<Finding> checkClearances(const Board& board, Length minimumGap, Losses losses,
                                                   const Progress& progress);
[[nodiscard]] std::vector<Finding> checkContinuity(const Board& board, Losses losses, const Progress& progress);
[[nodiscard]] std::vector<Finding> checkReach(const Board& board);
[[nodiscard]] std::vector<Finding> checkPinNames(const Board& board, Losses losses);
[[nodiscard]] std::vector<Finding> checkPanel(const Job& job, std::optional<int> onlyImage);

// For a key: to a tenth of a millimetre, so that a new export of the same copper keeps it.
[[nodiscard]] inline QString placeKey(Point position, LayerNumber layer) {
    return QStringLiteral("@%1,%2,%3")
        .arg(position.x.millimetres(), 0, 'f', 1)
        .arg(position.y.millimetres(), 0, 'f', 1)
        .arg(layer.value);
}

} // namespace coppertrace::checks
