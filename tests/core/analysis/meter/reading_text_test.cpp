#include "core/analysis/meter/reading_text.h"
#include "tests/support/testing.h"

namespace coppertrace::testing {

class ReadingTextTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatATechnicianTypes() {
        for (const char* text : {"41.2m", "0,0412", ".0412", "41m2", " 41,2 mΩ ", "41.2M", "4.12e-2", "41200u",
                                 "41.2 mOhm", "41,2 мОм", "0。0412", "41200 µΩ"}) {
            QCOMPARE(parseReading(QString::fromUtf8(text), ReadingKind::Resistance).value_or(-1), 0.0412);
        }
        QCOMPARE(parseReading("-350 uV", ReadingKind::Voltage).value_or(0), -350e-6);
        QCOMPARE(parseReading("3A", ReadingKind::Drive).value_or(0), 3.0);
        QCOMPARE(parseReading("ol", ReadingKind::Resistance).value_or(0), overRangeOhms);
    }

    void refusesTheRest() {
        for (const char* text :
             {"", "m", "-5m", "41.2mV", "1.2.3", "1,234.5", "SN0042", "20240517001", "4 1", "4.1m2"}) {
            QVERIFY2(!parseReading(QString::fromUtf8(text), ReadingKind::Resistance), text);
        }
        QVERIFY(!parseReading("0", ReadingKind::Drive));
    }

    void writesWhatItReads() {
        QCOMPARE(readingText(0.0412, ReadingKind::Resistance), QStringLiteral("41.2 mΩ"));
        QCOMPARE(readingText(-350e-6, ReadingKind::Voltage), QStringLiteral("-350 µV"));
        QCOMPARE(readingText(0.5, ReadingKind::Drive), QStringLiteral("0.5 A"));
        QCOMPARE(parseReading(readingText(-350e-6, ReadingKind::Voltage), ReadingKind::Voltage).value_or(0), -350e-6);
    }
};

COPPERTRACE_TEST(ReadingTextTest)

} // namespace coppertrace::testing

#include "reading_text_test.moc"
