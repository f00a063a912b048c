#pragma once

#include <QLabel>

namespace coppertrace {

class RepairSession;

// Says where the board goes once all its faults have a verdict: to retest, or to scrap. Hidden until then.
class BoardNotice : public QLabel {
public:
    explicit BoardNotice(const RepairSession& session);

private:
    void showOutcome();

    const RepairSession& m_session;
};

} // namespace coppertrace
