#include "core/input/input_file.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class StatisticsCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void statisticsEqualAPlainCountOfTheRows() {
        REQUIRE_CORPUS();
        const QString list = corpusPath("faults/coldfire-panel.csv");
        const QString panel = corpusPath("routed/coldfire-panel.ipc");
        QSet<QString> serials;
        QMap<QString, QMap<QString, int>> plain;
        int faults = 0;
        for (const QByteArray& row : readWholeFile(list).trimmed().split('\n').mid(1)) {
            const QStringList cells = QString(row).split(',');
            serials << cells[0];
            if (cells[2] != "pass") {
                ++faults;
                ++plain["image"][cells[1]];
                ++plain["kind"][cells[2]];
                for (const QString& net : QSet<QString>{cells[3], cells[5]} - QSet<QString>{""}) {
                    ++plain["net"][net];
                }
            }
        }
        const LogLocation location = newLog();
        const auto importAndCount = [&] {
            std::ignore = runCli({"faults", panel, "--from", list, "--store", location.store()});
            return runCli({"stats", panel, "--json", "--store", location.store()}).json();
        };
        const QJsonObject counted = importAndCount();
        QCOMPARE(counted["boards"].toInt(), serials.size());
        QCOMPARE(counted["faults"].toInt(), faults);
        for (const QString field : {"net", "image", "kind"}) {
            QMap<QString, int> counts;
            for (const QJsonValue bar : counted["by_" + field].toArray()) {
                counts[bar[field].toVariant().toString()] += bar["count"].toInt();
            }
            QCOMPARE(counts, plain[field]);
        }
        QCOMPARE(importAndCount(), counted);
    }
};

COPPERTRACE_TEST(StatisticsCorpusTest)
#include "statistics_corpus_test.moc"
