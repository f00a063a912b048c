#include "core/analysis/panel_layout.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

Outline boxOutline(OutlineKind kind, Point min, Point max) {
    return {kind, {min, {max.x, min.y}, max, {min.x, max.y}, min}};
}

// Boards of 40 × 20 at x = 0, 42 and 85, the last one turned over, and one turned half round above the first.
Job fourUp() {
    BoardBuilder builder(4);
    builder.hole("A", "J1-1", at(5, 5), 2_mm, 1_mm);
    builder.hole("A", "", at(10, 5), 0.6_mm, 0.3_mm, LayerSpan{{1}, {2}});
    builder.board().outlines.push_back(boxOutline(OutlineKind::BoardEdge, at(0, 0), at(40, 20)));
    Job job =
        builder.job({{.offset = at(42, 0)}, {true, {}, at(125, 0)}, {false, Angle::fromDegrees(180), at(40, 43)}});

    BoardBuilder rails(4);
    const PointId tooling = rails.hole("", "H1", at(0, -4), 3_mm, 3_mm);
    rails.board().points[tooling].hole->plated = false;
    rails.track("COUPON_P", 1, {at(20, -4), at(60, -4)});
    rails.track("COUPON_N", 1, {at(20, -5), at(60, -5)});
    rails.board().markers.push_back({.type = "ALIGN_POINT", .site = {at(100, -4), 1_mm}});
    rails.board().outlines.push_back(boxOutline(OutlineKind::PanelEdge, at(-2, -8), at(126, 48)));
    job.images.insert(job.images.begin(), {0, job.boards.add(rails.board()), {}});
    return job;
}

class PanelLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void measuresPitchGapsMarginsAndUse() {
        const PanelLayout layout = layoutOf(fourUp());
        QCOMPARE(layout.extent, Box::spanning(at(-2, -8), at(126, 48)));
        QCOMPARE(layout.pitchAcross->least.length(), 42_mm);
        QCOMPARE(layout.pitchAcross->most, 43_mm);
        QCOMPARE(layout.gapAcross->least.length(), 2_mm);
        QCOMPARE(layout.gapAcross->most, 3_mm);
        QCOMPARE(layout.pitchUp->most, 23_mm);
        QCOMPARE(layout.gapUp->most, 3_mm);
        const std::array margins{2_mm, 1_mm, 8_mm, 5_mm};
        for (std::size_t side = 0; side < margins.size(); ++side) {
            QCOMPARE(layout.margins.at(side).length(), margins.at(side));
        }
        QCOMPARE(*layout.materialUse, 4 * 40.0 * 20 / (128 * 56));
        QVERIFY(!layout.boardsEstimated);
    }

    void namesWhatIsOnTheRails() {
        using enum PanelLayout::Role;
        const PanelLayout layout = layoutOf(fourUp());
        for (const auto& [role, count] : {std::pair(Rail, 2), {ToolingHole, 1}, {Fiducial, 1}, {Coupon, 1}}) {
            QCOMPARE(std::ranges::count(layout.landmarks, role, &PanelLayout::Landmark::role), count);
        }
    }

    void withNoPanelEdgeThereIsNoMaterialUse() {
        Job job = fourUp();
        job.images.erase(job.images.begin());
        const PanelLayout layout = layoutOf(job);
        QVERIFY(!layout.hasEdge && !layout.materialUse && layout.margins.empty());
        QCOMPARE(layout.extent, Box::spanning(at(0, 0), at(125, 43)));
    }

    void aTurnedOverBlindViaIsDrilledFromTheOtherSide() {
        QStringList groups;
        for (const HoleGroup& group : holeGroupsOf(fourUp())) {
            groups << QString::asprintf("%.1f %c %d-%d x%zu", group.diameter.millimetres(), group.plated ? 'P' : 'U',
                                        group.span.first.value, group.span.last.value, group.count);
        }
        QCOMPARE(groups, (QStringList{"0.3 P 1-2 x3", "0.3 P 3-4 x1", "1.0 P 1-4 x4", "3.0 U 1-4 x1"}));
    }
};

COPPERTRACE_TEST(PanelLayoutTest)

} // namespace
} // namespace coppertrace::testing

#include "panel_layout_test.moc"
