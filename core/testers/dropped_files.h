#pragma once

#include <QString>

namespace coppertrace {

// Whether a file is plainly a tester's log or a list in the product's own columns, and so no netlist. It is
// quick enough for the window's thread, and false for a file that cannot be read.
[[nodiscard]] bool isPlainlyFaultList(const QString& path);

} // namespace coppertrace
