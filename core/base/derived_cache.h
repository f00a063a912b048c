#pragma once

#include <functional>
#include <memory>
#include <typeinfo>

namespace coppertrace {

// Holds one lazily built value of each type, safely across threads. A copy starts empty, because the
// values point into the owner that they were built from.
class DerivedCache {
public:
    DerivedCache();
    DerivedCache(const DerivedCache& other);
    DerivedCache& operator=(const DerivedCache& other);
    ~DerivedCache();

    template <typename Value, typename Owner>
    [[nodiscard]] const Value& get(const Owner& owner) const {
        return *static_cast<const Value*>(
            find(typeid(Value), [&owner]() -> std::shared_ptr<const void> { return std::make_shared<Value>(owner); }));
    }

private:
    const void* find(const std::type_info& type, const std::function<std::shared_ptr<const void>()>& build) const;

    struct Entries;
    std::unique_ptr<Entries> m_entries;
};

} // namespace coppertrace
