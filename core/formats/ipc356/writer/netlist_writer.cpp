#include "core/formats/ipc356/writer/netlist_writer.h"

#include "core/formats/ipc356/habits.h"
#include "core/formats/ipc356/stackup_comments.h"
#include "core/formats/ipc356/writer/path_writer.h"
#include "core/formats/ipc356/writer/point_writer.h"
#include "core/formats/ipc356/writer/test_writer.h"

namespace coppertrace::ipc356 {
namespace {

QByteArray signatureFor(FileFormat format) {
    return "C  " + QByteArrayView(ownSignature).toByteArray() +
           (format == FileFormat::Ipc356 ? ", to go with an NTD file" : "");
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
std::vector<bool> netsInUse(const Board& sheet) {
    std::vector<bool> used(sheet.nets.size());
    const auto markNetsOf = [&used](const auto& things) {
        for (const auto& thing : things) {
            if (thing.net) {
                used[thing.net.index()] = true;
            }
        }
    };
    markNetsOf(sheet.points);
    markNetsOf(sheet.features);
    return used;
}

void writeAdjacency(RecordText& text, const Board& sheet, const WrittenNames& names, const std::vector<bool>& used) {
    if (!sheet.declaredAdjacency) {
        return;
    }
    std::vector<std::pair<NetId, NetId>> pairs;
    for (const auto& [a, b] : *sheet.declaredAdjacency) {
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

void writePoints(RecordText& text, const Sheet& sheet, const WrittenNames& names, FileFormat format) {
    std::vector<const TestPoint*> points;
    for (const TestPoint& point : sheet.board.points) {
        points.push_back(&point);
    }
    std::ranges::stable_sort(points, {}, [&names](const TestPoint* point) { return names.rank(point->net); });
    for (const TestPoint* point : points) {
        writePoint(text, *point, names.field(point->net), sheet.board.layerCount, format);
        for (std::size_t i = 0; format == FileFormat::Ipc356A && i < point->assignments.size(); ++i) {
            writeAssignment(text, point->assignments[i], names.field(point->net), sheet.board.layerCount,
                            !sheet.steps.empty());
        }
    }
}

void writeExtendedRecords(RecordText& text, const Board& sheet, const WrittenNames& names) {
    const std::vector<bool> used = netsInUse(sheet);
    for (const NetId net : sheet.nets.ids()) {
        for (std::size_t i = 0; used[net.index()] && i < sheet.nets[net].removedConductors.size(); ++i) {
            text.add("P  REMOVED_CONDUCTORS L" + digitsField(sheet.nets[net].removedConductors[i].value, 2) + ' ' +
                     names.key(net));
        }
    }
    writeConductors(text, sheet, names);
    writeOutlines(text, sheet);
    writeAdjacency(text, sheet, names, used);
    for (const EmbeddedPart& part : sheet.embeddedParts) {
        writePassive(text, part, names, sheet.layerCount);
    }
    for (const Marker& marker : sheet.markers) {
        writeMarker(text, marker);
    }
}

std::vector<QByteArray> writeSection(RecordText& text, const Sheet& sheet, FileFormat format, int& lastKey) {
    const WrittenNames names(sheet.board, lastKey, text.losses());
    names.writeAliases(text);
    writePoints(text, sheet, names, format);
    if (format == FileFormat::Ipc356A) {
        writeExtendedRecords(text, sheet.board, names);
    } else {
        countExtrasAsLost(sheet.board, text.losses());
    }
    return names.fullNames();
}

} // namespace

WrittenNetlist writeNetlist(const Job& job, const Sheets& sheets, FileFormat format, FileScale scale, Losses& losses) {
    RecordText text(scale, losses);
    writeHeader(text, job, format);
    text.add(format == FileFormat::Ipc356A ? "P  IMAGE PRIMARY" : "P  DIM   N");
    int lastKey = 0;
    std::vector<QByteArray> netNames = writeSection(text, sheets.primary, format, lastKey);
    for (const auto& [number, step] : sheets.primary.steps) {
        text.add("P  IMAGE " + QByteArray::number(number));
        text.add(QByteArray(step.mirrored ? "309 MY R" : "309    R") +
                 digitsField(std::llround((-step.rotation).degrees()), 3) + ' ' + text.position(step.offset));
    }
    if (!boundsOf(sheets.panel.board).isEmpty()) {
        text.add("P  IMAGE PANEL");
        writeSection(text, sheets.panel, format, lastKey);
    }
    text.add("999");
    return {text.bytes(), std::move(netNames)};
}

bool isOurNetlistForNtd(QByteArrayView bytes) {
    return bytes.startsWith(signatureFor(FileFormat::Ipc356));
}

} // namespace coppertrace::ipc356
