#pragma once

#include <QStringList>

#include <chrono>
#include <optional>

namespace coppertrace {

// How a station's barcode scanner types.
struct ScannerSettings {
    QString prefix;                            // typed before each code
    QString suffix;                            // typed after each code, before any Enter or Tab
    bool sendsEnter = true;                    // or Tab
    std::chrono::milliseconds keyInterval{50}; // keys that follow each other within this time are not a person's

    bool operator==(const ScannerSettings&) const = default;
};

struct Scan {
    QString code;
    // The code with the keys that came shortly before it, the longest first. Either the scanner paused after its first
    // keys, or a person pressed those. If one of these is a known serial, it was the scanner.
    QStringList longerCodes;
};

// What would get the keys if they were not a scan.
enum class KeyTarget : std::uint8_t { Commands, Text, MeterReading };

// Characters that were typed in quick succession. It tells a scanner from a person by the times at which the keys
// were pressed, which do not depend on when a busy program gets to see them.
class KeyBurst {
public:
    using Time = std::chrono::milliseconds;

    KeyBurst() = default;
    KeyBurst(ScannerSettings scanner, KeyTarget target) : m_scanner(std::move(scanner)), m_target(target) {}

    // Whether a key pressed at this time belongs to it. False while it is empty.
    [[nodiscard]] bool continuesAt(Time time) const;
    // How long after its last key another may still belong to it.
    [[nodiscard]] Time longestWait() const;
    // Tells a new burst, whose first key is pressed at this time, of the one before it.
    void follow(const KeyBurst& previous, Time time);
    void add(const QString& characters, Time time);

    // Prefix and suffix are removed. Nothing where this was no scan. Pass the time of the Enter or Tab that ended it.
    [[nodiscard]] std::optional<Scan> asScan(std::optional<Time> enter = {}) const;

private:
    [[nodiscard]] QString codeIn(QString text) const;

    ScannerSettings m_scanner;
    KeyTarget m_target = KeyTarget::Commands;
    QString m_text;
    QStringList m_earlier; // the bursts that came shortly before, the oldest first
    Time m_last{};
    int m_fastIntervals = 0;
    int m_slowIntervals = 0;
};

} // namespace coppertrace
