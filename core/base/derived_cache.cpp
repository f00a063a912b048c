#include "core/base/derived_cache.h"

#include <map>
#include <mutex>
#include <typeindex>

namespace coppertrace {

struct DerivedCache::Entries {
    struct Entry {
        std::mutex building;
        std::shared_ptr<const void> value;
    };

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
    std::unique_lock table(m_entries->mutex);
    Entries::Entry& entry = m_entries->byType[type];
    // Unlocked while building, since one value may be built from another.
    table.unlock();

    const std::scoped_lock building(entry.building);
    if (!entry.value) {
        entry.value = build();
    }
    return entry.value.get();
}

} // namespace coppertrace
