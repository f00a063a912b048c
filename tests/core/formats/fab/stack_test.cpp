#include "core/base/error.h"
#include "core/formats/fab/stack_editor.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {
namespace {

class StackTest : public QObject {
    Q_OBJECT

    static Input gerberFile(const QString& name, const QByteArray& head = {}) {
        return {{}, name, head + "%FSLAX33Y33*MOMM*%G04 " + name.toUtf8() + "*%ADD10C,1*%D10*X0Y0D03*M02*"};
    }

    static Input drillFile(const QString& name) { return {{}, name, "M48\nMETRIC\nT1C1.0\n%\nT1\nX1.0Y1.0\nM30\n"}; }

    static std::vector<Input> gerberFiles(const QString& names) {
        std::vector<Input> files;
        for (const QString& name : names.split('|')) {
            files.push_back(gerberFile(name));
        }
        return files;
    }

    // In the files' own order: a layer's number with "-" if it is negative, M or S with t or b, O, D, or x for unused.
    static QString summary(const fab::Stack& stack) {
        QStringList marks(std::ssize(stack.files));
        for (const fab::StackFile& file : stack.files) {
            QString& mark = marks[static_cast<qsizetype>(file.input)];
            mark =
                file.layer ? QString::number(file.layer->value) : QString(QChar("xCMSOD"[static_cast<int>(file.role)]));
            mark += file.negative ? "-" : !file.side ? "" : file.side == Side::Top ? "t" : "b";
        }
        return marks.join(' ') + (stack.inDoubt() ? " ?" : "");
    }

private slots:
    void names_data() {
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* tag, const char* names, const char* expected) {
            QTest::newRow(tag) << names << expected;
        };
        row("KiCad",
            "top-F_Cu.gbr|top-In10_Cu.gbr|top-In2_Cu.gbr|top-B_Cu.gbr|top-B_Mask.gbr|top-F_SilkS.gbr|"
            "top-Edge_Cuts.gbr|top-F_Fab.gbr",
            "1 3 2 4 Mb St O x");
        row("Protel", "a.GTL|a.G2|a.G1|a.GBL|a.GTS|a.GBO|a.GKO|a.GM1|a.GPT|a.GD1", "1 3 2 4 Mt Sb O x x x");
        row("Protel planes", "a.GTL|a.GP1|a.GP2|a.GBL", "1 2- 3- 4");
        row("Protel planes among signals", "a.GTL|a.GP1|a.G1|a.G2|a.GP2|a.GBL", "1 2- 3 4 5- 6 ?");
        row("OrCAD", "B.TOP|B.GND|B.PWR|B.BOT|B.SMT|B.SSB|B.DRD|B.AST", "1 2- 3- 4 Mt Sb x x ?");
        row("EAGLE", "b.cmp|b.ly2|b.l15|b.sol|b.stc|b.pls|b.crc|b.dim", "1 2 3 4 Mt Sb x O");
        row("Fusion",
            "copper_top_l1.gbr|copper_inner_l2.gbr|copper_inner_l15.gbr|copper_bottom_l16.gbr|profile.gbr|"
            "soldermask_top.gbr|solderpaste_top.gbr|silkscreen_bottom.gbr",
            "1 2 3 4 O Mt x Sb");
        row("EasyEDA",
            "Gerber_TopLayer.GTL|Gerber_InnerLayer1.G1|Gerber_InnerLayer2.G2|Gerber_BottomLayer.GBL|"
            "Gerber_BoardOutlineLayer.GKO|Gerber_DocumentLayer.GDL",
            "1 2 3 4 O x");
        row("DipTrace",
            "Top.gbr|Inner1.gbr|Inner2.gbr|Bottom.gbr|TopMask.gbr|BottomSilk.gbr|TopAssy.gbr|BoardOutline.gbr",
            "1 2 3 4 Mt Sb x O");
        row("gEDA", "x.top.gbr|x.group1.gbr|x.group2.gbr|x.bottom.gbr|x.bottommask.gbr|x.topsilk.gbr|x.fab.gbr",
            "1 2 3 4 Mb St x");
        row("Xpedition",
            "EtchLayer1Top.gdo|EtchLayer2Neg.gdo|EtchLayer3.gdo|EtchLayer4Bottom.gdo|SoldermaskTop.gdo|"
            "GeneratedSilkscreenBottom.gdo|DrillDrawingThrough.gdo",
            "1 2- 3 4 Mt Sb x");
        row("Zuken", "Conductive-1.phot|Conductive-2.phot|Resist-A.phot|Symbol-B.phot|MetalMask-A.phot", "1 2 Mt Sb x");
        row("PADS", "art01.pho|pgp02.pho|art03.pho|art04.pho|sm0121.pho|sm0428.pho|ssb0429.pho|dd0124.pho",
            "1 2- 3 4 Mt Mb Sb x");
        row("numbers", "power_L1_TOP.art|power_L2_GND.art|power_L3_SIG1.art|power_L4_BOT.art", "1 2 3 4");
        row("a missing layer", "art001.pho|art002.pho|art004.pho", "1 2 4 ?");
        row("two sets", "a/x.GTL|a/x.GBL|b/x.GTL|b/x.G1|b/x.G2|b/x.GBL", "x x 1 2 3 4 ?");
        row("two boards", "key_Top.gbr|key_Bottom.gbr|key_TopMask.gbr|main_Top.gbr|main_Bottom.gbr|main_TopSilk.gbr",
            "1 2 Mt x x x ?");
        row("inner layers from 1", "TOP.art|LAYER_2.art|LAYER_1.art|BOTTOM.art", "1 3 2 4");
        row("a stranger", "x.GTL|x.GBL|x.abc", "1 2 x ?");
        row("a lone file", "outline.gbr", "1 ?");
        row("no clue", "one.gbr|two.gbr", "1 2 ?");
    }
    void names() {
        QFETCH(QString, names);
        QTEST(summary(fab::detectStack(gerberFiles(names))), "expected");
    }

