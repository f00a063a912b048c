#pragma once

namespace coppertrace {

class Database;

// The script that makes version 2 of the schema from version 1.
[[nodiscard]] const char* secondSchema();
// The part of that upgrade that SQL alone cannot do. It runs after the script, for a log that was version 1.
void finishUpgradeTo2(Database& database);

} // namespace coppertrace
