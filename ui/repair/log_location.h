#pragma once

#include "core/repair/log/repair_log.h"

#include <optional>

namespace coppertrace {

// Which repair log goes with the open document. Each workspace makes its own RepairLog from it.
class LogChoice {
public:
    // An empty store means the log in the user's data folder.
    explicit LogChoice(const QString& store) : m_own(store.isEmpty() ? LogLocation::standard() : LogLocation(store)) {}

    [[nodiscard]] const LogLocation& own() const { return m_own; }

    // Pass Document::isDemo(). The demo has one temporary log for as long as the window lives, so that nothing made
    // up reaches the user's. Throws a LogError where that cannot be made.
    [[nodiscard]] const LogLocation& location(bool isDemo) {
        if (isDemo && !m_demo) {
            m_demo = LogLocation::temporary();
        }
        return isDemo ? *m_demo : m_own;
    }

private:
    LogLocation m_own;
    std::optional<LogLocation> m_demo;
};

} // namespace coppertrace
