#include "core/conversion/conversion.h"
#include "tests/support/board_builder.h"
#include "tests/support/cli_runner.h"
#include "tests/support/testing.h"
#include "ui/render/drawing/dimension_painter.h"
#include "ui/render/drawing/drawing_sheets.h"

#include <QImage>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <random>

namespace coppertrace::testing {
namespace {

struct PanelRecipe {
    int across = 3;
    int up = 2;
    double width = 40;
    double height = 20;
    double gap = 2;
    double rail = 8;
};

Outline drawnBox(OutlineKind kind, Point min, Point max) {
    return {kind, {min, {max.x, min.y}, max, {min.x, max.y}, min}};
}

// With a rail all round, and tooling holes in the middle of two of its corners.
Job panelOf(const PanelRecipe& recipe) {
    BoardBuilder builder;
    builder.hole("A", "J1-1", at(recipe.width / 4, recipe.height / 4), 1.5_mm, 0.9_mm);
    builder.board().outlines.push_back(drawnBox(OutlineKind::BoardEdge, at(0, 0), at(recipe.width, recipe.height)));
    const double pitchX = recipe.width + recipe.gap;
    const double pitchY = recipe.height + recipe.gap;
    std::vector<Placement> further;
    for (int index = 1; index < recipe.across * recipe.up; ++index) {
        const auto [row, column] = std::div(index, recipe.across);
        further.push_back({.offset = at(pitchX * column, pitchY * row)});
    }
    Job job = builder.job(further);

    const Point far = at(pitchX * recipe.across - recipe.gap, pitchY * recipe.up - recipe.gap);
    const Point half = at(recipe.rail / 2, recipe.rail / 2);
    BoardBuilder rails;
    for (const Point place : {-half, far + half}) {
        const PointId hole = rails.hole("", "H1", place, 3_mm, 3_mm);
        rails.board().points[hole].hole->plated = false;
    }
    rails.board().outlines.push_back(drawnBox(OutlineKind::PanelEdge, -half - half, far + half + half));
    job.images.insert(job.images.begin(), {0, job.boards.add(rails.board()), {}});
    return job;
}

std::vector<DrawnDimension> dimensionsSeen(const Job& job, Viewpoint viewpoint, QRectF* panel = nullptr) {
    const PanelDrawing drawing = PanelDrawing::of(job);
    const QRectF area(0, 0, 900, 640);
    const Frame frame{viewpoint.fitted(drawing.layout.extent, area.size(), dimensionMargin).toPixels(area), area};
    if (panel != nullptr) {
        *panel = frame.toPixels.mapRect(toScene(drawing.layout.extent));
    }
    return layOutDimensions(drawing.dimensions, drawing.layout.extent, frame, DisplayUnit::Millimetre);
}

// Lines that only meet at an end do not cross.
QRectF innerPartOf(const QLineF& line) {
    const QRectF box = QRectF(line.p1(), line.p2()).normalized();
    return box.width() > box.height() ? box.adjusted(0.7, -0.01, -0.7, 0.01) : box.adjusted(-0.01, 0.7, 0.01, -0.7);
}

QStringList textsOfSvg(const QString& path) {
    QFile file(path);
    QStringList texts;
    if (file.open(QIODevice::ReadOnly)) {
        QXmlStreamReader reader(&file);
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
                texts << reader.readElementText();
            }
        }
        return reader.hasError() ? QStringList() : texts;
    }
    return texts;
}

class PanelDrawingTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void everyDimensionOfAnOrdinaryPanelIsDrawn() {
        QStringList texts;
        for (const DrawnDimension& dimension : dimensionsSeen(panelOf({}), {})) {
            texts << dimension.text;
        }
        // Along the top, the bottom, the left and the right.
        QCOMPARE(texts.join(u'|'), "140.000 mm|40.000|2.000|8.000|8.000|pitch 42.000|4.000|132.000|"
                                   "58.000 mm|20.000|2.000|8.000|8.000|pitch 22.000|4.000|50.000");
    }

    void dimensionsLieOutsideThePanelAndNeverCross() {
        std::mt19937 random(356);
        const auto between = [&random](int low, int high) {
            return low + static_cast<int>(random() % (high - low + 1));
        };
        for (int round = 0; round < 120; ++round) {
            const PanelRecipe recipe{between(1, 9),         between(1, 9),       1.0 * between(8, 120),
                                     1.0 * between(8, 120), 0.5 * between(0, 8), 1.0 * between(3, 15)};
            QRectF panel;
            const std::vector<DrawnDimension> all = dimensionsSeen(
                panelOf(recipe), {.side = static_cast<Side>(between(0, 1)), .quarterTurns = between(0, 3)}, &panel);
            QCOMPARE(std::ranges::count_if(all, [](const DrawnDimension& one) { return one.text.endsWith("mm"); }), 2);
            for (const DrawnDimension& one : all) {
                QVERIFY(!panel.intersects(one.textBox) && !panel.intersects(innerPartOf(one.line)));
                const QRectF figure = one.textBox.adjusted(1, 1, -1, -1);
                for (const DrawnDimension& other : all) {
                    const auto isCutBy = [&](const QLineF& line) {
                        return figure.intersects(innerPartOf(line)) ||
                               (one.line.length() > 2 && innerPartOf(one.line).intersects(innerPartOf(line)));
                    };
                    const bool collides = figure.intersects(other.textBox) || isCutBy(other.line) ||
                                          isCutBy(other.extensions[0]) || isCutBy(other.extensions[1]);
                    QVERIFY2(&one == &other || !collides,
                             qPrintable(QString("%1: %2, %3").arg(round).arg(one.text, other.text)));
                }
            }
        }
    }

    void theSheetHasItsTitleBlockTablesAndImageNumbers() {
        const QString path = m_folder.filePath("panel.svg");
        const DrawingSheets sheets(
            {.job = std::make_shared<const Job>(panelOf({})), .title = "<b>Rev & B", .date = {2026, 3, 1}});
        QCOMPARE(sheets.save(path), QStringList{path});
        const QString texts = u'|' + textsOfSvg(path).join(u'|') + u'|';
        for (const char* wanted :
             {"|<b>Rev & B|", "|2026-03-01|", "|1|2|3|4|5|6|", "|Tooling hole|2|", "|6|0°|84.000|22.000|",
              "|0.900 mm|plated|L1–L2|6|", "|3.000 mm|unplated|L1–L2|2|"}) {
            QVERIFY2(texts.contains(QString::fromUtf8(wanted)), wanted);
        }
    }

    void aLongImageTableRunsOnToFurtherSheets() {
        const DrawingSheets sheets({.job = std::make_shared<const Job>(panelOf({.across = 12, .up = 12}))});
        const QStringList paths = sheets.save(m_folder.filePath("many.svg"));
        QVERIFY(paths.size() > 1);
        qsizetype rows = 0;
        for (const QString& path : paths) {
            rows += textsOfSvg(path).count("0°");
        }
        QCOMPARE(rows, 144);
    }

    void theCommandWritesThePaperOrTheSizeOnWhite() {
        const Job job = panelOf({});
        const QString file = saveConversion(job, convertJob(job, {}), m_folder.filePath("panel.ipc")).paths.front();
        QCOMPARE(runCli({"drawing", file, "-o", m_folder.filePath("a.png"), "--size", "1600x900"}).status, 0);
        const QImage picture(m_folder.filePath("a.png"));
        QCOMPARE(picture.size(), QSize(1600, 900));
        QCOMPARE(picture.pixelColor(5, 5), QColor(Qt::white));

        QCOMPARE(runCli({"drawing", file, "-o", m_folder.filePath("a.pdf"), "--paper", "a3"}).status, 0);
        QFile pdf(m_folder.filePath("a.pdf"));
        QVERIFY(pdf.open(QIODevice::ReadOnly));
        // 420 by 297 mm, in points.
        QVERIFY(QString::fromLatin1(pdf.readAll()).contains(QRegularExpression(R"(MediaBox \[0 0 1191\S* 842)")));
        QCOMPARE(runCli({"drawing", file, "-o", m_folder.filePath("a.png"), "--size", "10x10"}).status, 2);
    }
};

COPPERTRACE_TEST(PanelDrawingTest)

} // namespace
} // namespace coppertrace::testing

#include "panel_drawing_test.moc"
