#pragma once

#include <QByteArray>
#include <QString>

namespace coppertrace {

// All of a file. Throws an Error that names it and the cause.
[[nodiscard]] QByteArray readWholeFile(const QString& path);

} // namespace coppertrace
