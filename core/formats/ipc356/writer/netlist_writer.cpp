#include "core/formats/ipc356/writer/netlist_writer.h"

#include "core/formats/ipc356/exporter_quirks.h"
#include "core/formats/ipc356/ipc356_format.h"
#include "core/formats/ipc356/stackup_comments.h"
#include "core/formats/ipc356/writer/path_writer.h"
#include "core/formats/ipc356/writer/point_writer.h"
#include "core/formats/ipc356/writer/test_writer.h"

namespace coppertrace::ipc356 {
namespace {

QByteArray signatureFor(FileFormat format) {
    return "C  " + QByteArrayView(ownSignature).toByteArray() +
           (format == ipc356Format ? ", to go with an NTD file" : "");
}

void writeHeader(RecordText& text, const Job& job, FileFormat format) {
    constexpr int valueWidth = 63;
    const auto parameter = [&](const char* key, const QString& fallback) {
        const auto stated = std::ranges::find(job.properties, QLatin1String(key), &Property::key);
        const QString value = stated != job.properties.end() && !stated->value.isEmpty() ? stated->value : fallback;
        text.add("P  " + QByteArray(key).leftJustified(6) + clippedUtf8(value, valueWidth));
    };
    text.add(signatureFor(format));
    text.add("C  " + QByteArrayView(layerCountComment).toByteArray() + ' ' + QByteArray::number(job.layerCount()));
    parameter("JOB", job.name);
    text.add("P  CODE  00");
    text.add(text.scale().isMetric() ? "P  UNITS CUST 1" : "P  UNITS CUST 0");
    parameter("TITLE", job.name);
    parameter("NUM", {});
    parameter("REV", {});
    text.add("P  VER   " + titleOf(format).toLatin1());
}

// A reader knows a net only by its points and tracks.
std::vector<bool> netsInUse(const Board& exported) {
    std::vector<bool> used(exported.nets.size());
    const auto markNetsOf = [&used](const auto& things) {
        for (const auto& thing : things) {
            if (thing.net) {
                used[thing.net.index()] = true;
            }
        }
    };
    markNetsOf(exported.points);
    markNetsOf(exported.features);
    return used;
}

void writeAdjacency(RecordText& text, const Board& exported, const WrittenNames& names, const std::vector<bool>& used) {
    if (!exported.declaredAdjacency) {
        return;
    }
    std::vector<std::pair<NetId, NetId>> pairs;
    for (const auto& [a, b] : *exported.declaredAdjacency) {
        if (used[a.index()] && used[b.index()]) {
            pairs.push_back(names.rank(a) < names.rank(b) ? std::pair(a, b) : std::pair(b, a));
        } else {
            text.losses().add(LossKind::Adjacency);
        }
    }
    std::ranges::sort(pairs, {},
                      [&](const auto& pair) { return std::pair(names.rank(pair.first), names.rank(pair.second)); });
    // A list with no pairs is still a list.
    if (const auto some = std::ranges::find(used, true); pairs.empty() && some != used.end()) {
        text.add("379" + names.key(NetId(some - used.begin())));
    }
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        if (i == 0 || pairs[i].first != pairs[i - 1].first) {
            text.add("379" + names.key(pairs[i].first));
        }
        text.append(' ' + names.key(pairs[i].second), "079");
    }
}

void writePoints(RecordText& text, const ExportBoard& exported, const WrittenNames& names, FileFormat format) {
    std::vector<const TestPoint*> points;
    for (const TestPoint& point : exported.board.points) {
        points.push_back(&point);
    }
    std::ranges::stable_sort(points, {}, [&names](const TestPoint* point) { return names.rank(point->net); });
    for (const TestPoint* point : points) {
        writePoint(text, *point, names.field(point->net), exported.board.layerCount, format);
        for (std::size_t i = 0; format == ipc356AFormat && i < point->assignments.size(); ++i) {
            writeAssignment(text, point->assignments[i], names.field(point->net), exported.board.layerCount,
                            !exported.steps.empty());
        }
    }
}

void writeExtendedRecords(RecordText& text, const Board& exported, const WrittenNames& names) {
    const std::vector<bool> used = netsInUse(exported);
    for (const NetId net : exported.nets.ids()) {
        for (std::size_t i = 0; used[net.index()] && i < exported.nets[net].removedConductors.size(); ++i) {
            text.add("P  REMOVED_CONDUCTORS L" + digitsField(exported.nets[net].removedConductors[i].value, 2) + ' ' +
                     names.key(net));
        }
    }
    writeConductors(text, exported, names);
    writeOutlines(text, exported);
    writeAdjacency(text, exported, names, used);
    for (const EmbeddedPart& part : exported.embeddedParts) {
        writePassive(text, part, names, exported.layerCount);
    }
    for (const Marker& marker : exported.markers) {
        writeMarker(text, marker);
    }
}

std::vector<QByteArray> writeSection(RecordText& text, const ExportBoard& exported, FileFormat format, int& lastKey) {
    const WrittenNames names(exported.board, lastKey, text.losses());
    names.writeAliases(text);
    writePoints(text, exported, names, format);
    if (format == ipc356AFormat) {
        writeExtendedRecords(text, exported.board, names);
    } else {
        countExtrasAsLost(exported.board, text.losses());
    }
    return names.fullNames();
}

} // namespace

WrittenNetlist writeNetlist(const Job& job, const ExportBoards& exportBoards, FileFormat format, FileScale scale,
                            Losses& losses) {
    RecordText text(scale, losses);
    writeHeader(text, job, format);
    text.add(format == ipc356AFormat ? "P  IMAGE PRIMARY" : "P  DIM   N");
    int lastKey = 0;
    std::vector<QByteArray> netNames = writeSection(text, exportBoards.primary, format, lastKey);
    for (const auto& [number, step] : exportBoards.primary.steps) {
        text.add("P  IMAGE " + QByteArray::number(number));
        text.add(QByteArray(step.mirrored ? "309 MY R" : "309    R") +
                 digitsField(std::llround((-step.rotation).degrees()), 3) + ' ' + text.position(step.offset));
    }
    if (!boundsOf(exportBoards.panel.board).isEmpty()) {
        text.add("P  IMAGE PANEL");
        writeSection(text, exportBoards.panel, format, lastKey);
    }
    text.add("999");
    return {text.bytes(), std::move(netNames)};
}

bool isOurNetlistForNtd(QByteArrayView bytes) {
    return bytes.startsWith(signatureFor(ipc356Format));
}

} // namespace coppertrace::ipc356
