#include "core/input/input_file.h"
#include "core/testers/fault_list.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class TesterLogsCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void eachRealLogGivesItsCounts() {
        REQUIRE_CORPUS();
        const QStringList rows =
            QString::fromUtf8(readWholeFile(corpusPath("testers/expected.tsv"))).trimmed().split('\n');
        QVERIFY(rows.size() > 1);
        for (const QString& row : rows.mid(1)) {
            const QString name = row.section('\t', 0, 0);
            const FaultList list = readFaultList(loadFaultFile(corpusPath("testers/" + name)));
            // An aborted test counts as tested, and shows only as a warning.
            const auto aborted = std::ranges::count_if(list.diagnostics, [](const Diagnostic& each) {
                return each.message.contains("neither a pass nor a failure");
            });
            const auto passed = std::ranges::count_if(list.boards, &TestedBoard::passed);
            QList<qsizetype> counts{
                std::ssize(list.boards) + aborted, std::ssize(list.boards) - passed, passed, 0, 0, 0, 0, 0};
            for (const TestedBoard& board : list.boards) {
                QVERIFY2(board.time.isValid(), qPrintable(name));
                for (const ReportedFault& fault : board.faults) {
                    ++counts[3 + static_cast<int>(fault.kind)];
                }
            }
            QStringList cells{name};
            std::ranges::transform(counts, std::back_inserter(cells),
                                   [](qsizetype count) { return QString::number(count); });
            QCOMPARE(cells.join('\t'), row.trimmed());
            for (const Diagnostic& diagnostic : list.diagnostics) {
                QVERIFY2(!diagnostic.message.contains("not understood"), qPrintable(name + ": " + diagnostic.message));
            }
        }
    }
};

COPPERTRACE_TEST(TesterLogsCorpusTest)
#include "tester_logs_corpus_test.moc"
