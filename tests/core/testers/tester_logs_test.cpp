#include "core/demo/demo_job.h"
#include "core/input/input_file.h"
#include "core/repair/faults/image_choice.h"
#include "core/testers/delimited/column_mapping.h"
#include "core/testers/importers.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/fuzz/targets.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QStringEncoder>
#include <QTimeZone>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// The fuzzer's seeds are written against the demo, whose test pads TP1 to TP5 (CLK, 3V3, CHAIN, GND, 5V) are on the
// channels 101 to 105 in image 1, 106 to 110 in image 2, and so on.
QByteArray demoLog(const QString& name) {
    return readWholeFile(fuzzPath("seeds/" + name));
}

FaultList testerLogOf(const QByteArray& bytes, const ListOptions& options = {}) {
    return readFaultList({.name = "log", .bytes = bytes, .modified = QDateTime({2026, 3, 15}, {8, 0})}, options);
}

QString remarksOf(const FaultList& list) {
    return describeDiagnostics(list.name, list.diagnostics).join('\n');
}

// One line for each pass and fault: "serial image kind nets parts points reading".
QStringList placedOn(const Job& job, const FaultList& list) {
    QStringList lines;
    for (const TestedBoard& tested : list.boards) {
        for (const TestedBoard& board : splitByImage(job, tested)) {
            const ImageChoice image = chooseImage(job, board, {});
            const QString start = board.serial + ' ' + (image.number ? QString::number(*image.number) : "?");
            if (board.passed()) {
                lines << start + " pass";
            }
            const std::vector<PlacedFault> placed = placeFaults(job, board, image);
            for (std::size_t index = 0; index < placed.size(); ++index) {
                const Board& copper = job.boardOf(*job.image(placed[index].image));
                QStringList words{start, keyOf(board.faults[index].kind)};
                for (const NetId net : placed[index].nets) {
                    words << copper.nets[net].name;
                }
                for (const PartId part : placed[index].parts) {
                    words << '[' + copper.parts[part].ref + ']';
                }
                for (const PointId point :
                     placed[index].points.size() <= 2 ? placed[index].points : std::vector<PointId>()) {
                    words << copper.points[point].name();
                }
                lines << (words << readingOf(board.faults[index]) << placed[index].problems).join(' ').simplified();
            }
        }
    }
    return lines;
}

void addTextLogRows() {
    QTest::addColumn<QString>("name");
    for (const Importer& importer : importers()) {
        const QStringList seeds = QDir(fuzzPath(QString("seeds/") + importer.key)).entryList(QDir::Files);
        QVERIFY2(!seeds.isEmpty(), importer.key);
        for (const QString& seed : seeds) {
            QTest::addRow("%s/%s", importer.key, qPrintable(seed)) << QString(importer.key) + '/' + seed;
        }
    }
}

} // namespace

