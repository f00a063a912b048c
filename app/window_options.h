#pragma once

#include <QCommandLineOption>

namespace coppertrace {

// Of the program with the window. Its manual page and completion are made from these too.
[[nodiscard]] QString windowSummary();
[[nodiscard]] QList<QCommandLineOption> windowOptions();

} // namespace coppertrace
