#pragma once

#include "core/formats/excellon/drill_file.h"
#include "core/formats/fab/layer_choice.h"
#include "core/formats/format.h"

#include <span>

namespace coppertrace::fab {

enum class Content : std::uint8_t { Gerber, Excellon };

enum class PolaritySource : std::uint8_t {
    Unmarked, // nothing says, so it is taken as positive
    Hinted,   // by a name or an exporter's habit
    Stated,   // by the file, the job file or the netlist's layer table
    Chosen,   // by the user
};

// What one Gerber or drill file was taken for.
struct StackFile {
    std::size_t input = 0; // its place among the files given to detectStack()
    QString name;
    Content content = Content::Gerber;
    Role role = Role::Unused;

    std::optional<LayerNumber> layer; // for copper. No two files have the same
    QString layerName;                // for copper, as the designer called it; may be empty
    std::optional<Side> side;         // for a mask or silk

    // For copper: dark means no copper. For a mask: dark means mask, where usually it means an opening.
    bool negative = false;
    PolaritySource polarity = PolaritySource::Unmarked;

    excellon::Plating plating = excellon::Plating::Unstated; // of a drill file, for holes that do not say
    std::optional<LayerSpan> span;                           // of a drill file

    QString reason;        // one or more whole sentences for the user
    bool doubtful = false; // the user should look at this one
};

struct Stack {
    // Copper from the top, then masks, silk, outlines, drills and the unused. Reports and the like are not listed.
    std::vector<StackFile> files;
    int layerCount = 0; // a layer may have no file
    QStringList doubts; // whole sentences; empty where the reading is sure

    [[nodiscard]] bool inDoubt() const { return !doubts.isEmpty(); }
};

// Whether a file is worth unpacking for detectStack(): artwork, or a job file or report that describes it. By its name
// and its first 16 KiB or more.
[[nodiscard]] bool belongsToArtwork(const QString& name, QByteArrayView start);
// The same, for Gerber and drill files only.
[[nodiscard]] bool isArtwork(QByteArrayView start);

// Works out which file is which layer, from the start of each. Files of any other kind may be among them.
// `netlistLayers` is Job::layers of the netlist, or empty. Throws an Error for a choice that names no file.
[[nodiscard]] Stack detectStack(std::span<const Input> files, std::span<const CopperLayer> netlistLayers = {},
                                std::span<const LayerChoice> choices = {});

// The holes of a file whose role is Drill, whether it is Excellon or Gerber, with what the package's reports and the
// stack add. Give one of DrillFile::otherFormats to read it again that way. Throws an Error where it cannot be read.
[[nodiscard]] excellon::DrillFile readDrillFile(std::span<const Input> files, const StackFile& file,
                                                const std::optional<excellon::NumberFormat>& format = {});

} // namespace coppertrace::fab
