#pragma once

#include <QLoggingCategory>

namespace coppertrace {

// Both are silent until QT_LOGGING_RULES turns them on. docs/repair-log.md tells how to read them.
Q_DECLARE_LOGGING_CATEGORY(storeLog)  // coppertrace.store
Q_DECLARE_LOGGING_CATEGORY(importLog) // coppertrace.import

} // namespace coppertrace
