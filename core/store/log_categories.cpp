#include "core/store/log_categories.h"

namespace coppertrace {

Q_LOGGING_CATEGORY(storeLog, "coppertrace.store", QtWarningMsg)
Q_LOGGING_CATEGORY(importLog, "coppertrace.import", QtWarningMsg)

} // namespace coppertrace
