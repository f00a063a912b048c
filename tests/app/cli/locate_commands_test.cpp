#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

// SIG runs from U1-1 on top through a via to J1-1 on layer 3 of 4, and AUX runs beside its first 10 mm.
// Image 2 is mirrored, and so lies from x = 100 down.
constexpr const char* twoNetPanel = R"(P  JOB   LOCATE
P  UNITS CUST 1
P  VER   IPC D 356A
P  IMAGE PRIMARY
327SIG              U1    -1          A01X+010000Y+010000X0400Y0000R000 S2
317SIG              VIA   -    MD0300PA00X+030000Y+010000X0600Y0000R000 S0
317SIG              J1    -1    D0800PA00X+030000Y+020000X1400Y0000R000 S0
327AUX              U1    -2          A01X+010000Y+010600X0400Y0000R000 S2
327FAR              T1    -1          A04X+040000Y+030000X1000Y0000R000 S1
327N/C              U1    -3          A01X+010000Y+009400X0400Y0000R000 S2
378SIG            L01 X200 X10000Y10000 X30000Y10000
378SIG            L03 X200 X30000Y10000 X30000Y20000
378AUX            L01 X200 X10000Y10600 X20000Y10600
P  IMAGE 2
309 MY R000 X+100000Y+000000
999
)";

} // namespace

class LocateCommandsTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    CliResult locate(const QString& command, const QString& options) {
        return runCli(QStringList{command, m_folder.write("panel.ipc", twoNetPanel)} + options.split(u' '));
    }

private slots:
    void shortIsGivenOnThePanel() {
        const QJsonObject plain = locate("find-short", "--net SIG --net AUX --json").json();
        QCOMPARE(plain["suspects"].toArray().size(), 1);
        QCOMPARE(plain["suspects"][0]["nets"], QJsonArray({"SIG", "AUX"}));
        QCOMPARE(plain["suspects"][0]["gap"], 0.2);
        QCOMPARE(plain["suspects"][0]["x"], 10);
        QCOMPARE(plain["suspects"][0]["layer"], 1);
        QCOMPARE(plain["suspects"][0]["likelihood"], 1);
        QCOMPARE(plain["probes"][1]["pin"], "2");

        const QJsonObject turned = locate("find-short", "--net SIG --net AUX --image 2 --json").json();
        QCOMPARE(turned["suspects"][0]["x"], 90);
        QCOMPARE(turned["suspects"][0]["y"], 10.3);
        QCOMPARE(turned["suspects"][0]["layer"], 4);
        QVERIFY(turned["suspects"][0]["path"][0][0].toDouble() > 79);
        QCOMPARE(turned["probes"][1]["probe_side"], "bottom");
    }

    void shortTakesIsolatedPadsAndAssembledBoards() {
        const QJsonObject result = locate("find-short", "--net SIG --point @90,9.4 --board assembled --json").json();
        QCOMPARE(result["image"], 2);
        QCOMPARE(result["suspects"][0]["kind"], "bridge");
        QCOMPARE(result["suspects"][0]["nets"], QJsonArray({"SIG", "U1-3"}));
        QVERIFY(locate("find-short", "--net SIG --net AUX").out.contains("Probe AUX on U1-2"));
    }

    // 0.2 mm of track is 2.46 mΩ a millimetre, and the short is at x = 18, which is 82 in image 2.
    void readingsMoveTheLook() {
        const auto withReadings = [&](const QStringList& options) {
            return runCli(QStringList{"find-short", m_folder.write("panel.ipc", twoNetPanel), "--net", "SIG", "--net",
                                      "AUX", "--image", "2", "--json"} +
                          options);
        };
        const QJsonObject result =
            withReadings({"--reading", "U1-1 U1-2 0,5384", "--reading", "@70,10 U1-2 548.4 mΩ"}).json();
        QVERIFY(std::abs(result["looks"][0]["x"].toDouble() - 82) < 1);
        QCOMPARE(result["looks"][0]["layer"], 4);
        QVERIFY(result["looks"][0]["where"].toString().contains("U1"));
        QCOMPARE(result["status"], "done");
        QVERIFY(result["next_reading"].isNull() && result["drive"].isNull());

        const QJsonObject volts = withReadings({"--meter", "volts"}).json();
        QCOMPARE(volts["drive"]["b"]["pin"], "2");
        QCOMPARE(volts["drive"]["safe_amps"], 0.5); // by SIG's track on an inner layer

        for (const auto& [option, value, cause] :
             {std::tuple("--reading", "U1-1 U1-2", "two points and a value"),
              std::tuple("--reading", "U1-1 T1-1 1", "none of the shorted nets"),
              std::tuple("--voltage", "U1-1 J1-1 -0.001", "needs a drive"),
              std::tuple("--resolution", "0", "above zero"), std::tuple("--meter", "amps", "ohms")}) {
            const CliResult refused = withReadings({option, value});
            QCOMPARE(refused.status, 2);
            QVERIFY2(refused.messages.contains(cause), qPrintable(refused.messages));
        }
    }

    void openNarrowsOnThePanel() {
        const QJsonObject first = locate("find-open", "--from U1-1 --to J1-1 --image 2 --json").json();
        QCOMPARE(first["status"], "narrowing");
        QCOMPARE(first["next_probe"]["x"], 70);

        const QJsonObject last = locate("find-open", "--from U1-1 --to J1-1 --reaches @70,10 --json").json();
        QVERIFY(last["next_probe"].isNull());
        QVERIFY(std::abs(last["length"].toDouble() - 9.5) <= 0.5);
        QCOMPARE(last["suspects"][0]["kind"], "track");
        QCOMPARE(last["suspects"][0]["layer"], 2);
        QCOMPARE(last["looks"][0]["layer"], 2);
        QCOMPARE(last["suspects"][0]["path"][0][0], 70);
        QCOMPARE(last["suspects"][1]["kind"], "via");
        QCOMPARE(last["suspects"][1]["span"], QJsonArray({2, 4}));

        QCOMPARE(locate("find-open", "--from U1-1 --to J1-1 --board assembled --json").json()["suspects"][0]["kind"],
                 "joint");
        QVERIFY(locate("find-open", "--from U1-1 --to J1-1 --reaches J1-1").out.contains("contradict"));
    }

    void badQuestionsAreErrors() {
        for (const char* options : {"--net SIG", "--net SIG --net SIG", "--net SIG --net AXU",
                                    "--net SIG --net AUX --board wet", "--point @10,10 --point @90,10.6"}) {
            QCOMPARE(locate("find-short", options).status, 2);
        }
        for (const char* options : {"--from U1-1", "--from U1-1 --to U1-1", "--from U1-1 --to U1-2",
                                    "--from @10,10 --to @70,20", "--from U1-1 --to J1-1 --misses T1-1"}) {
            QCOMPARE(locate("find-open", options).status, 2);
        }
    }
};

COPPERTRACE_TEST(LocateCommandsTest)

} // namespace coppertrace::testing

#include "locate_commands_test.moc"
