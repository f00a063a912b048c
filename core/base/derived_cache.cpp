#include "core/base/derived_cache.h"

#include <array>
#include <atomic>
#include <map>
#include <mutex>
#include <typeindex>

namespace coppertrace {

struct DerivedCache::Entries {
    struct Entry {
        std::mutex building;
        std::shared_ptr<const void> value;
    };

    // Finished values, to be found without a lock: painting threads ask for each feature.
    struct Shortcut {
        std::atomic<const std::type_info*> type = nullptr;
        const void* value = nullptr;
    };

    std::array<Shortcut, 24> shortcuts;
    std::size_t shortcutCount = 0;
    std::mutex mutex;
    std::map<std::type_index, Entry> byType;
};

DerivedCache::DerivedCache() : m_entries(std::make_unique<Entries>()) {}

DerivedCache::DerivedCache(const DerivedCache& /*other*/) : DerivedCache() {}

DerivedCache& DerivedCache::operator=(const DerivedCache& other) {
    if (this != &other) {
        m_entries = std::make_unique<Entries>();
    }
    return *this;
}

DerivedCache::~DerivedCache() = default;

const void* DerivedCache::find(const std::type_info& type,
                               const std::function<std::shared_ptr<const void>()>& build) const {
    for (const Entries::Shortcut& shortcut : m_entries->shortcuts) {
        if (shortcut.type.load(std::memory_order_acquire) == &type) {
            return shortcut.value;
        }
    }
    std::unique_lock table(m_entries->mutex);
    Entries::Entry& entry = m_entries->byType[type];
    // Unlocked while building, since one value may be built from another.
    table.unlock();

    const std::scoped_lock building(entry.building);
    if (!entry.value) {
        entry.value = build();
        table.lock();
        if (m_entries->shortcutCount < m_entries->shortcuts.size()) {
            Entries::Shortcut& shortcut = m_entries->shortcuts[m_entries->shortcutCount++];
            shortcut.value = entry.value.get();
            shortcut.type.store(&type, std::memory_order_release);
        }
    }
    return entry.value.get();
}

} // namespace coppertrace
