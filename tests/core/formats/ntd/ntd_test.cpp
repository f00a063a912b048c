#include "core/formats/ntd/ntd_format.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/support/testing.h"

using namespace coppertrace;
using namespace coppertrace::testing;

class NtdTest : public QObject {
    Q_OBJECT

private slots:
    void longAndShortRecordsAreTheSame() {
        const QByteArray text =
            "Comment,Rev 2, with commas\rUnits,Metric\rSorted,No\rLayer,1,Component\rLayer,2,Solder\r"
            "Layer,3,Ground\rLayer,4,Signal\rSignal,Left In, A,0,0,100,0,1,150\r"
            "Extension,100,200,2,150\rExtension,Left In, A,-300,200,3,120\r"
            "Signal,OUT,5,5,6,6,4,80\r";
        QByteArray brief = text;
        brief.replace("Comment,", "C,")
            .replace("Layer,", "L,")
            .replace("\rSignal,", "\rS,")
            .replace("Extension,", "E,");
        for (const QByteArray& form : {text, brief}) {
            const Job job = readTexts({form});
            QCOMPARE(job.sources[0].format, ntdFormat);
            QCOMPARE(describeTracks(primaryBoard(job)),
                     QStringList({"Left In, A L1 w150 0,0 100,0", "Left In, A L4 w150 100,0 100,200",
                                  "Left In, A L2 w120 100,200 -300,200", "OUT L3 w80 5,5 6,6"}));
            QCOMPARE(job.layers.at(1).role, LayerRole::Ground);
            QVERIFY(primaryBoard(job).points.empty() && job.diagnostics.empty());
        }
    }

    void threeUnits() {
        const auto track = [](const QByteArray& units) {
            return describeTracks(primaryBoard(readTexts({"Units," + units + "\nS,A,0,0,100,0,1,10\n"}))).value(0);
        };
        QCOMPARE(track("English"), "A L1 w25.4 0,0 254,0");
        QCOMPARE(track("English Mils"), "A L1 w254 0,0 2540,0");
        QCOMPARE(track("metric"), "A L1 w10 0,0 100,0");
        QVERIFY(refusalOf({"Units,Cubits\nS,A,0,0,100,0,1,10\n"}).contains("line 1"));
    }

    void layersByFileName() {
        const Job job = readTexts({"Units,Metric\nL,\\ART\\B.GRB,Solder\nL,\\ART\\T.GRB,Component\n"
                                   "S,A,0,0,1,0,\\ART\\T.GRB,9\nE,2,0,\\ART\\IN.GRB,9\nE,3,0,\\art\\b.grb,9\n"});
        QCOMPARE(describeTracks(primaryBoard(job)),
                 QStringList({"A L1 w9 0,0 1,0", "A L2 w9 1,0 2,0", "A L3 w9 2,0 3,0"}));
        QCOMPARE(job.layers.at(2).name, "\\ART\\B.GRB");
    }

    void aSpreadsheetsCopyIsTheSame() {
        const Job job =
            readTexts({"Units;Metric;;;;;;\r\n;;;;;;;\r\n\"S\";\"A,B\";0;0;1;0;1;9\r\nE;2;0;1;9;\"\";;\r\n"});
        QCOMPARE(describeTracks(primaryBoard(job)), QStringList({"A,B L1 w9 0,0 1,0", "A,B L1 w9 1,0 2,0"}));
        QVERIFY(job.diagnostics.empty());
    }

    void anExtensionNeverJumpsOverABadRecord() {
        const Job job = readTexts({"Units,Metric\nS,A,0,0,1,0,1,9\nS,B,5,5,x,5,1,9\nE,7,7,1,9\nS,C,1,1,2,2,1,9\n"});
        QCOMPARE(describeTracks(primaryBoard(job)), QStringList({"A L1 w9 0,0 1,0", "C L1 w9 1,1 2,2"}));
        QCOMPARE(warningsOf(job).size(), 2);
        QVERIFY(warningsOf(job)[0].startsWith("3: ") && warningsOf(job)[1].startsWith("4: "));
    }
};

COPPERTRACE_TEST(NtdTest)
#include "ntd_test.moc"
