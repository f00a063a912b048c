#pragma once

#include <QString>

#include <string>
#include <string_view>

namespace coppertrace {

// What a file gives to a job.
enum class FormatRole : std::uint8_t {
    Netlist, // a whole board: nets, points, and perhaps copper
    Tracks,  // the tracks of a netlist that has none
    Artwork, // one layer of the board, so that many files are read together
};

// What code outside a reader may need to know about a format. Such code asks for a trait, never for a format.
struct FormatTraits {
    bool cutsNames = false;       // references and pins have fields of a fixed width, so two may share a name
    bool cutsNetNames = false;    // the format itself has no place for a long net name
    bool takesCompanions = false; // a file of tracks, or a second report, can be merged into it
    bool hasSignature = false;    // a mark at its start identifies it, so it is recognised before the others

    constexpr bool operator==(const FormatTraits&) const = default;
};

// Describes one format. Each reader defines its own as a constant. Help texts, file dialogs and messages are built
// from them by core/formats/format_table.h.
struct FileFormat {
    std::string_view key;      // as scripts see it, such as "ipc-d-356a"
    std::string_view title;    // "IPC-D-356A"
    std::string_view patterns; // for file dialogs, such as "*.ipc *.d356"; files are recognised by content
    FormatRole role = FormatRole::Netlist;
    FormatTraits traits;

    constexpr bool operator==(const FileFormat&) const = default;
};

[[nodiscard]] inline QString keyOf(const FileFormat& format) {
    return QString::fromStdString(std::string(format.key));
}

[[nodiscard]] inline QString titleOf(const FileFormat& format) {
    return QString::fromStdString(std::string(format.title));
}

} // namespace coppertrace
