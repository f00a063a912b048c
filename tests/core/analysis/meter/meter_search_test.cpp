#include "core/analysis/meter/expected_reading.h"
#include "core/analysis/meter/reading_text.h"
#include "core/base/error.h"
#include "tests/support/board_builder.h"
#include "tests/support/planted_faults.h"
#include "tests/support/testing.h"

#include <numbers>

namespace coppertrace::testing {
namespace {

constexpr double squareOhms = 1.724e-8 / 35e-6;

// Nets side by side from x = 0 to 100, each with a pad every 25 mm. A reading is then plain arithmetic.
struct ParallelTracks {
    BoardBuilder builder;
    Job job;
    std::vector<NetOrPad> nets;
    double ohmsPerMm = squareOhms / 0.2;
    double shortX = 61;
    double bridgeOhms = 0.7;

    explicit ParallelTracks(int count = 2) {
        for (int net = 0; net < count; ++net) {
            const QString name(QLatin1Char(static_cast<char>('A' + net)));
            builder.track(name, 1, {at(0, 0.4 * net), at(100, 0.4 * net)});
            for (int pin = 0; pin <= 4; ++pin) {
                builder.roundPad(name, QStringLiteral("%1%2-1").arg(name).arg(pin), at(25 * pin, 0.4 * net), 0.2_mm);
            }
            nets.push_back(NetOrPad::of(builder.net(name)));
        }
        job = builder.job();
    }

    [[nodiscard]] const Board& board() const { return job.boards.front(); }
    [[nodiscard]] double xOf(PointId id) const { return board().points[id].position.x.millimetres(); }
    [[nodiscard]] static PointId pad(std::size_t net, std::size_t pin) { return PointId(5 * net + pin); }

    [[nodiscard]] MeterReading reading(PointId a, PointId b) const {
        const double ohms = board().points[a].net == board().points[b].net
                                ? ohmsPerMm * std::abs(xOf(a) - xOf(b))
                                : ohmsPerMm * (std::abs(xOf(a) - shortX) + std::abs(xOf(b) - shortX)) + bridgeOhms;
        return {ReadingKind::Resistance, a, b, ohms};
    }

    [[nodiscard]] ShortSearch search(const MeterSetup& setup) const {
        return findShort(board(), nets, {.meter = setup});
    }

    // Takes each reading that is asked for.
    [[nodiscard]] ShortSearch follow(MeterSetup& setup) const {
        ShortSearch result = search(setup);
        for (; result.meter->next && setup.readings.size() < 10; result = search(setup)) {
            setup.readings.push_back(reading(result.meter->next->a.point, result.meter->next->b.point));
        }
        return result;
    }

    [[nodiscard]] double missOf(const ShortSearch& result) const {
        return std::abs(result.looks.at(0).focus.x.millimetres() - shortX);
    }
};

} // namespace

class MeterSearchTest : public QObject {
    Q_OBJECT

private slots:
    void ohmsFindTheShortWhateverTheBridgeAndTheThickness() {
        ParallelTracks tracks;
        for (const auto& [x, bridge, thickness] : {std::tuple(61.0, 0.7, 1.0), std::tuple(8.0, 0.02, 1.15),
                                                   std::tuple(93.0, 2.0, 0.85), std::tuple(33.0, 0.0, 1.0)}) {
            tracks.shortX = x;
            tracks.bridgeOhms = bridge;
            tracks.ohmsPerMm = squareOhms / 0.2 / thickness;
            MeterSetup setup;
            const ShortSearch result = tracks.follow(setup);
            QCOMPARE(result.meter->status, MeterStatus::Done);
            QVERIFY(setup.readings.size() <= 5);
            QVERIFY(tracks.missOf(result) < 2.5);
            QVERIFY(result.looks[0].likelihood > 0.9);
            QVERIFY(std::abs(*result.meter->bridgeOhms - bridge) < 0.02);
        }
    }

    void aReadingAlongOneNetCalibrates() {
        ParallelTracks tracks;
        tracks.shortX = 70;
        tracks.ohmsPerMm /= 2; // twice as thick as drawn
        MeterSetup setup{.readings = {tracks.reading(ParallelTracks::pad(0, 0), ParallelTracks::pad(1, 0)),
                                      tracks.reading(ParallelTracks::pad(0, 4), ParallelTracks::pad(1, 4))}};
        QVERIFY(tracks.missOf(tracks.search(setup)) > 7);
        setup.readings.push_back(tracks.reading(ParallelTracks::pad(0, 0), ParallelTracks::pad(0, 4)));
        QVERIFY(tracks.missOf(tracks.search(setup)) < 2.5);
    }

