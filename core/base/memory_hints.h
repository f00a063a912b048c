#pragma once

#include <cstddef>

namespace coppertrace {

// Asks for large pages under memory that is allocated but not yet written. A table of a hundred megabytes is then
// quicker both to fill and to read out of order. Only a hint, and only on Linux.
void preferLargePages(void* memory, std::size_t bytes);

template <typename Vector>
void reserveOnLargePages(Vector& vector, std::size_t count) {
    vector.reserve(count);
    preferLargePages(vector.data(), count * sizeof(typename Vector::value_type));
}

// Hands freed memory back to the system, where the C library would keep it. For after a great deal was freed.
void releaseFreedMemory();

} // namespace coppertrace
