#pragma once

#include <algorithm>
#include <list>
#include <memory>
#include <mutex>

namespace coppertrace {

// Keeps the values last asked for. Any thread may use it, and no lock is held while a value is built, so two threads
// that ask for a new one at once both build it.
template <typename Key, typename Value>
class RecentCache {
public:
    explicit RecentCache(std::size_t capacity) : m_capacity(capacity) {}

    // Null where it is not kept.
    [[nodiscard]] std::shared_ptr<const Value> find(const Key& key) const {
        const std::scoped_lock lock(m_mutex);
        const auto entry = std::ranges::find(m_entries, key, &Entry::first);
        if (entry == m_entries.end()) {
            return nullptr;
        }
        m_entries.splice(m_entries.begin(), m_entries, entry);
        return entry->second;
    }

    template <typename Build>
    [[nodiscard]] std::shared_ptr<const Value> get(const Key& key, const Build& build) const {
        if (auto kept = find(key)) {
            return kept;
        }
        // Not make_shared, which would need a Value that can be moved.
        std::shared_ptr<const Value> built(new Value(build()));
        const std::scoped_lock lock(m_mutex);
        m_entries.emplace_front(key, built);
        if (m_entries.size() > m_capacity) {
            m_entries.pop_back();
        }
        return built;
    }

private:
    using Entry = std::pair<Key, std::shared_ptr<const Value>>;

    std::size_t m_capacity;
    mutable std::mutex m_mutex;
    mutable std::list<Entry> m_entries; // the latest first
};

} // namespace coppertrace
