#include "core/formats/file_choice.h"

#include "core/base/tr.h"
#include "core/formats/package.h"

namespace coppertrace {
namespace {

bool hasRole(const FileEntry& file, FormatRole role) {
    return file.format && file.format->role == role;
}

FileSet filesWhere(const FileSet& files, const std::function<bool(const FileEntry&)>& fits) {
    FileSet fitting;
    std::ranges::copy_if(files, std::back_inserter(fitting), fits);
    return fitting;
}

std::vector<ArchiveMember> membersOf(const FileSet& files) {
    std::vector<ArchiveMember> members;
    for (const FileEntry& file : files) {
        members.push_back({file.name, *file.format, file.size});
    }
    return members;
}

QString listOfMembers(const std::vector<ArchiveMember>& members) {
    QStringList names;
    for (const ArchiveMember& member : members) {
        names << Tr::tr("%1 (%2)").arg(member.name, titleOf(member.format));
    }
    return names.join(", ");
}

QString lastPartOf(const QString& path) {
    return path.section('/', -1);
}

QString withoutSuffix(const QString& path) {
    return lastPartOf(path).contains('.') ? path.section('.', 0, -2) : path;
}

FileEntry memberNamed(const QString& package, const FileSet& netlists, const QString& name) {
    FileSet fitting = filesWhere(netlists, [&](const FileEntry& file) { return file.name == name; });
    if (fitting.empty()) {
        fitting = filesWhere(netlists, [&](const FileEntry& file) {
            return lastPartOf(file.name).compare(name, Qt::CaseInsensitive) == 0;
        });
    }
    if (fitting.size() > 1) {
        throw SeveralNetlists(package, membersOf(fitting));
    }
    if (fitting.empty()) {
        throw Error(Tr::tr("%1 holds no netlist named %2. It holds %3.")
                        .arg(package, name, listOfMembers(membersOf(netlists))));
    }
    return fitting.front();
}

// A file of tracks counts only where there is no netlist. Fabrication packages often hold one netlist twice.
FileEntry onlyNetlist(const QString& package, const FileSet& files) {
    FileSet netlists = filesWhere(files, [](const FileEntry& file) { return hasRole(file, FormatRole::Netlist); });
    netlists = netlists.empty() ? files : netlists;
    const FileEntry& first = netlists.front();
    if (!std::all_of(netlists.begin() + 1, netlists.end(), [&](const FileEntry& file) {
            return file.size == first.size && readEntry(file).bytes == readEntry(first).bytes;
        })) {
        throw SeveralNetlists(package, membersOf(netlists));
    }
    return first;
}

void chooseNetlists(const Package& package, const FileSet& found, const QStringList& wanted, ChosenFiles& chosen) {
    FileSet taken;
    if (package.kind != Package::Kind::CompressedFile) {
        for (const QString& name : wanted) {
            taken.push_back(memberNamed(package.name, found, name));
        }
    }
    if (taken.empty()) {
        taken.push_back(onlyNetlist(package.name, found));
    }
    const QString baseName = withoutSuffix(taken.front().name);
    std::ranges::copy_if(found, std::back_inserter(chosen.offered), [&](const FileEntry& file) {
        return hasRole(file, FormatRole::Tracks) && std::ranges::count(taken, file.name, &FileEntry::name) == 0 &&
               (found.size() == 2 || withoutSuffix(file.name).compare(baseName, Qt::CaseInsensitive) == 0);
    });
    std::ranges::move(taken, std::back_inserter(chosen.netlists));
}

bool holdsArtwork(const Package& package) {
    return std::ranges::any_of(
        package.files, [](const FileEntry& file) { return hasRole(file, FormatRole::Artwork) && !file.auxiliary; });
}

} // namespace

SeveralNetlists::SeveralNetlists(const QString& archiveName, std::vector<ArchiveMember> members)
    : Error(Tr::tr("%1 holds several netlists. Choose one (--member on the command line): %2.")
                .arg(archiveName, listOfMembers(members))),
      m_members(std::move(members)) {}

ChosenFiles chooseFiles(std::vector<Package> packages, const OpenOptions& options) {
    const bool anyArtwork = std::ranges::any_of(packages, holdsArtwork);
    const bool artworkAlone = options.format && options.format->role == FormatRole::Artwork;
    ChosenFiles chosen;
    for (Package& package : packages) {
        const bool loose = package.kind == Package::Kind::LooseFile;
        const bool formatIsForced = options.format && !artworkAlone && &package == &packages.front();
        std::ranges::move(package.diagnostics, std::back_inserter(chosen.diagnostics));
        if (loose && formatIsForced) {
            chosen.netlists.push_back(std::move(package.files.front()));
            continue;
        }
        FileSet netlists;
        for (FileEntry& file : package.files) {
            if (hasRole(file, FormatRole::Artwork)) {
                chosen.artwork.push_back(file);
            } else if (file.format) {
                netlists.push_back(std::move(file));
            }
        }
        if (!netlists.empty() && !artworkAlone) {
            chooseNetlists(package, netlists, loose ? QStringList() : options.members, chosen);
        } else if (!anyArtwork) {
            throw Error(package.whyNothingToOpen);
        } else if (netlists.empty() && (package.files.empty() || !package.files.front().format)) {
            // The files of a fabrication package are often dropped all together, drawings and all.
            chosen.diagnostics.push_back({Severity::Warning, {}, package.whyNothingToOpen});
        }
    }
    if (options.withoutArtwork || !anyArtwork) {
        chosen.artwork.clear();
    }
    if (chosen.netlists.empty() && chosen.artwork.empty()) {
        throw Error(packages.empty() ? Tr::tr("There is no file to open.") : packages.front().whyNothingToOpen);
    }
    // Files dropped together come in any order, and tracks go with a netlist, not the other way round.
    std::ranges::stable_partition(chosen.netlists,
                                  [](const FileEntry& file) { return !hasRole(file, FormatRole::Tracks); });
    return chosen;
}

} // namespace coppertrace
