#include "core/analysis/adjacency/audit.h"
#include "core/formats/open.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QFile>

namespace coppertrace::testing {
namespace {

QByteArrayList corpusLines(const QString& relative) {
    QFile file(corpusPath(relative));
    return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().split('\n') : QByteArrayList();
}

QString pairName(const QString& one, const QString& other) {
    return std::min(one, other) + u'\t' + std::max(one, other);
}

QMap<QString, QJsonObject> pairsByName(const CliResult& result) {
    QMap<QString, QJsonObject> pairs;
    for (const QJsonValue pair : result.json()["pairs"].toArray()) {
        pairs[pairName(pair["a"].toString(), pair["b"].toString())] = pair.toObject();
    }
    return pairs;
}

} // namespace

class AdjacencyCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void matchesTheIndependentTables() {
        constexpr double tolerance = 0.002;
        for (const QString name : {"stickhub", "pic-programmer", "coldfire"}) {
            auto found = pairsByName(
                runCli({"adjacency", corpusPath("routed/" + name + ".ipc"), "--distance", "0.5", "--json"}));
            const QByteArrayList rows = corpusLines("routed/" + name + ".adjacency.tsv").mid(1);
            QVERIFY(!rows.isEmpty());
            for (const QByteArray& row : rows) {
                const QStringList cells = QString::fromUtf8(row).split(u'\t');
                const QJsonObject pair = found.take(pairName(cells[0], cells[1]));
                QVERIFY2(std::abs(pair["gap"].toDouble(0.5) - cells[2].toDouble()) <= tolerance, row);
            }
            for (const QJsonObject& extra : found) {
                QVERIFY2(extra["gap"].toDouble() >= 0.5 - tolerance, qPrintable(extra["a"].toString()));
            }
        }
    }

    void reportsExactlyTheDeletedRecords() {
        const ScratchFolder folder;
        const QString original = corpusPath("routed/coldfire.ipc");
        QByteArrayList kept;
        int records = 0;
        bool deleting = false;
        for (const QByteArray& line : corpusLines("routed/coldfire.ipc")) {
            deleting = line.startsWith("379") ? ++records % 5 == 0 : deleting && line.startsWith("079");
            if (!deleting) {
                kept << line;
            }
        }
        const QString copy = folder.write("copy.ipc", kept.join('\n'));

        const auto declaredIn = [](const QString& path) {
            const Job job = openJob({path});
            const Board& board = job.boardOf(job.primaryImage());
            QSet<QString> names;
            for (const NetPair nets : *board.declaredAdjacency) {
                names << pairName(board.nets[nets.a].name, board.nets[nets.b].name);
            }
            return names;
        };
        const QSet<QString> deleted = declaredIn(original) - declaredIn(copy);
        QVERIFY(deleted.size() > 50);

        const CliResult result = runCli({"adjacency", copy, "--distance", "0.5", "--json"});
        auto missing = pairsByName(result);
        missing.removeIf([](const auto& pair) { return pair.value().value("declared").toBool(); });
        QCOMPARE(QSet(missing.keyBegin(), missing.keyEnd()), deleted);
        QCOMPARE(result.status, 1);
        QCOMPARE(runCli({"adjacency", original, "--distance", "0.5"}).status, 0);
    }

    void auditsAListFromASecondReport() {
        const Job job = openJob(
            {corpusPath("ipc356/altium-passport-main-fab.ipc"), corpusPath("ipc356/altium-passport-main-assy.ipc")});
        const Board& board = job.boardOf(job.primaryImage());
        const Adjacency adjacency = computeAdjacency(board);
        QCOMPARE(auditAdjacency(board, adjacency, 0.635_mm).missingCount, 0U);
        const std::size_t missing = auditAdjacency(board, adjacency, 1.27_mm).missingCount;
        QVERIFY2(missing >= 80 && missing <= 100, qPrintable(QString::number(missing)));
    }
};

COPPERTRACE_TEST(AdjacencyCorpusTest)

} // namespace coppertrace::testing

#include "adjacency_corpus_test.moc"
