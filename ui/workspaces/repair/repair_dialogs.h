#pragma once

#include "core/model/board_item.h"
#include "core/testers/fault_list.h"

#include <functional>

namespace coppertrace {

class RepairSession;

// Each shows its dialog and returns. Call them from a step of the session, since they read its station.

void askForOperator(RepairSession& session);
void askForLog(RepairSession& session);
void askForScanner(RepairSession& session);
void askForJobSettings(RepairSession& session);
void askForBackup(RepairSession& session);
// For the names of the current fault.
void askForNames(RepairSession& session);
// Every test and verdict of the open serial, with those that were taken back.
void showHistory(RepairSession& session);

// The tests that may be another job's, or whose board numbers nobody has matched to images.
void askAboutHeldTests(RepairSession& session);
void askForImageTable(RepairSession& session, const std::vector<int>& testerBoards);

// Saves the mapping as a profile where it is given a name, and then hands it over.
void askForMapping(RepairSession& session, const FaultFile& file, std::function<void(const MappingProfile&)> onMapped);

// A fault found with no list, from the thing that was clicked.
[[nodiscard]] bool canBeEndOf(FaultKind kind, const Job& job, const BoardItem& boardItem);
void askForOtherEnd(RepairSession& session, FaultKind kind, const BoardItem& boardItem);

} // namespace coppertrace
