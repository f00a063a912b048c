#pragma once

#include "core/store/repair_log.h"
#include "ui/widgets/settings.h"

#include <optional>

namespace coppertrace {

inline constexpr const char* storeSetting = "repair/store";
inline constexpr const char* stationSetting = "repair/station";

// Which repair log goes with the open document. Each workspace makes its own RepairLog from it.
class LogChoice {
public:
    // An empty store means the one in the settings, or else the log in the user's data folder.
    explicit LogChoice(const QString& store)
        : m_own(store.isEmpty() ? settings::value(storeSetting).toString() : store) {
        if (m_own.store().isEmpty()) {
            m_own = LogLocation::standard();
        }
    }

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
