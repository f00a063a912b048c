#pragma once

#include "core/formats/ipc356/path_record.h"
#include "core/model/board.h"

namespace coppertrace::ipc356 {

// Turns conductor records into tracks, and outline records into outlines.
class PathAssembler {
public:
    PathAssembler(Board& board, Length unit) : m_board(board), m_parser(unit) {}

    // Each adds nothing and returns false where the coordinates cannot be read.
    [[nodiscard]] bool startConductor(FieldCursor fields, NetId net, LayerNumber layer, std::uint32_t line);
    [[nodiscard]] bool startOutline(FieldCursor fields, OutlineKind kind, std::uint32_t line);
    [[nodiscard]] bool carryOn(FieldCursor fields, std::uint32_t line);

private:
    void addVertices(std::uint32_t line);
    void addTrack(Point start, Point end, std::uint32_t line);

    Board& m_board;
    PathParser m_parser;
    std::optional<OutlineKind> m_outline; // nothing in a conductor
    NetId m_net;
    LayerNumber m_layer;
    Point m_last;
    bool m_lastTrackIsDot = false;
};

} // namespace coppertrace::ipc356
