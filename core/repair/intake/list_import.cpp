#include "core/repair/intake/list_import.h"

#include "core/base/tr.h"
#include "core/testers/importers.h"
#include "core/testers/packed_logs.h"
#include "core/testers/pin_list.h"

#include <QFileInfo>

namespace coppertrace {

namespace {

void addCounts(ImportResult& total, const ImportResult& more) {
    total.newTests += more.newTests;
    total.newFaults += more.newFaults;
    total.knownTests += more.knownTests;
    total.heldTests += more.heldTests;
    total.serials << more.serials;
}

std::vector<Product> productsToBind(const RepairLog& log, const LoggedJob& job, const FaultList& list,
                                    ProductBinding binding) {
    if (binding == ProductBinding::Always) {
        return productsIn(list);
    }
    const std::optional<Product> product =
        binding == ProductBinding::IfItFits ? productToBindUnasked(log, job, list) : std::nullopt;
    return product ? std::vector{*product} : std::vector<Product>();
}

int countFaultsNeedingPinMap(const RepairLog& log, const LoggedJob& job, const FaultList& list) {
    const auto namesPin = [](const ReportedFault& fault) {
        return std::ranges::any_of(fault.ends, [](const FaultEnd& end) { return isPinNumber(end.point); });
    };
    std::optional<JobSettings> settings;
    std::ptrdiff_t count = 0;
    for (const TestedBoard& board : list.boards) {
        if (std::ranges::any_of(board.faults, namesPin)) {
            if (!settings) {
                settings = settingsOf(log, job);
            }
            const ImageChoice image = chooseImage(*job.job, board, settings->images, settings->pins);
            count +=
                std::ranges::count_if(placeFaults(*job.job, board, image, settings->pins), &PlacedFault::needsPinMap);
        }
    }
    return static_cast<int>(count);
}

} // namespace

ImportedList importIntoJob(RepairLog& log, const LoggedJob& job, FaultList list, const ListImportOptions& options,
                           const Progress& progress) {
    // In the log a pass clears a board's faults, which this one must not.
    std::erase_if(list.boards, [](const TestedBoard& board) { return board.isPartialPass; });
    if (options.asksFirst && !options.recording.reading) {
        if (std::optional<ListQuestion> question = questionAbout(log, job, list, options.recording)) {
            return {.result = {.source = list.name, .question = std::move(question)}};
        }
    }
    ImportedList imported{.boundProducts = productsToBind(log, job, list, options.binding),
                          .faultsNeedingPinMap = countFaultsNeedingPinMap(log, job, list)};
    for (const Product& product : imported.boundProducts) {
        bindProduct(log, product, job.key());
    }
    const ImportResult released =
        options.binding == ProductBinding::Never ? ImportResult() : releaseHeld(log, job, options.recording);
    imported.result = importList(log, job, std::move(list), options.recording, progress);
    addCounts(imported.result, released);
    // The list's own tests may be among those just released, and are then new and not known.
    imported.result.knownTests = std::max(imported.result.knownTests - released.newTests, 0);
    return imported;
}

ImportedFiles importFiles(RepairLog& log, const LoggedJob& job, const QStringList& paths, const ListOptions& reading,
                          const ListImportOptions& options, const Progress& progress) {
    ImportedFiles imported;
    const double share = 1 / static_cast<double>(paths.size());
    double done = 0;
    for (const QString& path : paths) {
        if (const QString twin = betterTwinOf(path); paths.contains(twin)) {
            imported.remarks << Tr::tr("%1 was left out, since %2 holds the same results.")
                                    .arg(QFileInfo(path).fileName(), QFileInfo(twin).fileName());
            continue;
        }
        std::optional<FaultFile> file;
        try {
            file = loadFaultFile(path);
            const ImportedList one =
                importIntoJob(log, job, readFaultList(*file, reading), options, progress.part(done, done + share));
            if (one.result.question && options.asksFirst) {
                imported.questions.emplace_back(path, *one.result.question);
            } else {
                addCounts(imported.total, one.result);
                imported.faultsNeedingPinMap += one.faultsNeedingPinMap;
                imported.remarks << describeDiagnostics(one.result.source, one.result.diagnostics);
                imported.anyImported = true;
            }
        } catch (const LogError& error) {
            imported.failures << Tr::tr("%1 was not imported. %2").arg(QFileInfo(path).fileName(), error.message());
        } catch (const MappingNeeded& error) {
            if (reading.mapping) {
                imported.failures << error.message();
            } else {
                (looksLikePinList(*file) ? imported.pinLists : imported.unmapped) << path;
            }
        } catch (const Error& error) {
            imported.failures << error.message();
            if (file && importerFor(file->bytes) == nullptr && !isPacked(file->bytes)) {
                imported.unreadable << path;
            }
        }
        done += share;
    }
    return imported;
}

} // namespace coppertrace
