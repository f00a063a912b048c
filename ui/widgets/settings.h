#pragma once

#include <QVariant>

namespace coppertrace::settings {

// What the window remembers, in one INI file in the user's configuration folder. A key never changes its meaning.
[[nodiscard]] QVariant value(const QString& key, const QVariant& fallback = {});
void setValue(const QString& key, const QVariant& value);

// The newest first, each a main file and its companions.
[[nodiscard]] QList<QStringList> recentFiles();
void addRecentFiles(const QStringList& paths);

} // namespace coppertrace::settings
