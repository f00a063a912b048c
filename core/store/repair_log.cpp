#include "core/store/repair_log.h"

#include "core/base/data_folder.h"
#include "core/base/tr.h"
#include "core/store/log_copy.h"
#include "core/store/schema.h"
#include "core/store/server_address.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSysInfo>
#include <QTemporaryDir>

namespace coppertrace {

namespace {

thread_local std::chrono::milliseconds threadTimeout = std::chrono::minutes(1);

} // namespace

ScopedQueryTimeout::ScopedQueryTimeout(std::chrono::milliseconds timeout)
    : m_before(std::exchange(threadTimeout, timeout)) {}

ScopedQueryTimeout::~ScopedQueryTimeout() {
    threadTimeout = m_before;
}

std::chrono::milliseconds ScopedQueryTimeout::current() {
    return threadTimeout;
}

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

bool LogLocation::isServer() const {
    return isServerAddress(m_store);
}

bool LogLocation::mayExist() const {
    return isServer() || QFileInfo::exists(m_store);
}

Author Author::local() {
    // A station that starts with the machine may have neither variable.
    return {qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())),
            QSysInfo::machineHostName()};
}

RepairLog::RepairLog(LogLocation location, Author author)
    : m_location(std::move(location)),
      m_author(std::move(author)),
      m_database(std::make_unique<Database>(m_location.store())) {
    upgradeSchema(*m_database, migrations());
}

RepairLog::~RepairLog() = default;

QStringList RepairLog::warnings() const {
    return m_database->warnings();
}

qint64 RepairLog::revision() const {
    return m_database->value("SELECT revision FROM log_state").toLongLong();
}

bool RepairLog::wasSaved(const CommitToken& commit) const {
    // Once it is this connection's turn, the change has ended one way or the other.
    m_database->begin();
    const auto end = qScopeGuard([this] { m_database->rollBack(); });
    return m_database->value("SELECT token FROM receipts WHERE revision = ?", {commit.revision}) == commit.token;
}

void RepairLog::backUp(const QString& path) const {
    if (!m_database->isServer()) {
        m_database->copyTo(path);
        return;
    }
    writeBackup(path, [this](const QString& file) {
        RepairLog copy{LogLocation(file)};
        copyLog(*this, copy);
    });
}

} // namespace coppertrace
