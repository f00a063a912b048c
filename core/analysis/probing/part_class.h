#pragma once

#include "core/model/board.h"

namespace coppertrace {

enum class PartClass : std::uint8_t {
    Capacitor,
    Passive, // any other part with two pins
    Connector,
    TestPoint,
    Other,
};

// Judged by the letters of its reference, by its package and by its pins, since no format states it.
[[nodiscard]] PartClass partClassOf(const Board& board, PartId id);

} // namespace coppertrace
