#pragma once

#include "core/model/job.h"
#include "core/store/repair_log.h"

namespace coppertrace::testing {

// Writes a log as version 1 did, for samplePanel(). Board N has the serial "SN" and one test, which odd boards failed
// with an open in DATA. S1 has a verdict at a suspect, and S3 one at a marked place. The panel "P" was tested as the
// tester's board 1, before a table made that image 3, and then passed.
void writeVersion1Log(const LogLocation& location, int boards);

// Fills an empty log with the rows of a version 1 file, and leaves it at version 1.
void copyAsVersion1(const QString& file, const LogLocation& target);

} // namespace coppertrace::testing
