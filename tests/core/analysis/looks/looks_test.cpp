#include "core/analysis/looks/open_looks.h"
#include "core/analysis/shorts/short_search.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <QRandomGenerator>

namespace coppertrace::testing {

class LooksTest : public QObject {
    Q_OBJECT

private slots:
    void eachLookHoldsAboutAsMuchAsAnyCould() {
        QRandomGenerator random(3);
        std::vector<LikelihoodSample> samples;
        for (std::uint32_t i = 0; i < 200; ++i) {
            const LayerNumber layer{random.bounded(1, 3)};
            samples.push_back({at(random.bounded(30.0) - 40, random.bounded(30.0)), {layer, layer}, 0.005, i});
        }
        const auto heldBy = [&](LayerNumber layer, Point centre, Length radius) {
            return 0.005 * static_cast<double>(std::ranges::count_if(samples, [&](const LikelihoodSample& sample) {
                       return sample.span.first == layer && distance(sample.position, centre) <= radius;
                   }));
        };
        const auto looks = chooseLooks(samples, 3);
        QCOMPARE(looks.size(), 3U);
        for (const Look& look : looks) {
            QCOMPARE(look.likelihood, heldBy(look.layer, look.centre, 5_mm));
            for (int x = -40; x < -10; ++x) {
                for (int y = 0; y < 30; ++y) {
                    const double rival = std::max(heldBy({1}, at(x, y), 4.3_mm), heldBy({2}, at(x, y), 4.3_mm));
                    QVERIFY(rival <= look.likelihood + 1e-9);
                }
            }
            std::erase_if(samples, [&](const LikelihoodSample& sample) { return isInLook(sample, look.inspected()); });
        }
    }

    void aLookThatIsRuledOutPassesItsShareOn() {
        BoardBuilder builder;
        for (const auto& [x, length] : {std::pair(0.0, 8.0), std::pair(30.0, 5.0), std::pair(60.0, 2.0)}) {
            builder.track("A", 1, {at(x, 0), at(x + length, 0)});
            builder.track("B", 1, {at(x, 0.4), at(x + length, 0.4)});
        }
        const Job job = builder.job();
        const std::vector nets{NetOrPad::of(builder.net("A")), NetOrPad::of(builder.net("B"))};
        SearchOptions options;
        const auto before = findShort(job.boards.front(), nets, options).looks;
        QCOMPARE(before.size(), 3U);
        QVERIFY(distance(before[0].centre, at(4, 0.2)) < 0.5_mm);
        QVERIFY(std::abs(before[0].likelihood - 8.0 / 15) < 0.03);

        options.inspected = {before[0].inspected()};
        const ShortSearch after = findShort(job.boards.front(), nets, options);
        QVERIFY(distance(after.looks.at(0).centre, at(32.5, 0.2)) < 0.5_mm);
        QVERIFY(std::abs(after.looks[0].likelihood - before[1].likelihood / (1 - before[0].likelihood)) < 1e-6);
        QVERIFY(after.suspects.at(after.looks[0].suspects.at(0)).position.x > 29_mm);

        options.inspected = {before[0].inspected(), before[1].inspected(), before[2].inspected()};
        const ShortSearch none = findShort(job.boards.front(), nets, options);
        QVERIFY(none.looks.empty());
        QVERIFY(none.notes.join(u' ').contains("has been inspected"));
    }

    void padsAreNotCertainWhereTheTracksAreMissing() {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-2", at(1.3, 0), 1_mm);
        const Job job = builder.job();
        const std::vector nets{NetOrPad::of(builder.net("A")), NetOrPad::of(builder.net("B"))};
        QVERIFY(findShort(job.boards.front(), nets).looks.at(0).likelihood < 0.5);
        QVERIFY(findShort(job.boards.front(), nets, {BoardState::Assembled}).looks.at(0).likelihood > 0.99);
    }

    void anOpensLooksCoverItsTrack() {
        BoardBuilder builder;
        const PointId from = builder.roundPad("N", "A-1", at(0, 0), 1_mm);
        const PointId to = builder.roundPad("N", "B-1", at(41, 0), 1_mm);
        builder.track("N", 1, {at(0, 0), at(41, 0)});
        const Job job = builder.job();
        const Board& board = job.boards.front();
        const OpenSearch search = findOpen(board, from, to);
        const auto looks = looksOf(board, search, {}).looks;
        QVERIFY(std::abs(looks.at(0).likelihood - 0.25) < 0.015);
        const auto rest = looksOf(board, search, {.inspected = {looks[0].inspected()}}).looks;
        QVERIFY(std::abs(rest.at(0).likelihood - 1.0 / 3) < 0.02);
    }

    void aHoleIsNotCertainWhereTheTracksAreMissing() {
        BoardBuilder builder;
        const PointId from = builder.hole("N", "P5-3", at(0, 0), 1.6_mm, 1_mm);
        const PointId to = builder.hole("N", "P11-3", at(60, 0), 1.6_mm, 1_mm);
        const Job job = builder.job();
        const OpenSearch search = findOpen(job.boards.front(), from, to);
        QCOMPARE(search.status, OpenStatus::MissingCopper);
        QVERIFY(!search.suspects.empty());
        QVERIFY(search.suspects[0].likelihood < 0.1);
        QVERIFY(looksOf(job.boards.front(), search, {}).looks.at(0).likelihood < 0.1);
    }
};

COPPERTRACE_TEST(LooksTest)

} // namespace coppertrace::testing

#include "looks_test.moc"
