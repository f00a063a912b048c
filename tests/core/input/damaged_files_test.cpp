#include "core/base/error.h"
#include "core/conversion/conversion.h"
#include "core/input/input_file.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/fuzz/targets.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

#include <QDir>

#include <rapidcheck.h>

using namespace coppertrace;
using namespace coppertrace::testing;

class DamagedFilesTest : public QObject {
    Q_OBJECT

    static QFileInfoList filesIn(const QString& folder, std::string_view parser) {
        return QDir(fuzzPath(folder + '/' + QString::fromUtf8(parser))).entryInfoList(QDir::Files);
    }

    static bool opens(const FuzzTarget& target, const QByteArray& bytes) {
        try {
            target.read(bytes);
            return true;
        } catch (const Error&) {
            return false;
        }
    }

    // Over the whole range from the first case on, which RapidCheck's own sizing would not give.
    static int anyFrom(int first, qsizetype end) {
        return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(first, static_cast<int>(end)));
    }

    // On a grid of micrometres, which a metric file holds exactly, and with images at the right angles
    // that a 309 record can give. No two points share a place.
    static Job anyJob() {
        const int layers = anyFrom(2, 9);
        BoardBuilder builder(layers);
        const QStringList nets{"GND", "+3V3", "D 1", "A_NAME_OF_MORE_THAN_14_COLUMNS", "NNAME1", "999", "ШИНА"};
        const auto anyLength = [](int least, int end) { return Length::fromMicrometres(anyFrom(least, end)); };
        const auto anySize = [&] { return anyLength(100, 1000) * 2; };
        builder.roundPad("GND", "J1-1", at(-5, 0), 1_mm, Side::Bottom);
        for (int index = anyFrom(1, 12); index > 0; --index) {
            const QString& net = nets[anyFrom(0, nets.size())];
            const QString name = QString("U%1-%2").arg(anyFrom(1, 4)).arg(index);
            const Point place{5_mm * index + anyLength(0, 1000), anyLength(-300'000, 300'000)};
            const Side side = anyFrom(0, 2) == 0 ? Side::Top : Side::Bottom;
            if (const int kind = anyFrom(0, 3); kind == 0) {
                builder.roundPad(net, name, place, anySize(), side);
            } else if (kind == 1) {
                builder.pad(net, name, {place, anySize(), anySize(), Angle::fromDegrees(anyFrom(0, 360))}, side);
            } else {
                builder.hole(net, name, place, 1_mm + anySize(), anyLength(100, 1000));
            }
            const Point bend{anyLength(-90'000, -9000), anyLength(-9000, 9000)};
            builder.track(net, outerLayer(side, layers).value, {place, bend}, anySize());
            builder.track(net, anyFrom(1, layers + 1), {bend, bend + at(0, 1)}, anySize());
        }
        std::vector<Placement> images(static_cast<std::size_t>(anyFrom(0, 3)));
        for (Placement& placement : images) {
            placement = {anyFrom(0, 2) == 1, Angle::fromDegrees(90 * anyFrom(0, 4)), {anyLength(1, 500'000), 90_mm}};
        }
        return builder.job(images);
    }

    // Of the copper, its outer layers: all that a 356 record can say of a through hole.
    static std::string boardInWords(const Job& job) {
        Board outside{
            .layerCount = job.layerCount(), .nets = primaryBoard(job).nets, .points = primaryBoard(job).points};
        for (TestPoint& point : outside.points) {
            std::erase_if(point.pads,
                          [&](const Pad& pad) { return pad.layer.value > 1 && pad.layer.value < job.layerCount(); });
        }
        QStringList lines = describePoints(outside) + describeTracks(primaryBoard(job));
        lines.sort();
        return (lines + warningsOf(job)).join('\n').toStdString();
    }

private slots:
    void everySeedOpens() {
        for (const FuzzTarget& target : fuzzTargets()) {
            QVERIFY(!filesIn("seeds", target.name).isEmpty());
            for (const QFileInfo& seed : filesIn("seeds", target.name)) {
                QVERIFY2(opens(target, readWholeFile(seed.filePath())), qPrintable(seed.fileName()));
            }
        }
    }

    // Each once crashed, hung, or broke a rule that the targets check.
    void whatTheFuzzerFoundIsOpenedOrRefused() {
        for (const FuzzTarget& target : fuzzTargets()) {
            for (const QFileInfo& finding : filesIn("findings", target.name)) {
                QVERIFY_THROWS_NO_EXCEPTION(opens(target, readWholeFile(finding.filePath())));
            }
        }
    }

    void aFileCutAtAnyByteGivesASoundResultOrARefusal() {
        for (const FuzzTarget& target : fuzzTargets()) {
            const QFileInfoList seeds = filesIn("seeds", target.name);
            QVERIFY(rc::check(std::string(target.name), [&] {
                const QByteArray bytes = readWholeFile(seeds[anyFrom(0, seeds.size())].filePath());
                opens(target, bytes.first(anyFrom(0, bytes.size())));
            }));
        }
    }

    void whereAFormatMarksItsEndNoCutIsSilent_data() {
        QTest::addColumn<QString>("seed");
        for (const char* seed : {"ipc356/panel.ipc", "ipc356/plain.d356", "ipc2581/board.xml", "archive/plain.d356.gz",
                                 "r-50-64-88/appendix-6.koi8"}) {
            QTest::newRow(seed) << seed;
        }
    }
    void whereAFormatMarksItsEndNoCutIsSilent() {
        QFETCH(QString, seed);
        QByteArray bytes = readWholeFile(fuzzPath("seeds/" + seed));
        bytes.chop(bytes.endsWith('\n') ? 1 : 0);
        const auto isTold = [](const QByteArray& cut) {
            return !refusalOf({cut}).isEmpty() || warningsOf(readTexts({cut})).join(' ').contains("cut short");
        };
        QVERIFY(!isTold(bytes));
        for (qsizetype length = 0; length < bytes.size(); ++length) {
            QVERIFY2(isTold(bytes.first(length)), QByteArray::number(length));
        }
    }

    void aWrittenPanelReadsBackTheSame() {
        QVERIFY(rc::check("IPC-D-356A", [] {
            const Job job = anyJob();
            const Job back = readTexts({convertJob(job, {}).bytes});
            RC_ASSERT(boardInWords(back) == boardInWords(job));
            RC_ASSERT(back.layerCount() == job.layerCount());
            RC_ASSERT(std::ranges::equal(back.images, job.images, {}, &Image::placement, &Image::placement));
        }));
    }

    void aWrittenNetlistAndNtdReadBackTheSame() {
        QVERIFY(rc::check("IPC-D-356 and NTD", [] {
            Job job = anyJob();
            job.images.resize(1);
            const Conversion files = convertJob(job, {.target = ConversionTarget::Ipc356WithNtd});
            RC_ASSERT(boardInWords(readTexts({files.netlistForNtd, files.bytes})) == boardInWords(job));
        }));
    }
};

COPPERTRACE_TEST(DamagedFilesTest)
#include "damaged_files_test.moc"
