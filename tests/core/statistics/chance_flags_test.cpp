#include "core/repair/intake/import.h"
#include "core/statistics/flags.h"
#include "core/store/database.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <random>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

constexpr int combNets = 30;
constexpr int combImages = 6;

// Net Nk is a track from x = 0 to 30 mm at y = k mm, so it can short only to the next.
Job combPanel() {
    BoardBuilder board;
    for (int net = 0; net < combNets; ++net) {
        const QString name = QString("N%1").arg(net);
        board.roundPad(name, QString("J1-%1").arg(net + 1), at(0, net), 0.5_mm);
        board.roundPad(name, QString("J2-%1").arg(net + 1), at(30, net), 0.5_mm);
        board.track(name, 1, {at(0, net), at(30, net)});
    }
    std::vector<Placement> images;
    for (int image = 1; image < combImages; ++image) {
        images.push_back({.offset = at(40 * image, 0)});
    }
    return board.job(images);
}

// Each lot has a day of its own in one log.
class RandomLots {
public:
    using Plant = std::function<void(int panel, TestedBoard&)>;

    RandomLots() { m_log.database().run("PRAGMA synchronous = OFF"); }

    int below(int limit) { return int(m_random() % unsigned(limit)); }

    ReportedFault randomFault() {
        const int net = below(combNets - 1);
        return below(2) == 0 ? ReportedFault{FaultKind::Open, {{QString("N%1").arg(below(combNets))}}} : shortAt(net);
    }

    static ReportedFault shortAt(int net) {
        return {FaultKind::Short, {{QString("N%1").arg(net)}, {QString("N%1").arg(net + 1)}}};
    }

    // Every fault is repaired at a random place on its net, or else at `planted` for one in four.
    std::vector<Flag> flagsOfNext(int panels, int percentFailing, bool withPasses, const Plant& plant = {},
                                  std::optional<Point> planted = {}) {
        m_day = m_day.addDays(1);
        FaultList list{.name = m_day.toString(Qt::ISODate), .modified = QDateTime(m_day, {12, 0})};
        for (int index = 0; index < panels * combImages; ++index) {
            TestedBoard board{.serial = list.name + QString("/%1").arg(index),
                              .image = 1 + index % combImages,
                              .time = list.modified,
                              .line = index + 1};
            while (below(100) < percentFailing) {
                board.faults.push_back(randomFault());
            }
            if (plant) {
                plant(index / combImages, board);
            }
            if (withPasses || !board.passed()) {
                list.boards.push_back(std::move(board));
            }
        }
        importList(m_log, m_logged, std::move(list));
        int count = 0;
        for (const ListedFault& fault : listFaults(m_log, m_logged, {.dates = {m_day, m_day}})) {
            const Point anywhere = at(below(300) / 10.0, fault.title.section(' ', 0, 0).mid(1).toInt());
            recordVerdict(m_log, *m_logged.frameOf(m_job.primaryImage()), fault.key,
                          {.place = ConfirmedPlace{{1}, planted && ++count % 4 == 0 ? *planted : anywhere}}, {});
        }
        return statisticsOf(m_log, m_logged, {m_day, m_day}).flags;
    }

private:
    Job m_job = combPanel();
    RepairLog m_log{LogLocation::temporary()};
    LoggedJob m_logged = recogniseJob(m_log, m_job);
    std::mt19937 m_random{2026};
    QDate m_day{2026, 1, 1};
};

} // namespace

class ChanceFlagsTest : public QObject {
    Q_OBJECT

private slots:
    void binomialTailEqualsArithmetic() {
        QCOMPARE(chanceOfAtLeast(8, 10, 0.5), (45.0 + 10 + 1) / 1024);
        QCOMPARE(chanceOfAtLeast(2, 3, 0.1), 3 * 0.01 * 0.9 + 0.001);
        QCOMPARE(chanceOfAtLeast(5, 10, 0.5), 1.0);
        QCOMPARE(chanceOfAtLeast(4, 3, 0.5), 0.0);
    }

    void randomFaultsAreFlaggedInUnderFivePercentOfLots() {
        constexpr int lots = 200;
        RandomLots random;
        int flagged = 0;
        for (int lot = 0; lot < lots; ++lot) {
            flagged += random.flagsOfNext(4 + random.below(20), 10 + random.below(30), lot % 2 == 0).empty() ? 0 : 1;
        }
        qInfo("%d of %d lots flagged", flagged, lots);
        QVERIFY(flagged * 20 < lots);
    }

    void aPlantedFaultIsFlaggedOnItsImage() {
        RandomLots random;
        for (int lot = 0; lot < 20; ++lot) {
            const int net = random.below(combNets - 1);
            const int image = 1 + random.below(combImages);
            const auto flags = random.flagsOfNext(16, 20, lot % 2 == 0, [&](int panel, TestedBoard& board) {
                if (board.image == image && panel % 2 == 0) {
                    board.faults.push_back(RandomLots::shortAt(net));
                }
            });
            const auto flag = std::ranges::find(flags, FlagKind::RepeatedFault, &Flag::kind);
            QVERIFY(flag != flags.end());
            QCOMPARE(flag->filter.image, image);
            QVERIFY(flag->title.split(' ').contains(QString("N%1").arg(net)));
            QVERIFY(flag->boards >= 8);
        }
    }

    void aWeakImageIsFlagged() {
        RandomLots random;
        const auto flags = random.flagsOfNext(40, 10, true, [&](int panel, TestedBoard& board) {
            if (board.image == 5 && panel % 2 == 0) {
                board.faults.push_back(random.randomFault());
            }
        });
        QCOMPARE(flags.size(), 1U);
        QCOMPARE(flags[0].kind, FlagKind::FailingImage);
        QCOMPARE(flags[0].filter.image, 5);
    }

    void aPlaceIsFlaggedWhateverItsNets() {
        const auto flags = RandomLots().flagsOfNext(30, 25, true, {}, at(12, 7));
        QCOMPARE(flags.size(), 1U);
        QCOMPARE(flags[0].kind, FlagKind::RepeatedPlace);
        QVERIFY(distance(flags[0].filter.around.value().position, at(12, 7)) <= 1_mm);
    }
};

COPPERTRACE_TEST(ChanceFlagsTest)
#include "chance_flags_test.moc"
