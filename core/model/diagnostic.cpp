#include "core/model/diagnostic.h"

#include "core/base/tr.h"

#include <array>

namespace coppertrace {

QString keyOf(Severity severity) {
    constexpr std::array keys{"note", "warning", "error"};
    return QLatin1String(keys.at(static_cast<std::size_t>(severity)));
}

QString titleOf(Severity severity) {
    const std::array titles{Tr::tr("Note", "the least severe kind of message"), Tr::tr("Warning"), Tr::tr("Error")};
    return titles.at(static_cast<std::size_t>(severity));
}

} // namespace coppertrace
