#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

namespace coppertrace {

class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parent(count) { std::iota(m_parent.begin(), m_parent.end(), 0); }

    [[nodiscard]] std::size_t find(std::size_t member) {
        while (m_parent[member] != member) {
            m_parent[member] = m_parent[m_parent[member]];
            member = m_parent[member];
        }
        return member;
    }

    // False where the two were already in one set.
    bool join(std::size_t a, std::size_t b) {
        a = find(a);
        b = find(b);
        m_parent[b] = a;
        return a != b;
    }

private:
    std::vector<std::size_t> m_parent;
};

} // namespace coppertrace
