#include "core/formats/artwork/artwork_report.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/banner.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QTreeWidget>

namespace coppertrace::testing {
namespace {

class ArtworkWindowTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 30'000;

    // Two through holes, at 10, 10 and 30, 20. On top a track joins them by way of 30, 10.
    static QString writeNetlist(const ScratchFolder& folder) {
        return folder.write("board.ipc", "P  UNITS CUST 1\n"
                                         "317CLK              U1    -1    D0400PA00X+010000Y+010000X1500\n"
                                         "317CLK              U2    -1    D0400PA00X+030000Y+020000X1500\n999\n");
    }

    static QStringList writeLayers(const ScratchFolder& folder, const QStringList& names) {
        QStringList paths;
        for (const QString& name : names) {
            const QByteArray track = name.endsWith("GTL") ? "D11*Y10000D01*X10000D01*" : "";
            paths << folder.write(name,
                                  "%FSLAX33Y33*MOMM*%%ADD10C,1.5*%%ADD11C,1*%D10*X10000Y10000D03*X30000Y20000D03*" +
                                      track + "M02*");
        }
        return paths;
    }

    static QTreeWidget& waitForRows(const WindowDriver& driver) {
        std::ignore = QTest::qWaitFor(
            [&] {
                const auto* list = driver.bench().window.findChild<QTreeWidget*>("artworkFiles");
                return list != nullptr && list->topLevelItemCount() > 0;
            },
            patience);
        return driver.find<QTreeWidget>("artworkFiles");
    }

    static QString rowsOf(const QTreeWidget& list) {
        QStringList rows;
        for (int row = 0; row < list.topLevelItemCount(); ++row) {
            rows << list.topLevelItem(row)->text(1) + ": " + list.topLevelItem(row)->text(0);
        }
        return rows.join("; ");
    }

    static void confirm(WindowDriver& driver) {
        QTest::mouseClick(
            driver.find<QDialog>("layerDialog").findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok),
            Qt::LeftButton);
        driver.waitUntilIdle();
    }

    static QStringList copperOf(const WindowDriver& driver) {
        QStringList names;
        for (const fab::StackFile& file : driver.bench().document.job()->artwork->stack.files) {
            names << (file.layer ? QStringList{file.name + (file.negative ? "-" : "")} : QStringList());
        }
        return names;
    }

    static void drop(WindowDriver& driver, const QStringList& paths) {
        QMimeData data;
        QList<QUrl> urls;
        std::ranges::transform(paths, std::back_inserter(urls), QUrl::fromLocalFile);
        data.setUrls(urls);
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window(), &enter);
        QCoreApplication::sendEvent(&driver.window(), &release);
        driver.waitUntilIdle();
    }

