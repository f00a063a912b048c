#include "core/testers/tester_log.h"

#include "core/base/tr.h"
#include "core/testers/record_issue.h"

#include <cmath>

namespace coppertrace {

namespace {

std::optional<Line> nextFilledLine(LineReader& lines) {
    std::optional<Line> line = lines.next();
    while (line && trimmed(line->text).empty()) {
        line = lines.next();
    }
    return line;
}

} // namespace

TesterLog::TesterLog(const QByteArray& bytes, const ListOptions& options, FaultList& list)
    : m_text(decodeText(bytes, options.encoding)), m_lines(m_text.view()) {
    list.encoding = m_text.encoding;
    if (const QString note = m_text.note(); !note.isEmpty()) {
        list.diagnostics.push_back({Severity::Note, {}, note});
    }
}

std::optional<Line> TesterLog::next() {
    return nextFilledLine(m_lines);
}

std::optional<Line> TesterLog::peek() const {
    LineReader ahead = m_lines;
    return nextFilledLine(ahead);
}

bool TesterLog::mayBeCut(const Line& line) const {
    return line.text.data() + line.text.size() == text().data() + text().size();
}

TesterVerdict testerVerdictOf(const QString& word) {
    const QString upper = word.trimmed().toUpper();
    if (upper == "PASS" || upper == "PASSED") {
        return TesterVerdict::Pass;
    }
    return upper == "FAIL" || upper == "FAILED" ? TesterVerdict::Fail : TesterVerdict::None;
}

void PendingTest::addStep(const QString& step, std::optional<ReportedFault> fault) {
    forgetStep(step);
    if (fault) {
        addFault(std::move(*fault), step);
    }
}

void PendingTest::forgetStep(const QString& step) {
    for (const std::size_t index : m_faultsOfStep.take(step)) {
        m_faults[index].reset();
    }
}

void PendingTest::addFault(ReportedFault fault, const QString& step) {
    if (!step.isEmpty()) {
        m_faultsOfStep[step].push_back(m_faults.size());
    }
    m_faults.emplace_back(std::move(fault));
}

bool PendingTest::hasFaults() const {
    return std::ranges::any_of(m_faults, [](const auto& fault) { return fault.has_value(); });
}

void PendingTest::addUnknownRecord(int line, const QString& excerpt) {
    m_unknownRecords.emplace_back(line, excerpt);
}

void PendingTest::addUnknownRecord(const Line& line) {
    addUnknownRecord(static_cast<int>(line.number), excerptForMessage(trimmed(line.text)));
}

void PendingTest::warnOfUnknownRecords(FaultList& list) const {
    for (const auto& [line, excerpt] : m_unknownRecords) {
        list.warn(line,
                  Tr::tr("This record of a failed board is not understood, and may hold a fault: %1").arg(excerpt));
    }
}

void PendingTest::finish(TesterVerdict verdict, const QString& word, FaultList& list) {
    if (verdict == TesterVerdict::None) {
        list.warn(board.line,
                  Tr::tr("The test of “%1” ended with “%2”, which is neither a pass nor a failure. It is left out.")
                      .arg(board.serial, word));
    } else if (verdict == TesterVerdict::Pass) {
        list.boards.push_back(std::move(board));
    } else {
        if (!hasFaults()) {
            addFault({.detail = word, .doubt = storedRecordIssue(RecordIssue::NoFailingTest), .line = board.line});
        }
        keepFaultsOnly(list);
    }
}

void PendingTest::finishCutShort(TesterVerdict verdict, FaultList& list) {
    if (verdict == TesterVerdict::Fail && hasFaults()) {
        list.warn(board.line, Tr::tr("The log of this test is cut short. Its faults are kept, but there may be more."));
        keepFaultsOnly(list);
    } else {
        list.warn(board.line,
                  Tr::tr("The log of this test is cut short, so it counts neither as a pass nor as a failure."));
    }
}

void PendingTest::keepFaultsOnly(FaultList& list) {
    warnOfUnknownRecords(list);
    for (std::optional<ReportedFault>& fault : m_faults) {
        if (fault) {
            board.faults.push_back(std::move(*fault));
        }
    }
    if (!board.faults.empty()) {
        list.boards.push_back(std::move(board));
    }
}

std::vector<std::string_view> splitCells(std::string_view row, char delimiter) {
    std::vector<std::string_view> cells;
    cells.reserve(64);
    for (std::size_t start = 0; start <= row.size();) {
        const std::size_t end = std::min(row.find(delimiter, start), row.size());
        cells.push_back(trimmed(row.substr(start, end - start)));
        start = end + 1;
    }
    return cells;
}

std::optional<double> scaledNumber(const QString& number, int exponent) {
    bool valid = false;
    const double value = QString(number).replace(',', '.').toDouble(&valid) * std::pow(10.0, exponent);
    return valid && std::isfinite(value) ? std::optional(QString::number(value, 'g', 14).toDouble()) : std::nullopt;
}

QString fileNameIn(const QString& path) {
    return path.mid(std::max(path.lastIndexOf('\\'), path.lastIndexOf('/')) + 1).trimmed();
}

} // namespace coppertrace
