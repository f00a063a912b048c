#pragma once

#include "core/store/database.h"

#include <span>

namespace coppertrace {

// The scripts that make each version of the schema from the one before. A released script never changes.
[[nodiscard]] std::span<const char* const> migrations();

// Runs those that the log lacks, all or none, after copying an older log's file to NAME.vN.bak.
void upgradeSchema(Database& database, std::span<const char* const> scripts);
void refuseNewerSchema(const Database& database, int version, int newestKnown);

} // namespace coppertrace
