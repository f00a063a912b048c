#include "core/testers/cell_numbers.h"
#include "core/testers/cell_times.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "tests/core/repair/repair_fixture.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QStringEncoder>
#include <QTimeZone>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr const char* cleanList = "serial,image,kind,net_a,point_a,net_b,point_b,value\n"
                                  "0042,3,short,CLK,,Überlast,,0.4\n"
                                  "0042,3,open,D3,U1-12,,J2-5,\n"
                                  "0043,1,pass,,,,,\n";

constexpr const char* wholeLog = "{@BATCH|lamp|B|7|1||btest|260301080000||ict|lamp|B||\n"
                                 "{@BTEST|L-1|00|260301081500|000040|0|all||n|n|260301081540||001|L-1\n"
                                 "{@BLOCK|1%r1|00\n{@A-RES|0|+1.0E+03{@LIM2|+1.1E+03|+9.0E+02}}\n}\n"
                                 "{@OWN|x{@TS-O|1%A|1%B|3}}\n}\n"
                                 "{@BTEST|L-8|04|260301081500|000040|0|all||n|n|260301081540||08|L-1\n"
                                 "{@TS|1|003|001|000|8%shorts\n{@RPT~9|a {|} \\ b}\n"
                                 "{@TS-S|2|0~8|8%CL{K}1\n{@TS-D\\4|8%GND|-1.0E+00|8%~RESET|-2.0E+00}\n}\n"
                                 "{@TS-S|1|0|8%DATA\n{@TS-D|8%VCC|-3.0E+00}\n}\n"
                                 "{@TS-O|8%CLK|8%CLK_OUT|412}\n}\n"
                                 "{@BLOCK|8%r1%hot|01\n{@A-RES|1|+4.7E+04{@LIM3|+1.0E+03|+9.999999E+99|+9.0E+02}}\n}\n"
                                 "{@TJET|01|0001|8%u1\n{@DPIN|8%u1\\2|8%DATA|3}\n}\n"
                                 "}}";

QByteArray encodedAs(const char* encoding, const QString& text, QStringConverter::Flags flags = {}) {
    return QStringEncoder(encoding, flags)(text);
}

} // namespace

class FaultListsTest : public QObject {
    Q_OBJECT

private slots:
    void readsListsAsPeopleSaveThem_data() {
        QTest::addColumn<QByteArray>("bytes");
        const QByteArray clean = cleanList;
        const auto with = [&clean](const char* before, const char* after) {
            return QByteArray(clean).replace(before, after);
        };
        QTest::newRow("clean") << clean;
        QTest::newRow("mark") << "\xEF\xBB\xBF" + clean;
        QTest::newRow("utf-16") << encodedAs("UTF-16LE", clean, QStringConverter::Flag::WriteBom);
        QTest::newRow("latin") << encodedAs("ISO-8859-1", clean);
        QTest::newRow("crlf") << with("\n", "\r\n") + "\x1A";
        QTest::newRow("cr") << with("\n", "\r");
        QTest::newRow("no last line end") << clean.trimmed();
        QTest::newRow("semicolons and decimal commas") << with(",", ";").replace("0.4", "0,4");
        QTest::newRow("tabs") << with(",", "\t");
        QTest::newRow("sep line") << "sep=^\n" + with(",", "^");
        QTest::newRow("quotes") << '"' + with(",", "\",\"").replace("\n", "\"\n\"").chopped(1);
        QTest::newRow("quoted decimal comma") << with("0.4", "\"0,4\"");
        QTest::newRow("text formula") << with("0042", "=\"0042\"");
        QTest::newRow("titles and empty rows") << "Line 4, \"late\" shift\n,,,\n\n" + with("\n", "\n\n,,,,,,,\n");
        QTest::newRow("spaces") << with(",", " , ");
        QTest::newRow("trimmed rows") << with(",,,,,\n", "\n");
        QTest::newRow("repeated headings") << with("0043", "serial,image,kind,net_a,point_a,net_b,point_b,value\n0043");
        QTest::newRow("order and case") << QByteArray("VALUE,Net B,Kind,Note,Point_B,Serial,NET_A,Image,point a\n"
                                                      "0.4,Überlast,SHORT,\"a,\nb\",,0042,CLK,3.0,\n"
                                                      ",,Open,,J2-5,0042,D3,03,U1-12\n"
                                                      "-,-,PASS,,-,0043,-,1,-\n");
    }

    void readsListsAsPeopleSaveThem() {
        QFETCH(QByteArray, bytes);
        const FaultList list = listOf(bytes);
        QCOMPARE(describeList(list),
                 QStringList({"0042/3 short CLK Überlast =0.4; open D3:U1-12 :J2-5", "0043/1 pass"}));
        QCOMPARE(std::ranges::count(list.diagnostics, Severity::Warning, &Diagnostic::severity), 0);
    }

