#pragma once

#include <QString>

namespace coppertrace {

// Whether it is meant as the address of a PostgreSQL database, however badly written.
[[nodiscard]] bool isServerAddress(const QString& store);

// Throws a LogError unless it is a file's path or a well-formed address, with no password. Nothing is opened, and
// the message never repeats it.
void checkStore(const QString& store);

// The address as libpq's keywords and quoted values. Throws as checkStore does.
[[nodiscard]] QString connectionKeywords(const QString& address);

} // namespace coppertrace
