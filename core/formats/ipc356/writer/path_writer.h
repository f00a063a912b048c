#pragma once

#include "core/formats/ipc356/writer/written_names.h"

namespace coppertrace::ipc356 {

// By net and layer.
void writeConductors(RecordText& text, const Board& exported, const WrittenNames& names);
void writeOutlines(RecordText& text, const Board& exported);

} // namespace coppertrace::ipc356
