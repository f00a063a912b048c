#include "core/demo/demo_job.h"
#include "core/formats/open.h"
#include "core/review/artwork_result.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QFile>

namespace coppertrace::testing {
namespace {

class SampleFilesTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void initTestCase() { QCOMPARE(runCli({"demo", m_folder.path()}).status, 0); }

    void nothingIsOverwritten() {
        const ScratchFolder folder;
        folder.write("lot7.csv", "mine");
        const CliResult result = runCli({"demo", folder.path()});
        QCOMPARE(result.status, 2);
        QVERIFY(result.messages.contains("lot7.csv"));
        QVERIFY(!QFile::exists(folder.filePath("board.ipc")));
    }

    void everyNetOfThePackageAgreesWithItsArtwork() {
        const Job demo = makeDemoJob();
        const std::size_t nets = demo.boardOf(demo.primaryImage()).nets.size();
        const Job package = openJob({m_folder.filePath("fab")});
        QCOMPARE(ArtworkResult::of(package)->summary, QString("%1 of %1 nets agree with the artwork.").arg(nets));
        QVERIFY(!ArtworkResult::of(demo));
    }

    void aStrokeAcrossThePackageIsNamedInTheResult() {
        const ScratchFolder folder;
        QCOMPARE(runCli({"demo", folder.path()}).status, 0);
        const Job demo = makeDemoJob();
        const Board& board = demo.boardOf(demo.primaryImage());
        QByteArray stroke = "%ADD999C,0.1*%D999*";
        QStringList nets;
        for (const char* pin : {"U1-24", "U1-25"}) {
            const TestPoint& point = *std::ranges::find(board.points, QString(pin), &TestPoint::name);
            stroke += QString("X%1Y%2D0%3*")
                          .arg(point.position.x.nanometres())
                          .arg(point.position.y.nanometres())
                          .arg(2 - nets.size())
                          .toLatin1();
            nets << board.nets[point.net].name;
        }
        QFile top(folder.filePath("fab/logger-copper-1.gbr"));
        QVERIFY(top.open(QIODevice::ReadOnly));
        folder.write("fab/logger-copper-1.gbr", top.readAll().replace("M02*", stroke + "M02*"));

        const ArtworkResult result = *ArtworkResult::of(openJob({folder.filePath("fab")}));
        QCOMPARE(result.disagreeingNets, 2U);
        QVERIFY2(result.summary.contains(nets[0]) && result.summary.contains(nets[1]), qPrintable(result.summary));
    }

    void theRevisionMovesOnePinAndRenamesOneNet() {
        const CliResult result =
            runCli({"compare", m_folder.filePath("board.ipc"), m_folder.filePath("revision-c.ipc"), "--json"});
        QStringList kinds;
        for (const auto change : result.json()["changes"].toArray()) {
            kinds << change.toObject()["kind"].toString();
        }
        QCOMPARE(kinds, (QStringList{"moved", "renamed"}));
    }
};

COPPERTRACE_TEST(SampleFilesTest)

} // namespace
} // namespace coppertrace::testing

#include "sample_files_test.moc"