private slots:
    void init() { WindowDriver::forgetSettings(); }

    void aSureStackOpensUnaskedAndAClickLightsTheTrack() {
        const ScratchFolder folder;
        WindowDriver driver;
        drop(driver, writeLayers(folder, {"board.GBL", "board.GTL"}) << writeNetlist(folder));
        QVERIFY(driver.window().findChild<QDialog*>("layerDialog") == nullptr);
        QCOMPARE(driver.bench().banner.text(), "");
        driver.click(at(20, 10));
        QCOMPARE(driver.litNames(), QStringList{"CLK"});
    }

    void aDoubtOpensTheDialogAndTheChoiceIsRemembered() {
        const ScratchFolder folder;
        writeNetlist(folder);
        writeLayers(folder, {"board.GTL", "board.GND", "board.PWR", "board.GBL"});
        const QStringList chosen{"board.GTL", "board.PWR", "board.GND-", "board.GBL"};
        {
            WindowDriver driver({.files = {folder.path()}});
            QTreeWidget& list = waitForRows(driver);
            QVERIFY(driver.find<QLabel>("summary").text().startsWith("Nothing gives the order of the inner layers."));
            clickCell(list, 2);
            QTest::mouseClick(&driver.find<QPushButton>("moveUp"), Qt::LeftButton);
            auto& negative = driver.find<QCheckBox>("negative");
            QVERIFY(negative.isChecked());
            QTest::keyClick(&negative, Qt::Key_Space);
            QCOMPARE(rowsOf(list), "board.GTL: Copper 1, top; board.PWR: Copper 2; board.GND: Copper 3, negative; "
                                   "board.GBL: Copper 4, bottom");
            confirm(driver);
            QCOMPARE(copperOf(driver), chosen);
        }
        const WindowDriver again({.files = {folder.path()}});
        QCOMPARE(copperOf(again), chosen);
        QVERIFY(again.bench().window.findChild<QDialog*>("layerDialog") == nullptr);
    }

    void aFileIsDroppedAndAnotherGivenARole() {
        const ScratchFolder folder;
        writeNetlist(folder);
        writeLayers(folder, {"board.GTL", "board.G1", "board.GBL", "board.GM9"});
        WindowDriver driver({.files = {folder.path()}});
        driver.bench().commands.action("artworkLayers")->trigger();
        QTreeWidget& list = waitForRows(driver);
        // The track along the bottom of the first thumbnail is in the colour of copper.
        const auto& preview = driver.find<QLabel>("preview");
        const auto redAt = [&](int x, int y) { return preview.pixmap().toImage().pixelColor(x, y).red(); };
        QTRY_VERIFY_WITH_TIMEOUT(redAt(192, 230) > 200, patience);
        QCOMPARE(redAt(192, 144), 0);

        clickCell(list, 1);
        QTest::keyClick(&driver.find<QComboBox>("role"), Qt::Key_End);
        clickCell(list, 3);
        QTest::keyClicks(&driver.find<QComboBox>("role"), "B");
        QCOMPARE(rowsOf(list), "board.GTL: Copper 1, top; board.GBL: Copper 2, bottom; board.GM9: Bottom solder mask; "
                               "board.G1: Not used");
        confirm(driver);
        QCOMPARE(driver.bench().document.job()->layerCount(), 2);

        // A choice for a file that has since gone does not stand in the way.
        QVERIFY(QFile::remove(folder.filePath("board.G1")));
        driver.bench().commands.action("reload")->trigger();
        driver.waitUntilIdle();
        QCOMPARE(driver.bench().document.job()->artwork->stack.files.size(), 3U);
    }

    void aPointsOnlyFileSaysWhatToAddAndTakesDroppedArtwork() {
        const ScratchFolder folder;
        WindowDriver driver({.files = {writeNetlist(folder)}});
        const QString notice = driver.bench().banner.text();
        QVERIFY2(notice.contains("add the board's Gerber and drill files"), qPrintable(notice));
        drop(driver, writeLayers(folder, {"board.GTL", "board.GBL"}));
        QCOMPARE(driver.bench().document.job()->artwork->netNames, NetNameSource::Netlist);
    }

    void artworkBesideANetlistIsOfferedAndNotTaken() {
        const ScratchFolder folder;
        QVERIFY(QDir(folder.path()).mkdir("Gerber"));
        writeLayers(folder, {"Gerber/board.GTL", "Gerber/board.GBL"});
        WindowDriver driver({.files = {writeNetlist(folder)}});
        QVERIFY(!driver.bench().document.job()->artwork);
        QTest::mouseClick(driver.bench().banner.findChild<QPushButton*>(), Qt::LeftButton);
        driver.waitUntilIdle();
        QCOMPARE(copperOf(driver), (QStringList{"board.GTL", "board.GBL"}));
    }

    void numberedNetsAndAPoorFitAreSaid() {
        const ScratchFolder folder;
        const QStringList layers = writeLayers(folder, {"board.GTL", "board.GBL"});
        WindowDriver driver({.files = layers});
        QVERIFY(driver.bench().banner.text().contains("numbered"));
        folder.write("board.GBL", "%FSLAX33Y33*MOMM*%%ADD10C,1.5*%D10*X10000Y10000D03*X300");
        drop(driver, layers + QStringList{writeNetlist(folder)});
        QVERIFY2(driver.bench().banner.text().contains("does not fit the netlist"),
                 qPrintable(driver.bench().banner.text()));
    }
};

} // namespace

COPPERTRACE_TEST(ArtworkWindowTest)

} // namespace coppertrace::testing

#include "artwork_window_test.moc"
