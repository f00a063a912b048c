#pragma once

#include "core/testers/cell_times.h"
#include "core/testers/fault_list.h"

namespace coppertrace {

// Sets the board's time, and warns of what is not understood. Throws an Error for a date that can be read in two ways.
void readTestTime(const QString& text, std::optional<DateOrder> order, int line, TestedBoard& board, FaultList& list);

// When summer time ends, the clock shows one hour twice. Gives each test in it the moment that keeps its board's tests
// in the list's order.
void orderRepeatedHour(std::vector<TestedBoard>& boards);

} // namespace coppertrace
