#include "core/repair/log/repair_log.h"

#include "core/base/tr.h"
#include "core/repair/faults/data_folder.h"
#include "core/repair/log/schema.h"

#include <QSysInfo>
#include <QTemporaryDir>

namespace coppertrace {

LogLocation LogLocation::standard() {
    return LogLocation(userDataFolder() + "/repair-log.sqlite");
}

LogLocation LogLocation::temporary() {
    auto folder = std::make_shared<QTemporaryDir>();
    if (!folder->isValid()) {
        throw LogError(Tr::tr("A temporary repair log cannot be made: %1").arg(folder->errorString()));
    }
    LogLocation location(folder->filePath("repair-log.sqlite"));
    location.m_folder = std::move(folder);
    return location;
}

Author Author::local() {
    return {qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME")), QSysInfo::machineHostName()};
}

RepairLog::RepairLog(LogLocation location, Author author)
    : m_location(std::move(location)),
      m_author(std::move(author)),
      m_database(std::make_unique<Database>(m_location.store())) {
    upgradeSchema(*m_database, migrations());
}

RepairLog::~RepairLog() = default;

qint64 RepairLog::revision() const {
    return m_database->value("SELECT revision FROM log_state").toLongLong();
}

void RepairLog::backUp(const QString& path) const {
    m_database->copyTo(path);
}

} // namespace coppertrace
