#include "core/testers/fault_list.h"

#include "core/base/tr.h"
#include "core/input/foreign_files.h"
#include "core/input/input_file.h"
#include "core/testers/delimited/mapped_list.h"
#include "core/testers/importers.h"
#include "core/testers/packed_logs.h"
#include "core/testers/test_times.h"

#include <QFileInfo>

namespace coppertrace {

namespace {

constexpr std::size_t maxDiagnostics = 200;

FaultList readPlainList(const FaultFile& file, const ListOptions& options) {
    FaultList list{.path = file.path, .name = file.name, .modified = file.modified};
    try {
        const Importer* importer = importerFor(file.bytes);
        // A user who has mapped this tester's columns must go on getting the same records from it.
        if (importer != nullptr && !hasMappingByHeadings(file, options)) {
            list.importer = importer->key;
            importer->read(file.bytes, options, list);
            return list;
        }
        if (importer != nullptr && !options.mapping) {
            list.diagnostics.push_back({Severity::Note,
                                        {},
                                        Tr::tr("This %1 log was read with a saved column mapping. Delete that profile "
                                               "to use the built-in importer.")
                                            .arg(importer->title)});
        }
        if (readAsDelimited(file, options, list)) {
            return list;
        }
    } catch (const Error& error) {
        throw Error(Tr::tr("%1: %2").arg(file.name, error.message()));
    }
    if (const std::optional<ForeignKind> kind = identifyForeignFile(file.bytes)) {
        throw Error(Tr::tr("%1 A fault list is a CSV or other delimited text, or the log of one of these testers: %2.")
                        .arg(describeForeignFile(*kind, file.name), testerNames()));
    }
    if (options.mapping) {
        throw MappingNeeded(Tr::tr("%1: %2").arg(file.name, missingHeadings(*options.mapping)));
    }
    throw MappingNeeded(
        Tr::tr("%1 is not the log of a known tester (%2), and has no row of headings with “kind” and a "
               "column such as “net_a”. Any other list needs a column mapping, saved as a profile (--profile).")
            .arg(file.name, testerNames()));
}

// Lines order a list's rows, so those of each file go on from where the one before it ended.
void appendMember(FaultList member, int& linesSoFar, FaultList& list) {
    int lastLine = 0;
    for (TestedBoard& board : member.boards) {
        lastLine = std::max(lastLine, std::exchange(board.line, board.line + linesSoFar));
        for (ReportedFault& fault : board.faults) {
            lastLine = std::max(lastLine, std::exchange(fault.line, fault.line + linesSoFar));
        }
        list.boards.push_back(std::move(board));
    }
    linesSoFar += lastLine;
    for (const QString& message : describeDiagnostics(member.name, member.diagnostics)) {
        list.warn(0, message);
    }
    list.importer = member.importer;
    list.encoding = member.encoding;
    list.profile = member.profile;
}

// All the logs and lists in it, as one list.
FaultList readPackedList(const FaultFile& archive, const ListOptions& options) {
    UnpackedFiles unpacked = unpackFiles(archive);
    if (unpacked.files.size() == 1 && unpacked.damage.isEmpty()) {
        unpacked.files.front().name = archive.name;
        return readPlainList(unpacked.files.front(), options);
    }
    const auto isOwnArchive = [](const FaultFile& file) {
        const Importer* importer = importerFor(file.bytes);
        return importer != nullptr && importer->packsItsLogs;
    };
    if (std::ranges::any_of(unpacked.files, isOwnArchive)) {
        std::erase_if(unpacked.files, [](const FaultFile& file) { return importerFor(file.bytes) == nullptr; });
    }
    FaultList list{.path = archive.path, .name = archive.name, .modified = archive.modified};
    int linesSoFar = 0;
    QStringList refusals;
    for (const FaultFile& file : unpacked.files) {
        try {
            const QString twin = betterTwinOf(file.name);
            if (twin.isEmpty() || std::ranges::count(unpacked.files, twin, &FaultFile::name) == 0) {
                appendMember(readPlainList(file, options), linesSoFar, list);
            }
        } catch (const Error& error) {
            refusals << error.message();
            list.warn(0, error.message());
        }
    }
    if (refusals.size() == std::ssize(unpacked.files)) {
        throw Error(Tr::tr("%1 holds no fault list or tester's log that can be read. %2")
                        .arg(archive.name, unpacked.damage.isEmpty() ? refusals.value(0) : unpacked.damage)
                        .trimmed());
    }
    if (!unpacked.damage.isEmpty()) {
        list.warn(0, unpacked.damage);
    }
    return list;
}

void warnOfMissingSerials(FaultList& list) {
    const auto lacksSerial = [](const TestedBoard& board) { return board.serial.isEmpty(); };
    if (const auto first = std::ranges::find_if(list.boards, lacksSerial); first != list.boards.end()) {
        list.warn(
            first->line,
            Tr::tr("No serial is given for %n test(s). Each counts as a board of its own, which no retest can clear.",
                   nullptr, std::ranges::count_if(list.boards, lacksSerial)));
    }
}

} // namespace

void FaultList::warn(int line, const QString& message) {
    if (diagnostics.size() < maxDiagnostics) {
        diagnostics.push_back({Severity::Warning, {static_cast<std::uint32_t>(line)}, message});
    } else if (diagnostics.size() == maxDiagnostics) {
        diagnostics.push_back({Severity::Warning,
                               {static_cast<std::uint32_t>(line)},
                               Tr::tr("There are more problems from here on, which are not listed.")});
    }
}

FaultFile loadFaultFile(const QString& path) {
    const QFileInfo info(path);
    if (info.size() > largestListMegabytes << 20) {
        throw Error(Tr::tr("%1 is larger than the %2 MB that a fault list may be.")
                        .arg(path, QString::number(largestListMegabytes)));
    }
    return {info.absoluteFilePath(), info.fileName(), readWholeFile(path), info.lastModified()};
}

FaultList readFaultList(const FaultFile& file, const ListOptions& options) {
    FaultList list = isPacked(file.bytes) ? readPackedList(file, options) : readPlainList(file, options);
    orderRepeatedHour(list.boards);
    warnOfMissingSerials(list);
    return list;
}

QStringList describeDiagnostics(const QString& source, const std::vector<Diagnostic>& diagnostics) {
    QStringList lines;
    for (const Diagnostic& diagnostic : diagnostics) {
        lines
            << (diagnostic.source.line > 0
                    ? Tr::tr("%1, line %2: %3").arg(source, QString::number(diagnostic.source.line), diagnostic.message)
                    : Tr::tr("%1: %2").arg(source, diagnostic.message));
    }
    return lines;
}

} // namespace coppertrace
