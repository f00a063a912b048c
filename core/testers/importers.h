#pragma once

#include "core/testers/fault_list.h"

#include <span>

namespace coppertrace {

// The reader of one tester's log. Help texts, file dialogs and the watched folder are built from the table of them.
struct Importer {
    const char* key = "";          // as scripts see it, such as "i3070"
    const char* title = "";        // the maker's name for the tester, which is not translated
    const char* filePatterns = ""; // for file dialogs, parted by blanks; a log is never recognised by its name
    // Is given the first 16 KB, as textSample() decodes them, without a byte-order mark.
    bool (*recognises)(const QByteArray& sample) = nullptr;
    // Adds boards and diagnostics to `list`, and copes with a log that is cut short. Throws an Error where nothing can
    // be read.
    void (*read)(const QByteArray& bytes, const ListOptions& options, FaultList& list) = nullptr;
    bool packsItsLogs = false; // the tester writes an archive, whose other members are no logs
};

[[nodiscard]] std::span<const Importer> importers();
// Null for a delimited list, which has no marks of its own, and for any other file.
[[nodiscard]] const Importer* importerFor(QByteArrayView bytes);

// Where a tester writes each result twice, the path of the file to import in place of this one. Otherwise empty.
[[nodiscard]] QString betterTwinOf(const QString& path);

// "i3070, Takaya, …", for help texts and messages.
[[nodiscard]] QString testerNames();
// For a file dialog. The first takes every file, since many testers write logs with no suffix.
[[nodiscard]] QStringList listNameFilters();

} // namespace coppertrace
