#pragma once

#include "core/store/board_rules.h"

#include <QStringList>

#include <functional>
#include <map>

namespace coppertrace {

// By serial key, each in the order of import. Withdrawn results and faults are left out.
using ResultsBySerial = std::map<QString, std::vector<TestResult>>;
[[nodiscard]] ResultsBySerial resultsOf(Database& database, const QStringList& serialKeys);

// The table `boards`, each fault's board and image, and the tallies are summaries: they follow from the results and
// verdicts by the rules in board_rules.h. Whatever adds or changes results, faults or verdicts does so in `write`,
// inside a Change, and names the serials that it touches. Their summaries are then made again.
void changeSerials(Database& database, const QStringList& serialKeys, const std::function<void()>& write);
// The same for the serial that a fault belongs to.
void changeSerialOf(Database& database, FaultKey fault, const std::function<void()>& write);

// Makes all summaries again from nothing, inside a transaction.
void rebuildSummaries(Database& database);

} // namespace coppertrace
