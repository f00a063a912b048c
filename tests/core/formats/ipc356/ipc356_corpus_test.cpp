#include "core/model/lookup.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

#include <QFile>

#include <map>
#include <set>

using namespace coppertrace;
using namespace coppertrace::testing;

class Ipc356CorpusTest : public QObject {
    Q_OBJECT

    static QList<QByteArray> linesOf(const QString& relative) {
        QFile file(corpusPath(relative));
        return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().split('\n') : QList<QByteArray>();
    }

    static std::map<NetId, Length> trackLengths(const Board& board) {
        std::map<NetId, Length> lengths;
        for (const Feature& feature : board.features) {
            lengths[feature.net] += feature.kind == FeatureKind::Track ? feature.shape.pathLength() : Length();
        }
        return lengths;
    }

    // Of the long side, from 0 up to 180; of either side of a square, up to 90.
    static double directionOf(const Pad& pad) {
        return std::fmod(pad.rotation.degrees() + (pad.height > pad.width ? 90 : 0),
                         pad.width == pad.height ? 90 : 180);
    }

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void everyFileGivesItsFigures() {
        const QList<QByteArray> rows = linesOf("ipc356/expected.tsv").mid(1);
        QVERIFY(!rows.isEmpty());
        for (const QByteArray& row : rows) {
            const QString name = row.split('\t')[0];
            const Job job = openJob({corpusPath("ipc356/" + name)});
            const Board& board = primaryBoard(job);
            std::set<QString> nets;
            std::set<std::pair<NetId, Point>> places;
            for (const TestPoint& point : board.points) {
                if (point.net && (!point.hole || point.hole->plated)) {
                    nets.insert(board.nets[point.net].name);
                    places.emplace(point.net, point.position);
                }
            }
            QCOMPARE(QString("%1\t%2\t%3").arg(name).arg(nets.size()).arg(places.size()), row.trimmed());
            QCOMPARE(job.sources[0].exporter, name.section('-', 0, 0).replace("pcbrnd", "geda"));
            QVERIFY2(warningsOf(job).size() == (nets.empty() ? 1 : 0), qPrintable(name + warningsOf(job).join('\n')));
        }
    }

    void aNetlistWithItsNtdEqualsTheFullFile_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"stickhub", "pic-programmer", "coldfire"}) {
            QTest::newRow(name) << name;
        }
    }
    void aNetlistWithItsNtdEqualsTheFullFile() {
        QFETCH(QString, name);
        const Job pair = openJob({corpusPath("routed/" + name + ".d356")});
        const Job full = openJob({corpusPath("routed/" + name + ".ipc")});
        QCOMPARE(warningsOf(pair) + warningsOf(full), QStringList());
        std::map<NetId, Length> bound = trackLengths(primaryBoard(pair));
        for (const auto& [net, length] : trackLengths(primaryBoard(full))) {
            if (!length.isZero()) {
                QCOMPARE(bound[resolveNet(primaryBoard(pair), primaryBoard(full).nets[net].name)], length);
            }
        }
        int compared = 0;
        for (const TestPoint& point : primaryBoard(full).points) {
            for (const TestPoint& other : primaryBoard(pair).points) {
                if (distance(point.position, other.position) < 0.01_mm && point.access == other.access &&
                    !point.pads.empty() && point.pads[0].width != point.pads[0].height) {
                    QVERIFY2(
                        std::abs(std::remainder(directionOf(other.pads.at(0)) - directionOf(point.pads[0]), 180)) <= 1,
                        qPrintable(point.name()));
                    ++compared;
                }
            }
        }
        QVERIFY(compared > 10);
    }

    void panelPointsLandWhereTheStepRecordsPutThem() {
        for (const char* name : {"routed/stickhub-panel.ipc", "routed/coldfire-panel.ipc"}) {
            const Job job = openJob({corpusPath(name)});
            QCOMPARE(job.imageCount(), 6);
            int number = 1;
            for (const QByteArray& line : linesOf(name)) {
                if (!line.startsWith("309")) {
                    continue;
                }
                const Image& image = *job.image(++number);
                const bool mirrored = line.mid(4, 2) == "MY";
                const Length unit = Length::fromNanometres(2540);
                const Point offset{unit * line.mid(13, 7).toInt(), unit * line.mid(21, 7).toInt()};
                for (const PointId id : primaryBoard(job).points.ids()) {
                    const TestPoint& point = primaryBoard(job).points[id];
                    Point expected{mirrored ? -point.position.x : point.position.x, point.position.y};
                    for (int turned = 0; turned < line.mid(8, 3).toInt(); turned += 90) {
                        expected = {expected.y, -expected.x};
                    }
                    const TestPoint placed = placedPoint(job, image, id);
                    QCOMPARE(placed.position, expected + offset);
                    QCOMPARE(placed.comesOutOn(mirrored ? Side::Bottom : Side::Top), point.comesOutOn(Side::Top));
                }
            }
            QCOMPARE(number, 6);
            QVERIFY(!job.boardOf(*job.image(0)).outlines.empty());
        }
    }

    void twoAltiumReportsMakeOneJob() {
        const QString fabrication = corpusPath("ipc356/altium-passport-main-fab.ipc");
        const Job alone = openJob({fabrication});
        const Job both = openJob({corpusPath("ipc356/altium-passport-main-assy.ipc"), fabrication});
        QCOMPARE(describePoints(primaryBoard(both)), describePoints(primaryBoard(alone)));
        QCOMPARE(describeTracks(primaryBoard(both)), describeTracks(primaryBoard(alone)));
        QCOMPARE(primaryBoard(both).declaredAdjacency->size(), 1593U);
        QCOMPARE(warningsOf(both), QStringList());
    }

    void theTracksOfAnotherBoardAreRefused() {
        const auto bytesOf = [](const char* name) { return linesOf(name).join('\n'); };
        for (const char* tracks : {"routed/stickhub.ntd", "routed/pic-programmer.ntd"}) {
            QVERIFY(refusalOf({bytesOf("routed/coldfire.d356"), bytesOf(tracks)}).contains("does not belong"));
        }
    }
};

COPPERTRACE_TEST(Ipc356CorpusTest)
#include "ipc356_corpus_test.moc"
