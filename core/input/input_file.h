#pragma once

#include <QByteArray>
#include <QString>

namespace coppertrace {

// All of a file. Throws an Error that names it and the cause, also for one beyond the size limit.
[[nodiscard]] QByteArray readWholeFile(const QString& path);
// Up to so many bytes of it.
[[nodiscard]] QByteArray readStartOfFile(const QString& path, qint64 most);

} // namespace coppertrace
