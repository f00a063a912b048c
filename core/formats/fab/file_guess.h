#pragma once

#include "core/formats/fab/stack.h"

namespace coppertrace::fab {

// The weakest first.
enum class Evidence : std::uint8_t { None, Name, Comment, Attribute, User };

enum class Depth : std::uint8_t { Top, Inner, Bottom };

// What one source says a file is.
struct Meaning {
    Evidence evidence = Evidence::None;
    Role role = Role::Unused;
    std::optional<Depth> depth;
    std::optional<int> number;      // of a layer, counted from the top
    std::optional<int> innerNumber; // which only orders the inner layers
    bool isCountedApart = false;    // a Protel plane, whose number says nothing of its place among signal layers
    bool hintsNegative = false;
    int outlineRank = 0; // of several outlines, the highest is taken
    QString layerName;
    QString reason;
};

// A file on its way into the stack.
struct FileGuess {
    StackFile file;
    Meaning meaning;
    Meaning byName;
    QString shortName;    // without its folder, and without the start that it shares with the other files
    QStringList comments; // of a drill file
    bool drawsNothing = false;
    bool isMirrored = false;

    void leaveUnused(const QString& why) {
        meaning.role = Role::Unused;
        meaning.reason = why;
    }
};

// The last part of a path within a package.
[[nodiscard]] inline QString baseName(const QString& name) {
    return name.mid(std::max(name.lastIndexOf(u'/'), name.lastIndexOf(u'\\')) + 1);
}

} // namespace coppertrace::fab
