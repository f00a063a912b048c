#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

class CommandLineTest : public QObject {
    Q_OBJECT

    [[nodiscard]] CliResult onSample(const QString& command, const QStringList& options = {}) const {
        return runCli(QStringList{command, m_folder.write("sample.ipc", sampleBoard())} + options);
    }

    ScratchFolder m_folder;

private slots:
    void infoCountsImageOneAndBoundsThePanel() {
        const QJsonObject info = onSample("info", {"--json"}).json();
        QCOMPARE(info["format"].toString(), QString("ipc-d-356a"));
        const std::vector<std::pair<QString, int>> counts{
            {"layers", 4}, {"images", 2}, {"nets", 3}, {"points", 8}, {"conductors", 3}};
        for (const auto& [key, count] : counts) {
            QCOMPARE(info[key].toInt(), count);
        }
        QCOMPARE(info["bounds"].toArray(), (QJsonArray{0, 0, 100, 30}));
    }

    void pointsListsEveryImageAsPlaced() {
        QCOMPARE(onSample("points", {"--json"}).json()["points"].toArray().size(), 16);
        const QJsonArray points =
            onSample("points", {"--json", "--image", "2", "--net", "DATA"}).json()["points"].toArray();
        QCOMPARE(points.size(), 2);
        const QJsonObject pin = points[0].toObject();
        QCOMPARE(pin["x"].toDouble(), 90.0);
        QCOMPARE(pin["side"].toString(), QString("bottom"));
        QCOMPARE(pin["span"].toArray(), (QJsonArray{4, 4}));
        QCOMPARE(pin["pads"].toArray()[0].toObject()["masked"], QJsonValue(false));
        QCOMPARE(points[1].toObject()["drill"].toDouble(), 0.8);
    }

    void traceFollowsAPointIntoItsImage() {
        const QJsonObject trace = onSample("trace", {"--json", "--point", "@70,14"}).json();
        QCOMPARE(trace["net"].toString(), QString("DATA"));
        QCOMPARE(trace["image"].toInt(), 2);
        QCOMPARE(trace["length"].toDouble(), 20.0);
        QCOMPARE(trace["routed"], QJsonValue(true));
        QCOMPARE(onSample("trace", {"--json", "--net", "<b>&X"}).json()["routed"], QJsonValue(false));
        QVERIFY(onSample("trace", {"--json", "--point", "TP1-1"}).json()["net"].isNull());
    }

    void mistakesExitWithTwoAndSayWhy_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("said");
        QTest::newRow("command") << QStringList{"trase"} << "trace";
        QTest::newRow("option") << QStringList{"info", "--jsn"} << "jsn";
        QTest::newRow("net") << QStringList{"points", "--net", "DATE"} << "DATA";
        QTest::newRow("image") << QStringList{"trace", "--net", "CLK", "--image", "3"} << "from 1 to 2";
        QTest::newRow("units") << QStringList{"info", "--units", "cubit"} << "inch, mm";
        QTest::newRow("neither") << QStringList{"trace"} << "--net or --point";
    }

    void mistakesExitWithTwoAndSayWhy() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, said);
        const CliResult result = onSample(arguments.front(), arguments.mid(1));
        QCOMPARE(result.status, 2);
        QCOMPARE(result.out, QString());
        QVERIFY2(result.messages.contains(said), qPrintable(result.messages));
    }

    void helpAndVersionNeedNoFile() {
        QVERIFY(runCli({"--help"}).out.contains("render"));
        QVERIFY(runCli({"trace", "--help"}).out.contains("--point"));
        QCOMPARE(runCli({"--version"}).out, QString("coppertrace-cli " COPPERTRACE_VERSION "\n"));
    }
};

COPPERTRACE_TEST(CommandLineTest)

} // namespace
} // namespace coppertrace::testing

#include "command_line_test.moc"
