#include "tests/core/repair/controller_fixture.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class ControllerServerTest : public QObject {
    Q_OBJECT

    static ControlledBench benchOnServer() {
        return ControlledBench("A,1,short,CLK,,GND\nA,1,short,DATA,,GND\n",
                               LogLocation(PrivateServer::instance().newStore()));
    }

private slots:
    void initTestCase() { REQUIRE_SERVER() }

    void aSilentServerGoesFromWaitingToLostAndBack() {
        ControlledBench bench = benchOnServer();
        const auto reaches = [&](ConnectionState state) {
            return bench.eventually([&] { return bench.controller.connection() == state; });
        };
        bench.controller.run();
        QCOMPARE(bench.controller.connection(), ConnectionState::Waiting);
        bench.open("A");
        QVERIFY(reaches(ConnectionState::Connected));
        {
            PrivateServer::instance().pause();
            const auto mend = qScopeGuard([] { PrivateServer::instance().resume(); });
            bench.controller.decide(Outcome::Repaired);
            QVERIFY(reaches(ConnectionState::Waiting));
            bench.controller.decide(Outcome::Repaired);
            QVERIFY(bench.message.contains("this step was not done"));
            QVERIFY(reaches(ConnectionState::Lost));
            bench.finishSteps();
            QVERIFY(bench.message.startsWith("Not saved."));
        }
        QVERIFY(reaches(ConnectionState::Connected));
        QVERIFY(bench.message.contains("do it again"));
        QCOMPARE(bench.rows("verdicts"), 0);
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.rows("verdicts"), 1);
    }

    void anUnconfirmedCommitBlocksWritesUntilItIsLookedUp() {
        ControlledBench bench = benchOnServer();
        bench.open("A");
        bench.controller.record([](Station&) { throw UnconfirmedChange("No answer.", {1, "never committed"}); });
        bench.controller.decide(Outcome::Repaired);
        QVERIFY(bench.eventually([&] { return bench.message.contains("was not saved, so do it again"); }));
        QCOMPARE(bench.rows("verdicts"), 0);
        bench.decide(Outcome::Repaired);
        QCOMPARE(bench.rows("verdicts"), 1);
    }
};

COPPERTRACE_TEST(ControllerServerTest)
#include "controller_server_test.moc"
