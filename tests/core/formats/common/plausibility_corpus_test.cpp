#include "core/formats/common/plausibility.h"
#include "core/formats/open.h"
#include "tests/support/testing.h"

#include <QDir>

namespace coppertrace::testing {

class PlausibilityCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void warnsOfNoSoundFile_data() {
        QTest::addColumn<QString>("path");
        const QStringList patterns = filePatterns();
        for (const char* folder : {"ipc356", "routed", "ipc2581", "fab"}) {
            for (const QFileInfo& file : QDir(corpusPath(folder)).entryInfoList(patterns, QDir::Files)) {
                // These two hold no board, and are refused.
                if (!file.fileName().endsWith("-bom.xml") && !file.fileName().endsWith("-stackup.xml")) {
                    QTest::addRow("%s/%s", folder, qPrintable(file.fileName())) << file.filePath();
                }
            }
        }
    }

    void warnsOfNoSoundFile() {
        QFETCH(QString, path);
        Job job = openJob({path});
        job.diagnostics.clear();
        checkPlausibility(job);
        QCOMPARE(job.diagnostics.empty() ? QString() : job.diagnostics.front().message, QString());
    }
};

COPPERTRACE_TEST(PlausibilityCorpusTest)

} // namespace coppertrace::testing

#include "plausibility_corpus_test.moc"
