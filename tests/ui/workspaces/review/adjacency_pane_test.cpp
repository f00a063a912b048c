#include "tests/ui/workspaces/review/review_fixture.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/theme.h"
#include "ui/workbench/document.h"

#include <QComboBox>
#include <QGraphicsView>
#include <QTemporaryDir>

using namespace coppertrace;
using namespace coppertrace::testing;

class AdjacencyPaneTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;
    QString m_file;
    std::optional<ReviewDriver> m_app;

    // Pads 1 mm across, so each gap is the distance between two centres, less 1 mm.
    static Job board(const QString& nameOfC = "C") {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-2", at(1.2, 0), 1_mm);
        builder.roundPad(nameOfC, "U1-3", at(0, 1.6), 1_mm);
        builder.roundPad(nameOfC, "U6-1", at(5, 5), 1_mm);
        builder.roundPad("D10", "U2-1", at(10, 0), 1_mm);
        builder.roundPad("D2", "U2-2", at(11.3, 0), 1_mm);
        builder.roundPad("E", "U3-1", at(0, 10), 1_mm);
        builder.roundPad("", "U3-2", at(1.4, 10), 1_mm);
        builder.roundPad("F", "U4-1", at(10, 0), 1_mm, Side::Bottom);
        builder.roundPad("G", "U5-1", at(-3, 10), 1_mm);
        const auto pair = [&builder](const char* a, const char* b) {
            return NetPair::of(builder.net(a), builder.net(b));
        };
        builder.board().declaredAdjacency = {pair("A", "B"), pair("A", "E"), pair("D10", "D2")};
        return builder.job();
    }

    void openWindow(const QString& file) {
        m_app.reset();
        m_app.emplace(file, m_folder->filePath("log.db"), ReviewDriver::Adjacency);
        showDefaultDistance();
    }

    // The window opens at the distance up to which the list is complete, which shows two pairs and one far apart.
    void showDefaultDistance() {
        QTRY_COMPARE(gaps(), (QStringList{"0.200", "0.300", ">0.599"}));
        m_app->typeInto("adjacencyDistance", "1.27");
        m_app->press(Qt::Key_Return);
        m_app->list().setFocus();
        QTRY_COMPARE(gaps().size(), 5);
    }

    [[nodiscard]] QList<bool> redRows() const {
        QList<bool> red;
        for (int row = 0; row < m_app->list().model()->rowCount(); ++row) {
            red << m_app->list().model()->index(row, 0).data(Qt::DecorationRole).isValid();
        }
        return red;
    }

    [[nodiscard]] QStringList gaps() const { return m_app->rows({3}); }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_file = savedNetlist(board(), m_folder->filePath("board.ipc"));
        openWindow(m_file);
    }

    void cleanup() { m_app.reset(); }

    void listsMissingPairsFirstAndSaysThatTheResultIsPartial() {
        QCOMPARE(m_app->rows({0, 1, 2, 3}), (QStringList{"missing A C 0.600", "missing B C 1.000", "declared A B 0.200",
                                                         "declared D10 D2 0.300", "declared, far A E >1.270"}));
        QCOMPARE(m_app->text("adjacencyHeadline"), "The list is complete up to 0.599 mm.");
        QCOMPARE(m_app->text("adjacencyDetail"), "Pairs within 1.270 mm: 4. Not in the list: 2.");
        QVERIFY(!redRows().contains(true));
        QVERIFY(m_app->text("adjacencyNotice").contains("pads only"));
        QVERIFY(m_app->find<QLabel>("adjacencyNotice").isVisible());
        QVERIFY(m_app->bench().canvas.width() > 1366 * 0.6);
    }

    void onlyAShortfallAgainstTheRequiredDistanceIsRed() {
        m_app->clickOn("isRequired");
        QTRY_VERIFY(m_app->text("adjacencyHeadline").endsWith("That meets the required 0.500 mm."));
        m_app->typeInto("requiredDistance", "0.8");
        m_app->press(Qt::Key_Return);
        QTRY_VERIFY(m_app->text("adjacencyHeadline").endsWith("This job requires 0.800 mm. Missing within it: 1."));

        m_app.reset();
        m_app.emplace(m_file, m_folder->filePath("log.db"), ReviewDriver::Adjacency);
        QTRY_COMPARE(gaps(), (QStringList{"0.600", "0.200", "0.300", ">0.800"}));
        QTest::keyClick(&m_app->find<QWidget>("adjacencySlider"), Qt::Key_PageUp);
        QTest::keyClick(&m_app->find<QWidget>("adjacencySlider"), Qt::Key_PageUp);
        QTest::keyClick(&m_app->find<QWidget>("adjacencySlider"), Qt::Key_PageUp);
        QTRY_COMPARE(redRows(), (QList{true, false, false, false, false}));

        m_app->clickRow(0);
        m_app->press(Qt::Key_F5);
        QTRY_VERIFY(m_app->text("adjacencyHeadline").endsWith("are all accepted."));
        QVERIFY(!redRows().contains(true));
    }

    void computesNothingUntilShown() {
        m_app.reset();
        WindowDriver::forgetSettings();
        WindowDriver app({.files = {m_file}, .store = m_folder->filePath("other.db")});
        QCOMPARE(app.find<QLabel>("adjacencyHeadline").text(), QString());
        QCOMPARE(app.find<QLabel>("checkHeadline").text(), QString());
    }

    void sortsAndFilters() {
        m_app->clickHeading(3);
        QTRY_COMPARE(gaps(), (QStringList{"0.200", "0.300", "0.600", "1.000", ">1.270"}));
        m_app->clickHeading(2);
        m_app->clickHeading(2);
        QTRY_COMPARE(m_app->rows({2}), (QStringList{"E", "D2", "C", "C", "B"}));
        m_app->typeInto("pairText", "c b");
        QTRY_COMPARE(gaps(), QStringList{"1.000"});
        m_app->typeInto("pairText", {});
        QTest::keyClick(&m_app->find<QComboBox>("pairFilter"), Qt::Key_PageDown);
        QTRY_COMPARE(m_app->rows({0}), (QStringList{"missing", "missing"}));
    }

    void aRowLightsBothNetsAndDimensionsTheGap() {
        m_app->clickRow(0);
        QCOMPARE(m_app->litNames(), (QStringList{"A", "C"}));
        QCOMPARE(m_app->tags(), QStringList{"0.600 mm · L1"});
        QCOMPARE(m_app->bench().canvas.annotations().front().places, (std::vector{at(0, 0.5), at(0, 1.1)}));
        m_app->press(Qt::Key_Down);
        QCOMPARE(m_app->litNames(), (QStringList{"B", "C"}));
        m_app->clickRow(4);
        QTRY_COMPARE(m_app->tags(), QStringList{"9.000 mm · L1"});
        m_app->press(Qt::Key_1, Qt::ControlModifier);
        QCOMPARE(m_app->tags(), QStringList());
    }

    void aNetShowsItsNeighboursByColourAndInFigures() {
        m_app->click(at(0, 0));
        QTRY_COMPARE(m_app->tags(), (QStringList{"B 0.200", "C 0.600"}));
        QCOMPARE(m_app->rows({1, 2}), (QStringList{"A C", "A B", "A E"}));
        const std::vector<Annotation> tags = m_app->bench().canvas.annotations();
        QVERIFY(tags[0].colour != tags[1].colour);
        QCOMPARE(m_app->colourAt(at(1.4, -0.35)), tags[0].colour);
        m_app->press(Qt::Key_Escape);
        QTRY_COMPARE(gaps().size(), 5);
        QCOMPARE(m_app->tags(), QStringList());
    }

    void followsTheDistance() {
        auto& slider = m_app->find<QWidget>("adjacencySlider");
        for (int page = 0; page < 7; ++page) {
            QTest::keyClick(&slider, Qt::Key_PageDown);
            QVERIFY(m_app->find<QWidget>("adjacencyCancel").isHidden());
        }
        QTRY_COMPARE(gaps(), (QStringList{"0.200", "0.300", ">0.570"}));
        QTest::keyClick(&slider, Qt::Key_End);
        QTRY_VERIFY(m_app->rows({1, 2, 3}).contains("E G 2.000"));
        m_app->typeInto("adjacencyDistance", "0.25");
        m_app->press(Qt::Key_Return);
        QTRY_COMPARE(gaps(), (QStringList{"0.200", ">0.250", ">0.250"}));
    }

    void optionsAddOverlapsAndIsolatedPads() {
        m_app->clickOn("acrossLayers");
        QTRY_VERIFY(m_app->rows({1, 2, 3, 4}).contains("D10 F overlap L1/2"));
        m_app->clickOn("isolatedPads");
        QTRY_VERIFY(m_app->rows({1, 2, 3}).contains("E N/C U3-2@1.400,10.000 0.400"));
    }

    void measuringCanBeCancelledAndStartedAgain() {
        m_app->clickOn("acrossLayers");
        m_app->clickOn("adjacencyCancel");
        QCOMPARE(m_app->text("adjacencyHeadline"), "Cancelled.");
        QCOMPARE(gaps(), QStringList());
        m_app->clickOn("adjacencyCancel");
        QTRY_COMPARE(gaps().size(), 6);
    }

    void theHistogramFiltersAndFollowsTheTheme() {
        auto& chart = m_app->find<QGraphicsView>("gapHistogram");
        // Across the chart, each bar that holds a gap lists that gap alone.
        QStringList found;
        for (int x = 40; x < chart.width() - 30; x += 6) {
            QTest::mouseClick(chart.viewport(), Qt::LeftButton, {}, {x, 30});
            QTRY_VERIFY(gaps().size() <= 1);
            found << gaps();
            m_app->clickOn("barChip");
            QTRY_COMPARE(gaps().size(), 5);
        }
        found.removeDuplicates();
        QCOMPARE(found, (QStringList{"0.200", "0.300", "0.600", "1.000"}));

        const auto lightness = [&chart] { return chart.grab().toImage().pixelColor(chart.width() - 3, 2).lightness(); };
        QVERIFY(lightness() < 80);
        applyTheme(Theme::Light);
        QCoreApplication::processEvents();
        const int light = lightness();
        applyTheme(Theme::Dark);
        QVERIFY(light > 200);
    }

    void marksAreKeptInTheLogEvenWhenANetIsRenamed() {
        m_app->clickRow(0);
        m_app->typeInto("pairNote", "ask <b>CAM</b> %2");
        m_app->clickOn("flagPairButton");
        QCOMPARE(m_app->litNames(), (QStringList{"B", "C"}));
        m_app->press(Qt::Key_F5);
        QTRY_COMPARE(m_app->rows({5}), (QStringList{"flagged", "accepted", "", "", ""}));

        openWindow(savedNetlist(board("RENAMED"), m_folder->filePath("again.ipc")));
        QTRY_COMPARE(m_app->rows({5}), (QStringList{"flagged", "accepted", "", "", ""}));
        m_app->clickRow(0);
        QCOMPARE(m_app->find<QLineEdit>("pairNote").text(), "ask <b>CAM</b> %2");
        QVERIFY(m_app->text("pairStamp").startsWith("Flagged by"));
        m_app->clickRow(1, Qt::ShiftModifier);
        m_app->clickOn("unmarkPairButton");
        QTRY_COMPARE(m_app->rows({5}).join(""), QString());
    }

    void aLogThatCannotBeWrittenIsToldWithTheNote() {
        m_app.reset();
        m_app.emplace(m_file, m_file, ReviewDriver::Adjacency);
        showDefaultDistance();
        m_app->clickRow(0);
        m_app->typeInto("pairNote", "keep me");
        m_app->press(Qt::Key_F6);
        QTRY_VERIFY(m_app->bench().banner.text().contains("not saved"));
        QVERIFY(m_app->bench().banner.text().contains("keep me"));
        QCOMPARE(m_app->rows({5}).join(""), QString());
    }

    void exportsWhatIsListed() {
        m_app->clickRow(0);
        m_app->typeInto("pairNote", "=1+1");
        m_app->press(Qt::Key_F6);
        m_app->typeInto("pairText", "C");
        QTRY_COMPARE(m_app->rows({5}), (QStringList{"flagged", ""}));
        m_app->clickOn("exportPairsButton");
        m_app->answerWithFile(m_folder->filePath("pairs.csv"));
        QTRY_VERIFY(m_app->bench().banner.text().contains("pairs.csv"));
        QFile file(m_folder->filePath("pairs.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
        const QStringList lines = QString::fromUtf8(file.readAll()).split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 3);
        QVERIFY2(lines[1].startsWith("missing,A,C,0.6,1,1,0,0.8,no,flagged,'=1+1,"), qPrintable(lines[1]));
        QCOMPARE(lines[2], "missing,B,C,1,1,1,0.6,0.8,no,,,,,");
    }

    void startsAfreshWithAnotherFile() {
        m_app->clickRow(0);
        BoardBuilder builder;
        builder.roundPad("X", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("Y", "U1-2", at(1.7, 0), 1_mm);
        m_app->bench().document.open({savedNetlist(builder.job(), m_folder->filePath("other.ipc"))});
        QTRY_COMPARE(m_app->rows({0, 1, 2, 3}), QStringList{"no list X Y 0.700"});
        QCOMPARE(m_app->tags(), QStringList());
    }
};

COPPERTRACE_TEST(AdjacencyPaneTest)
#include "adjacency_pane_test.moc"
