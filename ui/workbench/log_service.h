#pragma once

#include "core/repair/station/job_log.h"

namespace coppertrace {

class Document;

inline constexpr const char* storeSetting = "repair/store";
inline constexpr const char* stationSetting = "repair/station";

// Hands out the repair log that goes with the open document. The demo has one temporary log with sample boards for as
// long as the window lives, so that nothing made up reaches the user's log.
class LogService {
public:
    // An empty store means the one in the settings, or else the log in the user's data folder.
    LogService(const Document& document, const QString& store);

    // The user's log, whatever is open.
    [[nodiscard]] const LogLocation& own() const { return m_own; }
    // Needs an open job. Throws a LogError where the temporary log cannot be made.
    [[nodiscard]] JobLog current();

    // Whether current() is the temporary log. Real tests must not go into it unasked.
    [[nodiscard]] bool isSample() const;
    [[nodiscard]] bool isSampleSerial(const QString& serial) const;

private:
    const Document& m_document;
    LogLocation m_own;
    std::optional<LogLocation> m_sample;
};

} // namespace coppertrace
