#include "core/base/memory_hints.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace coppertrace {

void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    constexpr std::size_t largePage = std::size_t{2} << 20;
    if (std::align(largePage, largePage, memory, bytes) != nullptr) {
        madvise(memory, bytes - bytes % largePage, MADV_HUGEPAGE);
    }
#endif
}

void releaseFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace coppertrace
