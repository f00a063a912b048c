#pragma once

#include <QtGlobal>

#include <optional>

namespace coppertrace {

// Keeps a key that bounces, a double click, or a finger on two keys from recording two things.
class BounceGuard {
public:
    // Tell it of every press of a key or a mouse button, with the event's timestamp. One press may be told twice.
    void notePress(quint64 time, int key);
    // Call this from a command that records something. True where the press that ran it came straight after the
    // press that ran the last such command.
    [[nodiscard]] bool isBounce();

private:
    struct Press {
        quint64 time = 0;
        int key = 0;
        quint64 number = 0;
    };

    Press m_latest;
    std::optional<Press> m_lastGuarded;
    quint64 m_acceptedAt = 0;
};

} // namespace coppertrace
