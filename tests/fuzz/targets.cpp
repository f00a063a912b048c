#include "tests/fuzz/targets.h"

#include "core/formats/excellon/drill_reader.h"
#include "core/formats/fab/stack.h"
#include "core/formats/gerber/gerber_reader.h"
#include "core/formats/ipc2581/ipc2581_format.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ntd/ntd_format.h"
#include "core/formats/open.h"
#include "core/formats/r506488/r506488_format.h"
#include "core/model/copper_map.h"
#include "core/repair/faults/pin_list_fitting.h"
#include "core/testers/fault_list.h"

#include <QJsonObject>

#include <array>

namespace coppertrace::testing {
namespace {

void requireThat(bool holds, const char* rule) {
    if (!holds) {
        throw std::logic_error(rule);
    }
}

template <typename Thing>
bool isNoneOrIn(Id<Thing> id, const Table<Thing>& table) {
    return !id || id.index() < table.size();
}

// What painting and analysis take on trust.
void requireSoundBoard(const Board& board, int layerCount) {
    const LayerSpan stack{{1}, {layerCount}};
    requireThat(board.layerCount == layerCount, "a board has the job's layers");
    for (const Feature& feature : board.features) {
        requireThat(stack.contains(feature.layer), "a feature is on a layer");
        requireThat(feature.shape.radius >= Length(), "a feature has no negative width");
        requireThat(isNoneOrIn(feature.net, board.nets) && isNoneOrIn(feature.point, board.points) &&
                        isNoneOrIn(feature.penPath, board.penPaths),
                    "a feature's ids exist");
    }
    for (const TestPoint& point : board.points) {
        requireThat(stack.contains(point.span.first) && stack.contains(point.span.last) &&
                        point.span.first <= point.span.last,
                    "a point spans layers");
        requireThat(std::ranges::all_of(point.pads, [&](const Pad& pad) { return stack.contains(pad.layer); }),
                    "a pad is on a layer");
        requireThat(isNoneOrIn(point.net, board.nets) && isNoneOrIn(point.part, board.parts), "a point's ids exist");
    }
    for (const NetPair& pair : board.declaredAdjacency.value_or(std::vector<NetPair>())) {
        requireThat(pair.a < pair.b && pair.b.index() < board.nets.size(), "a pair is of two nets");
    }
    // Negative planes are resolved only here.
    requireThat(board.derived<CopperMap>().size() >= board.features.size(), "all copper is indexed");
}

void readNetlist(const QByteArray& bytes, std::optional<FileFormat> format) {
    const Job job = readJob({{{}, "fuzz", bytes}}, {.format = format});
    requireThat(!job.images.empty() && !job.sources.empty(), "a job has an image and a source");
    requireThat(std::ranges::adjacent_find(job.images, std::greater_equal(), &Image::number) == job.images.end(),
                "images are in order");
    for (const Image& image : job.images) {
        requireThat(image.board.index() < job.boards.size(), "an image has a board");
    }
    for (const Board& board : job.boards) {
        requireSoundBoard(board, job.layerCount());
    }
    std::ignore = boundsOf(job);
}

template <const FileFormat& Named>
void readNamedFormat(const QByteArray& bytes) {
    readNetlist(bytes, Named);
}

// Through the recognisers, the unpacker and the joining of companions.
void readAnyFormat(const QByteArray& bytes) {
    readNetlist(bytes, std::nullopt);
}

void readTesterLog(const QByteArray& bytes) {
    for (const TestedBoard& board : readFaultList({.name = "fuzz", .bytes = bytes}).boards) {
        for (const ReportedFault& fault : board.faults) {
            requireThat(faultFromStoredForm(storedForm(fault)).ends == fault.ends, "a fault's ends can be stored");
        }
    }
}

// Fitted to the board of the first netlist seed, so that its places are aligned too.
void readPinMap(const QByteArray& bytes) {
    static const Job job = openJob({fuzzPath("seeds/ipc356/panel.ipc")});
    const PinList list = readPinList({.name = "fuzz", .bytes = bytes});
    try {
        std::ignore = fitPinList(job, list);
    } catch (const Error& error) {
        requireThat(!error.message().isEmpty(), "a map that does not fit is told why");
    }
}

// Also as the mapping dialog reads it.
void readListWithMapping(const QByteArray& bytes) {
    const FaultFile file{.name = "fuzz", .bytes = bytes};
    const ColumnMapping mapping = suggestMapping(file);
    std::ignore = previewList(file, mapping);
    std::ignore = readFaultList(file, {.profiles = {{"suggested", mapping}}});
}

// With lower limits, so that the fuzzer does not spend its time writing out repeats.
void readGerberImage(const QByteArray& bytes) {
    const gerber::Image image = gerber::readImage(bytes, "fuzz", {}, {.shapes = 100'000, .vertices = 1'000'000});
    for (const gerber::Object& object : image.objects) {
        requireThat(object.shapeCount > 0 && object.firstShape + object.shapeCount <= image.shapes.size(),
                    "an object has shapes");
        requireThat(isNoneOrIn(object.attributes, image.attributes) && isNoneOrIn(object.penPath, image.penPaths),
                    "an object's ids exist");
        requireThat(image.shapes[object.firstShape].radius >= Length(), "a shape has no negative width");
    }
}

void readDrillProgram(const QByteArray& bytes) {
    std::ignore = excellon::isExcellon(bytes);
    const excellon::DrillFile file = excellon::readDrills(bytes, "fuzz");
    for (const excellon::Hole& hole : file.holes) {
        requireThat(hole.shape.radius >= Length(), "a hole has no negative width");
    }
    if (!file.formatIsStated()) {
        std::ignore = excellon::readDrills(bytes, "fuzz", {}, file.otherFormats.back());
    }
}

// Each file starts with ">" and its name, on a line of their own.
void detectLayerStack(const QByteArray& bytes) {
    std::vector<Input> files;
    for (const QByteArray& part : bytes.split('>')) {
        files.push_back({{}, QString::fromUtf8(part.left(part.indexOf('\n'))), part.mid(part.indexOf('\n') + 1)});
    }
    const fab::Stack stack = fab::detectStack(files);
    int last = 0;
    for (const fab::StackFile& file : stack.files) {
        requireThat(file.layer.has_value() == (file.role == fab::Role::Copper), "only copper has a layer");
        requireThat(!file.layer || (file.layer->value > last && file.layer->value <= stack.layerCount),
                    "layers are in order");
        last = file.layer ? file.layer->value : last;
        if (file.role == fab::Role::Drill) {
            std::ignore = fab::readDrillFile(files, file);
        }
    }
}

} // namespace

QString fuzzPath(const QString& relative) {
    return QStringLiteral(FUZZ_FOLDER "/") + relative;
}

std::span<const FuzzTarget> fuzzTargets() {
    static constexpr auto targets = std::to_array<FuzzTarget>({
        {"ipc356", readNamedFormat<ipc356Format>},
        {"ntd", readNamedFormat<ntdFormat>},
        {"ipc2581", readNamedFormat<ipc2581Format>},
        {"r-50-64-88", readNamedFormat<r506488Format>},
        {"gerber", readGerberImage},
        {"excellon", readDrillProgram},
        {"layer-stack", detectLayerStack},
        {"archive", readAnyFormat},
        {"fault-list", readListWithMapping},
        {"i3070", readTesterLog},
        {"takaya-atd", readTesterLog},
        {"takaya-atdx", readTesterLog},
        {"spea", readTesterLog},
        {"teradyne", readTesterLog},
        {"xjtag", readTesterLog},
        {"gats-csv", readTesterLog},
        {"gats-text", readTesterLog},
        {"packed-log", readTesterLog},
        {"pin-map", readPinMap},
    });
    return targets;
}

} // namespace coppertrace::testing
