#include "core/formats/file_set.h"

#include "core/formats/archive/unpacking.h"
#include "core/input/input_file.h"

#include <map>
#include <numeric>

namespace coppertrace {
namespace {

// Keeps each archive open at the member that was read last.
class EntryReader {
public:
    explicit EntryReader(const Progress& progress) : m_progress(progress) {}

    [[nodiscard]] Input read(FileEntry file) {
        if (!file.bytes) {
            file.bytes = file.member ? unpack(*file.member) : readWholeFile(file.path);
        }
        return {file.path, file.name, std::move(*file.bytes)};
    }

private:
    struct OpenArchive {
        explicit OpenArchive(const FileEntry::Member& member)
            : reader(member.archive, member.archiveName), budget(member.archiveName, member.archive.size()) {}

        ArchiveReader reader;
        UnpackingBudget budget;
        int nextIndex = 0;
    };

    [[nodiscard]] QByteArray unpack(const FileEntry::Member& member) {
        OpenArchive& open = m_archives.try_emplace(member.archive.constData(), member).first->second;
        std::optional<ArchiveReader::Entry> entry;
        for (; open.nextIndex <= member.index; ++open.nextIndex) {
            entry = open.reader.next();
        }
        QByteArray content;
        if (entry) {
            open.budget.unpackRest(open.reader, *entry, content, m_progress);
        }
        return content;
    }

    Progress m_progress;
    std::map<const char*, OpenArchive> m_archives;
};

} // namespace

Input readEntry(FileEntry file, const Progress& progress) {
    return EntryReader(progress).read(std::move(file));
}

std::vector<Input> readEntries(const FileSet& files, std::vector<Diagnostic>& warnings, const Progress& progress) {
    // An archive can be read only forwards.
    std::vector<std::size_t> order(files.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t at) { return files[at].member ? files[at].member->index : 0; });

    EntryReader reader(progress.part(0, 0));
    std::map<std::size_t, Input> read;
    for (const std::size_t at : order) {
        try {
            read[at] = reader.read(files[at]);
        } catch (const BeyondLimit&) {
            throw;
        } catch (const Error& error) {
            warnings.push_back({Severity::Warning, {}, error.message()});
        }
    }
    progress.report(1);
    std::vector<Input> inputs;
    inputs.reserve(read.size());
    for (auto& [at, input] : read) {
        inputs.push_back(std::move(input));
    }
    return inputs;
}

} // namespace coppertrace
