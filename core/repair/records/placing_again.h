#pragma once

#include "core/repair/faults/image_choice.h"
#include "core/store/logged_job.h"

#include <functional>

namespace coppertrace {

class Change;

// Mends the history after the image table or the pin map has changed. Each goes through the job's results in batches,
// so that other stations go on working. `save` writes the new setting with the last batch: a run that is cut short
// leaves the old setting, and can be repeated.

// Moves the results that name a tester's board to the image that the table gives it.
void applyImageTable(RepairLog& log, const LoggedJob& job, const ImageTable& table,
                     const std::function<void(Change&)>& save);
// Places the faults that name a fixture pin, and takes their image from the map where the list gave none.
void applyPinMap(RepairLog& log, const LoggedJob& job, const PinMap& pins, const std::function<void(Change&)>& save);

} // namespace coppertrace
