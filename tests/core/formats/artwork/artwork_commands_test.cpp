#include "tests/core/formats/artwork/fab_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class ArtworkCommandsTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    [[nodiscard]] static QJsonObject entryOf(const QJsonObject& info, const QString& file) {
        for (const auto& entry : info["artwork"].toArray()) {
            if (entry.toObject()["file"] == file) {
                return entry.toObject();
            }
        }
        return {};
    }

private slots:
    void initTestCase() {
        FabBuilder fab(4);
        fab.setOrigin({10, -2.5});
        fab.pad("A", "R1-1", {0, 0}).pad("A", "R2-1", {8, 0}).pad("B", "R1-2", {0, 3}).via("B", {5, 3});
        fab.layer(1).stroke({{0, 0}, {8, 0}}).stroke({{0, 3}, {5, 3}});
        for (const Input& file : fab.files()) {
            m_folder.write(file.name, file.bytes);
        }
    }

    void infoListsTheArtworkOfAFolder() {
        const QJsonObject info = runCli({"info", m_folder.path(), "--json"}).json();
        QCOMPARE(info["copper"].toString(), "all");
        QCOMPARE(info["artwork_offset"].toArray(), QJsonArray({10, -2.5}));
        QCOMPARE(info["artwork_fit"].toObject()["agreeing_nets"].toInt(), 2);
        QCOMPARE(entryOf(info, "board-L3.gbr")["layer"].toInt(), 3);
        QCOMPARE(entryOf(info, "board.drl")["role"].toString(), "drill");
        QVERIFY(entryOf(info, "board.drl")["layer"].isNull());
        QVERIFY(runCli({"info", m_folder.path()}).out.contains("board-L3.gbr, copper layer 3"));
    }

    void artworkIsTakenOnlyWhereAsked() {
        const QString netlist = m_folder.filePath("board.ipc");
        for (const QStringList& arguments : {QStringList{netlist}, QStringList{m_folder.path(), "--no-artwork"}}) {
            const QJsonObject info = runCli(QStringList{"info", "--json"} + arguments).json();
            QCOMPARE(info["copper"].toString(), "none");
            QCOMPARE(info["artwork"].toArray(), QJsonArray());
            QVERIFY(info["artwork_offset"].isNull());
        }
        QCOMPARE(
            runCli({"trace", netlist, "--with", m_folder.path(), "--net", "A", "--json"}).json()["length"].toDouble(),
            8);
        const QJsonObject topOnly =
            runCli({"info", netlist, "--with", m_folder.filePath("board-L1.gbr"), "--json"}).json();
        QCOMPARE(topOnly["copper"].toString(), "tracks");
    }

    void optionsOverrideWhatWasDetected() {
        const QJsonObject info =
            runCli({"info", m_folder.path(), "--layer", "board-L3.gbr=2", "--negative", "board-L3.gbr", "--json"})
                .json();
        QCOMPARE(entryOf(info, "board-L3.gbr")["layer"].toInt(), 2);
        QCOMPARE(entryOf(info, "board-L3.gbr")["negative"].toBool(), true);
        QCOMPARE(entryOf(info, "board-L2.gbr")["layer"].toInt(), 3);
    }

    void aWrongOptionIsAnError_data() {
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<QString>("words");
        QTest::newRow("no number") << QStringList{"--layer", "board-L3.gbr"} << "takes a file and a layer number";
        QTest::newRow("no such file") << QStringList{"--negative", "nothing.gbr"} << "nothing.gbr";
        QTest::newRow("both") << QStringList{"--negative", "a", "--positive", "a"} << "both negative and positive";
    }

    void aWrongOptionIsAnError() {
        QFETCH(QStringList, options);
        QFETCH(QString, words);
        const CliResult result = runCli(QStringList{"info", m_folder.path()} + options);
        QCOMPARE(result.status, 2);
        QVERIFY2(result.messages.contains(words), qPrintable(result.messages));
    }
};

COPPERTRACE_TEST(ArtworkCommandsTest)
#include "artwork_commands_test.moc"
