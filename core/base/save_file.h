#pragma once

#include <QByteArray>
#include <QString>

namespace coppertrace {

// Throws an Error that names the file and the cause, and then leaves an existing file whole.
void saveFile(const QString& path, const QByteArray& bytes);

} // namespace coppertrace
