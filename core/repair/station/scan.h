#pragma once

#include "core/store/logged_job.h"

namespace coppertrace {

enum class ScanFinding : std::uint8_t {
    ThisJob,   // open the serial
    OtherJob,  // open `files`, then the serial
    HeldAside, // its test waits for a binding or an image table: see heldAside
    Unknown,
};

struct ScanResult {
    ScanFinding finding = ScanFinding::Unknown;
    JobKey job;
    JobFiles files;  // with no paths where they are gone
    QString message; // for all but ThisJob: a whole sentence
};

// Which job a scanned serial belongs to. Where several have it, the open one wins, and then the latest tested.
// `open` is null while no job is open.
[[nodiscard]] ScanResult scanSerial(const RepairLog& log, const LoggedJob* open, const QString& serial);

} // namespace coppertrace
