#pragma once

#include "core/geometry/box.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <span>

namespace coppertrace {

// A bulk-loaded R-tree. It never changes, so any number of threads may ask it.
class BoxIndex {
public:
    struct Entry {
        Box box;
        std::uint32_t value = 0;
    };

    BoxIndex() = default;
    explicit BoxIndex(std::span<const Entry> entries);

    // Calls with the value of every entry that meets the window, in no set order.
    void visit(const Box& window, const std::function<void(std::uint32_t)>& visitor) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> m_tree;
};

} // namespace coppertrace
