#include "core/formats/open.h"
#include "core/repair/station/station.h"
#include "core/review/pair_table.h"
#include "tests/support/cli_runner.h"
#include "tests/support/code128_reader.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/render/reports/report_pages.h"
#include "ui/render/reports/reports.h"

#include <QAbstractScrollArea>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>
#include <QXmlStreamReader>

namespace coppertrace::testing {
namespace {

// <b>&X runs 0.3 mm from =A1, in a chain of five pads 10 mm apart. FAR is near nothing, and has no track.
constexpr auto reportedBoard = R"(P  JOB   REPORTED
P  UNITS CUST 1
P  VER   IPC-D-356A
327<b>&X            T1    -1          A01X+010000Y+010000X0500Y0500R000 S0
327<b>&X            T2    -1          A01X+020000Y+010000X0500Y0500R000 S0
327<b>&X            T3    -1          A01X+030000Y+010000X0500Y0500R000 S0
327<b>&X            T4    -1          A01X+040000Y+010000X0500Y0500R000 S0
327<b>&X            T5    -1          A01X+050000Y+010000X0500Y0500R000 S0
327=A1              R1    -1          A01X+015000Y+010800X0500Y0500R000 S0
327=A1              R2    -1          A01X+015000Y+020000X0500Y0500R000 S0
327FAR              R3    -1          A01X+030000Y+020000X0500Y0500R000 S0
327FAR              R4    -1          A01X+040000Y+020000X0500Y0500R000 S0
378<b>&X          L01 X500 X10000Y10000 X50000
378=A1            L01 X500 X15000Y10800 Y20000
389BOARD_EDGE         X100 X0Y0 X60000 Y30000 X0 Y0
999
)";

constexpr auto reportedFaults = R"(serial,kind,net_a,point_a,net_b,point_b,time
=S<1>,short,<b>&X,,=A1,,2026-03-01T12:00:00
=S<1>,open,<b>&X,T1-1,,T5-1,2026-03-01T12:00:00
=S<1>,open,NOWHERE,,,,2026-03-01T12:00:00
S2,pass,,,,,2026-03-01T12:00:00
S3,pass,,,,,2026-03-02T12:00:00
S4,pass,,,,,2026-03-02T12:00:00
)";

QString awkwardNote() {
    return QStringLiteral("=1+1 <script>%2 Перемычка 短路");
}

// All that a reader sees. Empty if it is not well formed, or has an element that is not ours.
QString textOfHtml(const QByteArray& html) {
    QString text;
    QXmlStreamReader reader(html);
    while (!reader.atEnd()) {
        reader.readNext();
        if (reader.isStartElement() && QStringList{"b", "i", "script", "img", "image"}.contains(reader.name())) {
            return {};
        }
        text += reader.isCharacters() ? reader.text().toString() + u'|' : QString();
    }
    return reader.hasError() ? QString() : text;
}

QList<QStringList> rowsUnder(const Report& report, const QString& firstTitle) {
    for (const Report::Block& block : report.blocks) {
        if (const auto* grid = std::get_if<Report::Grid>(&block); grid && grid->columns[0].title == firstTitle) {
            return grid->rows;
        }
    }
    return {};
}

class ReportTest : public QObject {
    Q_OBJECT

    [[nodiscard]] CliResult run(const QString& name, const QStringList& options) const {
        return runCli(QStringList{"report", m_board, "--store", m_store, "-o", m_folder.filePath(name)} + options);
    }

