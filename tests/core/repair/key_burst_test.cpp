#include "core/repair/station/key_burst.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace std::chrono_literals;

namespace {

// The code of the last burst, or "-" where that is no scan. "\n" is Enter, and "|" a pause of 100 ms.
QString codeTyped(const QString& keys, KeyBurst::Time interval, KeyTarget target, const ScannerSettings& scanner = {}) {
    KeyBurst burst(scanner, target);
    KeyBurst::Time time = 1000ms;
    for (const QChar key : keys) {
        time += key == u'|' ? 100ms : interval;
        if (key == u'|') {
            continue;
        }
        if (key == u'\n') {
            return burst.asScan(time).value_or(Scan{"-"}).code;
        }
        if (!burst.continuesAt(time)) {
            burst = KeyBurst(scanner, target);
        }
        burst.add(key, time);
    }
    return burst.asScan().value_or(Scan{"-"}).code;
}

} // namespace

class KeyBurstTest : public QObject {
    Q_OBJECT

private slots:
    void fastKeysAreAScanAndSlowOnesAreNot() {
        for (const KeyTarget target : {KeyTarget::Commands, KeyTarget::Text, KeyTarget::MeterReading}) {
            QCOMPARE(codeTyped("CF007-5\n", 0ms, target), "CF007-5");
            QCOMPARE(codeTyped("CF007-5\n", 50ms, target), "CF007-5");
            QCOMPARE(codeTyped("CF007-5\n", 51ms, target), "-");
            QCOMPARE(codeTyped("CF|007-5|\n", 8ms, target), "CF007-5");
            QCOMPARE(codeTyped("CF007-5||||\n", 8ms, target), "CF007-5");
            QCOMPARE(codeTyped("CF007-5|||||\n", 8ms, target), "-");
            QCOMPARE(codeTyped("A1\n", 8ms, target), "A1");
        }
    }

    void aTypistsRolloverIsNoScan() {
        QCOMPARE(codeTyped("fr", 10ms, KeyTarget::Commands), "-");
        QCOMPARE(codeTyped("5\n", 10ms, KeyTarget::Text), "-");
        QCOMPARE(codeTyped("pad|\n", 20ms, KeyTarget::Text), "-");
        QCOMPARE(codeTyped("the| |p|a|d|\n", 20ms, KeyTarget::Text), "-");
    }

    void withoutEnterOnlyAKnownScannerIsCaughtInAField() {
        QCOMPARE(codeTyped("CF007-5", 8ms, KeyTarget::Commands), "CF007-5");
        QCOMPARE(codeTyped("CF007-5", 8ms, KeyTarget::Text), "-");
        QCOMPARE(codeTyped("CF007-5", 8ms, KeyTarget::Text, {.sendsEnter = false}), "CF007-5");
        QCOMPARE(codeTyped("CF007-5#", 8ms, KeyTarget::Text, {.suffix = "#"}), "CF007-5");
    }

    void prefixAndSuffixAreRemovedOnce() {
        const ScannerSettings scanner{.prefix = "]C", .suffix = "$"};
        QCOMPARE(codeTyped("]C]C1$$\n", 8ms, KeyTarget::Text, scanner), "]C1$");
        QCOMPARE(codeTyped("SN1\n", 8ms, KeyTarget::Text, scanner), "SN1");
        QCOMPARE(codeTyped("]C$\n", 8ms, KeyTarget::Commands, scanner), "-");
        QCOMPARE(codeTyped("]C41.2\n", 8ms, KeyTarget::MeterReading, scanner), "41.2");
    }

    void aSlowScannerCanBeAllowedFor() {
        QCOMPARE(codeTyped("SN1\n", 90ms, KeyTarget::Text, {.keyInterval = 100ms}), "SN1");
    }

    void aReadingIsNoScanHoweverFast() {
        for (const QString reading :
             {"41.2", "41,2", "412", "0.412 Ω", "41.2m", "12 mOhm", "OL", "+4.12E-02", "3.1mV"}) {
            QCOMPARE(codeTyped(reading + '\n', 2ms, KeyTarget::MeterReading), "-");
        }
        QCOMPARE(codeTyped("20260042\n", 2ms, KeyTarget::MeterReading), "20260042");
        QCOMPARE(codeTyped("/logs/a.csv\n", 2ms, KeyTarget::Text), "-");
    }

    void keysShortlyBeforeAScanGiveLongerCodes() {
        const auto burstAfter = [](const KeyBurst& previous, const QString& keys, KeyBurst::Time time) {
            KeyBurst burst({.prefix = "]"}, KeyTarget::Commands);
            burst.follow(previous, time);
            for (const QChar key : keys) {
                burst.add(key, time);
            }
            return burst;
        };
        const KeyBurst stray = burstAfter(burstAfter(burstAfter({}, "x", 100ms), "]", 1000ms), "C", 1100ms);
        QCOMPARE(burstAfter(stray, "F007", 1400ms).asScan().value().longerCodes, QStringList({"CF007", "CF007"}));
        QCOMPARE(burstAfter(stray, "F007", 1401ms).asScan().value().longerCodes, QStringList());
    }

    void aClockThatWrapsEndsTheBurst() {
        KeyBurst burst;
        burst.add("A", 4'294'967'295ms);
        QVERIFY(!burst.continuesAt(3ms));
    }
};

COPPERTRACE_TEST(KeyBurstTest)
#include "key_burst_test.moc"
