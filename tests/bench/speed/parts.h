#pragma once

#include "core/analysis/net_or_pad.h"
#include "tests/bench/speed/measures.h"
#include "ui/render/paint/viewpoint.h"

#include <QSize>

// Each part runs in a process of its own, so that its memory is its own, and prints its rows.
namespace coppertrace::bench {

struct WindowRun {
    QString file;
    bool plainScene = false;
    bool workspaces = false;
};

// These three need a QApplication. The first two end the process as soon as the picture is there.
[[noreturn]] void showEmptyWindow();
[[noreturn]] void showFirstPicture(const QString& file);
void measureWindow(const WindowRun& run);

// A frame at each of these views, from a scene with an item for each feature of the board.
[[nodiscard]] std::vector<Lap> plainSceneFrames(const Board& board, QSize size, const std::vector<Viewpoint>& views);

void measureAnalysis(const QString& file);
// By their copper, the largest first. Throws an Error where the board has fewer than two.
[[nodiscard]] std::vector<NetId> largestNets(const Board& board);

} // namespace coppertrace::bench
