#include "tests/support/cli_runner.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/shape_painter.h"

#include <QFile>
#include <QPainter>
#include <QXmlStreamReader>

namespace coppertrace::testing {
namespace {

// At 10 pixels to the millimetre, with the origin in the middle.
double paintedSquareMillimetres(const Shape& shape) {
    QImage image(400, 400, QImage::Format_RGB32);
    image.fill(Qt::black);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    ShapePainter(painter, {Viewpoint().toPixels(image.rect()), image.rect()}).fill(shape, Qt::white);
    painter.end();
    double covered = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            covered += qRed(image.pixel(x, y)) / 255.0;
        }
    }
    return covered / 100;
}

class RenderTest : public QObject {
    Q_OBJECT

    [[nodiscard]] CliResult render(const QString& name, const QStringList& options = {}) const {
        const QString board = m_folder.write("R&D.ipc", sampleBoard());
        return runCli(QStringList{"render", board, "-o", m_folder.filePath(name)} + options);
    }

    [[nodiscard]] QByteArray bytesOf(const QString& name) const {
        QFile file(m_folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    ScratchFolder m_folder;

private slots:
    // The picture reaches 20 mm from the origin.
    void aDimensionHasItsFigureOnlyWhileItIsInSight() {
        const auto hasFigure = [](Point from, Point to) {
            const auto painted = [&](const QString& text) {
                QImage image(400, 400, QImage::Format_RGB32);
                image.fill(Qt::black);
                QPainter painter(&image);
                paintAnnotations(painter, std::array{Annotation{Annotation::Kind::Dimension, {from, to}, text}}, Inks(),
                                 {Viewpoint().toPixels(image.rect()), image.rect()});
                painter.end();
                return image;
            };
            return painted("5 mm") != painted({});
        };
        QVERIFY(hasFigure(at(1, 1), at(1, 1)));
        QVERIFY(hasFigure(at(15, 0), at(500, 0)));
        QVERIFY(hasFigure(at(-90, -100), at(900, 1000)));
        QVERIFY(!hasFigure(at(25, 0), at(30, 0)));
        QVERIFY(!hasFigure(at(-50, 25), at(50, 25)));
    }

    void shapesCoverTheirTrueArea() {
        constexpr double pi = std::numbers::pi;
        const Polygon pastTheEdges({{at(-900, -900), at(0, -950), at(900, -900), at(900, 900), at(-900, 900)},
                                    {at(0, 0), at(10, 0), at(10, 10), at(0, 10)}});
        const std::vector<std::pair<Shape, double>> cases{
            {Shape::circle({}, 10_mm), 25 * pi},
            {Shape::line(at(-5, -5), at(1, 3), 2_mm), 20 + pi},
            {Shape::rectangle({{}, 12_mm, 6_mm, Angle::fromDegrees(30)}, 2_mm), 72 - (16 - 4 * pi)},
            {Shape{Arc{at(10, 0), at(-10, 0), {}, true}, 1_mm}, 20 * pi + pi},
            {Shape{pastTheEdges, {}}, 1600 - 100},
        };
        for (const auto& [shape, area] : cases) {
            QVERIFY2(std::abs(paintedSquareMillimetres(shape) / area - 1) < 0.01, QByteArray::number(area));
        }
    }

    void theBottomIsMirrored() {
        // 40 mm across 400 pixels inside the margins, so the top track at x = 15 lies 50 pixels left of the middle.
        const QStringList options{"--net", "CLK", "--size", "488x488", "--area", "0,-10,40,30"};
        QCOMPARE(render("top.png", options).status, 0);
        QCOMPARE(render("bottom.png", options + QStringList{"--side", "bottom"}).status, 0);
        const QImage top(m_folder.filePath("top.png"));
        const QImage bottom(m_folder.filePath("bottom.png"));
        QCOMPARE(top.size(), QSize(488, 488));
        QCOMPARE(top.pixelColor(194, 244), litColour(0));
        QVERIFY(top.pixelColor(294, 244) != litColour(0));
        QCOMPARE(bottom.pixelColor(194, 244), litColour(0)); // the layer 4 track, at x = 25
        QVERIFY(bottom.pixelColor(294, 244) != litColour(0));
    }

    void vectorOutputKeepsNamesAsText() {
        QCOMPARE(render("a.svg", {"--net", "<b>&X"}).status, 0);
        QXmlStreamReader svg(bytesOf("a.svg"));
        QString text;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::Characters) {
                text += svg.text();
            }
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QVERIFY(text.contains("<b>&X") && text.contains("R&D"));
        QCOMPARE(render("a.pdf").status, 0);
        QVERIFY(bytesOf("a.pdf").startsWith("%PDF") && !bytesOf("a.pdf").contains("/Subtype /Image"));
    }

    void aFailureLeavesTheOldPicture() {
        m_folder.write("old.png", "old");
        QCOMPARE(render("old.png", {"--net", "NOSUCH"}).status, 2);
        QCOMPARE(render("old.png", {"--size", "0x10"}).status, 2);
        QCOMPARE(bytesOf("old.png"), QByteArray("old"));
        QVERIFY(render("a.bmp").messages.contains(".png, .svg or .pdf"));
        QVERIFY(render("missing/a.png").messages.contains("cannot be written"));
    }
};

COPPERTRACE_TEST(RenderTest)

} // namespace
} // namespace coppertrace::testing

#include "render_test.moc"
