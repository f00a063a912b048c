#include "core/analysis/checks/check.h"
#include "core/formats/open.h"
#include "core/geometry/distance.h"
#include "tests/support/testing.h"

#include <QDir>
#include <QRegularExpression>

namespace coppertrace::testing {
namespace {

// Tracks long enough to plant something in the middle of, spread over the board.
std::vector<FeatureId> someLongTracks(const Board& board) {
    std::vector<FeatureId> tracks;
    int seen = 0;
    for (const FeatureId id : board.features.ids()) {
        const Feature& feature = board.features[id];
        // The supply nets are in pieces already, and have loops that one cut does not open.
        const QString& name = feature.net ? board.nets[feature.net].name : QString();
        if (feature.kind == FeatureKind::Track && name.startsWith(u'/') && feature.shape.pathLength() > 4_mm &&
            ++seen % 25 == 0) {
            tracks.push_back(id);
        }
    }
    return tracks;
}

bool hasFindingAt(const Job& job, FindingKind kind, Severity severity, Point position) {
    return std::ranges::any_of(checkJob(job).findings, [&](const Finding& finding) {
        return finding.kind == kind && finding.severity == severity && distance(finding.position, position) < 0.05_mm;
    });
}

} // namespace

class CheckCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void findsPlantedCutsAndBridgesAtTheirPlaces() {
        const Job sound = openJob({corpusPath("routed/coldfire.ipc")});
        const BoardId board = sound.primaryImage().board;
        const std::vector<FeatureId> tracks = someLongTracks(sound.boards[board]);
        QVERIFY(tracks.size() >= 10);
        for (const FeatureId id : tracks) {
            const Feature& track = sound.boards[board].features[id];
            const auto [start, end] = std::get<Segment>(track.shape.core);
            const Point middle = midpoint(start, end);
            const Vector along = Vector::of(end - start) * (1 / distance(start, end).real());
            const Point aside = (along * (track.shape.radius + 0.1_mm).real()).rounded();

            Job cut = sound;
            cut.boards[board].features[id].shape.core = Segment{start, middle - aside};
            cut.boards[board].features.push_back(track);
            cut.boards[board].features.back().shape.core = Segment{middle + aside, end};
            QVERIFY2(hasFindingAt(cut, FindingKind::Open, Severity::Warning, middle),
                     qPrintable(sound.boards[board].nets[track.net].name));

            Job bridged = sound;
            const Point across = (along.turnedLeft() * 1e6).rounded();
            bridged.boards[board].features.push_back({.shape = Shape::line(middle, middle + across, 0.2_mm),
                                                      .layer = track.layer,
                                                      .net = NetId(track.net.index() == 0 ? 1 : 0)});
            QVERIFY2(hasFindingAt(bridged, FindingKind::Short, Severity::Error, middle),
                     qPrintable(sound.boards[board].nets[track.net].name));
        }
    }

    // A few files are unfinished or faulty in truth; docs/review.md says how.
    void raisesNoFalseError() {
        const QRegularExpression noBoard(R"(\.(tsv|json)$|-bom|-stackup)");
        const QRegularExpression unrouted("altium-flash|testcase(3|10|11)-(full|rev)");
        int checked = 0;
        for (const char* folder : {"ipc356", "ipc2581", "routed"}) {
            for (const QFileInfo& file : QDir(corpusPath(folder)).entryInfoList(QDir::Files)) {
                const QString name = file.fileName();
                if (name.contains(noBoard)) {
                    continue;
                }
                QStringList errors;
                for (const Finding& finding : checkJob(openJob({file.filePath()})).findings) {
                    if (finding.severity == Severity::Error) {
                        errors << keyOf(finding.kind);
                    }
                }
                errors.removeDuplicates();
                const char* expected = name.contains(unrouted) ? "open" : name.startsWith("eagle") ? "short" : "";
                QCOMPARE(name + u' ' + errors.join(u' '), name + u' ' + expected);
                ++checked;
            }
        }
        QVERIFY(checked >= 40);
    }
};

COPPERTRACE_TEST(CheckCorpusTest)

} // namespace coppertrace::testing

#include "check_corpus_test.moc"
