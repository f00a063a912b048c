#include "core/input/input_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

namespace coppertrace {

QByteArray readWholeFile(const QString& path) {
    const QString shown = QDir::toNativeSeparators(path);
    if (QFileInfo(path).isDir()) {
        throw Error(Tr::tr("%1 is a folder, not a file.").arg(shown));
    }
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (!file.isOpen() || file.error() != QFileDevice::NoError) {
        throw Error(Tr::tr("%1 cannot be read: %2.").arg(shown, file.errorString()));
    }
    return bytes;
}

} // namespace coppertrace
