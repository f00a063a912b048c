#include "core/formats/artwork/artwork_report.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"
#include "core/model/lookup.h"
#include "tests/core/formats/artwork/fab_builder.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <set>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

QString fabZip(const QString& name) {
    return corpusPath("fab/" + name + ".zip");
}

QJsonObject expectedPackages() {
    QFile file(corpusPath("fab/expected.json"));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.readAll()).object() : QJsonObject();
}

std::vector<Input> membersOfFabZip(const QString& name) {
    ChosenFiles files = findFiles({fabZip(name)});
    std::vector<Input> inputs = readEntries(files.artwork, files.diagnostics);
    inputs.push_back(readEntry(files.netlists.front()));
    return inputs;
}

QByteArray& memberEndingIn(std::vector<Input>& inputs, const QString& ending) {
    return std::ranges::find_if(inputs, [&](const Input& input) { return input.name.endsWith(ending); })->bytes;
}

// The nets that expected.json gives as split or joined.
std::set<NetId> uncleanNets(const Board& board, const QJsonObject& expected) {
    QStringList names = expected["split"].toVariant().toStringList();
    for (const auto& group : expected["joined"].toArray()) {
        names << group.toVariant().toStringList();
    }
    std::set<NetId> nets;
    for (QString& name : names) {
        nets.insert(resolveNet(board, name.replace("\\002C", ",")));
    }
    return nets;
}

// As a Gerber file in millimetres with six decimals writes it.
QByteArray gerberPlace(Point place) {
    return 'X' + QByteArray::number(place.x.nanometres()) + 'Y' + QByteArray::number(place.y.nanometres());
}

// Two long straight tracks on the top, of which the second comes nearest to the middle of the first.
std::pair<const Feature*, const Feature*> nearestTracksOfTwoNets(const Board& board) {
    std::vector<const Feature*> tracks;
    for (const Feature& feature : board.features) {
        if (feature.kind == FeatureKind::Track && feature.layer.value == 1 && feature.shape.pathLength() > 2_mm &&
            std::holds_alternative<Segment>(feature.shape.core)) {
            tracks.push_back(&feature);
        }
    }
    std::tuple<Length, const Feature*, const Feature*> best{Box::unreached, nullptr, nullptr};
    for (const Feature* one : tracks) {
        for (const Feature* other : tracks) {
            if (one->net != other->net) {
                best = std::min(best, {gapBetween({one->shape.bounds().centre()}, other->shape).width, one, other});
            }
        }
    }
    return {std::get<1>(best), std::get<2>(best)};
}

} // namespace

class ArtworkCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void eachPackageOpensAsExpected_data() {
        QTest::addColumn<QJsonObject>("expected");
        const QJsonObject packages = expectedPackages();
        QVERIFY(packages.size() >= 20);
        for (const QString& name : packages.keys()) {
            QTest::newRow(qPrintable(name)) << packages[name].toObject();
        }
    }

    void eachPackageOpensAsExpected() {
        QFETCH(QJsonObject, expected);
        const Job job = openJob({fabZip(QTest::currentDataTag())});
        QVERIFY(job.artwork);
        const ArtworkReport& report = *job.artwork;
        QStringList copper;
        QStringList negative;
        for (const fab::StackFile& file : report.stack.files) {
            if (file.role == fab::Role::Copper) {
                copper << file.name.section('/', -1);
                QCOMPARE(file.layer->value, copper.size());
                negative << (file.negative ? QStringList(copper.back()) : QStringList());
            }
        }
        QCOMPARE(copper, expected["copper"].toVariant().toStringList());
        QCOMPARE(negative, expected["negative"].toVariant().toStringList());
        const QJsonArray offset = expected["offset_mm"].toArray();
        QCOMPARE(report.offset.has_value(), !offset.isEmpty());
        QVERIFY(!report.offset || distance(*report.offset, at(offset[0].toDouble(), offset[1].toDouble())) < 0.005_mm);
        QCOMPARE(report.misfits, QStringList());
        QCOMPARE(report.fittingPoints, report.pointCount);

        const Board& board = primaryBoard(job);
        QVERIFY(board.hasAllCopper);
        if (const std::optional<ArtworkAgreement> agreement = agreementWithArtwork(job)) {
            QCOMPARE(static_cast<int>(agreement->netCount), expected["nets"].toInt());
            QVERIFY(static_cast<int>(agreement->agreeingNets) >= expected["nets_clean"].toInt());
        }
        const std::set<NetId> unclean = uncleanNets(board, expected);
        for (const Finding& finding : faultsOf(job)) {
            QVERIFY2(std::ranges::all_of(finding.nets, [&](NetId net) { return unclean.contains(net); }),
                     qPrintable(finding.message));
        }
    }

    void anAddedStrokeIsOneShortAndARemovedOneAnOpen() {
        std::vector<Input> inputs = membersOfFabZip("kicad-9-wchlinke");
        const Job clean = readJob(inputs);
        const Board& board = primaryBoard(clean);
        QByteArray& top = memberEndingIn(inputs, "F_Cu.gtl");
        const QByteArray original = top;

        const auto [one, other] = nearestTracksOfTwoNets(board);
        const Point from = one->shape.bounds().centre();
        const Point to = nearestOn(std::get<Segment>(other->shape.core), from);
        top.replace("M02*",
                    "%ADD999C,0.1*%\nD999*\nG01*\n" + gerberPlace(from) + "D02*\n" + gerberPlace(to) + "D01*\nM02*");
        const std::vector<Finding> shorts = faultsOf(readJob(inputs));
        QCOMPARE(shorts.size(), 1U);
        QCOMPARE(shorts.front().kind, FindingKind::Short);
        QCOMPARE(NetPair::of(shorts.front().nets.front(), shorts.front().nets.back()),
                 NetPair::of(one->net, other->net));
        QVERIFY(covers(Shape::line(from, to, 0.3_mm), shorts.front().position));

        QByteArrayList lines = original.split('\n');
        lines[one->source.line - 1].replace("D01", "D02");
        top = lines.join('\n');
        const std::vector<Finding> opens = faultsOf(readJob(inputs));
        QCOMPARE(opens.size(), 1U);
        QCOMPARE(opens.front().kind, FindingKind::Open);
        QCOMPARE(opens.front().nets.front(), one->net);
    }

    void strippingTheAttributesChangesNoTracksNet() {
        std::vector<Input> inputs = membersOfFabZip("kicad-9-wchlinke");
        const Job withAttributes = readJob(inputs);
        for (Input& input : inputs) {
            static const QRegularExpression attribute(R"((G04 #@! |%)T[FAOD][^*]*\*%?)");
            input.bytes = QString::fromLatin1(input.bytes).remove(attribute).toLatin1();
        }
        const Job without = readJob(inputs);
        const auto netsOfTracks = [](const Job& job) {
            std::vector<std::tuple<int, Point, NetId>> tracks;
            for (const Feature& feature : primaryBoard(job).features) {
                if (feature.kind == FeatureKind::Track) {
                    tracks.emplace_back(feature.layer.value, feature.shape.anchor(), feature.net);
                }
            }
            return tracks;
        };
        QVERIFY(netsOfTracks(without).size() > 100);
        QVERIFY(netsOfTracks(without) == netsOfTracks(withAttributes));
    }

    void passportsCopperHasTheNetsOfItsOwnConductorRecords() {
        const Job listed = openJob({fabZip("altium-passport-main")}, {.withoutArtwork = true});
        const Job bound = openJob({fabZip("altium-passport-main")});
        const auto& copper = primaryBoard(bound).derived<CopperMap>();
        int compared = 0;
        int onTracks = 0;
        for (const Feature& track : primaryBoard(listed).features) {
            const auto* line = std::get_if<Segment>(&track.shape.core);
            if (track.kind != FeatureKind::Track || line == nullptr || !track.net) {
                continue;
            }
            const Point middle = midpoint(line->start, line->end);
            std::set<NetId> nets;
            bool isTrack = false;
            copper.visit(track.layer, Box::around(middle), [&](FeatureId id) {
                if (covers(copper[id].shape, middle)) {
                    nets.insert(copper[id].net);
                    isTrack = isTrack || copper[id].kind == FeatureKind::Track;
                }
            });
            QVERIFY2(nets == std::set{track.net}, qPrintable(QString("line %1").arg(track.source.line)));
            ++compared;
            onTracks += isTrack ? 1 : 0;
        }
        QVERIFY(compared > 2000);
        QVERIFY(onTracks * 100 >= compared * 95);
    }
};

COPPERTRACE_TEST(ArtworkCorpusTest)
#include "artwork_corpus_test.moc"
