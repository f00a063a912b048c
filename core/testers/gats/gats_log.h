#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// The logs of the GATS bare-board tester. See Importer for these functions.

// NGLog-DATE-TIME.csv, which lists failures only.
[[nodiscard]] bool isGatsCsv(const QByteArray& sample);
void readGatsCsv(const QByteArray& bytes, const ListOptions& options, FaultList& list);

// TestResult-DATE-TIME.txt, which says the same for people, with no serial.
[[nodiscard]] bool isGatsText(const QByteArray& sample);
void readGatsText(const QByteArray& bytes, const ListOptions& options, FaultList& list);

// The name of the CSV file that goes with a text file of this name; empty for any other name.
[[nodiscard]] QString gatsCsvNameFor(const QString& textName);

} // namespace coppertrace