class TesterLogsTest : public QObject {
    Q_OBJECT

private slots:
    void everyFaultLandsOnTheDemosCopper_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("expected");
        const auto add = [](const char* name, const QStringList& expected) { QTest::newRow(name) << name << expected; };
        add("takaya-atd/tabs.atd", {"TA-2 2 pass", "TA-6 6 component 3V3 NRST [R1] R1-1 R1-2 4.7 kΩ (9 kΩ to 10.5 kΩ)",
                                    "TA-6 6 short CLK MOSI 0.4 Ω (at least 360 Ω)",
                                    "TA-6 6 open VBUS 5V [F1] F1-1 F1-2 409.5 Ω (at most 2.1 Ω)"});
        add("takaya-atd/quoted.atd", {"TQ-4 4 component [C13] C13-1 C13-2 2.2 µF (9.5 µF to 10.5 µF)",
                                      "TQ-4 4 short USB_DM USB_DP 0.8 Ω (at least 389 Ω)",
                                      "TQ-4 4 short MISO MOSI [U1] U1-23 U1-24 1 Ω (at least 389 Ω)",
                                      "TQ-4 4 short CLK GND 0.2 Ω (at least 389 Ω)"});
        add("takaya-atdx/retest.atdx",
            {"TX-1 3 short A0 A1 0.35 Ω (at least 100 Ω)", "TX-1 3 component CLK GND [U1] U1-25 17.9 (25 to 100)",
             "TX-1 5 component VBUS [F1] F1-1 5.5 kΩ (at most 10 Ω)", "TX-1 3 pass"});
        add("spea/retest.csv", {"SP-1 2 component GND 5V [C13] C13-1 C13-2",
                                "SP-1 2 component 3V3 GND [R2] [R1] R2-1 R1-1 47 kΩ (19 kΩ to 21 kΩ)",
                                "SP-1 2 open CLK TP1-1 1 MΩ (0 Ω to 10 Ω)", "SP-1 2 short CHAIN 0.4 Ω (5 Ω to 50 Ω)",
                                "SP-1 2 component NRST [J1] J1-3 0 V (-900 mV to -500 mV)", "SP-1 ? pass"});
        add("teradyne/three-boards.log", {"TD-1 6 short CLK GND TP1-1 TP4-1", "TD-1 6 open 5V TP5-1",
                                          "TD-1 6 component [R1] R1-1 R1-2 47.1 kΩ (9.5 kΩ to 10.5 kΩ)",
                                          "TD-1 6 component [U4] 520.7 mV (3.2 V to 3.4 V)", "TD-2 ? pass"});
        const QStringList scanned{"XJ-1 ? short D0 D1", "XJ-1 ? other IN0 AIN0", "XJ-1 ? component [U2]"};
        add("xjtag/with-errors.xml", scanned);
        add("xjtag/page-only.xml", scanned);
        add("packed-log/runs.xjlog", scanned + QStringList{"XJ-1 ? pass"});
        add("gats-csv/panel.csv",
            {"41 3 short CLK GND TP1-1 TP4-1 2.5 kΩ", "41 5 leak 3V3 TP2-1", "42 1 open CHAIN TP3-1 1.5 MΩ"});
        add("gats-text/panel.txt", {"3 short CLK GND TP1-1 TP4-1 2.5 kΩ"});
        add("i3070/boundary-scan.log", {"IC-5 5 short A0 A1", "IC-5 5 open CLK U1-25 U5-18"});
    }

    void everyFaultLandsOnTheDemosCopper() {
        QFETCH(QString, name);
        QFETCH(QStringList, expected);
        static const Job demo = makeDemoJob();
        const FaultList list = testerLogOf(demoLog(name));
        const QStringList placed = placedOn(demo, list);
        QVERIFY2(placed == expected, qPrintable('\n' + placed.join('\n')));
        QVERIFY2(!remarksOf(list).contains("understood"), qPrintable(remarksOf(list)));
    }

    void aLogIsKnownByItsContentInAnyEncoding_data() { addTextLogRows(); }

    void aLogIsKnownByItsContentInAnyEncoding() {
        QFETCH(QString, name);
        const QByteArray bytes = demoLog(name);
        const QStringList expected = describeList(testerLogOf(bytes));
        const QByteArray wide = QStringEncoder("UTF-16LE", QStringConverter::Flag::WriteBom)(QString::fromUtf8(bytes));
        for (const QByteArray& form :
             {QByteArray(bytes).replace("\n", "\r\n"), "\xEF\xBB\xBF\n" + bytes + "\x1A", wide}) {
            const FaultList list = testerLogOf(form);
            QCOMPARE(list.importer, name.section('/', 0, 0));
            QCOMPARE(describeList(list), expected);
        }
    }

    void aLogCutAnywhereGivesNoFalsePassOrFault_data() { addTextLogRows(); }

    void aLogCutAnywhereGivesNoFalsePassOrFault() {
        QFETCH(QString, name);
        const QByteArray whole = demoLog(name);
        const FaultList full = testerLogOf(whole);
        std::size_t boardsSoFar = 0;
        for (qsizetype length = 0; length < whole.size(); ++length) {
            if (importerFor(whole.left(length)) == nullptr) {
                continue;
            }
            const FaultList cut = testerLogOf(whole.left(length));
            QVERIFY2(cut.boards.size() <= full.boards.size(), whole.left(length).right(60).constData());
            for (std::size_t board = 0; board < cut.boards.size(); ++board) {
                QCOMPARE(cut.boards[board].serial, full.boards[board].serial);
                QCOMPARE(cut.boards[board].passed(), full.boards[board].passed());
                for (const ReportedFault& fault : cut.boards[board].faults) {
                    // An i3070 log that is cut between a failure and its retry cannot show the retry.
                    QVERIFY2(std::ranges::count(full.boards[board].faults, fingerprintOf(fault), fingerprintOf) == 1 ||
                                 full.importer == "i3070",
                             whole.left(length).right(60).constData());
                }
            }
            boardsSoFar = cut.boards.size();
        }
        QCOMPARE(boardsSoFar, full.boards.size());
    }

    void theLastBoardOfACutLogIsNoPass_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("cutBefore");
        QTest::addColumn<int>("boards");
        QTest::newRow("atd") << "takaya-atd/tabs.atd" << QByteArray("* GROUP No.6") << 0;
        QTest::newRow("atdx at a line's end") << "takaya-atdx/retest.atdx" << QByteArray("4;;C10") << 2;
        QTest::newRow("atdx in a line") << "takaya-atdx/retest.atdx" << QByteArray("SKIP") << 2;
        QTest::newRow("spea") << "spea/retest.csv" << QByteArray("END;") << 1;
        QTest::newRow("teradyne") << "teradyne/three-boards.log" << QByteArray("\"14") << 1;
        QTest::newRow("xjtag") << "xjtag/page-only.xml" << QByteArray("</testrun>") << 0;
    }

    void theLastBoardOfACutLogIsNoPass() {
        QFETCH(QString, name);
        QFETCH(QByteArray, cutBefore);
        QFETCH(int, boards);
        const QByteArray whole = demoLog(name);
        const FaultList list = testerLogOf(whole.left(whole.lastIndexOf(cutBefore)));
        QCOMPARE(list.boards.size(), boards);
        QVERIFY(std::ranges::none_of(list.boards, &TestedBoard::passed));
        QVERIFY2(remarksOf(list).contains("cut short"), qPrintable(remarksOf(list)));
    }

    void aFailedBoardsUnknownRecordGivesAWarning_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("record");
        const auto add = [](const char* name, const QByteArray& before, const QByteArray& record) {
            QTest::newRow(name) << name << before << record;
        };
        add("takaya-atd/tabs.atd", "06\t000002", "06\tNOVEL\n");
        add("takaya-atd/quoted.atd", "000002", "000009 \"NOVEL\" 3\n");
        add("takaya-atdx/retest.atdx", "2;ICOP", "9;NOVEL\n");
        add("spea/retest.csv", "ANL;1;C13-A", "NOVEL;1;FAIL\n");
        add("teradyne/three-boards.log", "(O 130", "(X NOVEL\n");
        add("xjtag/page-only.xml", "</testgroup>",
            R"(<testfunction name="NOVEL"><result value="Odd"/></testfunction>)");
        add("gats-csv/panel.csv", "2026/03/14 15:10", "NOVEL,1\n");
        add("gats-text/panel.txt", "WRu-SHORT - FAIL", " NOVEL\n");
        add("i3070/boundary-scan.log", "{@BS-O", "{@NOVEL|1}\n");
    }

    void aFailedBoardsUnknownRecordGivesAWarning() {
        QFETCH(QString, name);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, record);
        QByteArray bytes = demoLog(name);
        const QStringList expected = describeList(testerLogOf(bytes));
        const FaultList list = testerLogOf(bytes.insert(bytes.indexOf(before), record));
        QCOMPARE(describeList(list), expected);
        QVERIFY2(remarksOf(list).contains("NOVEL"), qPrintable(remarksOf(list)));
    }

    void theTestersVerdictIsFinal() {
        const QByteArray atd = demoLog("takaya-atd/tabs.atd");
        QCOMPARE(describeList(testerLogOf(QByteArray(atd).replace("* FAIL *", "* PASS *"))),
                 QStringList({"TA-2/2 pass", "TA-6/6 pass"}));
        QCOMPARE(describeList(testerLogOf(QByteArray(atd).replace("* PASS *", "* FAIL *"))).front(), "TA-2/2 other ?");
        const FaultList aborted = testerLogOf(QByteArray(atd).replace("* FAIL *", "* ABORT *"));
        QCOMPARE(describeList(aborted), QStringList{"TA-2/2 pass"});
        QVERIFY(remarksOf(aborted).contains("ABORT"));

        const QByteArray ict = demoLog("i3070/boundary-scan.log");
        QCOMPARE(describeList(testerLogOf(QByteArray(ict).replace("|08|", "|00|"))), QStringList{"IC-5/5 pass"});
        QVERIFY(testerLogOf(QByteArray(ict).replace("|08|", "|81|")).boards.empty());
        QCOMPARE(testerLogOf(QByteArray(ict).replace("|08|", "|93|")).boards.at(0).faults.size(), 2);
    }

    void aPassOfOneSideDoesNotClearTheOther() {
        const QByteArray bottom = demoLog("takaya-atd/quoted.atd");
        const QByteArray passed = QByteArray(bottom).replace("* FAIL *", "* PASS *");
        const FaultList list = testerLogOf(bottom + QByteArray(passed).replace("LOGGER_B", "LOGGER_T") + passed);
        QCOMPARE(list.boards.size(), 3);
        QVERIFY(list.boards[1].isPartialPass && remarksOf(list).contains("LOGGER_T"));
        QVERIFY(list.boards[2].passed() && !list.boards[2].isPartialPass);
    }

    void aTwoDigitYearIsToldByTheFilesTime() {
        const auto read = [](const char* date, const ListOptions& options = {}) {
            return testerLogOf(demoLog("takaya-atd/quoted.atd").replace("14/3/2026", date), options);
        };
        QCOMPARE(read("14/03/26").boards.at(0).time.date(), QDate(2026, 3, 14));
        QCOMPARE(read("26/03/14").boards.at(0).time.date(), QDate(2026, 3, 14));
        QCOMPARE(read("25/01/30").boards.at(0).time.date(), QDate(2025, 1, 30));
        QCOMPARE(read("20/04/23").boards.at(0).time.date(), QDate(2023, 4, 20));
        QVERIFY(remarksOf(read("20/04/23")).contains("--date-order"));
        QCOMPARE(read("20/04/23", {.dateOrder = DateOrder::YearFirst}).boards.at(0).time.date(), QDate(2020, 4, 23));
    }

    void timesAndProductsAreKept() {
        const TestedBoard spea = testerLogOf(demoLog("spea/retest.csv")).boards.at(0);
        QCOMPARE(spea.time, QDateTime({2026, 3, 4}, {15, 9}));
        QVERIFY(spea.inCircuit && spea.product.name == "LOGGER");
        QCOMPARE(testerLogOf(demoLog("xjtag/page-only.xml")).boards.at(0).time,
                 QDateTime({2026, 3, 14}, {15, 9, 0, 123}, QTimeZone::utc()));
        const TestedBoard teradyne = testerLogOf(demoLog("packed-log/three-boards.log.gz")).boards.at(1);
        QCOMPARE(teradyne.time, QDateTime({2026, 3, 14}, {15, 20}));
        QCOMPARE(teradyne.product.name, "LOGGER");
        QVERIFY(!testerLogOf(demoLog("gats-csv/panel.csv")).boards.at(0).inCircuit);
    }

    void twoNetsWithDashesAreToldApartByTheBoard() {
        BoardBuilder builder(2);
        int pads = 0;
        for (const char* net : {"V-1", "GND-A", "116", "119"}) {
            ++pads;
            builder.roundPad(net, QString("J1-%1").arg(pads), at(pads * 5, 0), 1_mm, Side::Top);
        }
        const Job job = builder.job();
        const QStringList placed =
            placedOn(job, testerLogOf(demoLog("takaya-atd/quoted.atd").replace("USB_DM-USB_DP", "V-1-GND-A")));
        QCOMPARE(placed.at(1), "TQ-4 4 short V-1 GND-A 0.8 Ω (at least 389 Ω)");
        // The tester's pins 116 and 119 are not the nets of those numbers.
        QVERIFY2(placed.at(3).contains("fixture pins (116, 119). Load a pin map"), qPrintable(placed.at(3)));
    }

    void aPanelOnAGatsOrSpeaIsSeveralBoards() {
        const QByteArray gats = demoLog("gats-csv/panel.csv").replace("1,1,1,SPARK", "1,3,2,SPARK");
        QCOMPARE(describeList(testerLogOf(gats)),
                 QStringList({"41/1 short :111 :114 =2500", "41/103 leak :122", "42/0 open :103 =1.5e+06"}));
        const FaultList spea = testerLogOf(demoLog("spea/retest.csv").replace("ANL;1;JSCAN", "ANL;2;JSCAN"));
        QCOMPARE(describeList(spea).at(1), "SP-1/2 component J1 :J1-3 =0");
    }

    void aMappingMadeForATestersColumnsStaysInUse() {
        const ColumnMapping mapping{.columns = {{ListField::Serial, {"Lot"}}, {ListField::PointA, {"Pin1"}}},
                                    .defaultKind = RowMeaning::Open};
        const ListOptions options{.profiles = {{"mine", mapping}}};
        QCOMPARE(testerLogOf(demoLog("gats-csv/panel.csv"), options).profile, "mine");
        QCOMPARE(testerLogOf(demoLog("spea/retest.csv"), options).importer, "spea");
    }

    void whatHasNoVerdictOrIsDamagedIsRefusedWithItsReason() {
        QVERIFY(errorOf([] {
                    std::ignore = testerLogOf("<testrun><full-output>x</full-output></testrun>");
                }).contains("by hand"));
        const QByteArray packed = demoLog("packed-log/three-boards.log.gz");
        QVERIFY(errorOf([&] { std::ignore = testerLogOf(packed.chopped(40)); }).contains("damaged"));
        const QByteArray zip = demoLog("packed-log/runs.xjlog");
        const FaultList cut = testerLogOf(zip.left(zip.lastIndexOf("<testruninfo>")));
        QCOMPARE(cut.boards.size(), 1);
        QVERIFY(remarksOf(cut).contains("incomplete"));
    }
};

COPPERTRACE_TEST(TesterLogsTest)
#include "tester_logs_test.moc"
