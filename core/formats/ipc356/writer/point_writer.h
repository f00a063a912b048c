#pragma once

#include "core/formats/ipc356/writer/record_text.h"

namespace coppertrace::ipc356 {

// The records of one point's hole and pads. The older format has no continuation records and no spans.
void writePoint(RecordText& text, const TestPoint& point, const QByteArray& netField, int layerCount,
                FileFormat format);

} // namespace coppertrace::ipc356
