#pragma once

#include "core/input/lines.h"
#include "core/input/text_decoding.h"
#include "core/testers/fault_list.h"

#include <QHash>

namespace coppertrace {

// The text of a tester's log, a line at a time.
class TesterLog {
public:
    // Notes the encoding in `list`.
    TesterLog(const QByteArray& bytes, const ListOptions& options, FaultList& list);

    // Passes over blank lines. The text keeps its blanks.
    [[nodiscard]] std::optional<Line> next();
    [[nodiscard]] std::optional<Line> peek() const;
    // The last line has no line end, so the tester may not have written all of it.
    [[nodiscard]] bool mayBeCut(const Line& line) const;
    [[nodiscard]] std::string_view text() const { return m_text.view(); }

private:
    DecodedText m_text;
    LineReader m_lines;
};

enum class TesterVerdict : std::uint8_t { None, Pass, Fail };

// For "PASS", "Passed", "FAIL" and "Failed". Any other word is no verdict.
[[nodiscard]] TesterVerdict testerVerdictOf(const QString& word);

// A test that is still being read. It holds the rules that all testers share.
class PendingTest {
public:
    TestedBoard board;

    // A step that the tester may repeat. Only its last result stands: a fault, or nothing for a pass.
    void addStep(const QString& step, std::optional<ReportedFault> fault);
    void forgetStep(const QString& step);
    void addFault(ReportedFault fault, const QString& step = {});
    [[nodiscard]] bool hasFaults() const;
    // It gives a warning unless the board passed, since it may hold a fault.
    void addUnknownRecord(int line, const QString& excerpt);
    void addUnknownRecord(const Line& line);

    // The verdict is final: a passed board has no faults, a failed one has at least one, and a test with no verdict
    // is left out with a warning. `word` is how the log says it.
    void finish(TesterVerdict verdict, const QString& word, FaultList& list);
    // For a test whose end is missing. It is never a pass, and its faults are kept only if it is known to have failed.
    void finishCutShort(TesterVerdict verdict, FaultList& list);
    // The same, where the caller has warned already.
    void keepFaultsOnly(FaultList& list);

private:
    void warnOfUnknownRecords(FaultList& list) const;

    std::vector<std::optional<ReportedFault>> m_faults; // nothing where a retry has replaced it
    QHash<QString, std::vector<std::size_t>> m_faultsOfStep;
    std::vector<std::pair<int, QString>> m_unknownRecords;
};

// Trimmed. There are no quotes in the logs that this is for.
[[nodiscard]] std::vector<std::string_view> splitCells(std::string_view row, char delimiter);
// A finite number times a power of ten, exact to the digits given: 4.7 and 3 give 4700.
[[nodiscard]] std::optional<double> scaledNumber(const QString& number, int exponent = 0);
// The last part of a path as the tester's computer writes it.
[[nodiscard]] QString fileNameIn(const QString& path);

} // namespace coppertrace
