#pragma once

#include "core/formats/ipc356/point_record.h"
#include "core/model/board.h"

#include <QHash>

namespace coppertrace::ipc356 {

[[nodiscard]] Access accessOfCode(int code, int layerCount);

// Makes one test point of the records that describe one place: a record and its continuations, repeats, the
// several records of one hole, a via in a pad. Two pins stay two points, as do holes of different spans.
class PointAssembler {
public:
    explicit PointAssembler(Board& board) : m_board(board) {}

    void start(const PointRecord& record, NetId net, std::uint32_t line);
    // To the point that was started last.
    void continueWith(const PointRecord& record, std::uint32_t line);
    void addMaskClearance(const PointRecord& record);
    [[nodiscard]] TestPoint& last() { return m_board.points.back(); }

    // Joins the points of each place, and adds their copper.
    void finish();

private:
    [[nodiscard]] QString sharedName(std::string_view written);
    void addRecord(const PointRecord& record);
    void addPads(const PointRecord& record, TestPoint& point, bool isVia) const;

    Board& m_board;
    std::vector<std::uint32_t> m_linesWithoutSide; // of surface pads with the access code 00
    std::vector<bool> m_isThrough;                 // by point: a 317 is part of a hole even where it gives no drill
    QHash<QByteArrayView, QString> m_names;
    std::optional<int> m_lastMask;
    bool m_lastIsNamedVia = false;
};

} // namespace coppertrace::ipc356
