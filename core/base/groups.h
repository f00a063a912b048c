#pragma once

#include "core/base/id.h"

#include <numeric>
#include <span>

namespace coppertrace {

// Things by owner, in their own order and in one array. A vector for each owner would be larger than its members.
template <typename Owner, typename Thing>
class Groups {
public:
    Groups() = default;

    // ownerOf(Id<Thing>) gives an Id<Owner>, or none.
    Groups(std::size_t ownerCount, IdRange<Thing> things, const auto& ownerOf) : m_starts(ownerCount + 2) {
        std::vector<Id<Owner>> owners;
        for (const Id<Thing> thing : things) {
            if (const Id<Owner> owner = owners.emplace_back(ownerOf(thing))) {
                ++m_starts[owner.index() + 2];
            }
        }
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        // Each start is one place late, and filling its group moves it on to the next group's start.
        m_members.resize(m_starts.back());
        for (const Id<Thing> thing : things) {
            if (const Id<Owner> owner = owners[thing.index()]) {
                m_members[m_starts[owner.index() + 1]++] = thing;
            }
        }
    }

    [[nodiscard]] std::span<const Id<Thing>> operator[](Id<Owner> owner) const {
        return {m_members.data() + m_starts[owner.index()], m_members.data() + m_starts[owner.index() + 1]};
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<Id<Thing>> m_members;
};

} // namespace coppertrace
