#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// The logs of Takaya's flying probes. See Importer for these functions.

// An .ATD file, whose steps are tab-separated under headings, or quoted with none.
[[nodiscard]] bool isTakayaAtd(const QByteArray& sample);
void readTakayaAtd(const QByteArray& bytes, const ListOptions& options, FaultList& list);

// The .atdx file of an APT-1400F.
[[nodiscard]] bool isTakayaAtdx(const QByteArray& sample);
void readTakayaAtdx(const QByteArray& bytes, const ListOptions& options, FaultList& list);

} // namespace coppertrace
