#include "core/input/input_file.h"
#include "tests/core/formats/netlist_text.h"
#include "tests/fuzz/targets.h"
#include "tests/support/testing.h"

#include <QStringEncoder>

using namespace coppertrace;
using namespace coppertrace::testing;

namespace {

// Lays out records as section 2 says.
struct ExchangeText {
    using Fields = QList<std::pair<QString, QString>>;

    Fields passport{{"КС", "4"}, {"Ш", "0.5000"}};
    QList<QStringList> arrays; // a tag, a Cartesian label, and rows in which "_" is an empty cell
    const char* encoding = "KOI8-R";
    bool printable = false;

    [[nodiscard]] QByteArray record(const char* kind, const Fields& fields) const {
        const char end = printable ? ';' : '\x1E';
        const int tagSize = QByteArrayView(encoding) == "UTF-8" ? 6 : 3;
        QByteArray directory;
        QByteArray area;
        for (const auto& [tag, text] : fields) {
            const QByteArray content = QByteArray(QStringEncoder(encoding)(text)) + end;
            directory += QByteArray(QStringEncoder(encoding)(tag)).leftJustified(tagSize, '0') +
                         QString::asprintf("%03d%04d", int(content.size()), int(area.size())).toLatin1();
            area += content;
        }
        const int base = 24 + int(directory.size()) + 1;
        return QString::asprintf("%05d%s%05d   340%d", base + int(area.size()), kind, base, tagSize).toLatin1() +
               directory + end + area;
    }

    [[nodiscard]] QByteArray bytes() const {
        const QChar separator = printable ? u'&' : u'\x1F';
        Fields descriptions;
        Fields data = passport;
        for (const auto& [tag, value] : passport) {
            descriptions.emplace_back(tag, "1000;&Плата");
        }
        for (const QStringList& array : arrays) {
            descriptions.emplace_back(array[0], "2000;&Плата" + QString(separator) + array[1]);
            data.emplace_back(array[0], array.mid(2).join(' ').replace(' ', separator).remove('_'));
        }
        return record("2L   00", descriptions) + record(" D     ", data);
    }
};

} // namespace

class R506488Test : public QObject {
    Q_OBJECT

    const QByteArray m_example = readWholeFile(fuzzPath("seeds/r-50-64-88/appendix-6.koi8"));
    const QStringList m_track{"ПП", "*НС!НЦС!ХНП!УНП!ХКП!УКП!Ш", "1 7 2 4 6 4 0.3"};

    static QStringList contentOf(const QByteArray& bytes) {
        const Job job = readTexts({bytes});
        return describePoints(primaryBoard(job)) + describeTracks(primaryBoard(job)) + warningsOf(job);
    }

private slots:
    // Figure 9, in steps of 1.25 mm.
    void readsTheExampleOfAppendix6() {
        QCOMPARE(
            contentOf(m_example),
            QStringList({"40 В001-12 @47500,187500 both d0P 1-12 L2:?", "40 Х001-А02 @15000,185000 both d0P 1-12 L2:?",
                         "40 L2 w250 47500,188750 47500,187500", "40 L2 w250 27500,188750 47500,188750",
                         "40 L2 w250 27500,185000 27500,188750", "40 L2 w250 15000,185000 27500,185000"}));
        const Job job = readTexts({m_example});
        QCOMPARE(keyOf(job.sources.front().format), "r-50-64-88");
        QCOMPARE(job.layerCount(), 12);
        QCOMPARE(job.properties.front().key + '=' + job.properties.front().value, "Д=Ц54.883.721-244");
        QCOMPARE(job.properties.back().value, "KOI8-R");
        QCOMPARE(boundsOf(job), Box::spanning({}, at(150, 337.5)));
        const Board& board = primaryBoard(job);
        QVERIFY(board.outlines.at(0).assumed);
        // The example gives no size at all.
        QCOMPARE(std::ranges::count(board.features, Certainty::Assumed, &Feature::certainty),
                 std::ssize(board.features));
    }

    void aRecodedCopyReadsTheSame() {
        const QString text = QStringDecoder("KOI8-R")(m_example);
        QByteArray wrapped;
        for (qsizetype at = 0; at < text.size(); at += 72) {
            wrapped += text.mid(at, 72).toUtf8() + "\r\n";
        }
        const QList<QByteArray> copies{text.toUtf8(),
                                       "\xEF\xBB\xBF" + text.toUtf8(),
                                       QStringEncoder("windows-1251")(text),
                                       QStringEncoder("UTF-16LE", QStringConverter::Flag::WriteBom)(text),
                                       m_example + "\r\n\x1A",
                                       wrapped};
        for (const QByteArray& copy : copies) {
            QCOMPARE(contentOf(copy), contentOf(m_example));
        }
    }

