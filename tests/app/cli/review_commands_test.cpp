#include "core/analysis/checks/check.h"
#include "core/formats/open.h"
#include "core/review/pair_table.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"

#include <QSignalSpy>

namespace coppertrace::testing {
namespace {

// Round pads 0.5 mm across, in a row: A, B and C at a pitch of 0.7 mm, so that B lies in the 0.9 mm gap from A to C.
// D is 1.1 mm from C. E and F overlap. The list has all pairs up to 0.2 mm.
constexpr auto reviewedBoard = R"(P  JOB   REVIEWED
P  UNITS CUST 1
P  VER   IPC-D-356A
327A                U1    -1          A01X+010000Y+010000X0500Y0000R000 S0
327B                U1    -2          A01X+010700Y+010000X0500Y0000R000 S0
327C                U1    -3          A01X+011400Y+010000X0500Y0000R000 S0
327D                U2    -1          A01X+013000Y+010000X0500Y0000R000 S0
327E                U3    -1          A01X+030000Y+020000X0500Y0000R000 S0
327F                U3    -2          A01X+030400Y+020000X0500Y0000R000 S0
379A              B
379B              C
379E              F
999
)";

class ReviewCommandsTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    QString m_board;
    QString m_store;
    std::shared_ptr<const Job> m_job;

    void review(ReviewKind kind, const std::function<void(ReviewMarkStore&)>& edit) {
        ReviewMarkStore store(kind, [this] { return LogLocation(m_store); });
        QSignalSpy changed(&store, &ReviewMarkStore::changed);
        store.read(m_job);
        edit(store);
        QTRY_COMPARE(changed.size(), 2);
    }

    void markPair(std::size_t one, std::size_t other, ReviewState state) {
        const Marks::KeyMaker key =
            markKeyOfPair(m_job->boards.front(), NetOrPad::of(NetId(one)), NetOrPad::of(NetId(other)));
        review(ReviewKind::AdjacencyPair, [&](ReviewMarkStore& store) { store.write({{1, key}}, state, "seen"); });
    }

private slots:
    void init() {
        m_folder.emplace();
        m_board = m_folder->write("board.ipc", reviewedBoard);
        m_store = m_folder->filePath("log.db");
        m_job = std::make_shared<const Job>(openJob({m_board}));
    }

    void theListIsCompleteUpToJustBelowItsFirstMissingPair() {
        for (const char* distance : {"0.3", "1.27", "3"}) {
            QCOMPARE(runCli({"adjacency", m_board, "--json", "--distance", distance}).json()["complete_to"].toDouble(),
                     0.899);
        }
        QCOMPARE(runCli({"adjacency", m_board, "--distance", "0.899"}).status, 0);
        QCOMPARE(runCli({"adjacency", m_board, "--distance", "0.9"}).status, 1);
        QVERIFY(runCli({"adjacency", m_board}).out.contains("The list is complete up to 0.899 mm."));

        const QByteArray text(reviewedBoard);
        const QString unlisted = m_folder->write("unlisted.ipc", text.left(text.indexOf("379")) + "999\n");
        QVERIFY(runCli({"adjacency", unlisted, "--json"}).json()["complete_to"].isNull());
    }

    void aPairWithAnotherNetInItsGapIsMarkedAndComesLast() {
        QStringList pairs;
        for (const auto pair : runCli({"adjacency", m_board, "--json"}).json()["pairs"].toArray()) {
            const QJsonObject fields = pair.toObject();
            pairs << fields["a"].toString() + fields["b"].toString() + fields["between"].toString().toLower();
        }
        QCOMPARE(pairs, (QStringList{"CD", "EF", "AB", "BC", "ACb"}));
    }

    void marksCountOnlyWithAStore() {
        markPair(0, 2, ReviewState::Accepted);
        QCOMPARE(runCli({"adjacency", m_board, "--store", m_store}).status, 1);
        markPair(2, 3, ReviewState::Accepted);
        const CliResult accepted = runCli({"adjacency", m_board, "--store", m_store, "--json"});
        QCOMPARE(accepted.status, 0);
        QCOMPARE(accepted.json()["pairs"].toArray().first().toObject()["review"].toObject()["note"].toString(), "seen");
        QCOMPARE(runCli({"adjacency", m_board}).status, 1);

        markPair(0, 1, ReviewState::Flagged);
        QCOMPARE(runCli({"adjacency", m_board, "--store", m_store}).status, 1);
    }

    void aRequiredDistanceIsToldButTheDefaultStays() {
        review(ReviewKind::AdjacencyPair, [](ReviewMarkStore& store) { store.setRequiredDistance(1_mm); });
        const QJsonObject result = runCli({"adjacency", m_board, "--store", m_store, "--json"}).json();
        QCOMPARE(result["required"].toDouble(), 1.0);
        QCOMPARE(result["distance"].toDouble(), 1.27);
        QVERIFY(runCli({"adjacency", m_board, "--store", m_store})
                    .out.contains("requires 1.000 mm. Missing within it: 1."));
    }

    void waiversCountOnlyWithAStore() {
        const Finding finding = checkJob(*m_job).findings.front();
        QCOMPARE(finding.kind, FindingKind::Short);
        review(ReviewKind::CheckFinding, [&](ReviewMarkStore& store) {
            store.write({{1, markKeyOfFinding(finding)}}, ReviewState::Waived, "net tie");
        });
        QCOMPARE(runCli({"check", m_board}).status, 1);
        const CliResult waived = runCli({"check", m_board, "--store", m_store, "--json"});
        QCOMPARE(waived.status, 0);
        QCOMPARE(waived.json()["findings"].toArray().first().toObject()["review"].toObject()["state"].toString(),
                 "waived");
        QCOMPARE(runCli({"check", m_board, "--store", m_folder->filePath("mistyped.db")}).status, 2);
    }
};

COPPERTRACE_TEST(ReviewCommandsTest)

} // namespace
} // namespace coppertrace::testing

#include "review_commands_test.moc"
