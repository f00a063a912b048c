#pragma once

#include "core/model/ids.h"

#include <QString>

namespace coppertrace {

enum class Severity : std::uint8_t { Note, Warning, Error };

// Something to tell the user about a file that did open. The message repeats neither the file nor the line.
struct Diagnostic {
    Severity severity = Severity::Warning;
    SourceLine source;
    QString message;
};

// As scripts see it: "note", "warning" or "error".
[[nodiscard]] QString keyOf(Severity severity);
[[nodiscard]] QString titleOf(Severity severity);

} // namespace coppertrace
