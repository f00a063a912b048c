#pragma once

#include "core/demo/draft.h"

namespace coppertrace::demo {

// The parts of a data logger and their nets: a microcontroller with static RAM, flash, an ADC, USB and CAN.
void placeParts(Draft& draft);

// The buses and the USB pair, which a designer draws before anything else.
void drawCriticalRoutes(Draft& draft);

} // namespace coppertrace::demo
