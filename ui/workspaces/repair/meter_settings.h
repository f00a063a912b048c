#pragma once

#include "core/repair/station/diagnosis.h"

namespace coppertrace {

class RepairSession;

// Whether this bench uses a meter, which kind and how fine, as the window remembers it.
[[nodiscard]] MeterChoice savedMeterChoice();

// These two remember the change, and search again.
void setMeterInUse(RepairSession& session, bool inUse);
void setMeterMode(RepairSession& session, MeterMode mode);

// The meter's resolution for this station, and the copper's thickness for the job. The log must be open.
void askForMeterSettings(RepairSession& session);

} // namespace coppertrace
