#pragma once

#include <QString>

#include <array>
#include <optional>

namespace coppertrace {

// The words that stand for an enum's values in files and in the repair log, in the enum's order.
template <typename Enum, std::size_t Count>
struct EnumKeys {
    std::array<const char*, Count> words;

    [[nodiscard]] QString operator[](Enum value) const {
        return QString::fromLatin1(words.at(static_cast<std::size_t>(value)));
    }

    [[nodiscard]] std::optional<Enum> find(const QString& key) const {
        for (std::size_t index = 0; index < Count; ++index) {
            if (key == QLatin1String(words.at(index))) {
                return static_cast<Enum>(index);
            }
        }
        return std::nullopt;
    }
};

} // namespace coppertrace
