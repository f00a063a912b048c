#include "core/base/save_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QSaveFile>

namespace coppertrace {

void saveFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw Error(Tr::tr("%1 cannot be written: %2").arg(QDir::toNativeSeparators(path), file.errorString()));
    }
}

} // namespace coppertrace
