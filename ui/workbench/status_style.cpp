#include "ui/workbench/status_style.h"

#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"

#include <array>

namespace coppertrace {
namespace {

constexpr QRgb goodColour = 0x2fa873;
constexpr QRgb neutralColour = 0x8592a0;

} // namespace

QColor colourOf(Outcome outcome) {
    const std::array<QColor, 4> colours{goodColour, colourOf(Severity::Note), colourOf(Severity::Error),
                                        colourOf(Severity::Warning)};
    return colours.at(static_cast<std::size_t>(outcome));
}

QColor colourOf(BoardStatus status) {
    const std::array<QColor, 5> colours{neutralColour, colourOf(Severity::Warning), goodColour,
                                        colourOf(Severity::Error), colourOf(Severity::Note)};
    return colours.at(static_cast<std::size_t>(status));
}

QIcon iconOf(Outcome outcome) {
    constexpr std::array names{"repaired", "no-fault", "scrap", "defer"};
    return namedIcon(names.at(static_cast<std::size_t>(outcome)), colourOf(outcome));
}

QIcon iconOf(BoardStatus status) {
    constexpr std::array names{"tick", "warning", "repaired", "scrap", "history"};
    return namedIcon(names.at(static_cast<std::size_t>(status)), colourOf(status));
}

} // namespace coppertrace
