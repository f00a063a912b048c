#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "tests/core/formats/ipc2581/ipc2581_fixture.h"
#include "tests/support/cli_runner.h"

#include <QFile>

#include <map>
#include <set>

namespace coppertrace::testing {
namespace {

Job corpusJob(const QString& file) {
    return openJob({corpusPath("ipc2581/" + file)});
}

// Empty where no two nets touch.
QString firstContactBetweenNets(const Board& board) {
    const auto& copper = board.derived<CopperMap>();
    QString contact;
    for (const FeatureId id : copper.ids()) {
        const Feature& one = copper[id];
        copper.visit(one.layer, one.shape.bounds(), [&](FeatureId otherId) {
            const Feature& other = copper[otherId];
            if (otherId > id && one.net && other.net && one.net != other.net && touches(one.shape, other.shape)) {
                contact = board.nets[one.net].name + " and " + board.nets[other.net].name;
            }
        });
    }
    return contact;
}

QString firstPartAwayFromItsPads(const Board& board) {
    std::map<PartId, Box> pads;
    for (const TestPoint& point : board.points) {
        if (point.part) {
            pads[point.part].include(point.position);
        }
    }
    for (const auto& [part, box] : pads) {
        if (!Polygon({board.parts[part].outline}).bounds().grown(0.3_mm).contains(box.centre())) {
            return board.parts[part].ref;
        }
    }
    return {};
}

// Sorted, with an empty name for an island without a net.
QStringList netsOfLargeIslands(const Job& job, const QString& layerName) {
    const Board& board = job.boards.front();
    const auto& copper = board.derived<CopperMap>();
    QStringList nets;
    for (const FeatureId id : copper.ids()) {
        const Feature& feature = copper[id];
        const auto* island = std::get_if<Polygon>(&feature.shape.core);
        if (job.layers[feature.layer.index()].name == layerName && island && island->area() > 50) {
            nets << (feature.netInferred ? board.nets[feature.net].name : QString());
        }
    }
    nets.sort();
    return nets;
}

} // namespace

class Ipc2581CorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS() }

    void givesTheExpectedNetsOrRefuses_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("nets");
        QTest::addColumn<int>("pins");
        QFile table(corpusPath("ipc2581/expected.tsv"));
        QVERIFY(table.open(QIODevice::ReadOnly | QIODevice::Text));
        table.readLine();
        while (!table.atEnd()) {
            const QByteArrayList cells = table.readLine().trimmed().split('\t');
            QTest::newRow(cells[0]) << QString(cells[0]) << cells[1].toInt() << cells[2].toInt();
        }
    }

    void givesTheExpectedNetsOrRefuses() {
        QFETCH(QString, file);
        QFETCH(int, nets);
        QFETCH(int, pins);
        const CliResult result = runCli({"points", corpusPath("ipc2581/" + file), "--image", "1", "--json"});
        if (nets == 0) {
            QVERIFY(result.status == 2 && result.messages.contains("holds only") &&
                    result.messages.contains("USERDEF"));
            return;
        }
        std::map<QString, std::set<std::pair<QString, QString>>> pinsByNet;
        for (const auto& value : result.json()["points"].toArray()) {
            const QJsonObject point = value.toObject();
            if (point["net"].isString() && !point["pin"].toString().isEmpty()) {
                pinsByNet[point["net"].toString()].emplace(point["ref"].toString(), point["pin"].toString());
            }
        }
        std::erase_if(pinsByNet, [](const auto& net) { return net.second.size() < 2; });
        QCOMPARE(std::ssize(pinsByNet), nets);
        for (const auto& [net, joined] : pinsByNet) {
            pins -= static_cast<int>(joined.size());
        }
        QCOMPARE(pins, 0);

        // A pad turned or mirrored wrongly, or a via that reaches a plane, would make two nets touch.
        const Job job = corpusJob(file);
        QCOMPARE(firstContactBetweenNets(job.boardOf(job.primaryImage())), QString());
        QCOMPARE(firstPartAwayFromItsPads(job.boardOf(job.primaryImage())), QString());
        QVERIFY(!reports(job, Severity::Error, "") && !reports(job, Severity::Warning, "netlist"));
    }

    void placesTwelveBoardsInsideThePanel() {
        const Job job = corpusJob("altium-wifi-panel.xml");
        QCOMPARE(job.imageCount(), 12);
        const Polygon frame({job.boardOf(*job.image(0)).outlines.front().vertices});
        const Board& board = job.boardOf(job.primaryImage());
        const PointId pin(&pointNamed(board, "U2-31") - board.points.data());
        for (int row = 0; row < 3; ++row) {
            for (int column = 0; column < 4; ++column) {
                const Image& image = *job.image(1 + row * 4 + column);
                QVERIFY(distance(placedPoint(job, image, pin).position, at(40.4 + 28.8 * column, 56.925 + 34 * row)) <
                        0.001_mm);
                QVERIFY(encloses(frame, Shape{Polygon({board.outlines.front().vertices})}.placed(image.placement)));
            }
        }
    }

    void infersTheNetsOfNegativePlanes() {
        const Job split = corpusJob("allegro17-testcase1-full.xml.gz");
        QCOMPARE(netsOfLargeIslands(split, "GND2"), (QStringList{"FG1", "FG2", "GND", "UN40CCAP114PA0"}));
        QCOMPARE(netsOfLargeIslands(split, "VCC"), QStringList{"P3P3V"});
        QCOMPARE(netsOfLargeIslands(split, "VCC2"), (QStringList{"P1P8V", "VEE"}));
        const Job spoked = corpusJob("allegro17-testcase10-full.xml.gz");
        QCOMPARE(netsOfLargeIslands(spoked, "GND1"), QStringList{"GND"});
        QCOMPARE(netsOfLargeIslands(spoked, "PWR3"), QStringList{"GND"});
        QCOMPARE(netsOfLargeIslands(spoked, "PWR2"), QStringList{QString()});
    }

    void agreesWithTheSameBoardInIpc356() {
        const Job xmlJob = corpusJob("kicad10-picprogrammer.xml");
        const Job netlistJob = openJob({corpusPath("routed/pic-programmer.d356")});
        const Board& xml = xmlJob.boards.front();
        const Board& netlist = netlistJob.boards.front();
        const Point offset = pointNamed(xml, "U1-1").position - pointNamed(netlist, "U1-1").position;
        const auto pointsOnNets = [](const Board& board) {
            return std::ranges::count_if(board.points,
                                         [](const TestPoint& point) { return static_cast<bool>(point.net); });
        };
        QCOMPARE(pointsOnNets(xml), pointsOnNets(netlist));

        std::map<NetId, NetId> toXml;
        std::map<NetId, NetId> toNetlist;
        for (const TestPoint& point : netlist.points) {
            const auto twin = std::ranges::find_if(xml.points, [&](const TestPoint& other) {
                return distance(other.position, point.position + offset) < 0.005_mm;
            });
            QVERIFY2(twin != xml.points.end() && twin->access == point.access, qPrintable(point.name()));
            QVERIFY(toXml.try_emplace(point.net, twin->net).first->second == twin->net);
            QVERIFY(toNetlist.try_emplace(twin->net, point.net).first->second == point.net);
        }
    }
};

COPPERTRACE_TEST(Ipc2581CorpusTest)

} // namespace coppertrace::testing

#include "ipc2581_corpus_test.moc"
