#include "core/formats/format.h"

#include "core/base/tr.h"
#include "core/formats/companions/companion.h"

namespace coppertrace {

QString Format::exporterTitle(const QString& key) const {
    for (const Exporter& exporter : exporters()) {
        if (exporter.key == key) {
            return exporter.title;
        }
    }
    return key.isEmpty() || key == "generic" ? Tr::tr("Generic (as the standard says)") : key;
}

Job SingleFileFormat::read(FileSet files, const OpenOptions& options, const Progress& progress) const {
    return readFile(readEntry(std::move(files.at(0)), progress), options, progress);
}

void SingleFileFormat::addTo(Job& job, FileSet files, const OpenOptions& options, const Progress& progress) const {
    addCompanion(job, read(std::move(files), options, progress));
}

} // namespace coppertrace
