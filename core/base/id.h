#pragma once

#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

namespace coppertrace {

// An index into the Table of one kind of thing. The default refers to nothing.
template <typename Thing>
class Id {
public:
    constexpr Id() = default;
    constexpr explicit Id(std::size_t index) : m_index(static_cast<std::uint32_t>(index)) {}

    [[nodiscard]] constexpr std::size_t index() const { return m_index; }
    constexpr explicit operator bool() const { return m_index != none; }
    constexpr auto operator<=>(const Id&) const = default;

private:
    static constexpr std::uint32_t none = UINT32_MAX;
    std::uint32_t m_index = none;
};

template <typename Thing>
class IdRange {
public:
    struct Iterator {
        std::size_t index = 0;

        Id<Thing> operator*() const { return Id<Thing>(index); }
        void operator++() { ++index; }
        bool operator==(const Iterator&) const = default;
    };

    explicit IdRange(std::size_t count) : m_count(count) {}

    [[nodiscard]] Iterator begin() const { return {0}; }
    [[nodiscard]] Iterator end() const { return {m_count}; }

private:
    std::size_t m_count;
};

// A flat array that only its own kind of Id can index.
template <typename Thing>
class Table : public std::vector<Thing> {
public:
    Thing& operator[](Id<Thing> id) {
        assert(id.index() < this->size());
        return this->data()[id.index()];
    }
    const Thing& operator[](Id<Thing> id) const {
        assert(id.index() < this->size());
        return this->data()[id.index()];
    }

    Id<Thing> add(Thing thing) {
        this->push_back(std::move(thing));
        return Id<Thing>(this->size() - 1);
    }

    [[nodiscard]] IdRange<Thing> ids() const { return IdRange<Thing>(this->size()); }
};

} // namespace coppertrace

template <typename Thing>
struct std::hash<coppertrace::Id<Thing>> {
    std::size_t operator()(coppertrace::Id<Thing> id) const noexcept { return id.index(); }
};
