#pragma once

#include "core/formats/artwork/artwork_set.h"
#include "core/formats/artwork/drawing.h"

namespace coppertrace::artwork {

// Where the board ends, as far as any file says.
struct BoardEdge {
    std::vector<Outline> outlines; // from the artwork; empty where it has none, so that the netlist's own stay
    std::optional<Polygon> area;   // inside the edge, where that is one closed line
    Box bounds;                    // empty where no edge is known

    // Lines that are no copper where a copper layer repeats them. The first ones make up the edge and the cutouts.
    std::vector<Shape> lines;
    std::size_t edgeLineCount = 0;
};

// Takes the edge from the outline files, or else from the netlist, or else from a frame that both outer layers draw.
// An edge that goes round one of `otherBoards` is the panel's, and is passed over.
[[nodiscard]] BoardEdge findBoardEdge(const ArtworkSet& set, const Board& board, std::span<const Point> otherBoards);

// Removes the strokes that repeat the outline on a copper layer. They are milled away, and join nothing.
void removeOutlineStrokes(Drawing& drawing, const BoardEdge& edge);

} // namespace coppertrace::artwork
