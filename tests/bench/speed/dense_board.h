#pragma once

#include <QString>

namespace coppertrace::bench {

// A routed four-layer board of about this many features: a grid of 20-pin parts, each joined to the next by nine
// signals and GND. The nets are N1, N2 and so on, and N1 runs beside GND from U1-2. The same count gives the same
// bytes. Both throw an Error where the file cannot be written.

// With more than one image, a square panel of them.
void writeDenseIpc356(const QString& path, int features, int images = 1);
// The same board, with a negative plane in place of the ground tracks on layer 2.
void writeDenseIpc2581(const QString& path, int features);

} // namespace coppertrace::bench
