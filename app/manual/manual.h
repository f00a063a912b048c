#pragma once

#include <QString>

namespace coppertrace::manual {

// All are made from the tables that the programs parse their arguments by, so they cannot differ from them.
[[nodiscard]] QString windowManPage();
[[nodiscard]] QString commandLineManPage();
[[nodiscard]] QString bashCompletion();

} // namespace coppertrace::manual
