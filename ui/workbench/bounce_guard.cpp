#include "ui/workbench/bounce_guard.h"

#include <cstdlib>

namespace coppertrace {

void BounceGuard::notePress(quint64 time, int key) {
    if (time != m_latest.time || key != m_latest.key) {
        m_latest = {time, key, m_latest.number + 1};
    }
}

bool BounceGuard::isBounce() {
    // Nobody reads the next fault and decides on it in less than this.
    constexpr quint64 decisionMilliseconds = 500;
    // A remote desktop sends a held key as a train of separate presses, at most this far apart. So does a finger
    // that lands on two neighbouring keys.
    constexpr quint64 repeatMilliseconds = 150;
    bool bounced = false;
    if (m_lastGuarded && m_latest.time != 0 && m_latest.number == m_lastGuarded->number + 1) {
        const int keysApart = std::abs(m_latest.key - m_lastGuarded->key);
        bounced = (keysApart == 0 && m_latest.time - m_acceptedAt < decisionMilliseconds) ||
                  (keysApart <= 1 && m_latest.time - m_lastGuarded->time < repeatMilliseconds);
    }
    m_lastGuarded = m_latest;
    m_acceptedAt = bounced ? m_acceptedAt : m_latest.time;
    return bounced;
}

} // namespace coppertrace
