#include "core/store/database.h"
#include "tests/support/cli_runner.h"
#include "tests/support/private_server.h"
#include "tests/ui/workspaces/repair/repair_bench.h"
#include "ui/widgets/settings.h"
#include "ui/workbench/log_service.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class SharedLogWindowTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> m_folder;
    Launch m_launch;

    [[nodiscard]] int verdicts() const {
        return RepairLog(LogLocation(m_launch.store)).database().value("SELECT COUNT(*) FROM verdicts").toInt();
    }

private slots:
    void initTestCase() { REQUIRE_SERVER() }

    void init() {
        WindowDriver::forgetSettings();
        m_folder.emplace();
        m_launch = {.files = {m_folder->write("panel.ipc", benchPanel())},
                    .faults = m_folder->write("faults.csv", benchFaults),
                    .store = PrivateServer::instance().newStore()};
    }

    void twoBenchesSeeEachOther() {
        settings::setValue(stationSetting, "<b>left</b>");
        RepairBench left(m_launch);
        SOON(left.mark("Look 1"));
        QCOMPARE(left.text("otherStations"), "");

        settings::setValue(stationSetting, "right");
        RepairBench right({.files = m_launch.files, .store = m_launch.store});
        right.waitUntilIdle();
        right.press(Qt::Key_2, Qt::ControlModifier);
        right.scan("SN1");
        SOON(right.mark("Look 1"));
        SOON(right.text("otherStations").contains("<b>left</b>"));
        SOON(left.text("otherStations").contains("right"));

        right.press(Qt::Key_F5);
        SOON_EQUAL(left.text("boardStatus"), "Waiting for retest");
        right.scan("SN2");
        SOON_EQUAL(left.text("otherStations"), "");
    }

    void aLostConnectionIsShownAndSavesNothing_data() {
        QTest::addColumn<bool>("silent");
        QTest::newRow("the server crashes") << false;
        QTest::newRow("the cable is pulled") << true;
    }

    void aLostConnectionIsShownAndSavesNothing() {
        QFETCH(bool, silent);
        PrivateServer& server = PrivateServer::instance();
        RepairBench desk(m_launch);
        SOON(desk.mark("Look 1"));
        SOON(desk.text("connection").contains("Connected"));
        {
            silent ? server.pause() : server.stop();
            const auto mend = qScopeGuard([&] { silent ? server.resume() : server.start(); });
            desk.press(Qt::Key_F5);
            SOON(desk.message().startsWith("Not saved."));
            SOON(desk.text("connection").contains("No connection"));
            QCOMPARE(desk.text("lastSaved"), "");
            QCOMPARE(desk.text("boardStatus"), "Failed");
            desk.press(Qt::Key_Right);
            SOON(desk.mark("Look 2"));
        }
        SOON(desk.message().contains("do it again"));
        QCOMPARE(verdicts(), 0);
        desk.press(Qt::Key_F5);
        SOON(desk.text("lastSaved").startsWith("Saved"));
        QCOMPARE(verdicts(), 1);
    }

    void theSettingsTakeAnAddressButNoPassword() {
        {
            RepairBench desk({.files = m_launch.files});
            desk.waitUntilIdle();
            desk.command("repairLog");
            auto* address = desk.dialog().findChild<QLineEdit*>("store");
            address->setText("postgresql://bench:secret@/repairs");
            desk.press(Qt::Key_Return);
            QVERIFY(desk.text("storeFinding").contains("password"));
            QVERIFY(!desk.text("storeFinding").contains("secret"));
            QVERIFY(!settings::value(storeSetting).isValid());

            address->setText(m_launch.store);
            desk.press(Qt::Key_T, Qt::AltModifier);
            SOON_EQUAL(desk.text("storeFinding"), "The connection works.");
            address->setFocus();
            desk.leaveDialog(Qt::Key_Return);
        }
        RepairBench desk({.files = m_launch.files, .faults = m_launch.faults});
        SOON(desk.mark("Look 1"));
        desk.press(Qt::Key_F5);
        SOON(desk.text("lastSaved").startsWith("Saved"));
        QCOMPARE(verdicts(), 1);
    }
};

COPPERTRACE_TEST(SharedLogWindowTest)
#include "shared_log_window_test.moc"
