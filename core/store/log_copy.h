#pragma once

#include "core/store/repair_log.h"

#include <map>

namespace coppertrace {

// Copies a log, as it is at one moment, into an empty one on either kind of database: all of it or none. Returns
// the number of rows of each table.
std::map<QString, qint64> copyLog(const RepairLog& source, RepairLog& target);

} // namespace coppertrace
