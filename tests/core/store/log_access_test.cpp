#include "core/statistics/statistics.h"
#include "core/store/database.h"
#include "core/store/server_address.h"
#include "core/store/sqlite_files.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/core/store/old_log.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QDir>

#ifdef Q_OS_LINUX
#include <unistd.h>
#endif

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr QFile::Permissions readableByAll = QFile::ReadOwner | QFile::ReadGroup | QFile::ReadOther;
constexpr QFile::Permissions openFolder = readableByAll | QFile::ExeOwner | QFile::ExeGroup | QFile::ExeOther;
constexpr QFile::Permissions writableByAll = QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther;

// Permissions do not bind an administrator, so a test that is run by one becomes an ordinary user while this lives.
class AsOrdinaryUser {
public:
    AsOrdinaryUser() { become(65534); }
    AsOrdinaryUser(const AsOrdinaryUser&) = delete;
    AsOrdinaryUser& operator=(const AsOrdinaryUser&) = delete;
    ~AsOrdinaryUser() { become(0); }

private:
#ifdef Q_OS_LINUX
    void become(uid_t user) const {
        if (m_isAdministrator && setresuid(user, user, 0) != 0) {
            qFatal("Cannot change the user");
        }
    }

    bool m_isAdministrator = geteuid() == 0;
#else
    void become(int) const {}
#endif
};

} // namespace

class LogAccessTest : public QObject {
    Q_OBJECT

    const Job m_job = samplePanel();
    std::optional<QTemporaryDir> m_folder;
    QByteArray m_temporaryFolder;
    QString m_logs;
    QString m_path;

    void addBoard(const QByteArray& serial) const {
        RepairLog log{LogLocation(m_path)};
        importList(log, recogniseJob(log, m_job), listOfRows(serial + ",1,short,CLK,,GND\n"));
    }

    [[nodiscard]] qint64 boardsIn(const RepairLog& log) const {
        return statisticsOf(log, findJob(log, m_job).value()).boards;
    }
    [[nodiscard]] QStringList files() const { return QDir(m_logs).entryList(QDir::Files | QDir::Hidden); }

private slots:
    static void initTestCase() {
#ifndef Q_OS_LINUX
        QSKIP("Needs Linux's users and permissions");
#endif
    }

    void init() {
        // Not in TMPDIR, which may be closed to other users.
        m_folder.emplace("/tmp/coppertrace-access-XXXXXX");
        m_temporaryFolder = qgetenv("TMPDIR");
        qputenv("TMPDIR", m_folder->path().toLocal8Bit());
        m_logs = m_folder->filePath("logs #1?");
        m_path = m_logs + "/log";
        QVERIFY(QDir().mkdir(m_logs) && QFile::setPermissions(m_folder->path(), openFolder | writableByAll));
    }

    void cleanup() {
        m_temporaryFolder.isNull() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", m_temporaryFolder);
        QFile::setPermissions(m_logs, openFolder | writableByAll);
    }

    void aReaderLeavesNoFileThatLocksTheOwnerOut() {
        addBoard("A");
        QVERIFY(QFile::setPermissions(m_logs, openFolder | writableByAll) &&
                QFile::setPermissions(m_path, readableByAll));
        std::optional<RepairLog> reader;
        {
            const AsOrdinaryUser user;
            QCOMPARE(boardsIn(reader.emplace(LogLocation(m_path))), 1);
            QCOMPARE(files(), QStringList{"log"});
        }
        // The reader sees what the owner writes later.
        QVERIFY(QFile::setPermissions(m_path, readableByAll | QFile::WriteOwner));
        addBoard("B");
        {
            const AsOrdinaryUser user;
            QCOMPARE(boardsIn(*reader), 2);
            reader.reset();
        }
        QCOMPARE(files(), QStringList{"log"});
    }

    void aLogInAReadOnlyFolderCanBeReadAndSaysSo() {
        addBoard("A");
        QVERIFY(QFile::setPermissions(m_path, readableByAll | writableByAll) &&
                QFile::setPermissions(m_logs, openFolder));
        const AsOrdinaryUser user;
        RepairLog log{LogLocation(m_path)};
        QCOMPARE(boardsIn(log), 1);
        Station station(log, recogniseJob(log, m_job));
        QVERIFY(station.openSerial("A"));
        QVERIFY(errorOf([&] { station.decide({}); }).contains("read-only"));
        QVERIFY(!station.current()->verdict);
    }

    void anOldLogThatIsReadOnlyIsReadFromACopy() {
        writeVersion1Log(LogLocation(m_path), 4);
        QVERIFY(QFile::setPermissions(m_path, readableByAll) && QFile::setPermissions(m_logs, openFolder));
        const AsOrdinaryUser user;
        RepairLog log{LogLocation(m_path)};
        QCOMPARE(boardsIn(log), 5);
        const QString message =
            errorOf([&] { setBoardState(log, findJob(log, m_job).value(), BoardState::Assembled); });
        QVERIFY2(message.contains("read-only") && message.contains(m_path), qPrintable(message));
        QCOMPARE(Database(m_path).value("SELECT version FROM log_state").toInt(), 1);
    }

    void keywordsAreNotTakenForAFilesName() {
        for (const char* store : {"service=repairs", "host=db dbname=repairs"}) {
            QVERIFY2(errorOf([store] { checkStore(store); }).contains("postgresql://"), store);
        }
        QCOMPARE(errorOf([] { checkStore("logs/service=repairs"); }), QString());
    }

    void aNetworkShareIsToldFromALocalDisk() {
        for (const char* type : {"nfs", "nfs4", "cifs", "smb3", "smbfs", "fuse.sshfs", "fuse.gvfsd-fuse", "9p"}) {
            QVERIFY2(isNetworkFileSystem(type), type);
        }
        for (const char* type : {"ext4", "btrfs", "NTFS", "apfs", "overlay", "tmpfs", "fuseblk"}) {
            QVERIFY2(!isNetworkFileSystem(type), type);
        }
    }

    void optionsThatACommandDoesNotUseAreAcceptedWithAWarning() {
        addBoard("A");
        const CliResult copied =
            runCli({"copy-log", m_path, "--store", m_logs + "/copy", "--format", "ntd", "--image", "99"});
        QCOMPARE(copied.status, 0);
        QVERIFY(copied.messages.contains("--format has no effect") &&
                copied.messages.contains("--image has no effect"));
        QVERIFY(!runCli({"copy-log", "--help"}).out.contains("--format"));
        const QString help = runCli({"stats", "--help"}).out;
        QVERIFY(!help.contains("--image") && help.contains("--format"));
    }
};

COPPERTRACE_TEST(LogAccessTest)
#include "log_access_test.moc"
