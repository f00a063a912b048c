#include "app/cli/output.h"
#include "core/base/language.h"
#include "core/testers/record_issue.h"
#include "tests/support/cli_runner.h"
#include "tests/support/marking_translator.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"

#include <QDir>

namespace coppertrace::testing {
namespace {
class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void picksTheFirstLocaleThatThereIs() {
        QCOMPARE(languageAmong({"de_AT.UTF-8"}), "de");
        QCOMPARE(languageAmong({"fr-FR", "ru-RU", "de"}), "ru");
        QCOMPARE(languageAmong({"en-GB", "de"}), "en");
        QCOMPARE(languageAmong({"zh-Hans-SG"}), "zh_CN");
        QCOMPARE(languageAmong({"zh_TW", "C", "", "nonsense"}), "");
    }

    void findsEveryCatalogue() {
        for (const QString& code : languageCodes()) {
            const Translation translation(code);
            QCOMPARE(currentLanguage(), code);
        }
        QCOMPARE(currentLanguage(), "en");
    }

    void theOptionTranslatesQtToo() {
        QVERIFY(runCli({"info", "--help", "--language", "de"}).out.contains("Optionen:"));
        QVERIFY(runCli({"--language=de", "info", "--help"}).out.contains("Optionen:"));
        QVERIFY(runCli({"info", "--help"}).out.contains("Options:"));
        const CliResult unknown = runCli({"info", "--language", "fr"});
        QCOMPARE(unknown.status, 2);
        QVERIFY(unknown.messages.contains("en, de, ru, zh_CN"));
        QCOMPARE(runCli({"info", "--language"}).status, 2);
    }

    void jsonIsTheSameInEveryLanguage() {
        const ScratchFolder folder;
        // One record cannot be read, and a track of CLK runs into DATA.
        const QByteArray damaged =
            sampleBoard().replace("X+030000Y+024000", "X+03oops").replace("X10000Y10000 X20000", "X10000Y10000 Y14000");
        const QString board = folder.write("b.ipc", damaged);
        for (const char* command : {"info", "check"}) {
            const QString english = runCli({command, board, "--json"}).out;
            QVERIFY(english.contains("\"message\""));
            for (const QString& code : languageCodes()) {
                QCOMPARE(runCli({command, board, "--json", "--language", code}).out, english);
            }
        }
    }

    void nothingTranslatedReachesTheLogOrANetlist() {
        const ScratchFolder folder;
        const QString board = folder.write("b.ipc", sampleBoard());
        const QString list = folder.write("f.csv", "serial,image,kind,net_a,net_b\n"
                                                   "SN1,1,short,CLK,DATA\n"
                                                   "SN2,1,short,CLK,DATA,one,too many\n"
                                                   "SN3,left,odd,CLK,NOSUCH\n");
        const MarkingTranslator marking;
        const CliResult told = runCli({"faults", board, "--from", list, "--store", folder.filePath("log.db")});
        QVERIFY(told.out.contains(MarkingTranslator::mark + QString("Its row has more cells")));
        for (const char* name : {"out.ipc", "out.ntd", "out.csv"}) {
            QCOMPARE(runCli({"convert", board, "-o", folder.filePath(name)}).status, 0);
        }
        QByteArray written;
        for (const QFileInfo& each : QDir(folder.path()).entryInfoList(QDir::Files)) {
            QFile file(each.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            written += file.readAll();
        }
        QVERIFY(written.contains("Its row has more cells"));
        QVERIFY(!written.contains(MarkingTranslator::mark));
    }

    void aStoredDoubtIsTranslatedWhenShown() {
        const MarkingTranslator marking;
        const QString stored = storedRecordIssue(RecordIssue::OtherBoard, "2%1-CLK");
        QCOMPARE(stored, "“2%1-CLK” belongs to another board of the panel.");
        QCOMPARE(describeRecordIssue(stored), MarkingTranslator::mark + stored);
        QCOMPARE(describeRecordIssue("A newer program's reason."), "A newer program's reason.");
    }

    void columnsLineUpRoundWideCharacters() {
        QCOMPARE(cli::alignedLines({{"网络", "x"}, {"CLK", "1"}}), QStringList({"网络  x", "CLK   1"}));
    }
};

COPPERTRACE_TEST(LanguageTest)

} // namespace
} // namespace coppertrace::testing

#include "language_test.moc"
