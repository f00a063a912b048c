#include "core/analysis/catalogue.h"
#include "core/analysis/net_trace.h"
#include "core/base/error.h"
#include "core/model/lookup.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

QString refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

// Two headers whose references were cut to the same six characters.
Job namesakes() {
    BoardBuilder builder;
    builder.roundPad("TX1", "HEADER-1", at(0, 0), 1_mm);
    builder.roundPad("GND", "HEADER-2", at(2, 0), 1_mm);
    builder.roundPad("TX2", "HEADER-1", at(20, 0), 1_mm);
    builder.roundPad("GND", "HEADER-2", at(22, 0), 1_mm);
    builder.roundPad("TX2", "U1-7", at(20, 10), 1_mm);
    builder.roundPad("tx2", "U2-1", at(20, 10), 1_mm, Side::Bottom);
    return builder.job({{true, {}, at(100, 0)}});
}

class LookupTest : public QObject {
    Q_OBJECT

private slots:
    void letterCaseMattersOnlyWhereItTellsNetsApart() {
        const Job job = namesakes();
        const Board& board = job.boards.front();
        QCOMPARE(board.nets[resolveNet(board, "gnd")].name, QString("GND"));
        QCOMPARE(board.nets[resolveNet(board, "tx2")].name, QString("tx2"));
        QVERIFY(refusalOf([&] { std::ignore = resolveNet(board, "Tx2"); }).contains("TX2, tx2"));
        QVERIFY(refusalOf([&] { std::ignore = resolveNet(board, "GMD"); }).endsWith("Near matches: GND"));
    }

    void anotherPointSettlesAnAmbiguousPin() {
        const Job job = namesakes();
        const QString refusal = refusalOf([&] { std::ignore = resolvePoints(job, job.images[0], {"HEADER-1"}); });
        QVERIFY(refusal.contains("@0.0000,0.0000,1 (TX1") && refusal.contains("@20.0000,0.0000,1 (TX2"));
        QCOMPARE(resolvePoints(job, job.images[0], {"header-1", "U1-7"}).front(), (PointOnPanel{1, PointId(2)}));
    }

    void aCoordinateTakesThePanelsImageAndLayer() {
        const Job job = namesakes();
        QVERIFY(
            refusalOf([&] { std::ignore = resolvePoints(job, job.images[0], {"@80,10"}); }).contains("several nets"));
        QCOMPARE(resolvePoints(job, job.images[0], {"@80.2,9.9,1"}).front(), (PointOnPanel{2, PointId(5)}));
        QVERIFY(!parseCoordinate("@1,nan") && !parseCoordinate("@1") && !parseCoordinate("@1,2,0"));
    }

    void partsThatShareACutReferenceStayApart() {
        const Job job = namesakes();
        const Board& board = job.boards.front();
        QCOMPARE(board.points[PointId(0)].part, board.points[PointId(1)].part);
        QCOMPARE(board.points[PointId(2)].part, board.points[PointId(3)].part);
        QVERIFY(board.points[PointId(1)].part != board.points[PointId(2)].part);
    }

    void listsCountNaturallyWithTheWholeNameFirst() {
        BoardBuilder builder;
        for (const char* name : {"D10", "LED1", "D2", "D1"}) {
            builder.net(name);
        }
        const auto names = [catalogue = Catalogue(builder.board())](const QString& text) {
            QStringList found;
            for (const Catalogue::Match match : catalogue.matching(Catalogue::Kind::Net, text)) {
                found.append(catalogue.nameOf(*match.entry));
            }
            return found.join(u' ');
        };
        QCOMPARE(names({}), QString("D1 D2 D10 LED1"));
        QCOMPARE(names("d1"), QString("D1 D10 LED1"));
    }

    void theStandInTreeIsTheShortest() {
        BoardBuilder builder;
        std::vector<PointId> points;
        for (const Point place : {at(0, 0), at(10, 0), at(3, 4), at(10, 2), at(3, 4)}) {
            points.push_back(builder.roundPad("N", "", place, 1_mm));
        }
        Length total;
        for (const Segment& line : shortestTree(builder.board(), points)) {
            total += line.length();
        }
        QCOMPARE(total, 7_mm + Length::fromMillimetres(std::sqrt(53.0)));
    }
};

COPPERTRACE_TEST(LookupTest)

} // namespace
} // namespace coppertrace::testing

#include "lookup_test.moc"