    void oneWildReadingIsNamedAndAskedForAgain() {
        const ParallelTracks tracks;
        MeterSetup setup;
        for (std::size_t pin = 0; pin <= 4; ++pin) {
            setup.readings.push_back(tracks.reading(ParallelTracks::pad(0, pin), ParallelTracks::pad(1, pin)));
        }
        const MeterReading good = setup.readings[1];
        setup.readings[1].value += 0.3;
        ShortSearch result = tracks.search(setup);
        QCOMPARE(result.meter->status, MeterStatus::Contradiction);
        QCOMPARE(result.meter->disagreeing, std::optional<std::size_t>(1));
        QVERIFY(result.meter->next->a.point == good.a && result.meter->next->b.point == good.b);
        QVERIFY(tracks.missOf(result) < 2.5);

        // The same value again is left out, and is not asked for a third time.
        setup.readings.push_back(setup.readings[1]);
        result = tracks.search(setup);
        QCOMPARE(result.meter->status, MeterStatus::Done);
        QCOMPARE(result.meter->disagreeing, std::optional<std::size_t>(5));

        setup.readings.back() = good;
        result = tracks.search(setup);
        QCOMPARE(result.meter->status, MeterStatus::Done);
        QVERIFY(!result.meter->disagreeing);
    }

    void aWrongValueThatFitsAnotherPlaceIsCaughtByACheck() {
        ParallelTracks tracks;
        tracks.shortX = 40;
        MeterSetup setup{.readings = {tracks.reading(ParallelTracks::pad(0, 0), ParallelTracks::pad(1, 0)),
                                      tracks.reading(ParallelTracks::pad(0, 4), ParallelTracks::pad(1, 4))}};
        setup.readings[0].value += 0.15;
        QVERIFY(tracks.missOf(tracks.search(setup)) > 10);
        QVERIFY(tracks.missOf(tracks.follow(setup)) < 2.5);
    }

    void readingsThatFitNothingLeaveTheLooksUncertain() {
        const ParallelTracks tracks;
        MeterSetup setup;
        for (const double value : {9.0, 0.5, 30.0, 2.0}) {
            const std::size_t pin = setup.readings.size();
            setup.readings.push_back(
                {ReadingKind::Resistance, ParallelTracks::pad(0, pin), ParallelTracks::pad(1, pin), value});
        }
        const ShortSearch result = tracks.search(setup);
        QCOMPARE(result.meter->status, MeterStatus::Contradiction);
        QVERIFY(result.looks[0].likelihood < 0.15);
    }

    void aMultimetersOhmsAreTooCoarse() {
        const ShortSearch result = ParallelTracks().search({.resolution = 1});
        QVERIFY(result.meter->tooCoarse);
        QVERIFY(!result.meter->next);
    }

    void oneBlobAcrossThreeNets() {
        const ParallelTracks tracks(3);
        MeterSetup setup;
        QVERIFY(tracks.missOf(tracks.follow(setup)) < 2.5);
    }

    void aNetInPiecesKeepsItsProbeStill() {
        ParallelTracks tracks;
        tracks.builder.roundPad("B", "B9-1", at(50, 30), 1_mm); // its plane is not in the file
        tracks.job = tracks.builder.job();
        MeterSetup setup;
        QVERIFY(tracks.missOf(tracks.follow(setup)) < 2.5);
        std::set<PointId> onB;
        for (const MeterReading& reading : setup.readings) {
            if (tracks.board().points[reading.b].net == tracks.nets[1].net) {
                onB.insert(reading.b);
            }
        }
        QCOMPARE(onB.size(), 1U);

        tracks.builder.roundPad("A", "A9-1", at(50, -30), 1_mm);
        tracks.job = tracks.builder.job();
        QCOMPARE(tracks.search({}).meter->status, MeterStatus::NoCopper);
    }

