#include "core/input/input_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLocale>

namespace coppertrace {
namespace {

constexpr qint64 largestFile = qint64(1) << 30;
// A pipe shows its size only by being read, so its limit is what may be spent on finding out.
constexpr qint64 largestStream = qint64(256) << 20;
constexpr qint64 streamStep = qint64(1) << 20;

QByteArray readWithinLimit(QFile& file, const QString& shown) {
    const auto requireWithin = [&shown](qint64 size, qint64 limit) {
        if (size > limit) {
            throw Error(
                Tr::tr("%1 is larger than %2, which is the limit.").arg(shown, QLocale().formattedDataSize(limit, 0)));
        }
    };
    if (!file.isSequential()) {
        requireWithin(file.size(), largestFile);
        return file.readAll();
    }
    QByteArray bytes;
    for (QByteArray step = file.read(streamStep); !step.isEmpty(); step = file.read(streamStep)) {
        requireWithin(bytes.size() + step.size(), largestStream);
        bytes += step;
    }
    return bytes;
}

template <typename Read>
QByteArray readChecked(const QString& path, const Read& read) {
    const QString shown = QDir::toNativeSeparators(path);
    if (QFileInfo(path).isDir()) {
        throw Error(Tr::tr("%1 is a folder, not a file.").arg(shown));
    }
    QFile file(path);
    QByteArray bytes = file.open(QIODevice::ReadOnly) ? read(file, shown) : QByteArray();
    if (!file.isOpen() || file.error() != QFileDevice::NoError) {
        throw Error(Tr::tr("%1 cannot be read: %2.").arg(shown, file.errorString()));
    }
    return bytes;
}

} // namespace

QByteArray readWholeFile(const QString& path) {
    return readChecked(path, readWithinLimit);
}

QByteArray readStartOfFile(const QString& path, qint64 most) {
    return readChecked(path, [most](QFile& file, const QString&) { return file.read(most); });
}

} // namespace coppertrace
