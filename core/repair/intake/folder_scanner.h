#pragma once

#include "core/testers/fault_list.h"

#include <chrono>

namespace coppertrace {

// Tells which files of a folder are new or changed, and no longer being written. It compares listings, since
// change notifications do not cross a network share.
class FolderScanner {
public:
    using Clock = std::chrono::steady_clock;

    struct Timing {
        std::chrono::milliseconds settle{2000};     // how long a file must have stayed the same
        std::chrono::milliseconds lastLine{20'000}; // the same, before a last line with no line end is trusted
        std::chrono::milliseconds retry{30'000};    // before a file that could not be recorded comes again
    };

    FolderScanner(QString folder, Timing timing) : m_folder(std::move(folder)), m_timing(timing) {}

    struct SettledFile {
        QString path;
        bool isFinal = false; // even an unfinished last line is all there will be
    };

    // The oldest first. A file comes again until it is marked as done, and again if it changes after that. Throws
    // an Error where the folder is not there.
    [[nodiscard]] std::vector<SettledFile> scan(Clock::time_point now);
    // Nothing where it has changed since the scan. Leaves out a delimited list's last line while that may be cut.
    [[nodiscard]] std::optional<FaultFile> load(const SettledFile& file);
    void markDone(const SettledFile& file);
    void postpone(const SettledFile& file, Clock::time_point now);

private:
    struct Seen {
        qint64 size = -1;
        QDateTime modified;
        Clock::time_point since;
        bool done = false;
        bool lastLineWithheld = false;
        Clock::time_point postponedUntil;
    };

    QString m_folder;
    Timing m_timing;
    std::map<QString, Seen> m_files;
};

} // namespace coppertrace
