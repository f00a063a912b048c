#include "core/formats/open.h"
#include "tests/ui/workspaces/review/review_fixture.h"
#include "ui/widgets/banner.h"

#include <QDialog>
#include <QListWidget>
#include <QTemporaryDir>

using namespace coppertrace;
using namespace coppertrace::testing;

class ReviewWorkspaceTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> m_folder;

    [[nodiscard]] QString store() const { return m_folder->filePath("log.db"); }

    // A and B touch; C and D are 0.08 mm apart.
    [[nodiscard]] QString faultyFile() const {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-2", at(0.9, 0), 1_mm);
        builder.roundPad("C", "U2-1", at(60, 40), 1_mm);
        builder.roundPad("D", "U2-2", at(61.08, 40), 1_mm);
        return savedNetlist(builder.job(), m_folder->filePath("faulty.ipc"));
    }

    // The second joins B to A, lacks U3-1, and is turned by a right angle and moved.
    [[nodiscard]] QString revision(bool second) const {
        const Placement placement = second ? Placement{false, Angle::fromDegrees(90), at(50, 5)} : Placement();
        BoardBuilder builder;
        const auto pad = [&](const char* net, const char* name, Point place) {
            builder.roundPad(net, name, placement.apply(place), 2_mm);
        };
        pad("A", "U1-1", at(0, 0));
        pad("A", "U1-2", at(10, 0));
        pad("A", "U1-3", at(13, 0));
        pad(second ? "A" : "B", "U2-1", at(0, 4));
        pad(second ? "A" : "B", "U2-2", at(14, 3));
        pad("C", "U3-2", at(3, 9));
        if (!second) {
            pad("C", "U3-1", at(20, 15));
        }
        return savedNetlist(builder.job(), m_folder->filePath(second ? "b.ipc" : "a.ipc"));
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
    }

    void aFindingZoomsOnAClick() {
        ReviewDriver app(faultyFile(), store(), ReviewDriver::Check);
        QTRY_COMPARE(app.rows({0}), QStringList{"short"});
        app.typeInto("leastGap", "0.1");
        app.press(Qt::Key_Return);
        QTRY_COMPARE(app.rows({0}), (QStringList{"short", "spacing"}));
        app.clickRow(1);
        QCOMPARE(app.litNames(), (QStringList{"C", "D"}));
        QVERIFY(app.rows({1}).back().contains("0.08"));
        const QRect view = app.bench().canvas.rect();
        QVERIFY((app.pixelOf(at(60.54, 40)) - view.center()).manhattanLength() < 10);
        QVERIFY(!view.contains(app.pixelOf(at(45, 40))));
    }

    void aWaiverNeedsAReasonAndIsKept() {
        const QString file = faultyFile();
        {
            ReviewDriver app(file, store(), ReviewDriver::Check);
            QTRY_COMPARE(app.rows({0}), QStringList{"short"});
            app.clickRow(0);
            app.clickOn("waiveFindingButton");
            QVERIFY(app.text("waiverStamp").contains("reason"));
            app.type("net tie");
            app.press(Qt::Key_Return);
            QTRY_COMPARE(app.rows({2}), QStringList{"waived"});
            QCOMPARE(app.text("checkHeadline"), "No findings. 1 waived.");
        }
        ReviewDriver app(file, store(), ReviewDriver::Check);
        QTRY_COMPARE(app.rows({2}), QStringList{"waived"});
        app.clickOn("showWaived");
        QCOMPARE(app.rows({0}), QStringList());
        app.clickOn("showWaived");
        app.clickRow(0);
        QCOMPARE(app.find<QLineEdit>("waiverReason").text(), "net tie");
        app.clickOn("restoreFindingButton");
        QTRY_VERIFY(app.text("checkHeadline").startsWith("Errors: 1."));
    }

    void comparesOverlaysAndSteps() {
        ReviewDriver app(revision(false), store(), ReviewDriver::Compare);
        app.clickOn("chooseSecond");
        app.answerWithFile(revision(true));
        QTRY_COMPARE(app.rows({0}),
                     (QStringList{"All of B (U2-1, U2-2) is now joined to A.", "U3-1 (C) was removed."}));
        QCOMPARE(app.rows({1, 2}), (QStringList{"B A", "C no point"}));
        QVERIFY(app.text("alignment").contains("rotated 90°, offset 50.000, 5.000 mm"));
        QVERIFY(app.text("alignment").contains("6 of 7"));

        const auto blueness = [&app](Point place) {
            const QColor colour = app.colourAt(place + at(0.3, 0.7));
            return colour.blue() - colour.red();
        };
        QVERIFY(blueness(at(20, 15)) > 100);
        QVERIFY(std::abs(blueness(at(10, 0))) < 30);
        QVERIFY(app.colourAt(at(10.3, 0.7)).lightness() > 120);

        app.press(Qt::Key_Down);
        QCOMPARE(app.litNames(), (QStringList{"B", "A"}));
        QVERIFY(app.find<QWidget>("beforeAndAfter").isVisible());
        app.press(Qt::Key_Down);
        QCOMPARE(app.tags(), QStringList{"U3-1: C → no point"});
        QVERIFY((app.pixelOf(at(20, 15)) - app.bench().canvas.rect().center()).manhattanLength() < 10);
        app.press(Qt::Key_Up);
        QCOMPARE(app.tags(), QStringList{"U2-1: B → A"});

        app.press(Qt::Key_Escape);
        app.press(Qt::Key_1, Qt::ControlModifier);
        app.press(Qt::Key_Home);
        QVERIFY(blueness(at(20, 15)) < 0);
    }

    void aComparisonHasItsOwnTableAndReportAndIsOnTheSignOffPage() {
        ReviewDriver app(revision(false), store(), ReviewDriver::Compare);
        app.clickOn("chooseSecond");
        app.answerWithFile(revision(true));
        QTRY_COMPARE(app.rows({0}).size(), 2);
        const auto textOf = [this](const char* name) {
            QFile file(m_folder->filePath(name));
            return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
        };
        app.clickOn("exportChangesButton");
        app.answerWithFile(m_folder->filePath("changes.csv"));
        QTRY_VERIFY(textOf("changes.csv").contains("removed,U3-1,1,C,,20,15,20,15,"));

        const auto saveReport = [&](const char* name) {
            app.clickOn("qaReportButton");
            auto& dialog = app.find<QDialog>("reportDialog");
            QTRY_VERIFY(app.find<QWidget>("saveReport").isEnabled());
            app.clickOn("saveReport");
            app.answerWithFile(m_folder->filePath(name));
            QTRY_VERIFY(textOf(name).contains("</html>"));
            dialog.close();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        };
        saveReport("compared.html");
        QVERIFY(textOf("compared.html").contains("Comparison report"));
        QVERIFY(textOf("compared.html").contains("U3-1 (C) was removed."));
        QVERIFY(textOf("compared.html").contains("U2-1: A"));

        app.showTab(ReviewDriver::Check);
        saveReport("qa.html");
        const QString qa = textOf("qa.html");
        QVERIFY(qa.left(qa.indexOf("Sign-off")).contains("1 connection changed."));
        QVERIFY(qa.contains("U3-1 (C) was removed."));
    }

    void tellsWhyASecondFileCannotBeRead() {
        ReviewDriver app(revision(false), store(), ReviewDriver::Compare);
        QFile file(m_folder->filePath("letter.ipc"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("Dear Sir\n") > 0 && file.flush());
        app.clickOn("chooseSecond");
        app.answerWithFile(file.fileName());
        QTRY_VERIFY(app.text("compareHeadline").contains("letter.ipc"));
        QCOMPARE(app.rows({0}), QStringList());
    }

    void convertsAndSaysWhatIsLost() {
        BoardBuilder builder;
        builder.roundPad("A", "U1-1", at(0, 0), 1_mm);
        builder.roundPad("B", "U1-2", at(1.5, 0), 1_mm);
        builder.track("A", 1, {at(0, 0), at(0, 5)});
        const QString source = savedNetlist(builder.job(), m_folder->filePath("source.ipc"));
        ReviewDriver app(source, store(), ReviewDriver::Adjacency);
        app.clickOn("convertButton");
        const auto& losses = app.find<QListWidget>("losses");
        const auto& save = app.find<QWidget>("saveConversion");
        QTRY_VERIFY(save.isEnabled());
        QCOMPARE(losses.count(), 0);
        app.clickOn("toCsv");
        QTRY_COMPARE(losses.count(), 1);
        QVERIFY(losses.item(0)->text().contains("track"));

        app.clickOn("to356a");
        app.clickOn("freshAdjacency");
        QTRY_VERIFY(save.isEnabled());
        app.clickOn("saveConversion");
        app.answerWithFile(m_folder->filePath("wrong.csv"));
        QTRY_VERIFY(app.text("convertNotice").contains("wrong.csv"));
        QVERIFY(!QFile::exists(m_folder->filePath("wrong.csv")));
        app.clickOn("saveConversion");
        app.answerWithFile(m_folder->filePath("clean"));
        QTRY_VERIFY(app.bench().banner.text().contains("clean.ipc"));
        const Job written = openJob({m_folder->filePath("clean.ipc")});
        QCOMPARE(written.boardOf(written.primaryImage()).declaredAdjacency.value().size(), 1U);
    }
};

COPPERTRACE_TEST(ReviewWorkspaceTest)
#include "review_workspace_test.moc"
