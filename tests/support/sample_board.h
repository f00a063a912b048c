#pragma once

#include <QByteArray>

namespace coppertrace::testing {

// A four-layer 356A panel, in millimetres. Image 2 is image 1 turned over, with x becoming 100 - x.
//
//   CLK    U1-1 (10, 10), top; a track to a via at (20, 10); on layer 4 to R1-1 (30, 10), bottom. Tester channel 17
//   DATA   U1-2 (10, 14), top; a track to J1-1 (30, 14), a through hole
//   <b>&X  R2-1 (10, 14), bottom, right under U1-2, and R3-1 (30, 24), bottom. No track
//   none   TP1-1 (20, 24), top, with no size
[[nodiscard]] QByteArray sampleBoard();

} // namespace coppertrace::testing