    void takesEitherSpellingOfTheStructure() {
        const QStringList expected{"7 L1 w300 1000,2000 3000,2000"};
        for (const char* encoding : {"KOI8-R", "UTF-8"}) {
            for (const bool printable : {false, true}) {
                QCOMPARE(
                    contentOf(ExchangeText{.arrays = {m_track}, .encoding = encoding, .printable = printable}.bytes()),
                    expected);
            }
        }
        QCOMPARE(contentOf(ExchangeText{.arrays = {{"ПП", "*HC!HЦC!XHП!YHП!XKП!YKП!Ш", m_track[2]}}}.bytes()),
                 expected);
        // Appendix 6 describes the columns as fields too.
        QCOMPARE(contentOf(ExchangeText{{{"Ш", "0.5"}, {"НС", "1"}}, {m_track}}.bytes()), expected);
    }

    void readsPadsHolesNetsAndOutlines() {
        const ExchangeText text{
            .arrays = {{"ПП", "*НС!НЦП!ХНП!УНП!ПО!НВ!ХТО!ОКП!ДКП!ДО", "4 1 2 2 R1 1 3 1 1.5 _",
                        "1 _ 6 2 R1 2 3 2 1.5 _", "1 1 8 8 _ _ 8 0 1.0 0.4", "3 1 8 8 _ _ 8 0 0.8 0.4"},
                       {"ОТВ", "*ДО!ХО!УО", "3.2 20 20"},
                       {"СЦ", "*НЦС!ИЭ!НВ", "0001 R1 02"},
                       {"РИС", "*К!ХНЛ!УНЛ!ХКЛ!УКЛ", "Н 0 0 40 0", "Н 40 0 40 30", "Н 40 30 0 0", "В 30 2 32 2"}}};
        QCOMPARE(contentOf(text.bytes()),
                 QStringList({"P1 R1-1 @1000,1000 bottom L4:1500x1500", "1 R1-2 @3000,1000 top L1:?",
                              "P1 via @4000,4000 both d400P 1-4 L1:o1000 L3:o800", "- @10000,10000 both d3200U 1-4"}));
        const Job job = readTexts({text.bytes()});
        const std::vector<Outline>& outlines = primaryBoard(job).outlines;
        QCOMPARE(outlines.size(), 2U);
        QVERIFY(outlines[0].kind == OutlineKind::BoardEdge && outlines[1].kind == OutlineKind::Cutout);
        QCOMPARE(outlines[0].vertices, std::vector({at(0, 0), at(20, 0), at(20, 15), at(0, 0)}));
    }

    void saysWhereTheScaleIsInDoubt() {
        QCOMPARE(contentOf(ExchangeText{{{"Ш", "1.25"}, {"ДК", "0.1"}}, {m_track}}.bytes()),
                 QStringList("7 L1 w300 200,400 600,400"));
        QVERIFY(contentOf(ExchangeText{{{"КС", "2"}}, {m_track}}.bytes()).back().contains("read as millimetres"));
        QVERIFY(contentOf(ExchangeText{{{"Ш", "5"}, {"ХП", "9"}, {"УП", "9"}}, {m_track}}.bytes())
                    .back()
                    .contains("scale may be wrong"));
        QVERIFY(refusalOf({ExchangeText{{{"Ш", "1.2S"}}, {m_track}}.bytes()}).contains("Ш cannot be \"1.2S\""));
    }

    void namesWhatItLeavesOut() {
        const QStringList lines = contentOf(ExchangeText{
            .arrays = {m_track + QStringList{"5 8 2 4 6 4 0.3", "1 8 2 4 6 O 0.3"}, {"ОТВ", "*ДО!ХО!УО", "3.2 20"}}}
                                                .bytes());
        QCOMPARE(lines.mid(1),
                 QStringList({"0: Record 2, array ПП, row 2 is left out. The field НС cannot be \"5\".",
                              "0: Record 2, array ПП, row 3 is left out. The field УКП cannot be \"O\".",
                              "0: Record 2: the cells of the array ОТВ do not fill its rows, so it is left out."}));
        QByteArray shifted = ExchangeText{.arrays = {m_track}}.bytes();
        QVERIFY(refusalOf({shifted.chopped(1)}).contains("Record 2: The file ends too soon."));
        shifted.replace("\x1E"
                        "0.5000\x1E",
                        "\x1E"
                        "0.500\x1E"
                        "0");
        QVERIFY(refusalOf({shifted}).contains("wrong length or position for the field Ш"));
    }

    void refusesTheOtherDescriptionsByName() {
        const QString sections = "[Д<ПЛАТА 1>ИП<01>]Д]";
        QVERIFY(refusalOf({ExchangeText{{{"П", sections}}}.bytes()}).contains("implicit specification"));
        QVERIFY(refusalOf({ExchangeText{{{"Д", "1"}, {"П", sections}}}.bytes()}).contains("language description"));
        QVERIFY(refusalOf({QStringEncoder("KOI8-R")(sections)}).contains("language description"));
        QVERIFY(refusalOf({ExchangeText{.arrays = {m_track, {"ГР", "*ПП!ХО!УО", "1 2 3"}}}.bytes()})
                    .contains("group description"));
        QVERIFY(
            refusalOf({ExchangeText{.arrays = {{"ГР", "*А!Б*ХО!УО", "1 2"}}}.bytes()}).contains("group description"));
    }
};

COPPERTRACE_TEST(R506488Test)
#include "r506488_test.moc"
