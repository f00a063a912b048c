#include "tests/bench/artwork/against_gerbv.h"

#include "core/base/error.h"
#include "core/formats/artwork/artwork_report.h"
#include "core/formats/gerber/gerber_reader.h"
#include "core/formats/open.h"
#include "core/model/copper_map.h"
#include "tests/bench/speed/programs.h"
#include "ui/render/paint/film_picture.h"

#include <QCoreApplication>
#include <QDir>
#include <QPainter>
#include <QProcess>

namespace coppertrace::bench {
namespace {

struct CopperFile {
    fab::StackFile file;
    QByteArray bytes;
    QString path; // of a copy that gerbv can read
};

std::vector<CopperFile> unpackCopper(const QString& package, const Job& job) {
    if (!job.artwork) {
        throw Error(package + " has no artwork.");
    }
    std::vector<Diagnostic> warnings;
    const std::vector<Input> inputs = readEntries(findFiles({package}).artwork, warnings);
    std::vector<CopperFile> files;
    for (const fab::StackFile& file : job.artwork->stack.files) {
        if (file.layer) {
            QFile copy(QDir::home().filePath(QStringLiteral("layer%1.gbr").arg(file.layer->value)));
            if (!copy.open(QIODevice::WriteOnly) || copy.write(inputs[file.input].bytes) < 0) {
                throw Error(copy.errorString());
            }
            files.push_back({file, inputs[file.input].bytes, copy.fileName()});
        }
    }
    return files;
}

// The part of the artwork that is compared, in whole pixels.
struct Window {
    Box area;
    QSize size;
    int dotsPerInch = 0;
};

Window windowOn(const Box& bounds, int dotsPerInch) {
    const QSize size(static_cast<int>(bounds.width().inches() * dotsPerInch) + 1,
                     static_cast<int>(bounds.height().inches() * dotsPerInch) + 1);
    const Point extent{Length::fromInches(1.0 * size.width() / dotsPerInch),
                       Length::fromInches(1.0 * size.height() / dotsPerInch)};
    return {{bounds.min, bounds.min + extent}, size, dotsPerInch};
}

QImage gerbvPicture(const QString& path, const Window& window) {
    const QString output = QDir::home().filePath("gerbv.png");
    const auto pair = [](double x, double y) { return QString::asprintf("%.6fx%.6f", x, y); };
    QFile::remove(output);
    QProcess gerbv;
    gerbv.start("gerbv", {"-x", "png", "-a", "-B0", "-b#000000", "-f#FFFFFFFF", "-o", output,
                          "-D" + QString::number(window.dotsPerInch),
                          "-O" + pair(window.area.min.x.inches(), window.area.min.y.inches()),
                          "-W" + pair((window.size.width() + 0.01) / window.dotsPerInch,
                                      (window.size.height() + 0.01) / window.dotsPerInch),
                          path});
    gerbv.waitForFinished(-1);
    const QImage picture(output);
    if (picture.size() != window.size) {
        throw Error("gerbv did not draw the picture. " + QString::fromLocal8Bit(gerbv.readAllStandardError()));
    }
    return picture.convertToFormat(QImage::Format_Grayscale8);
}

QImage greyPicture(const gerber::Image& film, const Box& area, QSize size) {
    return paintFilm(film, area, size).convertToFormat(QImage::Format_Grayscale8);
}

void addToFilm(gerber::Image& film, const Shape& shape) {
    film.objects.push_back({.firstShape = static_cast<std::uint32_t>(film.shapes.size())});
    film.shapes.push_back(shape);
}

gerber::Image boundCopper(const Board& board, LayerNumber layer) {
    gerber::Image film;
    const auto& copper = board.derived<CopperMap>();
    for (const FeatureId id : copper.ids()) {
        if (copper[id].layer == layer && copper[id].kind != FeatureKind::Barrel) {
            addToFilm(film, copper[id].shape);
        }
    }
    return film;
}

// The board without a rim of half a millimetre, since a line along the outline is rightly left out of the copper.
gerber::Image insideOfBoard(const Board& board) {
    gerber::Image film;
    for (const Outline& outline : board.outlines) {
        if (outline.kind == OutlineKind::BoardEdge && !outline.assumed) {
            addToFilm(film, {Polygon({outline.vertices})});
        }
    }
    if (film.objects.empty()) {
        const Box bounds = boundsOf(board);
        addToFilm(film, {Rectangle{bounds.centre(), bounds.width(), bounds.height(), {}}});
    }
    for (const Outline& outline : board.outlines) {
        for (std::size_t end = 1; end < outline.vertices.size(); ++end) {
            addToFilm(film, Shape::line(outline.vertices[end - 1], outline.vertices[end], 1_mm));
            film.objects.back().dark = false;
        }
    }
    return film;
}

struct Difference {
    double percent = 0; // of the pixels that are copper in either picture
    QImage picture;
};

// A pixel differs where it is more than half of the way from black to white off every pixel next to it in the other.
// That forgives the two programs' different smoothing of edges, and nothing wider than a pixel.
Difference pixelDifference(const QImage& ours, const QImage& theirs, const QImage& compared) {
    const auto isUnmatched = [](const QImage& one, const QImage& other, int x, int y) {
        const int value = one.constScanLine(y)[x];
        for (int near = 0; near < 9; ++near) {
            if (std::abs(other.constScanLine(y + near / 3 - 1)[x + near % 3 - 1] - value) <= 128) {
                return false;
            }
        }
        return true;
    };
    Difference difference{.picture = QImage(ours.size(), QImage::Format_RGB32)};
    difference.picture.fill(Qt::black);
    double copper = 0;
    double different = 0;
    for (int y = 1; y + 1 < ours.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(difference.picture.scanLine(y));
        for (int x = 1; x + 1 < ours.width(); ++x) {
            const int our = ours.constScanLine(y)[x];
            const int their = theirs.constScanLine(y)[x];
            row[x] = qRgb(our / 2, our / 2, our / 2);
            if (compared.isNull() || compared.constScanLine(y)[x] == 255) {
                copper += std::max(our, their) > 128 ? 1 : 0;
                if (std::abs(our - their) > 128 &&
                    (isUnmatched(ours, theirs, x, y) || isUnmatched(theirs, ours, x, y))) {
                    ++different;
                    row[x] = our > their ? qRgb(0, 160, 255) : qRgb(255, 0, 0);
                }
            }
        }
    }
    difference.percent = 100 * different / std::max(copper, 1.0);
    return difference;
}

void saveSheet(const std::vector<QImage>& layers, const QString& path) {
    const int count = static_cast<int>(layers.size());
    const double aspect = 1.0 * layers.front().width() / layers.front().height();
    const int columns = std::clamp(qRound(std::sqrt(count * 1.5 / aspect)), 1, count);
    const int rows = (count + columns - 1) / columns;
    const QSize cell = layers.front().size().scaled(2000 / columns, 1500 / rows, Qt::KeepAspectRatio);
    QImage sheet(columns * cell.width(), rows * cell.height(), QImage::Format_RGB32);
    sheet.fill(Qt::black);
    QPainter painter(&sheet);
    for (int index = 0; index < count; ++index) {
        painter.drawImage(index % columns * cell.width(), index / columns * cell.height(),
                          layers[index].scaled(cell * 0.98, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
    painter.end();
    sheet.save(path);
}

} // namespace

void compareWithGerbv(const QString& package, int dotsPerInch, const QString& sheetFolder) {
    const Job job = openJob({package});
    const std::vector<CopperFile> files = unpackCopper(package, job);
    const Board& board = job.boardOf(job.primaryImage());
    const Placement toArtwork{.offset = job.artwork->offset.value_or(Point())};
    const Window window = windowOn(toArtwork.apply(boundsOf(board)).grown(1_mm), dotsPerInch);
    const Box areaOnBoard = toArtwork.inverse().apply(window.area);
    const QImage inside = greyPicture(insideOfBoard(board), areaOnBoard, window.size);
    std::vector<QImage> pictures;
    printHeading(QFileInfo(package).fileName());
    for (const CopperFile& copper : files) {
        const gerber::Image film = gerber::readImage(copper.bytes, copper.file.name);
        QImage theirs = gerbvPicture(copper.path, window);
        if (film.inverted) {
            theirs.invertPixels();
        }
        const double asRead = pixelDifference(greyPicture(film, window.area, window.size), theirs, {}).percent;
        if (copper.file.negative) {
            theirs.invertPixels();
        }
        const Difference bound = pixelDifference(
            greyPicture(boundCopper(board, *copper.file.layer), areaOnBoard, window.size), theirs, inside);
        std::printf("  layer %2d  as read %7.3f %%  on the board %7.3f %%  %s\n", copper.file.layer->value, asRead,
                    bound.percent, qPrintable(copper.file.name.section(u'/', -1)));
        pictures.push_back(bound.picture);
    }
    if (!sheetFolder.isEmpty()) {
        saveSheet(pictures, QDir(sheetFolder).filePath(QFileInfo(package).completeBaseName() + ".png"));
    }
}

void timeAgainstGerbv(const QString& package, const QString& net) {
    QStringList drawing{"gerbv", "-x", "png", "-D", "100", "-o", QDir::home().filePath("gerbv.png")};
    for (const CopperFile& copper : unpackCopper(package, openJob({package}))) {
        drawing << copper.path;
    }
    const Cost theirs = costOf(drawing, 5);
    const Cost ours =
        costOf({QCoreApplication::applicationDirPath() + "/coppertrace-cli", "trace", package, "--net", net}, 5);
    printHeading(QFileInfo(package).fileName());
    printColumnHeads();
    printLaps("gerbv -x png -D 100", theirs.laps);
    printLaps("open and trace " + net, ours.laps);
    printFigure("time against gerbv", ours.median() / theirs.median(), "times", 5);
    printFigure("peak memory", ours.megabytes, "MB", 500);
}

} // namespace coppertrace::bench
