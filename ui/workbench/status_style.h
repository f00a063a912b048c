#pragma once

#include "core/repair/station/board_status.h"

#include <QColor>
#include <QIcon>

namespace coppertrace {

// How verdicts and the states of boards look in every workspace.
[[nodiscard]] QColor colourOf(Outcome outcome);
[[nodiscard]] QColor colourOf(BoardStatus status);
[[nodiscard]] QIcon iconOf(Outcome outcome);
[[nodiscard]] QIcon iconOf(BoardStatus status);

} // namespace coppertrace
