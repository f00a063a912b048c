#pragma once

#include "core/repair/station/key_burst.h"

namespace coppertrace {

// Boolean properties of a QLineEdit.
// A scan is put into this field while its dialog is open, as for a serial or a badge. It confirms nothing.
inline constexpr const char* takesScansProperty = "takesScans";
// A meter reading that is typed into this field is not a scan, however fast it comes.
inline constexpr const char* takesReadingsProperty = "takesReadings";
// A scan is caught in this field in every workspace, and not only at the repair bench.
inline constexpr const char* passesScansOnProperty = "passesScansOn";

[[nodiscard]] ScannerSettings savedScannerSettings();
void saveScannerSettings(const ScannerSettings& scanner);

} // namespace coppertrace
