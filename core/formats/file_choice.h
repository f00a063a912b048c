#pragma once

#include "core/base/error.h"
#include "core/formats/format.h"

namespace coppertrace {

struct Package;

struct ArchiveMember {
    QString name;      // as OpenOptions::members takes it
    FileFormat format; // IPC-D-356 stands for 356A too
    qint64 size = 0;
};

// Open the archive or folder again with the user's choice in OpenOptions::members.
class SeveralNetlists : public Error {
public:
    SeveralNetlists(const QString& archiveName, std::vector<ArchiveMember> members);

    [[nodiscard]] const std::vector<ArchiveMember>& members() const { return m_members; }

private:
    std::vector<ArchiveMember> m_members;
};

// The files that make up one job.
struct ChosenFiles {
    FileSet netlists; // the main file first, then its companions; empty for artwork alone
    FileSet offered;  // tracks that were packed with the main file, for use if it needs them
    FileSet artwork;
    std::vector<Diagnostic> diagnostics;
};

// From an archive or folder it takes the members that the options name, or else the only netlist, and all artwork.
// Throws SeveralNetlists, or an Error where a package holds nothing of use.
[[nodiscard]] ChosenFiles chooseFiles(std::vector<Package> packages, const OpenOptions& options);

} // namespace coppertrace
