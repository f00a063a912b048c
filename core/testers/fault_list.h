#pragma once

#include "core/base/error.h"
#include "core/model/diagnostic.h"
#include "core/testers/delimited/column_mapping.h"
#include "core/testers/fault.h"

namespace coppertrace {

// The bytes of a tester's list or log.
struct FaultFile {
    QString path; // empty where it is not on disk
    QString name;
    QByteArray bytes;
    QDateTime modified; // stands in for the test time where the list has none
};

// Everything that one file says, before any name is looked up.
struct FaultList {
    QString path;
    QString name;
    QDateTime modified;
    QString importer; // the key of the one that read it; empty for a delimited list
    QString encoding;
    QString profile; // the saved mapping that was used, if any
    std::vector<TestedBoard> boards;
    std::vector<Diagnostic> diagnostics;

    void warn(int line, const QString& message);
};

struct ListOptions {
    std::optional<ColumnMapping> mapping; // in place of the product's own columns
    std::vector<MappingProfile> profiles; // tried in turn where there is no mapping
    std::optional<DateOrder> dateOrder;   // these two override both the mapping and what would be detected
    QString encoding;
};

// A delimited list whose columns are not known: the moment to offer the mapping dialog.
class MappingNeeded : public Error {
public:
    using Error::Error;
};

// These throw an Error that names the file and the cause.
[[nodiscard]] FaultFile loadFaultFile(const QString& path);
// A tester's log or a delimited list, plain or packed, told apart by content. A bad record is a diagnostic, and the
// rest is read.
[[nodiscard]] FaultList readFaultList(const FaultFile& file, const ListOptions& options = {});

// One line for each, with the list's name and line.
[[nodiscard]] QStringList describeDiagnostics(const QString& source, const std::vector<Diagnostic>& diagnostics);

// For the mapping dialog: the file's rows as the mapping splits them, and what they then mean.
struct ListPreview {
    QString encoding;
    QChar delimiter;
    QStringList headings; // numbers, where the list has no heading row
    QList<QStringList> rows;
    std::map<ListField, int> columns; // from 0
    QStringList kindWords;            // the distinct words of the kind column
    FaultList list;
    QString problem; // why the mapping cannot be used yet; `list` is then empty
};

// A starting point, from the headings.
[[nodiscard]] ColumnMapping suggestMapping(const FaultFile& file);
// Reads only the first rows, so it can follow every change in the dialog.
[[nodiscard]] ListPreview previewList(const FaultFile& file, const ColumnMapping& mapping, int rowLimit = 200);

} // namespace coppertrace
