#pragma once

#include <QString>

namespace coppertrace {

// The one translation context, for code inside and outside QObjects: Tr::tr("%n net(s)", nullptr, count).
struct Tr {
    // Untranslated text has its "(s)" settled by the count.
    [[nodiscard]] static QString tr(const char* text, const char* disambiguation = nullptr, qsizetype count = -1);
};

} // namespace coppertrace
