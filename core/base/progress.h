#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace coppertrace {

class Cancelled : public std::exception {};

// Lets long work tell how far it is, and be stopped.
class Progress {
public:
    // Returns false to cancel. May be called from several threads at once.
    using Listener = std::function<bool(double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    // Throws Cancelled.
    void report(double fraction) const {
        if (m_listener && !m_listener(m_from + fraction * (m_to - m_from))) {
            throw Cancelled();
        }
    }

    // For a step that takes this part of the whole.
    [[nodiscard]] Progress part(double from, double to) const {
        Progress step = *this;
        step.m_from = m_from + from * (m_to - m_from);
        step.m_to = m_from + to * (m_to - m_from);
        return step;
    }

private:
    Listener m_listener;
    double m_from = 0;
    double m_to = 1;
};

} // namespace coppertrace
