#pragma once

#include "core/testers/delimited/column_mapping.h"

namespace coppertrace {

// Saved column mappings, one JSON file each, so that one can be copied to another bench.
class ProfileFolder {
public:
    // The one in the user's data folder.
    ProfileFolder();
    explicit ProfileFolder(QString path) : m_path(std::move(path)) {}

    // By name. Files that cannot be read are left out; load() says why.
    [[nodiscard]] std::vector<MappingProfile> all() const;
    // Takes a profile's name or a file's path. These three throw an Error.
    [[nodiscard]] MappingProfile load(const QString& nameOrPath) const;
    // Replaces one of the same name.
    void save(const MappingProfile& profile) const;
    void remove(const QString& name) const;

    [[nodiscard]] QString fileOf(const QString& name) const;

private:
    QString m_path;
};

[[nodiscard]] std::optional<DateOrder> dateOrderOfKey(const QString& key);

} // namespace coppertrace