    void keepsAndMarksBadRows() {
        const FaultList list = listOf("serial,image,kind,net_a,point_a,value\n"
                                      "A,1,shrot,CLK,,\n"
                                      "B,1,short,CLK,,0,4\n"
                                      "C,1,short,\"CLK,,\n"
                                      "D,x,short,CLK,,\n"
                                      "E,1,open,,@1.5,2.5,10m\n"
                                      "Total: 5\n");
        QCOMPARE(describeList(list), QStringList({"A/1 other CLK", "B/1 short CLK ?", "C/1 short \"CLK ?",
                                                  "D/0 short CLK ?", "E/1 open :@1.5,2.5"}));
        std::vector<std::uint32_t> lines;
        std::ranges::transform(list.diagnostics, std::back_inserter(lines),
                               [](const Diagnostic& each) { return each.source.line; });
        QCOMPARE(lines, std::vector<std::uint32_t>({2, 6, 7}));
    }

    void refusesWhatIsNoList() {
        QVERIFY(errorOf([] { std::ignore = listOf("%PDF-1.4\n", 0, "a.pdf"); }).contains("PDF"));
        QVERIFY(errorOf([] { std::ignore = listOf("kind,net_a,net_a\nshort,A,B\n"); }).contains("twice"));
        QVERIFY_THROWS_EXCEPTION(MappingNeeded, std::ignore = listOf("Nr;Fehler;Netz\n1;K;CLK\n"));
    }

    void readsOhms() {
        const std::vector<std::pair<QString, std::optional<double>>> cases{
            {"0.4", 0.4},   {"4.7k", 4700},    {"4,7 kΩ", 4700},      {"4K7", 4700},       {"10M", 1e7},
            {"2R2", 2.2},   {"1.5E+03", 1500}, {"1,234.5", 1234.5},   {"1.234,5", 1234.5}, {"1 234,5 Ohm", 1234.5},
            {"5 mΩ", .005}, {"0,123", 0.123},  {"1,234", {}},         {"10m", {}},         {"1,2,3", {}},
            {"nan", {}},    {"12V", {}},       {"1,234,567", 1234567}};
        for (const auto& [text, ohms] : cases) {
            QVERIFY2(parseOhms(text, {}) == ohms, qPrintable(text));
        }
        QCOMPARE(parseOhms("1,234", decimalMarkOf({"1,234", "0,5"})), 1.234);
        QCOMPARE(parseOhms("1,234", decimalMarkOf({"1,234", "0.5"})), 1234);
    }

    void readsTheUsualDates() {
        const QDateTime local({2026, 3, 14}, {15, 9, 0});
        for (const char* text :
             {"2026-03-14T15:09:00", "2026-03-14 15:09", "2026/3/14 15:09", "14.03.2026 15:09", "14.3.26 15:09:00",
              "3/14/2026 3:09 PM", "14/03/2026 15:09", "14-Mar-26 15:09", "March 14, 2026 3:09pm", "20260314150900",
              "Sat Mar 14 15:09:00 2026", "260314150900", "20260314T150900", "2026年3月14日 15:09", "46095.63125"}) {
            QVERIFY2(readingsOfTime(text, {}) == std::vector{local}, text);
        }
        for (const char* text :
             {"2026-03-14T15:09:00Z", "2026-03-14T10:09:00-05:00", "2026-03-14 20:39:00.000 +0530"}) {
            QVERIFY2(readingsOfTime(text, {}) == std::vector{QDateTime({2026, 3, 14}, {15, 9}, QTimeZone::utc())},
                     text);
        }
        QVERIFY(readingsOfTime("31.02.2026", {}).empty());
    }

    void neverGuessesTheOrderOfDayAndMonth() {
        const QByteArray text = "serial,kind,time\nA,pass,01/02/2026\n";
        const QString message = errorOf([&] { std::ignore = listOf(text); });
        QVERIFY2(message.contains("line 2") && message.contains("2026-02-01") && message.contains("2026-01-02"),
                 qPrintable(message));
        QCOMPARE(listOf(text + "B,pass,01/13/2026\n").boards[0].time.date(), QDate(2026, 1, 2));
        QCOMPARE(readFaultList({.bytes = text}, {.dateOrder = DateOrder::DayFirst}).boards[0].time.date(),
                 QDate(2026, 2, 1));
    }

