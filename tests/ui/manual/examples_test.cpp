#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QDirIterator>
#include <QProcess>
#include <QScopeGuard>

namespace coppertrace::testing {
namespace {

// The indented lines of a page that call the command line, without their comments.
QStringList examplesIn(const QString& path) {
    QFile page(path);
    QStringList examples;
    if (page.open(QIODevice::ReadOnly | QIODevice::Text)) {
        for (const QString& line : QString::fromUtf8(page.readAll()).replace("\\\n", " ").split(u'\n')) {
            // A synopsis is no example, and a server is more than a reader has at hand.
            if (line.startsWith(u"    ") && line.trimmed().startsWith(u"coppertrace-cli ") &&
                !line.contains(u"COMMAND") && !line.contains(u"postgresql://")) {
                examples << line.section(QStringLiteral("  #"), 0, 0).trimmed();
            }
        }
    }
    return examples;
}

class ExamplesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_samples;

private slots:
    void initTestCase() {
        QCOMPARE(runCli({"demo", m_samples.path()}).status, 0);
        const QStringList import{"faults",  m_samples.filePath("panel.ipc"), "--from", m_samples.filePath("lot7.csv"),
                                 "--store", m_samples.filePath("repairs.db")};
        QCOMPARE(runCli(import).status, 0);
    }

    void everyExampleRunsOnTheSampleFiles_data() {
        QTest::addColumn<QString>("example");
        QDirIterator pages(QFINDTESTDATA("../../../docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
        QStringList examples;
        while (pages.hasNext()) {
            examples << examplesIn(pages.next());
        }
        examples.removeDuplicates();
        QVERIFY(examples.size() > 20);
        for (const QString& example : examples) {
            QTest::newRow(qPrintable(example)) << example;
        }
    }

    void everyExampleRunsOnTheSampleFiles() {
        QFETCH(const QString, example);
        const auto goBack = qScopeGuard([before = QDir::currentPath()] { QDir::setCurrent(before); });
        QDir::setCurrent(m_samples.path());
        const CliResult result = runCli(QProcess::splitCommand(example).mid(1));
        QVERIFY2(result.status != 2, qPrintable(result.messages));
    }
};

COPPERTRACE_TEST(ExamplesTest)

} // namespace
} // namespace coppertrace::testing

#include "examples_test.moc"
