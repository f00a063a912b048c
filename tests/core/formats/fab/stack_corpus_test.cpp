#include "core/formats/fab/file_guess.h"
#include "core/formats/gerber/gerber_reader.h"
#include "core/formats/open.h"
#include "core/input/input_file.h"
#include "tests/support/testing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace coppertrace::testing {
namespace {

class StackCorpusTest : public QObject {
    Q_OBJECT

    static QStringList sortedNames(const QJsonValue& value) {
        QStringList names = value.toVariant().toStringList();
        names.removeAll(QString());
        names.sort();
        return names;
    }

    static bool isFormat(const excellon::NumberFormat& format, const QJsonObject& expected) {
        const QString digits = expected["numbers"].toString();
        const QString omitted = expected["zeros_omitted"].toString();
        return format.metric == (expected["unit"] == "mm") &&
               (format.countsFromLeft ? omitted != "leading" && format.wholeDigits == digits.front().digitValue()
                                      : omitted != "trailing" && format.decimalDigits == digits.back().digitValue());
    }

    static void checkDrills(std::span<const Input> files, const fab::Stack& stack, const fab::StackFile& file,
                            const QJsonObject& expected) {
        const excellon::DrillFile drills = fab::readDrillFile(files, file);
        const LayerSpan span = drills.span.value_or(LayerSpan{{1}, {stack.layerCount}});
        QVERIFY2(!drills.damaged, qPrintable(file.name));
        QCOMPARE(QJsonArray({span.first.value, span.last.value}), expected["span"].toArray());
        if (expected.contains("zeros_omitted")) {
            const auto isRight = [&](const excellon::NumberFormat& format) { return isFormat(format, expected); };
            QVERIFY2(isRight(drills.format) || std::ranges::any_of(drills.otherFormats, isRight),
                     qPrintable(file.name));
        }
    }

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void packages_data() {
        QTest::addColumn<QJsonObject>("expected");
        const QJsonObject all = QJsonDocument::fromJson(readWholeFile(corpusPath("fab/expected.json"))).object();
        for (const QString& name : all.keys()) {
            QTest::newRow(qPrintable(name)) << all[name].toObject();
        }
    }
    void packages() {
        QFETCH(QJsonObject, expected);
        const QString path = corpusPath(QString("fab/%1.zip").arg(QTest::currentDataTag()));
        std::vector<Diagnostic> warnings;
        const std::vector<Input> files = readEntries(findFiles({path}).artwork, warnings);
        const Job netlist = expected["netlist"].isNull() ? Job() : openJob({path}, {.withoutArtwork = true});
        const fab::Stack stack = fab::detectStack(files, netlist.layers);
        QCOMPARE(stack.doubts, QStringList());

        QMap<QString, QStringList> found;
        for (const fab::StackFile& file : stack.files) {
            const QString name = fab::baseName(file.name);
            const QString key = keyOf(file.role);
            found[key] << name;
            found["negative"] << (file.negative ? QStringList{name} : QStringList());
            if (file.side) {
                QCOMPARE(expected[key][file.side == Side::Top ? 0 : 1].toString(), name);
            } else if (file.layer) {
                QCOMPARE(expected[key][file.layer->value - 1].toString(), name);
                QVERIFY2(!gerber::readImage(files[file.input].bytes, name).damaged, qPrintable(name));
            } else if (file.role == fab::Role::Drill) {
                checkDrills(files, stack, file, expected["drill_format"][name].toObject());
            }
        }
        found["drills"] = found["drill"];
        for (const char* key : {"copper", "negative", "drills", "mask", "silk", "outline"}) {
            QCOMPARE(sortedNames(QJsonArray::fromStringList(found[key])), sortedNames(expected[key]));
        }
    }
};

} // namespace

COPPERTRACE_TEST(StackCorpusTest)

} // namespace coppertrace::testing

#include "stack_corpus_test.moc"
