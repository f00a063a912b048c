#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace coppertrace {

std::size_t coreCount() {
    static const std::size_t cores = std::max(1U, std::thread::hardware_concurrency());
    return cores;
}

// This starts threads of its own. QPainter hands large fills to Qt's global pool and waits for them, so long work in
// that pool would freeze the window.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& step) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        try {
            for (std::size_t index = 0; (index = next++) < count;) {
                step(index);
            }
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (std::size_t thread = 1; thread < std::min(coreCount(), count); ++thread) {
        others.push_back(std::async(work)); // deferred where no thread can be had
    }
    work();
    for (std::future<void>& other : others) {
        other.get();
    }
}

} // namespace coppertrace