    void aSecondCopyOfThePackageRaisesNoDoubt() {
        std::vector<Input> files = gerberFiles("a.GTL|a.GBL|a.GTL|a.GBL");
        files[2].name.prepend("inner.zip/");
        files[3].name.prepend("inner.zip/");
        QCOMPARE(summary(fab::detectStack(files)), "1 2 x x");
    }

    void attributesOutrankNames() {
        const std::vector files{gerberFile("a.GTL", "%TF.FileFunction,Copper,L3,Bot*%"),
                                gerberFile("a.GBL", "G04 #@! TF.FileFunction,Copper,L1,Top*"),
                                gerberFile("a.GTO", "%TF.FileFunction,Copper,L2,Inr*%%TF.FilePolarity,Negative*%"),
                                gerberFile("a.G1", "%TF.FileFunction,Component,L1,Top*%"),
                                gerberFile("a.GTS", "%TF.FileFunction,Soldermask,Top*%%TF.FilePolarity,Negative*%"),
                                gerberFile("a.gbr", "%TF.FileFunction,Plated,2,1,Blind*%")};
        const fab::Stack stack = fab::detectStack(files);
        QCOMPARE(summary(stack), "3 1 2- x Mt D");
        const excellon::DrillFile drills = fab::readDrillFile(files, stack.files.at(4));
        QCOMPARE(drills.holes.at(0).shape, Shape::circle({}, 1_mm));
        QVERIFY(drills.holes.at(0).plating == excellon::Plating::Plated && drills.span == (LayerSpan{{1}, {2}}));
    }

    void theJobFileAndReportsGiveTheOrder() {
        std::vector<Input> files = gerberFiles("one.gbr|two.gbr");
        files.push_back({{}, "b.gbrjob", R"({"FilesAttributes": [{"Path": "two.gbr", "FileFunction": "Copper,L1,Top"},
            {"Path": "one.gbr", "FileFunction": "Copper,L2,Bot", "FilePolarity": "Negative"}]})"});
        QCOMPARE(summary(fab::detectStack(files)), "2- 1");

