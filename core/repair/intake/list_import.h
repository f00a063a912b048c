#pragma once

#include "core/repair/intake/import.h"

namespace coppertrace {

// When the products that a list names become this job's.
enum class ProductBinding : std::uint8_t {
    Never,    // for a list that came by itself, as in a watched folder
    IfItFits, // the job's first product, where most of the list's faults fit the board
    Always,
};

struct ListImportOptions {
    ProductBinding binding = ProductBinding::IfItFits;
    ImportOptions recording;
    bool asksFirst = false; // a list that can be read in two ways is not recorded, and the result holds its question
};

struct ImportedList {
    ImportResult result; // with any held tests that binding released
    std::vector<Product> boundProducts;
    int faultsNeedingPinMap = 0; // in the whole list
};

// The one way into the log for a list, for the window, the command line and the watched folder.
ImportedList importIntoJob(RepairLog& log, const LoggedJob& job, FaultList list, const ListImportOptions& options,
                           const Progress& progress = {});

struct ImportedFiles {
    ImportResult total;
    bool anyImported = false;
    QStringList remarks;    // on the lists that were imported
    QStringList failures;   // why the others were not
    QStringList unmapped;   // paths of the lists that need a column mapping
    QStringList unreadable; // paths of those that failed, and that a mapping may help
    QStringList pinLists;   // paths of those that are no fault lists, but look like pin maps
    std::vector<std::pair<QString, ListQuestion>> questions; // by path, for the lists that wait for an answer
    int faultsNeedingPinMap = 0;
};

// Reads and imports each file. One that fails does not stop the others.
[[nodiscard]] ImportedFiles importFiles(RepairLog& log, const LoggedJob& job, const QStringList& paths,
                                        const ListOptions& reading, const ListImportOptions& options = {},
                                        const Progress& progress = {});

} // namespace coppertrace
