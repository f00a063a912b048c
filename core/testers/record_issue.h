#pragma once

#include <QString>

namespace coppertrace {

// Why a fault's record cannot be trusted.
enum class RecordIssue : std::uint8_t {
    UnclosedQuote,
    ExtraCells,    // about the delimiter
    NoBoardNumber, // about the cell
    OtherBoard,    // about the name
    DamagedRecord,
    NoContact,
    NoFailingTest,
};

// For ReportedFault::doubt. It is English, since stations of several languages share a log and compare its records.
[[nodiscard]] QString storedRecordIssue(RecordIssue issue, const QString& about = {});
// In the user's language. One that this version does not know stays as it is.
[[nodiscard]] QString describeRecordIssue(const QString& stored);

} // namespace coppertrace
