#pragma once

#include "core/formats/ipc356/writer/written_names.h"

namespace coppertrace::ipc356 {

// With its image's number in a file of several.
void writeAssignment(RecordText& text, const TesterAssignment& assignment, const QByteArray& netField, int layerCount,
                     bool numbered);
void writePassive(RecordText& text, const EmbeddedPart& part, const WrittenNames& names, int layerCount);
void writeMarker(RecordText& text, const Marker& marker);

} // namespace coppertrace::ipc356
