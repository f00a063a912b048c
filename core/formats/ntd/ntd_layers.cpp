#include "core/formats/ntd/ntd_layers.h"

#include "core/input/lines.h"

#include <array>
#include <numeric>

namespace coppertrace::ntd {

std::optional<std::size_t> Layers::indexOf(std::string_view key) {
    const std::int64_t value = parseInteger(key).value_or(0);
    const auto number =
        value > 0 && std::cmp_less_equal(value, most) ? std::optional(static_cast<int>(value)) : std::nullopt;
    const auto found = std::ranges::find_if(
        m_entries, [&](const Entry& entry) { return number ? entry.number == number : equalsAnyCase(entry.key, key); });
    const auto index = static_cast<std::size_t>(found - m_entries.begin());
    if (index == most) {
        return std::nullopt;
    }
    if (found == m_entries.end()) {
        m_entries.push_back({key, number});
    }
    return index;
}

bool Layers::declare(std::size_t index, std::string_view type) {
    constexpr std::array<Entry, 6> types{{{"Component", {}, Side::Top, LayerRole::Signal},
                                          {"Solder", {}, Side::Bottom, LayerRole::Signal},
                                          {"Signal", {}, {}, LayerRole::Signal},
                                          {"Plane", {}, {}, LayerRole::Plane},
                                          {"Power", {}, {}, LayerRole::Power},
                                          {"Ground", {}, {}, LayerRole::Ground}}};
    for (const Entry& known : types) {
        if (equalsAnyCase(type, known.key)) {
            m_entries[index].side = known.side;
            m_entries[index].role = known.role;
            return true;
        }
    }
    return false;
}

bool Layers::numbersFollowTheStack() const {
    return std::ranges::all_of(m_entries, [this](const Entry& entry) {
        const auto isBelow = [&entry](const Entry& other) { return other.number > entry.number; };
        return entry.number && (entry.side != Side::Top || entry.number == 1) &&
               (entry.side != Side::Bottom || (entry.number > 1 && std::ranges::none_of(m_entries, isBelow)));
    });
}

Layers::Stack Layers::stack() const {
    std::vector<std::size_t> order(m_entries.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [this](std::size_t index) {
        const Entry& entry = m_entries[index];
        return std::pair(entry.side == Side::Top ? 0 : entry.side ? 2 : 1, entry.number.value_or(INT_MAX));
    });
    const bool keepNumbers = numbersFollowTheStack();
    Stack stack{std::vector<CopperLayer>(2), std::vector<LayerNumber>(m_entries.size())};
    int number = 0;
    for (const std::size_t index : order) {
        const Entry& entry = m_entries[index];
        number = keepNumbers ? entry.number.value_or(0) : std::max(number + 1, entry.side == Side::Bottom ? 2 : 1);
        stack.numbers[index] = {number};
        stack.layers.resize(std::max(stack.layers.size(), static_cast<std::size_t>(number)));
        stack.layers[stack.numbers[index].index()] = {.name = entry.number ? QString() : toQString(entry.key),
                                                      .role = entry.role};
    }
    return stack;
}

} // namespace coppertrace::ntd
