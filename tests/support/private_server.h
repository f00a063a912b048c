#pragma once

#include "core/store/repair_log.h"

#include <QProcess>
#include <QTemporaryDir>

namespace coppertrace::testing {

// A PostgreSQL of this test program's own, which listens only on a socket in a private folder, and ends with it.
// For the main thread.
class PrivateServer {
public:
    [[nodiscard]] static bool isAvailable();
    // Started on first use.
    [[nodiscard]] static PrivateServer& instance();

    PrivateServer();
    ~PrivateServer();

    // The address of a new, empty log.
    [[nodiscard]] QString newStore();
    // Returns once it takes connections.
    void start();
    // As in a crash: nothing is finished or tidied.
    void stop();
    // A paused server keeps its connections and answers nothing, as behind a pulled cable.
    void pause();
    void resume();

private:
    void prepare(QProcess& process, const QString& program, const QStringList& arguments) const;
    [[nodiscard]] QString address() const;

    // Not in TMPDIR, which may be too long for a socket's path, or closed to the server's user.
    QTemporaryDir m_folder{"/tmp/coppertrace-pg-XXXXXX"};
    QProcess m_server;
    std::vector<qint64> m_paused;
    int m_stores = 0;
};

// A new, empty log: on the private server where COPPERTRACE_TEST_DATABASE is "postgresql", or else in a file.
[[nodiscard]] LogLocation newLog();

} // namespace coppertrace::testing

// CTest looks for these words to show the suite as skipped.
#define REQUIRE_SERVER()                                                                                               \
    if (!::coppertrace::testing::PrivateServer::isAvailable()) {                                                       \
        QSKIP("PostgreSQL or its Qt driver is not installed");                                                         \
    }
