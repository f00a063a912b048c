#include "core/repair/intake/list_import.h"

#include "core/base/tr.h"
#include "core/testers/importers.h"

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

} // namespace

ImportedList importIntoJob(RepairLog& log, const LoggedJob& job, FaultList list, const ListImportOptions& options,
                           const Progress& progress) {
    // In the log a pass clears a board's faults, which this one must not.
    std::erase_if(list.boards, [](const TestedBoard& board) { return board.isPartialPass; });
    ImportedList imported{.boundProducts = productsToBind(log, job, list, options.binding)};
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
        bool loaded = false;
        try {
            const FaultFile file = loadFaultFile(path);
            loaded = true;
            const ImportResult result =
                importIntoJob(log, job, readFaultList(file, reading), options, progress.part(done, done + share))
                    .result;
            addCounts(imported.total, result);
            imported.remarks << describeDiagnostics(result.source, result.diagnostics);
            imported.anyImported = true;
        } catch (const LogError& error) {
            imported.failures << Tr::tr("%1 was not imported. %2").arg(QFileInfo(path).fileName(), error.message());
        } catch (const MappingNeeded& error) {
            reading.mapping ? imported.failures << error.message() : imported.unmapped << path;
        } catch (const Error& error) {
            imported.failures << error.message();
            if (loaded) {
                imported.unreadable << path;
            }
        }
        done += share;
    }
    return imported;
}

} // namespace coppertrace
