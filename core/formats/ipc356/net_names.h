#pragma once

#include "core/model/board.h"

#include <string_view>
#include <unordered_map>

#include <QHash>

namespace coppertrace::ipc356 {

// The NNAME parameters of a file. Keys and names point into its text.
class Aliases {
public:
    struct Entry {
        std::string_view key;
        std::string_view longName;
        int image = 1;
        bool usedWithPrefix = false;
        bool sharesItsName = false; // an earlier key has the same long name, as after cutting
    };

    // False where this image already gives the key another name.
    bool define(std::string_view key, std::string_view longName, int image);
    void noteUse(std::string_view written, int image);
    // With or without the prefix. The image's own definition comes first, then any other.
    [[nodiscard]] const Entry* find(std::string_view written, int image) const;

private:
    std::unordered_map<std::string_view, std::vector<Entry>> m_byKey;
    std::unordered_map<std::string_view, int> m_imageOfName;
};

// The nets of one board, by their names as written.
class NetNames {
public:
    NetNames(const Aliases& aliases, int image) : m_aliases(aliases), m_image(image) {}

    // None for a blank name and for N/C.
    [[nodiscard]] NetId intern(std::string_view written, Board& board);
    [[nodiscard]] NetId find(std::string_view written) const;

    [[nodiscard]] static bool meansNoNet(std::string_view written);

private:
    [[nodiscard]] NetId known(std::string_view name) const;

    const Aliases& m_aliases;
    int m_image;
    QHash<QByteArrayView, NetId> m_byName;
    std::unordered_map<std::string_view, NetId> m_asWritten; // only what may be an alias
    std::unordered_map<const Aliases::Entry*, NetId> m_byAlias;
};

} // namespace coppertrace::ipc356
