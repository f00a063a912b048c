#pragma once

#include "core/formats/file_choice.h"
#include "core/formats/format_table.h"

namespace coppertrace {

// Opens files, folders and archives as one job: the first netlist, with the other files as its companions and its
// artwork. A netlist with no conductors takes the file of tracks of the same name beside it unasked. Throws
// SeveralNetlists, Error or Cancelled.
[[nodiscard]] Job openJob(const QStringList& paths, const OpenOptions& options = {}, const Progress& progress = {});
// The same for bytes already in memory.
[[nodiscard]] Job readJob(std::vector<Input> inputs, const OpenOptions& options = {}, const Progress& progress = {});

// The files that openJob() would read.
[[nodiscard]] ChosenFiles findFiles(const QStringList& paths, const OpenOptions& options = {},
                                    const Progress& progress = {});

} // namespace coppertrace
