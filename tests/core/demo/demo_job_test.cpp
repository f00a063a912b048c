#include "core/analysis/adjacency/audit.h"
#include "core/analysis/checks/check.h"
#include "core/analysis/connectivity/pieces.h"
#include "core/demo/demo_job.h"
#include "core/model/lookup.h"
#include "tests/support/testing.h"

#include <set>

namespace coppertrace::testing {

class DemoJobTest : public QObject {
    Q_OBJECT

    const Job m_job = makeDemoJob();
    const Board& m_board = m_job.boardOf(m_job.primaryImage());

private slots:
    void everyNetIsOnePieceWithSeveralPins() {
        for (const Board& board : m_job.boards) {
            for (const NetId net : board.nets.ids()) {
                const std::vector<CopperPiece> pieces = piecesOf(board, net);
                QVERIFY2(pieces.size() == 1, qPrintable(board.nets[net].name));
                QVERIFY2(std::ranges::count_if(pieces[0].points, [&](PointId id) { return !board.points[id].via; }) > 1,
                         qPrintable(board.nets[net].name));
            }
        }
    }

    void noTwoNetsBreakTheDesignRule() {
        for (const Board& board : m_job.boards) {
            for (const NearPair& pair : computeAdjacency(board, {.isolatedPads = true}).pairs) {
                QVERIFY2(pair.gap.width >= 0.15_mm, qPrintable(keyOf(board, pair.a, pair.b)));
            }
        }
        QCOMPARE(summaryOf(checkJob(m_job, {.minimumGap = 0.15_mm})), "No findings.");
    }

    void tracksRunAtMultiplesOf45Degrees() {
        for (const Feature& feature : m_board.features) {
            if (feature.kind == FeatureKind::Track) {
                const auto [start, end] = std::get<Segment>(feature.shape.core);
                const Length across = (end.x - start.x).abs();
                const Length up = (end.y - start.y).abs();
                QVERIFY2(across.isZero() || up.isZero() || across == up, qPrintable(m_board.nets[feature.net].name));
            }
        }
    }

    void theAdjacencyListMissesFourPairs() {
        const AdjacencyAudit audit = auditAdjacency(m_board, computeAdjacency(m_board), defaultAdjacencyDistance);
        QCOMPARE(audit.missingCount, 4U);
        QVERIFY(audit.surplus.empty());
        QVERIFY(audit.notices.isEmpty());
    }

    void theFirstNetHasPinsAndViasOnBothSides() {
        const NetId net = resolveNet(m_board, demoNetName());
        std::multiset<Access> access;
        for (const TestPoint& point : m_board.points) {
            if (point.net == net) {
                access.insert(point.access);
            }
        }
        QVERIFY(access.count(Access::Top) >= 3 && access.count(Access::Both) >= 2 && access.contains(Access::Bottom));
    }

    void thePanelHasSixImagesWithChannelsOfTheirOwn() {
        QCOMPARE(m_job.imageCount(), 6);
        QCOMPARE(std::ranges::count_if(m_job.images, [](const Image& image) { return image.placement.mirrored; }), 1);
        const auto hits = m_board.derived<NameIndex>().channels("C126");
        QCOMPARE(hits.size(), 1U);
        const TestPoint pad = placedPoint(m_job, *m_job.image(hits[0].image), hits[0].point);
        QCOMPARE(pad.access, Access::Bottom);
        QCOMPARE(pad.assignments.at(0).side, Side::Bottom);
        QCOMPARE(pad.assignments.at(0).position, pad.position);
    }

    void isTheSameEveryTime() {
        const Job again = makeDemoJob();
        QVERIFY(std::ranges::equal(m_board.features, again.boardOf(again.primaryImage()).features, {}, &Feature::shape,
                                   &Feature::shape));
    }
};

COPPERTRACE_TEST(DemoJobTest)

} // namespace coppertrace::testing

#include "demo_job_test.moc"
