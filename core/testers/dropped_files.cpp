#include "core/testers/dropped_files.h"

#include "core/input/text_decoding.h"
#include "core/testers/delimited/list_layout.h"
#include "core/testers/importers.h"
#include "core/testers/packed_logs.h"

#include <QFile>
#include <QFileInfo>

namespace coppertrace {

bool isPlainlyFaultList(const QString& path) {
    constexpr qint64 largestUnpacked = 2 << 20;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const FaultFile start{.bytes = file.read(largestUnpacked)};
    try {
        if (isPacked(start.bytes)) {
            // A fabrication archive may hold a log among its other files, and is still no log itself.
            const std::vector<FaultFile> members = file.atEnd() ? unpackFiles(start).files : std::vector<FaultFile>();
            return std::ranges::any_of(members, [&members](const FaultFile& member) {
                const Importer* importer = importerFor(member.bytes);
                return importer != nullptr && (importer->packsItsLogs || members.size() == 1);
            });
        }
        return importerFor(start.bytes) != nullptr ||
               ownMapping(withLineFeeds(QString::fromUtf8(textSample(start.bytes, 4096))));
    } catch (const Error&) {
        return false;
    }
}

} // namespace coppertrace
