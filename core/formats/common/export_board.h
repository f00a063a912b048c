#pragma once

#include "core/formats/common/losses.h"
#include "core/model/job.h"

#include <map>

namespace coppertrace {

// What a netlist can say of some images, as one board in the panel's coordinates. Its features are tracks only, and
// a net's Net::removedConductors include the layers of its pours.
struct ExportBoard {
    Board board;
    std::map<int, Placement> steps; // from the sheet to each further image that repeats it
};

// For each board, a list in place of the one that its file declares.
using AdjacencyLists = std::map<BoardId, std::vector<NetPair>>;

struct ExportBoards {
    ExportBoard primary;
    ExportBoard panel; // the panel's own features, and the images that no step can give
};

// Flattened, all images are on the primary sheet. The nets of an image after a sheet's first get its number, as in
// CLK_I2, so that images stay apart.
[[nodiscard]] ExportBoards exportBoardsOf(const Job& job, bool flatten, const AdjacencyLists& adjacency,
                                          Losses& losses);

// For a target that holds no more than points and tracks.
void countExtrasAsLost(const Board& board, Losses& losses);

// The vertices of a track's middle, an arc as chords.
[[nodiscard]] std::vector<Point> verticesOfTrack(const Shape& centreline);

} // namespace coppertrace
