#pragma once

#include "core/formats/fab/stack.h"
#include "core/formats/gerber/gerber_image.h"

namespace coppertrace::artwork {

// A file of the stack with what it holds. It holds nothing where it is unused or cannot be read.
struct ArtworkFile {
    fab::StackFile entry;
    std::uint16_t source = 0; // index into Job::sources
    std::optional<gerber::Image> image;
    std::optional<excellon::DrillFile> drills;
    bool hasWrongPolarity = false; // the user chose the one that does not fit the netlist
};

// The Gerber and drill files of one board.
struct ArtworkSet {
    std::vector<ArtworkFile> files;
    int layerCount = 0;
    QStringList doubts;
    std::vector<Diagnostic> diagnostics;

    // Null where the layer has no file that could be read.
    [[nodiscard]] const ArtworkFile* copper(LayerNumber layer) const;
    [[nodiscard]] ArtworkFile* copper(LayerNumber layer);
    // The images of the top and the bottom layer, as far as they are there and positive.
    [[nodiscard]] std::vector<const gerber::Image*> outerImages() const;
};

// Reads the files that the stack uses, on every core. The first of them gets `firstSource`, and the others follow.
// A file that cannot be read becomes a diagnostic. Throws Cancelled.
[[nodiscard]] ArtworkSet readArtworkSet(std::span<const Input> inputs, fab::Stack stack, std::size_t firstSource,
                                        const Progress& progress);

void shift(excellon::DrillFile& drills, Point offset);
void shift(ArtworkSet& package, Point offset);

// Runs the steps on every core. Each gets a Progress that only tells whether to stop.
void forEachInParallel(std::size_t count, const Progress& progress,
                       const std::function<void(std::size_t, const Progress&)>& step);

} // namespace coppertrace::artwork
