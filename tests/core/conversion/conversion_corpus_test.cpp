#include "core/analysis/compare/comparison.h"
#include "core/conversion/conversion.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/input/input_file.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QDir>

using namespace coppertrace;
using namespace coppertrace::testing;

class ConversionCorpusTest : public QObject {
    Q_OBJECT

    static QStringList findingsOf(const Comparison& comparison) {
        QStringList findings;
        for (const Difference& difference : comparison.differences) {
            if (difference.kind != DifferenceKind::Renamed) {
                findings << keyOf(difference.kind) + u' ' + difference.pointName;
            }
        }
        return findings;
    }

    static QStringList sorted(QStringList lines) {
        lines.sort();
        return lines;
    }

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void everyBoardSurvivesConversion_data() {
        QTest::addColumn<QString>("path");
        for (const char* folder : {"ipc356", "routed", "ipc2581"}) {
            const QStringList patterns{"*.ipc", "*.d356", "*.net", "*.xml", "*.gz", "*.cvg"};
            for (const QFileInfo& file : QDir(corpusPath(folder)).entryInfoList(patterns)) {
                QTest::newRow(qPrintable(file.fileName())) << file.filePath();
            }
        }
    }
    void everyBoardSurvivesConversion() {
        QFETCH(QString, path);
        if (!refusalOf({readWholeFile(path)}).isEmpty()) {
            QVERIFY(path.contains("-bom") || path.contains("-stackup"));
            return;
        }
        const Job source = openJob({path});
        const QByteArray bytes = convertJob(source, {}).bytes;
        for (const QByteArray& line : bytes.split('\n')) {
            QVERIFY2(line.trimmed().size() <= 80, line);
        }
        const Job back = readTexts({bytes});
        QCOMPARE(warningsOf(back).filter("no connectivity"), warningsOf(back));
        QCOMPARE(back.layerCount(), std::max(source.layerCount(), 2));
        if (primaryBoard(source).points.empty()) {
            return;
        }
        const Comparison comparison = compareJobs(source, back);
        QCOMPARE(findingsOf(comparison).mid(0, 5).join('\n'), QString());
        QVERIFY(comparison.alignment == Alignment());
        if (source.sources[0].format != ipc2581Format) {
            QCOMPARE(sorted(describePoints(primaryBoard(back))), sorted(describePoints(primaryBoard(source))));
            QCOMPARE(sorted(describeTracks(primaryBoard(back))), sorted(describeTracks(primaryBoard(source))));
        }
        if (source.images.size() > 1) {
            const Comparison flat = compareJobs(source, readTexts({convertJob(source, {.flatten = true}).bytes}));
            QCOMPARE(flat.firstImages.size(), source.images.size());
            QCOMPARE(findingsOf(flat).mid(0, 5).join('\n'), QString());
        }
    }

    void oneBoardInTwoFormatsDiffersOnlyByItsEdits() {
        const ScratchFolder folder;
        const QByteArray netlist = readWholeFile(corpusPath("routed/pic-programmer.d356"));
        const auto findingsAgainst = [&](const QByteArray& copy) {
            const CliResult result = runCli({"compare", corpusPath("ipc2581/kicad10-picprogrammer.xml"),
                                             folder.write("copy.d356", copy), "--json"});
            QStringList kinds;
            for (const auto& entry : result.json()["differences"].toArray()) {
                const QJsonObject difference = entry.toObject();
                if (difference["kind"] != "renamed" &&
                    !(difference["nets_a"].toArray().isEmpty() && difference["nets_b"].toArray().isEmpty())) {
                    kinds << difference["kind"].toString();
                }
            }
            return result.status == 2 ? QStringList(result.messages) : kinds;
        };
        QCOMPARE(findingsAgainst(netlist), QStringList());
        QCOMPARE(findingsAgainst(QByteArray(netlist).replace("7VCC     ", "7GND     ")), QStringList("short"));
        QCOMPARE(findingsAgainst(QByteArray(netlist).replace("317GND              U", "317GND2             U")),
                 QStringList("open"));
    }
};

COPPERTRACE_TEST(ConversionCorpusTest)
#include "conversion_corpus_test.moc"
