#pragma once

#include <cstddef>
#include <functional>

namespace coppertrace {

// How many steps inParallel runs at once; at least 1.
[[nodiscard]] std::size_t coreCount();

// Calls `step` with each number below the count, the lowest first, on every core. The first exception stops the
// steps not yet begun and is thrown again here, as it is. Calls may nest.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& step);

} // namespace coppertrace