    void mapsAnotherTestersColumns() {
        const FaultFile file{.name = "probe.txt",
                             .bytes = "Flying probe 3\n"
                                      "Barcode;Result;Net_name;X;Y;Net_name;Date;Time\n"
                                      "7;K;CLK;1,0;0,5;GND;14.03.2026;15:09\n"
                                      "7;untested;;;;;14.03.2026;15:09\n"};
        ColumnMapping mapping = suggestMapping(file);
        const ListPreview preview = previewList(file, mapping);
        QCOMPARE(preview.headings.size(), 8);
        QCOMPARE(preview.rows.size(), 2);
        QCOMPARE(preview.columns.at(ListField::NetB), 5);
        QCOMPARE(preview.kindWords, QStringList({"K", "untested"}));

        mapping.kindWords = {{"k", RowMeaning::Short}, {"untested", RowMeaning::Skip}};
        mapping.unit = CoordinateUnit::Inch;
        const QStringList expected{"7/0 short CLK:@25.4000,12.7000 GND"};
        QCOMPARE(describeList(previewList(file, mapping).list), expected);

        const ScratchFolder scratch;
        const ProfileFolder profiles(scratch.filePath("profiles"));
        profiles.save({"Probe 3/α", mapping});
        QVERIFY(profiles.load("probe 3/α").mapping == mapping);
        const FaultList list = readFaultList(file, {.profiles = profiles.all()});
        QCOMPARE(list.profile, "Probe 3/α");
        QCOMPARE(describeList(list), expected);
        QCOMPARE(list.boards[0].time, QDateTime({2026, 3, 14}, {15, 9}));

        QVERIFY(errorOf([&] { std::ignore = profiles.load("other"); }).contains("Probe 3/α"));
        const QString newer = scratch.write("newer.json", R"({"version": 2, "columns": {}})");
        QVERIFY(errorOf([&] { std::ignore = profiles.load(newer); }).contains("newer version"));
        mapping.columns.erase(ListField::Kind);
        QVERIFY(previewList(file, mapping).problem.contains("kind"));
    }

    void mapsAListWithNoHeadings() {
        const ColumnMapping mapping{.columns = {{ListField::Serial, {{}, 0}}, {ListField::PointA, {{}, 2}}},
                                    .skipLines = 1,
                                    .hasHeadings = false,
                                    .defaultKind = RowMeaning::Open};
        QCOMPARE(describeList(readFaultList({.bytes = "Opens\nA  1 U1-1\n B 2   U1-2\n"}, {.mapping = mapping})),
                 QStringList({"A/0 open :U1-1", "B/0 open :U1-2"}));
    }

    void readsAnI3070Log() {
        const QStringList expected{"L-1/1 pass", "L-8/8 short CL{K}1 GND ~RESET; short DATA VCC; open CLK CLK_OUT; "
                                                 "component r1 =47000; component u1 DATA:u1-3"};
        const FaultList list = listOf(wholeLog);
        QCOMPARE(describeList(list), expected);
        QVERIFY(list.diagnostics.empty());
        const TestedBoard& board = list.boards[1];
        QVERIFY(board.inCircuit && board.product == (Product{"lamp", "B"}) && board.panelSerial == "L-1");
        QCOMPARE(board.time, QDateTime({2026, 3, 1}, {8, 15}));
        QCOMPARE(readingOf(board.faults[3]), "47 kΩ (at least 900 Ω)");
        QCOMPARE(describeList(listOf(QByteArray(wholeLog).replace("\n", "\r\n"))), expected);
        QCOMPARE(describeList(listOf(encodedAs("UTF-16BE", wholeLog, QStringConverter::Flag::WriteBom))), expected);
    }

    void aLogCutAnywhereGivesOnlyWholeFaults() {
        const QByteArray whole = wholeLog;
        const FaultList full = listOf(whole);
        for (qsizetype length = 8; length < whole.size(); ++length) {
            const FaultList cut = listOf(whole.left(length));
            QVERIFY(!cut.diagnostics.empty());
            for (std::size_t board = 0; board < cut.boards.size(); ++board) {
                QCOMPARE(cut.boards[board].passed(), full.boards[board].passed());
                for (std::size_t index = 0; index < cut.boards[board].faults.size(); ++index) {
                    QCOMPARE(fingerprintOf(cut.boards[board].faults[index]),
                             fingerprintOf(full.boards[board].faults[index]));
                }
            }
        }
    }

    void mendsADamagedLog() {
        const FaultList list = listOf("{@BATCH|lamp|B\n"
                                      "{@BTEST|A|06|260301081500\n"
                                      "{@BLOCK|c1|01\n{@A-MEA|7|+2.0E+00|ripple{@LIM2|+1.0E+00|+5.0\n"
                                      "{@A-MEA|0|+1.0E+00{@LIM2|+1.5E\n}\n"
                                      "{@TS|1\n{@TS-S|1|0|N\xE4he\n{@TS-D\\9|B|1}}\n{@TS-O|C|CL\x04}\n"
                                      "{@PF|pins|1|2{@PIN\\2|20101|20102}}\n"
                                      "{@BTEST|B|09|260301081600}\n"
                                      "{@BTEST|C|81|260301081700}\n"
                                      "{@BTEST|D|00|260301081800}}");
        QCOMPARE(describeList(list),
                 QStringList({"A/0 component c1 =2; short Nähe B; open C ?; other ?", "B/0 other ?", "D/0 pass"}));
        QVERIFY(!list.boards[0].faults[0].high);
        QCOMPARE(list.diagnostics.size(), 5);
        QVERIFY(errorOf([] {
                    std::ignore = listOf("{@BATCH|a" + QByteArray("{@X").repeated(100'000));
                }).contains("nested"));
    }
};

COPPERTRACE_TEST(FaultListsTest)
#include "fault_lists_test.moc"
