#pragma once

#include "core/testers/tester_log.h"

namespace coppertrace {

// One measurement of a Takaya log, in any of its three layouts. The texts lie in the log's own.
struct TakayaStep {
    struct Quantity {
        std::string_view number; // may hold its unit too
        std::string_view unit;
    };
    struct Probe {
        std::string_view pin;
        std::string_view net;
    };

    std::string_view part;
    std::string_view value; // the part's, or the pins that are tested, or "P-Auto" for a generated step
    std::string_view comment;
    std::string_view function;
    std::string_view judgement;
    std::array<Probe, 2> probes;
    Quantity reference;
    std::array<Quantity, 2> readings; // the second is a retry
    std::string_view percentAbove;
    std::string_view percentBelow;
    bool namesNets = true;
};

// Where the cells of a step lie in the rows below a row of headings.
class TakayaColumns {
public:
    // Nothing where the row is not one of headings.
    [[nodiscard]] static std::optional<TakayaColumns> fromHeadings(std::string_view row, char delimiter);

    // Nothing where the row is too short to be a step.
    [[nodiscard]] std::optional<TakayaStep> stepIn(std::string_view row) const;

private:
    char m_delimiter = ';';
    std::vector<std::size_t> m_positions;
    std::size_t m_width = 0;
};

// For the layout with no headings. Nothing where the row is no whole step.
[[nodiscard]] std::optional<TakayaStep> quotedTakayaStep(std::string_view row);

// Adds a fault where the step failed.
void addTakayaStep(const TakayaStep& step, int line, PendingTest& test);

// A board may be tested by several programs, such as one for each side. The pass of one must not hide the failure of
// another, so this marks such a pass as partial.
class TakayaPrograms {
public:
    // Call it when a test has been finished, with the number of boards that the list had before.
    void noteResult(const QString& program, std::size_t boardsBefore, FaultList& list);

private:
    QHash<QString, QStringList> m_failedPrograms; // by board
};

} // namespace coppertrace
