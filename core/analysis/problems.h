#pragma once

#include "core/model/board_item.h"

namespace coppertrace {

// A diagnostic and its repeats.
struct Problem {
    Diagnostic first;
    std::vector<std::uint32_t> lines;
};

// All that was found on reading the job and on resolving its planes, the gravest first.
[[nodiscard]] std::vector<Problem> problemsOf(const Job& job);

// The point or the copper that this line made, if it made any.
[[nodiscard]] std::optional<BoardItem> itemFrom(const Job& job, SourceLine source);

} // namespace coppertrace
