#include "core/analysis/opens/open_search.h"
#include "core/analysis/shorts/short_search.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {

class AssembledTest : public QObject {
    Q_OBJECT

    static QStringList partsOf(const Board& board, const ShortSearch& search) {
        QStringList refs;
        for (const SuspectPart& part : search.parts) {
            refs << board.parts[part.part].ref;
        }
        return refs;
    }

private slots:
    void ballsAndThermalPadsCannotBeProbed() {
        BoardBuilder builder;
        std::vector<PointId> leads;
        for (const Point place : {at(-1.4, 0), at(1.4, 0), at(0, -1.4), at(0, 1.4)}) {
            leads.push_back(builder.pad("S", QStringLiteral("U1-%1").arg(leads.size() + 1), {place, 0.4_mm, 0.4_mm}));
        }
        const PointId thermal = builder.pad("G", "U1-5", {at(0, 0), 1.7_mm, 1.7_mm});
        const PointId ball = builder.pad("S", "U2-A1", {at(10, 0), 0.3_mm, 0.3_mm});
        for (const auto& [pin, place] :
             {std::pair("A2", at(11, 0)), std::pair("B1", at(10, 1)), std::pair("B2", at(11, 1))}) {
            builder.pad("S", QStringLiteral("U2-") + pin, {place, 0.3_mm, 0.3_mm});
        }
        const Job job = builder.job();
        const auto& surface = job.boards.front().derived<Surface>();
        QCOMPARE(surface.ofPoint(thermal, Side::Top, BoardState::Assembled), Exposure::UnderPart);
        QCOMPARE(surface.ofPoint(ball, Side::Top, BoardState::Assembled), Exposure::UnderPart);
        QCOMPARE(surface.ofPoint(leads[0], Side::Top, BoardState::Assembled), Exposure::Exposed);
        QCOMPARE(surface.ofPoint(thermal, Side::Top, BoardState::Bare), Exposure::Exposed);
    }

    void anOpenFromABallIsMeasuredFromItsOtherEnd() {
        BoardBuilder builder;
        const PointId ball = builder.roundPad("N", "U1-A1", at(0, 0), 0.3_mm);
        const PointId secondBall = builder.roundPad("N", "U1-A2", at(-1, 0), 0.3_mm);
        builder.roundPad("X", "U1-B1", at(0, 1), 0.3_mm);
        builder.roundPad("X", "U1-B2", at(-1, 1), 0.3_mm);
        const PointId testPoint = builder.roundPad("N", "TP1-1", at(10, 0), 1_mm);
        const PointId pin = builder.roundPad("N", "J1-1", at(20, 0), 1_mm);
        builder.track("N", 1, {at(-1, 0), at(20, 0)});
        const Job job = builder.job();
        const SearchOptions assembled{BoardState::Assembled};
        const OpenSearch search = findOpen(job.boards.front(), ball, pin, {}, assembled);
        QCOMPARE(search.anchor.point, pin);
        QCOMPARE(search.nextProbe->point, testPoint);
        QVERIFY(search.answerFor(true) == (ProbeAnswer{testPoint, false}));
        QVERIFY(!findOpen(job.boards.front(), ball, secondBall, {}, assembled).nextProbe);
    }

    void aHeaderWithItsPinsFarApartComesAfterCopper() {
        BoardBuilder builder;
        for (int pin = 1; pin <= 10; ++pin) {
            const QString net = pin == 1 ? "A" : pin == 10 ? "B" : "";
            builder.hole(net, QStringLiteral("PORT-%1").arg(pin), at(2.54 * pin, 20), 1.6_mm, 1_mm);
        }
        builder.track("A", 1, {at(0, 0), at(5, 0)});
        builder.track("B", 1, {at(0, 0.4), at(5, 0.4)});
        const Job job = builder.job();
        const std::vector nets{NetOrPad::of(builder.net("A")), NetOrPad::of(builder.net("B"))};
        const ShortSearch search = findShort(job.boards.front(), nets, {BoardState::Assembled});
        QCOMPARE(search.suspects.at(0).kind, ShortKind::Copper);
        QVERIFY(search.parts.at(0).likelihood < 0.01);
    }

    void aSupplyShortListsItsPartsAndTheMeterRanksThem() {
        BoardBuilder builder;
        builder.track("V", 1, {at(0, 0), at(60, 0)}, 0.3_mm);
        builder.track("G", 1, {at(0, 2.6), at(60, 2.6)}, 0.3_mm);
        std::vector<std::pair<PointId, PointId>> ends;
        for (const QString ref : {"D1", "C1", "C2", "R1"}) {
            const double x = 20.0 * static_cast<double>(ends.size());
            const PointId first = builder.pad("V", ref + "-1", {at(x, 0.4), 1_mm, 1_mm});
            ends.emplace_back(first, builder.pad("G", ref + "-2", {at(x, 2.2), 1_mm, 1_mm}));
        }
        builder.pad("V", "J1-1", {at(10, -0.4), 1_mm, 1_mm});
        builder.pad("G", "J1-2", {at(30, 3), 1_mm, 1_mm});
        const Job job = builder.job();
        const Board& board = job.boards.front();
        const std::vector nets{NetOrPad::of(builder.net("V")), NetOrPad::of(builder.net("G"))};

        SearchOptions options{BoardState::Assembled};
        ShortSearch search = findShort(board, nets, options);
        const QStringList listed = partsOf(board, search);
        QVERIFY(std::ranges::is_permutation(listed.mid(0, 2), QStringList{"C1", "C2"}));
        for (const SuspectPart& part : search.parts) {
            QVERIFY(board.parts[part.part].ref != "J1" || part.likelihood < 0.001);
        }

        options.clearedParts = {search.parts[0].part};
        search = findShort(board, nets, options);
        QCOMPARE(partsOf(board, search).front(), listed[1]);
        QVERIFY(search.parts.back().cleared && search.parts.back().likelihood == 0);

        // R1 is shorted by 0.1 Ω, and each 20 mm from it adds two tracks of 31 mΩ.
        options.meter = MeterSetup();
        for (std::size_t i = 0; i < 4; ++i) {
            options.meter->readings.push_back(
                {ReadingKind::Resistance, ends[i].first, ends[i].second, 0.1 + 0.062 * (3.0 - static_cast<double>(i))});
        }
        search = findShort(board, nets, options);
        QCOMPARE(partsOf(board, search).front(), "R1");
        QVERIFY(search.parts.front().likelihood > 0.9);
    }
};

COPPERTRACE_TEST(AssembledTest)

} // namespace coppertrace::testing

#include "assembled_test.moc"
