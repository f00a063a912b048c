#include "tests/support/private_server.h"

#include "core/store/database.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QDir>
#include <QSqlDatabase>
#include <QStandardPaths>

#ifdef Q_OS_UNIX
#include <csignal>
#include <grp.h>
#include <pwd.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace coppertrace::testing {
namespace {

constexpr int longestServerWait = 120'000;
std::unique_ptr<PrivateServer> runningServer;

// Debian keeps them off the PATH, in a folder for each version.
QString serverProgram(const QString& name) {
    QStringList folders;
    for (const QFileInfo& version : QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        folders.prepend(version.filePath() + "/bin");
    }
    const QString found = QStandardPaths::findExecutable(name, folders);
    return found.isEmpty() ? QStandardPaths::findExecutable(name) : found;
}

enum class ServerSignal : std::uint8_t { Quit, Pause, Resume };

#ifdef Q_OS_UNIX
void sendSignal(qint64 process, ServerSignal which) {
    constexpr std::array numbers{SIGQUIT, SIGSTOP, SIGCONT};
    if (process > 0) {
        kill(static_cast<pid_t>(process), numbers.at(static_cast<std::size_t>(which)));
    }
}

bool hasServerUser() {
    return geteuid() != 0 || getpwnam("postgres") != nullptr;
}

// PostgreSQL refuses to run as root.
void runAsServerUser(QProcess& process, const QString& folder) {
    const passwd* user = geteuid() == 0 ? getpwnam("postgres") : nullptr;
    if (user != nullptr && chown(qPrintable(folder), user->pw_uid, user->pw_gid) != 0) {
        throw Error("Cannot hand over " + folder);
    }
    process.setChildProcessModifier([account = user != nullptr ? std::optional(*user) : std::nullopt] {
        if (account && (setgroups(0, nullptr) != 0 || setgid(account->pw_gid) != 0 || setuid(account->pw_uid) != 0)) {
            _exit(1);
        }
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGQUIT); // also where the test crashes or is killed
#endif
    });
}
#else
void sendSignal(qint64, ServerSignal) {}
void runAsServerUser(QProcess&, const QString&) {}

bool hasServerUser() {
    return false;
}
#endif

} // namespace

bool PrivateServer::isAvailable() {
    return hasServerUser() && !serverProgram("initdb").isEmpty() && QSqlDatabase::isDriverAvailable("QPSQL");
}

PrivateServer& PrivateServer::instance() {
    if (!runningServer) {
        runningServer = std::make_unique<PrivateServer>();
        qAddPostRoutine([] { runningServer.reset(); });
    }
    return *runningServer;
}

PrivateServer::PrivateServer() {
    // The user's own settings for libpq could lead to some other server.
    for (const QString& name : QProcessEnvironment::systemEnvironment().keys()) {
        if (name.startsWith("PG")) {
            qunsetenv(qPrintable(name));
        }
    }
    if (!m_folder.isValid()) {
        throw Error(m_folder.errorString());
    }
    QProcess setUp;
    prepare(setUp, "initdb", {"--username=tester", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"});
    setUp.start();
    if (!setUp.waitForFinished(longestServerWait) || setUp.exitCode() != 0) {
        QFile output(m_folder.filePath("output"));
        throw Error("initdb failed: " + (output.open(QIODevice::ReadOnly) ? output.readAll() : QByteArray()));
    }
    QFile access(m_folder.filePath("data/pg_hba.conf"));
    if (!access.open(QIODevice::WriteOnly) || access.write("local all tester trust\nlocal all all md5\n") < 0) {
        throw Error(access.errorString());
    }
    access.close();
    // A commit that asks for the standby, which never comes, is made but not answered.
    prepare(m_server, "postgres",
            {"-k", m_folder.path(), "--listen_addresses=", "--fsync=off", "--shared_buffers=16MB", "--autovacuum=off",
             "--shared_memory_type=mmap", "--dynamic_shared_memory_type=mmap", "--synchronous_standby_names=absent",
             "--synchronous_commit=local"});
    start();
}

PrivateServer::~PrivateServer() {
    stop();
}

void PrivateServer::prepare(QProcess& process, const QString& program, const QStringList& arguments) const {
    process.setProgram(serverProgram(program));
    process.setArguments(QStringList{"-D", m_folder.filePath("data")} + arguments);
    process.setWorkingDirectory(m_folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardOutputFile(m_folder.filePath("output"), QIODevice::Append);
    runAsServerUser(process, m_folder.path());
}

QString PrivateServer::address() const {
    return "postgresql://tester@/postgres?host=" + m_folder.path();
}

QString PrivateServer::newStore() {
    // A schema is much quicker to make than a database.
    const QString schema = "log" + QString::number(++m_stores);
    Database(address()).run("CREATE SCHEMA " + schema);
    return address() + "&options=-csearch_path%3D" + schema;
}

void PrivateServer::start() {
    if (m_server.state() == QProcess::NotRunning) {
        m_server.start();
    }
    const QDeadlineTimer deadline(longestServerWait);
    for (;;) {
        try {
            const Database connection(address());
            return;
        } catch (const ConnectionLost&) {
            if (deadline.hasExpired() || m_server.state() == QProcess::NotRunning || m_server.waitForFinished(20)) {
                throw;
            }
        }
    }
}

void PrivateServer::stop() {
    resume();
    sendSignal(m_server.processId(), ServerSignal::Quit);
    m_server.waitForFinished(longestServerWait);
}

void PrivateServer::pause() {
    Database database(address());
    m_paused = {m_server.processId()};
    sendSignal(m_server.processId(), ServerSignal::Pause);
    for (const SqlRow& row : database.rows("SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()")) {
        m_paused.push_back(row[0].toLongLong());
        sendSignal(m_paused.back(), ServerSignal::Pause);
    }
}

void PrivateServer::resume() {
    for (const qint64 process : std::exchange(m_paused, {})) {
        sendSignal(process, ServerSignal::Resume);
    }
}

LogLocation newLog() {
    if (qEnvironmentVariable("COPPERTRACE_TEST_DATABASE") != "postgresql") {
        return LogLocation::temporary();
    }
    if (!PrivateServer::isAvailable()) {
        std::puts("SKIP: PostgreSQL or its Qt driver is not installed");
        std::fflush(stdout);
        std::_Exit(0);
    }
    return LogLocation(PrivateServer::instance().newStore());
}

} // namespace coppertrace::testing
