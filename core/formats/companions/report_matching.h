#pragma once

#include "core/model/board.h"

namespace coppertrace {

// Which point and net of one report each point and net of a second report of the same board is.
struct ReportMatch {
    std::vector<PointId> points;      // by the second report's point; none where the first lacks it
    std::vector<NetId> nets;          // likewise
    std::size_t agreeing = 0;         // points in both, on the same net
    std::vector<PointId> conflicting; // points of the second that the first has on another net
};

// Points by position and side; nets by their points or, where they have none, by name.
[[nodiscard]] ReportMatch matchReports(const Board& first, const Board& second);

} // namespace coppertrace
