#include "ui/widgets/settings.h"

#include <QSettings>

namespace coppertrace::settings {
namespace {

constexpr int formatVersion = 1;
constexpr qsizetype maxRecentFiles = 8;

QSettings openStore() {
    return {QSettings::IniFormat, QSettings::UserScope, QStringLiteral("coppertrace"), QStringLiteral("coppertrace")};
}

QString recentKey(qsizetype index) {
    return QStringLiteral("recent/%1").arg(index + 1);
}

} // namespace

QVariant value(const QString& key, const QVariant& fallback) {
    return openStore().value(key, fallback);
}

void setValue(const QString& key, const QVariant& value) {
    QSettings store = openStore();
    if (!store.contains("version")) {
        store.setValue("version", formatVersion);
    }
    store.setValue(key, value);
}

QList<QStringList> recentFiles() {
    QList<QStringList> recent;
    for (qsizetype index = 0; index < maxRecentFiles; ++index) {
        if (const QStringList paths = value(recentKey(index)).toStringList(); !paths.isEmpty()) {
            recent.append(paths);
        }
    }
    return recent;
}

void addRecentFiles(const QStringList& paths) {
    QList<QStringList> recent = recentFiles();
    recent.removeAll(paths);
    recent.prepend(paths);
    for (qsizetype index = 0; index < std::min(recent.size(), maxRecentFiles); ++index) {
        setValue(recentKey(index), recent[index]);
    }
}

} // namespace coppertrace::settings
