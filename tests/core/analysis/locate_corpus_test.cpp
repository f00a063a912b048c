#include "core/formats/open.h"
#include "core/model/lookup.h"
#include "tests/support/cli_runner.h"
#include "tests/support/planted_faults.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {

class LocateCorpusTest : public QObject {
    Q_OBJECT

    Job m_job;
    PlantedFaults m_faults;

private slots:
    void initTestCase() {
        REQUIRE_CORPUS();
        m_job = openJob({corpusPath("routed/coldfire-panel.ipc")});
        m_faults = readPlantedFaults(m_job.boardOf(m_job.primaryImage()), corpusPath("routed/coldfire.defects.json"));
        QVERIFY(!m_faults.shorts.empty() && !m_faults.opens.empty());
    }

    void ranksPlantedShorts() {
        std::vector<std::size_t> ranks;
        for (const PlantedShort& planted : m_faults.shorts) {
            const ShortSearch search = findShort(m_job.boardOf(m_job.primaryImage()), planted.between);
            ranks.push_back(rankOf(search.suspects, planted.place).value_or(SIZE_MAX));
        }
        const auto percentBefore = [&](std::size_t limit) {
            return 100 * std::ranges::count_if(ranks, [&](std::size_t rank) { return rank < limit; }) /
                   std::ssize(ranks);
        };
        QVERIFY(percentBefore(SIZE_MAX) >= 99);
        QVERIFY(percentBefore(3) >= 90);
        QVERIFY(percentBefore(1) >= 73); // about three in four
    }

    void looksHoldPlantedShortsAsOftenAsTheyClaim() {
        std::array<double, 3> hits{};
        double claimed = 0;
        const double percent = 100.0 / static_cast<double>(m_faults.shorts.size());
        for (const PlantedShort& planted : m_faults.shorts) {
            const auto looks = findShort(m_job.boardOf(m_job.primaryImage()), planted.between).looks;
            const auto hit = std::ranges::find_if(looks, [&](const Look& look) { return isHit(look, planted.place); });
            const auto rank = hit == looks.end() ? std::ptrdiff_t{maxLooks} : hit - looks.begin();
            hits = {hits[0] + (rank < 1 ? percent : 0), hits[1] + (rank < 3 ? percent : 0),
                    hits[2] + (rank < 10 ? percent : 0)};
            claimed += looks.at(0).likelihood * percent;
        }
        QVERIFY(hits[0] >= 42 && hits[1] >= 65 && hits[2] >= 92);
        QVERIFY(std::abs(claimed - hits[0]) <= 5);
    }

    void narrowsPlantedOpens() {
        double spareProbes = 0;
        for (const PlantedOpen& planted : m_faults.opens) {
            const OpenHunt result = hunt(m_job.boardOf(m_job.primaryImage()), planted);
            QVERIFY(result.keptTheBreak);
            QVERIFY(result.last.length <= planted.minLength->scaled(1.5) + 2_mm);
            spareProbes += std::log2(planted.pointCount) + 2 - static_cast<double>(result.probes);
        }
        QVERIFY(spareProbes >= 0);
    }

    void narrowsOpensInAMirroredAndRotatedImage() {
        const Image& image = *std::ranges::find_if(m_job.images, [](const Image& one) {
            return one.placement.mirrored && one.placement.rotation.quarterTurns().value_or(0) % 2 == 1;
        });
        const auto nameOnPanel = [&](PointId id) {
            const TestPoint point = placedPoint(m_job, image, id);
            return QString::asprintf("@%.4f,%.4f,%d", point.position.x.millimetres(), point.position.y.millimetres(),
                                     point.span.first.value);
        };
        for (const PlantedOpen& planted : std::span(m_faults.opens).first(12)) {
            const ConfirmedPlace cut{placedLayer(m_job, image, planted.place.layer),
                                     image.placement.apply(planted.place.position)};
            QStringList arguments{"find-open", m_job.sources[0].path,  "--json", "--from", nameOnPanel(planted.from),
                                  "--to",      nameOnPanel(planted.to)};
            while (true) {
                const QJsonObject result = runCli(arguments).json();
                QVERIFY(rankOf(tracksOf(result), cut));
                const QJsonValue probe = result["next_probe"];
                if (!probe.isObject()) {
                    QVERIFY(result["length"].toDouble() <= 1.5 * planted.minLength->millimetres() + 2);
                    break;
                }
                const Coordinate place{at(probe["x"].toDouble(), probe["y"].toDouble()), {{probe["span"][0].toInt()}}};
                const PointId point = pointsNearest(m_job, place).at(0).point;
                arguments << (planted.nearSide.contains(point) ? "--reaches" : "--misses") << nameOnPanel(point);
            }
        }
    }

private:
    static std::vector<OpenSuspect> tracksOf(const QJsonObject& result) {
        std::vector<OpenSuspect> tracks;
        for (const QJsonValue suspect : result["suspects"].toArray()) {
            const LayerNumber layer{suspect["layer"].toInt()};
            OpenSuspect& track = tracks.emplace_back(OpenSuspect{.span = {layer, layer}});
            for (const QJsonValue vertex : suspect["path"].toArray()) {
                track.path.push_back(at(vertex[0].toDouble(), vertex[1].toDouble()));
            }
        }
        return tracks;
    }
};

COPPERTRACE_TEST(LocateCorpusTest)

} // namespace coppertrace::testing

#include "locate_corpus_test.moc"
