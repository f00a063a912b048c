#pragma once

#include "core/model/board.h"
#include "core/model/diagnostic.h"
#include "core/model/file_format.h"

#include <memory>

namespace coppertrace {

// A board's place on the panel. Nothing is copied: queries are mapped into the board's coordinates.
struct Image {
    int number = 1; // 0 holds the panel's own features
    BoardId board;
    Placement placement;
};

// Whether a step-and-repeat count is the number of images, or the number beyond the first.
enum class RepeatCounts : std::uint8_t { Total, Extra };

struct SourceFile {
    QString path; // empty where it is not on disk
    QString name; // for messages: the file's name, or the member's within its archive
    FileFormat format;
    QString exporter;       // the key that --exporter takes
    bool omitsArcs = false; // its exporter leaves curved tracks out
};

// A line of a file's header, under the file's own key.
struct Property {
    QString key;
    QString value;
};

struct ArtworkReport;

// Everything read from one set of files. It never changes once it is open.
struct Job {
    QString name;
    std::vector<SourceFile> sources; // the main file first, then its companions
    std::vector<Property> properties;
    std::vector<CopperLayer> layers; // from the top
    Table<Board> boards;
    std::vector<Image> images;                // by number; a single board is image 1
    std::optional<RepeatCounts> repeatCounts; // the reading taken, where the file has such counts
    std::vector<Diagnostic> diagnostics;
    std::shared_ptr<const ArtworkReport> artwork; // null where no artwork was read

    [[nodiscard]] int layerCount() const { return static_cast<int>(layers.size()); }
    [[nodiscard]] const Image* image(int number) const;
    // Image 1, or the first that there is.
    [[nodiscard]] const Image& primaryImage() const;
    [[nodiscard]] const Board& boardOf(const Image& image) const { return boards[image.board]; }
    // Without image 0.
    [[nodiscard]] int imageCount() const;
};

// As placed on the panel, and without what strays far outside a board.
[[nodiscard]] Box boundsOf(const Job& job);
[[nodiscard]] Box boundsOf(const Job& job, const Image& image);

// A mirrored image is a board turned over. These two map from board to panel, and back again.
[[nodiscard]] LayerNumber placedLayer(const Job& job, const Image& image, LayerNumber layer);
[[nodiscard]] Side placedSide(const Image& image, Side side);
// With the panel's coordinates, sides and layers, and only this image's tester assignments.
[[nodiscard]] TestPoint placedPoint(const Job& job, const Image& image, PointId point);

} // namespace coppertrace
