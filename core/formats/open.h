#pragma once

#include "core/formats/format.h"

namespace coppertrace {

// Opens the first file, with the others as its companions. A netlist with no conductors takes the .ntd of the
// same name beside it unasked. Throws Error or Cancelled.
[[nodiscard]] Job openJob(const QStringList& paths, const OpenOptions& options = {}, const Progress& progress = {});
// The same for bytes already in memory.
[[nodiscard]] Job readJob(std::vector<Input> inputs, const OpenOptions& options = {}, const Progress& progress = {});

// The exporters that can be named in place of the one detected.
[[nodiscard]] std::vector<Exporter> exportersOf(FileFormat format);
// The name to show for a source's exporter.
[[nodiscard]] QString exporterTitle(const SourceFile& source);

} // namespace coppertrace