    // Far from its edges, a sheet's potential falls with the logarithm of the distance from where a current enters.
    void voltsFindTheShortedViaInAPlane() {
        BoardBuilder builder;
        std::vector<Ring> rings{{at(-150, -150), at(150, -150), at(150, 150), at(-150, 150)}};
        builder.copper("V", 2, {Polygon(rings), {}});
        for (int i = 0; i < 25; ++i) {
            const Point centre = at(i % 5 * 15 - 30, i / 5 * 15 - 30); // NOLINT(bugprone-integer-division)
            builder.hole("V", "", centre, 0.6_mm, 0.3_mm);
            rings.push_back(
                {centre + at(-0.5, -0.5), centre + at(-0.5, 0.5), centre + at(0.5, 0.5), centre + at(0.5, -0.5)});
            builder.roundPad("G", QStringLiteral("TP%1-1").arg(i), centre + at(7, 7), 1_mm);
        }
        builder.copper("G", 1, {Polygon(rings), {}});
        builder.hole("V", "J1-1", at(-155, 0), 2_mm, 1_mm);
        builder.track("V", 2, {at(-155, 0), at(-145, 0)}, 3_mm);
        const Job job = builder.job();
        const Board& board = job.boards.front();
        const std::vector nets{NetOrPad::of(builder.net("V")), NetOrPad::of(builder.net("G"))};

        SearchOptions options{.meter = MeterSetup{.mode = MeterMode::Volts}};
        ShortSearch result = findShort(board, nets, options);
        const DriveAdvice drive = *result.meter->drive;
        QVERIFY(!drive.running && !drive.voltageLimit);
        QCOMPARE(drive.safeAmps, 3.0);
        const Point shorted = at(15, -15);
        const auto voltsAt = [&](const Probe& probe) {
            const auto away = [&](Point from) {
                return std::max(distance(from, board.points[probe.point].position), 0.5_mm).real();
            };
            return 3 * squareOhms / (2 * std::numbers::pi) *
                   std::log(away(board.points[drive.points.b.point].position) / away(shorted));
        };
        auto& readings = options.meter->readings;
        readings.push_back({ReadingKind::Drive, drive.points.a.point, drive.points.b.point, 3});
        for (; result.meter->next && readings.size() <= 8; result = findShort(board, nets, options)) {
            const auto [a, b] = *result.meter->next;
            QVERIFY(board.points[a.point].net == nets[1].net && board.points[b.point].net == nets[1].net);
            readings.push_back({ReadingKind::Voltage, a.point, b.point, voltsAt(a) - voltsAt(b)});
        }
        QCOMPARE(result.meter->status, MeterStatus::Done);
        QVERIFY(isHit(result.looks.at(0), {{1}, shorted}));
    }

    void warnsOfTooMuchCurrentAndOfTheVoltageOnParts() {
        const ParallelTracks tracks;
        const MeterSetup setup{
            .mode = MeterMode::Volts,
            .readings = {{ReadingKind::Drive, ParallelTracks::pad(0, 0), ParallelTracks::pad(1, 4), 3}}};
        const auto advice =
            *findShort(tracks.board(), tracks.nets, {.state = BoardState::Assembled, .meter = setup}).meter;
        QCOMPARE(advice.drive->safeAmps, 1.0); // 0.048 × 20^0.44 × (7.87 × 1.378)^0.725 = 1.01
        QVERIFY(advice.warnings.at(0).contains("3 A is more than"));
        QVERIFY(advice.warnings.at(1).contains("300 mV"));
    }

    void refusesReadingsThatCannotBe() {
        ParallelTracks tracks(3);
        tracks.nets.pop_back();
        const PointId a = ParallelTracks::pad(0, 0);
        for (const MeterReading& reading : {MeterReading{ReadingKind::Resistance, a, ParallelTracks::pad(2, 0), 1},
                                            MeterReading{ReadingKind::Resistance, a, a, 1},
                                            MeterReading{ReadingKind::Voltage, a, ParallelTracks::pad(0, 1), 1},
                                            MeterReading{ReadingKind::Drive, a, ParallelTracks::pad(0, 1), 1}}) {
            QVERIFY_THROWS_EXCEPTION(Error, (void)tracks.search({.readings = {reading}}));
        }
    }

    void expectsWhatArithmeticGives() {
        const ParallelTracks tracks;
        const MeterReading reading = tracks.reading(ParallelTracks::pad(0, 0), ParallelTracks::pad(1, 3));
        const auto expected = expectedReading(tracks.board(), {tracks.nets, {1}, at(61, 0.2), 0.7}, {},
                                              ReadingKind::Resistance, reading.a, reading.b);
        QVERIFY(std::abs(*expected - reading.value) <= 0.002);
    }

    void keepsTheSlowPart() {
        const ParallelTracks tracks;
        const SearchOptions options{.meter = MeterSetup()};
        (void)findShort(tracks.board(), tracks.nets);
        QVERIFY(isShortPrepared(tracks.board(), tracks.nets, {}));
        QVERIFY(!isShortPrepared(tracks.board(), tracks.nets, options));
        (void)findShort(tracks.board(), tracks.nets, options);
        QVERIFY(isShortPrepared(tracks.board(), tracks.nets, options));
    }
};

COPPERTRACE_TEST(MeterSearchTest)

} // namespace coppertrace::testing

#include "meter_search_test.moc"
