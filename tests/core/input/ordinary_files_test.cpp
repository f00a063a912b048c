#include "core/input/text_decoding.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

#include <QRegularExpression>
#include <QStringEncoder>

using namespace coppertrace;
using namespace coppertrace::testing;

class OrdinaryFilesTest : public QObject {
    Q_OBJECT

    const QByteArray m_clean = metricNetlist(R"(
327CLK              U1    -1          A01X+001000Y+002000X0500Y0200R030 S2
317CLK              VIA   -    MD0300PA00X+004000Y+002000X0600          S3
367                       -     D3000UA00X+009000Y+002000
378CLK            L01 X150 X1000Y2000 X3000
078 X4000
)");

    static QByteArray encoded(const QString& text, const char* encoding) { return QStringEncoder(encoding)(text); }

    static QStringList contentOf(const Job& job) {
        return describePoints(primaryBoard(job)) + describeTracks(primaryBoard(job)) + warningsOf(job);
    }

private slots:
    void aSavedCopyReadsLikeTheCleanFile_data() {
        QTest::addColumn<QByteArray>("bytes");
        QByteArray padded;
        for (const QByteArray& line : m_clean.trimmed().split('\n')) {
            padded += line.leftJustified(80) + '\n';
        }
        QTest::newRow("UTF-8 mark") << "\xEF\xBB\xBF" + m_clean;
        QTest::newRow("UTF-16LE") << "\xFF\xFE" + encoded(m_clean, "UTF-16LE");
        QTest::newRow("UTF-16BE") << "\xFE\xFF" + encoded(m_clean, "UTF-16BE");
        QTest::newRow("UTF-16 with no mark") << encoded(m_clean, "UTF-16LE");
        QTest::newRow("CR") << QByteArray(m_clean).replace('\n', '\r');
        QTest::newRow("CRLF") << QByteArray(m_clean).replace('\n', "\r\n");
        QTest::newRow("padded") << padded;
        QTest::newRow("no line ends") << QByteArray(padded).replace('\n', "");
        QTest::newRow("tabs") << QString(m_clean).replace(QRegularExpression("  +"), "\t").toUtf8();
        QTest::newRow("blank lines") << QByteArray(m_clean).replace('\n', "\n \n");
        QTest::newRow("Ctrl-Z") << m_clean.trimmed() + "\x1A\x1A";
        QTest::newRow("no-break spaces") << QByteArray(m_clean).replace("  ", "\xC2\xA0 ");
        QTest::newRow("a zero byte") << QByteArray("C  a\0b\n", 7) + m_clean;
        QTest::newRow("indented") << QByteArray(m_clean).replace('\n', "\n    ");
        QTest::newRow("lower case") << m_clean.toLower().replace("clk", "CLK").replace("u1 ", "U1 ");
        QTest::newRow("mail header") << "From: cam@example.com\nSubject: 317 boards\n\nPlease test these.\n\n" +
                                            m_clean;
    }
    void aSavedCopyReadsLikeTheCleanFile() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(contentOf(readTexts({bytes})), contentOf(readTexts({m_clean})));
    }

    void namesSurviveTheirCodePage_data() {
        QTest::addColumn<QByteArray>("encoding");
        QTest::addColumn<QString>("net");
        QTest::addColumn<QString>("ref");
        const auto add = [](const char* encoding, const QString& net, const QString& ref) {
            QTest::addRow("%s %s", encoding, qPrintable(net)) << QByteArray(encoding) << net << ref;
        };
        add("UTF-8", "ПИТАНИЕ", "Ц1");
        add("UTF-8", "电源 3V3", "插1");
        add("windows-1252", "MASSE_GRÜN", "R1");
        add("windows-1252", "Größe_5µA", "É1");
        add("windows-1251", "ЗЕМЛЯ", "Ц1");
        add("windows-1251", "Шина_А", "R1");
        add("GB18030", "电源", "插座1");
        add("GB18030", "地", "R1");
        add("Shift_JIS", "電源", "R1");
        add("Shift_JIS", "クロック", "抵抗1");
    }
    void namesSurviveTheirCodePage() {
        QFETCH(QByteArray, encoding);
        QFETCH(QString, net);
        QFETCH(QString, ref);
        const QByteArray tail = "-7    D0300PA00X+001000Y+002000X0600\n";
        const QByteArray byBytes = encoded(net, encoding).leftJustified(17) + encoded(ref, encoding).leftJustified(6);
        const QByteArray byCharacters = encoded(net.leftJustified(17) + ref.leftJustified(6), encoding);
        for (const QByteArray& names : {byBytes, byCharacters}) {
            const Job job = readTexts({metricNetlist("317" + names + tail)});
            QCOMPARE(contentOf(job), QStringList(net + ' ' + ref + "-7 @1000,2000 both d300P 1-2 L1:o600 L2:o600"));
            QCOMPARE(job.properties.back().value, encoding);
            QCOMPARE(job.diagnostics.size(), encoding == "UTF-8" ? 0U : 1U);
        }
    }

    void theEncodingCanBeNamed() {
        QCOMPARE(QString(decodeText(encoded("шина", "KOI8-R"), "koi8-r").utf8), "шина");
        QVERIFY(!decodeText("\xE9", "windows-1251").guessed);
        QVERIFY(refusalOf({m_clean}, {.encoding = "klingon"}).contains("no encoding named \"klingon\""));
    }

    void aNameCutWithinACharacterIsStillUtf8() {
        QCOMPARE(decodeText(QString("1ПИТАНИЕ").toUtf8().left(14) + "   U1").encoding, "UTF-8");
    }

    void nearMissesAreNamed_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("words");
        const auto add = [](const char* words, const QByteArray& bytes) { QTest::newRow(words) << bytes << words; };
        add("is empty", " \r\n");
        add("is a Gerber file", "G04 top copper*\n%FSLAX46Y46*%\nX100Y100D03*\nM02*\n");
        add("is an Excellon drill file", "M48\nMETRIC,TZ\nT1C0.300\n%\nX100Y100\n");
        add("is ODB++ data", "STEP {\n   COL=1\n   NAME=PCB\n}\n");
        add("is a schematic netlist", "(export (version \"E\")\n  (components))\n");
        add("It has no coordinates", "[\nR1\n0603\n10k\n]\n(\nGND\nR1-1\n)\n");
        add("is a PDF document", "%PDF-1.7\n");
        add("own design file", "(kicad_pcb (version 1))");
        add("is a web page", "<!DOCTYPE html>\n<html>");
        add("It begins with \"hello there\"", "hello there\n");
        add("no IPC-D-356 test point", "P  JOB   x\nP  UNITS SI\n999\n");
        add("Line 2: The X and Y position", "P  UNITS SI\n317GND nonsense\n999\n");
    }
    void nearMissesAreNamed() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, words);
        const QString message = refusalOf({bytes});
        QVERIFY2(message.startsWith("first.ipc") && message.contains(words), qPrintable(message));
    }
};

COPPERTRACE_TEST(OrdinaryFilesTest)
#include "ordinary_files_test.moc"
