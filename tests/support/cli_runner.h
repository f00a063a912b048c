#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>
#include <QTemporaryDir>

namespace coppertrace::testing {

struct CliResult {
    int status = 0;
    QString out;
    QString messages;

    [[nodiscard]] QJsonObject json() const;
};

// Runs coppertrace-cli in this process. The arguments start with the command.
[[nodiscard]] CliResult runCli(const QStringList& arguments);

// A folder that goes when the test ends.
class ScratchFolder : public QTemporaryDir {
public:
    // Returns the file's path.
    QString write(const QString& name, const QByteArray& content) const;
};

} // namespace coppertrace::testing
