#pragma once

#include "core/model/layer.h"

#include <string_view>
#include <vector>

namespace coppertrace::ntd {

// The layers of an NTD file, whose keys are numbers or the names of artwork files.
class Layers {
public:
    static constexpr std::size_t most = 99;

    // The key's place among those seen so far; nothing where there are too many.
    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view key);
    // False for a type that is not known.
    bool declare(std::size_t index, std::string_view type);

    struct Stack {
        std::vector<CopperLayer> layers;
        std::vector<LayerNumber> numbers; // by index
    };

    // Component is the top and Solder the bottom, whatever their numbers. A layer that no record declares has no role.
    [[nodiscard]] Stack stack() const;

private:
    struct Entry {
        std::string_view key;
        std::optional<int> number;
        std::optional<Side> side;
        LayerRole role = LayerRole::Unstated;
    };

    [[nodiscard]] bool numbersFollowTheStack() const;

    std::vector<Entry> m_entries;
};

} // namespace coppertrace::ntd