    [[nodiscard]] QByteArray saved(const QString& name) const {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    [[nodiscard]] QByteArray written(const QString& name, const QStringList& options = {}) const {
        return run(name, options).status == 0 ? saved(name) : QByteArray();
    }

    [[nodiscard]] Report ticket() const {
        return repairTicket(RepairLog(LogLocation(m_store)), {.job = m_job, .serial = "=s<1>"});
    }

    void saveFromPreview(const WindowDriver& driver, const QString& fileName) const {
        auto& save = driver.find<QPushButton>("saveReport");
        QTRY_VERIFY(save.isEnabled());
        QTest::mouseClick(&save, Qt::LeftButton);
        auto& name = driver.find<QLineEdit>("fileNameEdit");
        name.setText(m_folder.filePath(fileName));
        QTest::keyClick(&name, Qt::Key_Return);
        QTRY_COMPARE(driver.find<QLabel>("reportStatus").text(), "Saved " + fileName + u'.');
    }

    ScratchFolder m_folder;
    QString m_board = m_folder.write("board.ipc", reportedBoard);
    QString m_store = m_folder.filePath("log.sqlite");
    std::shared_ptr<const Job> m_job;

private slots:
    void initTestCase() {
        const QString list = m_folder.write("faults.csv", reportedFaults);
        QCOMPARE(runCli({"faults", m_board, "--from", list, "--store", m_store}).status, 0);
        m_job = std::make_shared<const Job>(openJob({m_board}));
        RepairLog log(LogLocation(m_store), {"Olga", Author::local().station});
        Station station(log, recogniseJob(log, *m_job));
        QVERIFY(station.openSerial("=S<1>"));
        station.decide({.place = ConfirmedPlace{{1}, at(15, 10.4)}, .note = awkwardNote()});

        const Board& board = m_job->boardOf(m_job->primaryImage());
        const NearPair pair = computeAdjacency(board).pairs.at(0);
        const QString subject = markKeyOfPair(board, pair.a, pair.b)(station.job().frameOf(m_job->primaryImage()));
        addReviewMarks(log, station.job().key(), ReviewKind::AdjacencyPair,
                       {{subject, ReviewState::Flagged, awkwardNote()}});
        addReviewMarks(log, station.job().key(), ReviewKind::CheckFinding,
                       {{checkJob(*m_job).findings.at(0).key, ReviewState::Waived, "A wire joins them"}});
    }

    void namesAndNotesStayTextInHtml() {
        const QString ticketText = textOfHtml(written("ticket.html", {"--serial", "=S<1>"}));
        const QString qaText = textOfHtml(written("qa.html", {"--kind", "qa"}));
        for (const QString& text : {ticketText, qaText, textOfHtml(written("lot.html"))}) {
            QVERIFY(text.contains("|<b>&X|"));
        }
        QVERIFY(ticketText.contains("Repair ticket =S<1>"));
        QVERIFY(ticketText.contains(awkwardNote()));
        QVERIFY(ticketText.contains("|Not placed|"));
        QVERIFY(qaText.contains(awkwardNote()));
        QVERIFY(qaText.contains("waived by Olga"));
    }

    void csvHasTheFiguresAndNoFormula() {
        const QByteArray ticketRows = written("ticket.csv", {"--serial", "=S<1>"});
        QCOMPARE(ticketRows.count('\n'), 4);
        QVERIFY(ticketRows.contains(",repaired,,1,15,10.4,0,'" + awkwardNote().toUtf8() + ",Olga,"));
        const QByteArray lot = written("lot.csv");
        QVERIFY(lot.contains("total,faults,3,") && lot.contains("net,<b>&X,2,") && lot.contains("yield,all,,4,0.75,"));
        const QByteArray qa = written("qa.csv", {"--kind", "qa"});
        QVERIFY(qa.contains(",0.3,1,15,10.4,,flagged,'=1+1") && qa.contains(",waived,A wire joins them,Olga,"));
        for (const QByteArray& csv : {ticketRows, lot, qa}) {
            QVERIFY(csv.contains(",'=A1,") && !csv.contains(",=") && !csv.contains("\n="));
        }
        QVERIFY(written("later.csv", {"--since", "2026-03-02"}).contains("total,boards,2,"));
    }

    void aMarkBeyondTheDistanceIsOwnedUpTo() {
        QVERIFY(written("near.html", {"--kind", "qa", "--distance", "0.2"}).contains("also has 1 mark on pairs"));
    }

    void aPdfHasNoBitmap() {
        for (const QStringList& options : {QStringList{"--serial", "=S<1>"}, {"--kind", "qa"}, {"--kind", "lot"}}) {
            const QByteArray pdf = written("report.pdf", options);
            QVERIFY(pdf.startsWith("%PDF") && pdf.contains("/FontFile2") && !pdf.contains("/Subtype /Image"));
        }
    }

    void aTicketHasNoColour() {
        const ReportPages pages(ticket(), QPageSize(QPageSize::A4));
        for (int page = 0; page < pages.count(); ++page) {
            QImage image(pages.size().toSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            pages.paint(painter, page);
            QVERIFY(image.allGray());
        }
    }

    void theTicketsBarcodeReadsAsItsSerial() {
        const Report report = ticket();
        const auto& row = std::get<Report::Figures>(report.blocks.front());
        QImage image(row.sizeOfOne().toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        row.figures.front().paint(painter, image.rect());
        QString modules;
        for (int x = 0; x < image.width(); x += 2) { // a module is two pixels wide
            modules += image.pixelColor(x, image.height() / 2) == Qt::black ? u'1' : u' ';
        }
        QVERIFY(modules.startsWith(QString(10, u' ')) && modules.endsWith(QString(10, u' ')));
        QCOMPARE(readCode128(modules.trimmed().replace(u' ', u'0')), "=S<1>");
    }

    // With the break after the nth pad, the meter reaches from T1 to the pads up to that one.
    void thePrintedStepsLeadToEveryBreak() {
        const Report report = ticket();
        const QString text = textOfHtml(htmlOf(report)).section("Fault 2", 1);
        const QList<QStringList> steps = rowsUnder(report, "Step");
        QCOMPARE(steps.size(), 3);
        for (int lastReached = 1; lastReached <= 4; ++lastReached) {
            QString next = "Go to step 1";
            while (next.startsWith("Go to")) {
                const QStringList& step = steps.at(next.section(u' ', -1).toInt() - 1);
                const int pad = text.section(u'|' + step[1].right(1) + "|T", 1).left(1).toInt();
                next = step[pad <= lastReached ? 2 : 3];
            }
            const QString caption = text.section("Suspect " + next.section(u' ', -1) + " ·", 1).section(u'|', 0, 0);
            QVERIFY2(caption.contains(QString("\n%1.000, 10.000").arg(10 * lastReached + 5)), qPrintable(caption));
        }
    }

    void aLongNoteRunsOnToMorePages() {
        Report report;
        report.add(Report::Grid{{{"Note"}}, {{QString("line\n").repeated(180)}}});
        // 180 lines of 14 pixels, on pages with room for about 1,000.
        QCOMPARE(ReportPages(report, QPageSize(QPageSize::A4)).count(), 3);
    }

    void mistakesAreNamedAndWriteNothing() {
        const QList<std::pair<QStringList, QString>> mistakes{{{"--serial", "S9"}, "no serial “S9”"},
                                                              {{"--kind", "ticket"}, "--serial"},
                                                              {{"--min-gap", "0.1"}, "only with --kind qa"},
                                                              {{"--store", m_store + "x"}, "no repair log"}};
        for (const auto& [options, words] : mistakes) {
            const CliResult result = run("wrong.pdf", options);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.messages.contains(words), qPrintable(result.messages));
        }
        QVERIFY(run("wrong.txt", {}).messages.contains(".pdf, .html or .csv"));
        QVERIFY(!QFileInfo::exists(m_folder.filePath("wrong.pdf")) && !QFileInfo::exists(m_store + "x"));
    }

    void theWindowPreviewsAndSavesATicket() {
        WindowDriver::forgetSettings();
        WindowDriver driver({.files = {m_board}, .store = m_store});
        driver.press(Qt::Key_P, Qt::ControlModifier);
        auto& serial = driver.find<QLineEdit>("reportSerial");
        auto& save = driver.find<QPushButton>("saveReport");
        QTRY_COMPARE(serial.placeholderText(), "=S<1>");
        QWidget* preview = driver.find<QAbstractScrollArea>("reportPreview").viewport();
        QTRY_COMPARE(preview->grab().toImage().pixelColor(20, 20), QColor(Qt::white));

        QTest::keyClicks(&serial, "S2");
        QVERIFY(!save.isEnabled());
        QTRY_VERIFY(save.isEnabled());
        saveFromPreview(driver, "window.html");
        QVERIFY(textOfHtml(saved("window.html")).contains("Repair ticket S2"));
    }

    void theQaReportStartsWithTheReviewersDistance() {
        WindowDriver::forgetSettings();
        WindowDriver driver({.files = {m_board}, .store = m_store});
        driver.press(Qt::Key_3, Qt::ControlModifier);
        auto& distance = driver.find<QDoubleSpinBox>("adjacencyDistance");
        distance.selectAll();
        QTest::keyClicks(&distance, "0.635");
        QTest::keyClick(&distance, Qt::Key_Return);
        QTest::mouseClick(&driver.find<QToolButton>("qaReportButton"), Qt::LeftButton);
        saveFromPreview(driver, "reviewed.html");
        QVERIFY(textOfHtml(saved("reviewed.html")).contains("|0.635 mm|"));
    }

    void theLotSummaryStartsWithTheDatesOfTheCharts() {
        WindowDriver::forgetSettings();
        WindowDriver driver({.files = {m_board}, .store = m_store});
        driver.press(Qt::Key_4, Qt::ControlModifier);
        QTRY_COMPARE(driver.find<QLabel>("boardsFigure").text(), "4");
        driver.find<QDateEdit>("statisticsFrom").setDate({2026, 3, 2});
        QTest::mouseClick(&driver.find<QToolButton>("lotSummaryButton"), Qt::LeftButton);
        saveFromPreview(driver, "charted.csv");
        QVERIFY(saved("charted.csv").contains("total,boards,2,"));
    }
};

COPPERTRACE_TEST(ReportTest)

} // namespace
} // namespace coppertrace::testing

#include "report_test.moc"