        files = gerberFiles("a.GTL|a.G1|a.GP1|a.GBL");
        files.push_back(drillFile("a.TX1"));
        QVERIFY(fab::detectStack(files).files.back().doubtful);
        files.push_back({{},
                         "a.LDP",
                         "Layer Pairs Export File\nA|DrillFile=a.txt|DrillLayers=gtl,g1,gp1,gbl\n"
                         "B|DrillFile=a.tx1|DrillLayers=gp1,gbl\n"});
        QCOMPARE(summary(fab::detectStack(files)), "1 2 3- 4 D");
        QVERIFY(fab::detectStack(files).files.back().span == (LayerSpan{{3}, {4}}));
    }

    void allegroFilmsFollowTheNetlistsTable() {
        std::vector<CopperLayer> layers;
        std::vector<Input> files;
        QStringList expected;
        for (int layer = 1; layer <= 20; ++layer) {
            const QByteArray name = layer == 1    ? "TOP"
                                    : layer == 20 ? "BOTTOM"
                                                  : "GND" + QByteArray::number(40 - layer);
            layers.push_back({.name = name});
            files.push_back(gerberFile(QString("film%1.art").arg(QChar('z' - layer)),
                                       "G04 Layer:  PIN/" + name + "*G04 Layer:  ETCH/" + name +
                                           "*G04 Mode:   " + (layer % 3 == 0 ? "Negative*" : "Positive*")));
            expected << QString::number(layer) + (layer % 3 == 0 ? "-" : "");
        }
        files.push_back(gerberFile("q.art", "G04 Layer:  ETCH/TOP*G04 Layer:  REF DES/ASSEMBLY_TOP*"));
        files.push_back(gerberFile("r.art", "G04 Layer:  PIN/SOLDERMASK_BOTTOM*"));
        QCOMPARE(summary(fab::detectStack(files, layers)), expected.join(' ') + " x Mb");
    }

    void spansInNamesCountOnlyAmongSeveralDrillFiles() {
        std::vector<Input> files = gerberFiles("a.GTL|a.G1|a.G2|a.GBL");
        files.push_back(drillFile("rev-1-2.drl"));
        QVERIFY(!fab::detectStack(files).files.back().span);
        files.push_back(drillFile("z-in2-back.drl"));
        QVERIFY(fab::detectStack(files).files.back().span == (LayerSpan{{3}, {4}}));
    }

    void editsKeepASecondTopLayerOutUntilTheFirstIsDropped() {
        fab::StackEditor editor(gerberFiles("a.GTL|a.G1|a.G2|a.GBL|a.old.GTL|a.GM9"), {}, {});
        editor.move("a.G1", 1);
        QCOMPARE(summary(editor.stack()), "1 3 2 4 x x");
        editor.setRole("a.GTL", fab::Role::Unused);
        QCOMPARE(summary(editor.stack()), "x 3 2 4 1 x");
        editor.setRole("a.G2", fab::Role::Unused);
        QCOMPARE(summary(editor.stack()), "x 2 x 3 1 x");
        editor.setRole("a.GM9", fab::Role::Copper);
        QCOMPARE(summary(editor.stack()), "x 2 x 4 1 3");
        editor.forgetChoices();
        QCOMPARE(summary(editor.stack()), "1 2 3 4 x x ?");
    }

    void choicesOverride() {
        const std::vector<Input> files = gerberFiles("d/a.GTL|d/a.GP1|d/a.G1|d/a.GBL|d/a.GM9");
        const auto chosen = [&](const std::vector<fab::LayerChoice>& choices) {
            return summary(fab::detectStack(files, {}, choices));
        };
        QCOMPARE(chosen({{.file = "a.G1", .layer = LayerNumber{2}}}), "1 3- 2 4 x");
        QCOMPARE(chosen({{.file = "a.g1", .role = fab::Role::Unused}, {.file = "d/a.GP1", .negative = false}}),
                 "1 2 x 3 x");
        QCOMPARE(chosen({{.file = "a.GM9", .role = fab::Role::Mask, .side = Side::Bottom}}), "1 2- 3 4 Mb ?");
        QVERIFY_THROWS_EXCEPTION(Error, chosen({{.file = "b.GTL", .negative = true}}));
        QVERIFY_THROWS_EXCEPTION(
            Error, chosen({{.file = "a.GTL", .layer = LayerNumber{2}}, {.file = "a.G1", .layer = LayerNumber{2}}}));
    }
};

} // namespace

COPPERTRACE_TEST(StackTest)

} // namespace coppertrace::testing

#include "stack_test.moc"
