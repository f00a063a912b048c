#include "core/analysis/checks/finding.h"

#include "core/base/tr.h"

namespace coppertrace {

QString keyOf(FindingKind kind) {
    constexpr std::array keys{"short", "open", "spacing", "unreachable", "duplicate", "panel"};
    return QString::fromLatin1(keys[static_cast<std::size_t>(kind)]);
}

QString titleOf(FindingKind kind) {
    const std::array titles{Tr::tr("short", "a kind of fault"),
                            Tr::tr("open", "a kind of fault"),
                            Tr::tr("spacing"),
                            Tr::tr("unreachable"),
                            Tr::tr("duplicate"),
                            Tr::tr("panel")};
    return titles[static_cast<std::size_t>(kind)];
}

} // namespace coppertrace
