#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace coppertrace::gerber {

// What stands before one "*".
struct Word {
    std::string_view text; // never empty, and without line ends; valid until the next word is read
    std::uint32_t line = 0;
    std::uint32_t group = 0; // counts the pairs of "%" from 1; 0 outside them

    [[nodiscard]] bool isExtended() const { return group != 0; }
    // What follows "G04", or nothing where this is no comment.
    [[nodiscard]] std::optional<std::string_view> comment() const;
};

class WordReader {
public:
    explicit WordReader(std::string_view text);

    // A last word with no "*" after it is left out, since it may be cut short.
    [[nodiscard]] std::optional<Word> next();
    [[nodiscard]] std::string_view rest() const { return m_text.substr(m_position); }

private:
    void skipToWord();
    [[nodiscard]] bool endsLine(std::size_t position) const;

    std::string_view m_text;
    std::string m_joined;
    std::size_t m_position = 0;
    std::uint32_t m_line = 1;
    std::uint32_t m_groups = 0;
    bool m_inGroup = false;
};

// The letters and numbers of a word such as "G01X100Y-20D01". A number keeps its sign and any decimal point.
struct Codes {
    std::string_view x;
    std::string_view y;
    std::string_view i;
    std::string_view j;
    std::array<std::string_view, 2> g; // some files set two modes in one word
    std::string_view d;
    std::string_view m;

    [[nodiscard]] bool hasCoordinates() const { return !x.empty() || !y.empty() || !i.empty() || !j.empty(); }
};

// Nothing where the word is not of that form.
[[nodiscard]] std::optional<Codes> splitCodes(std::string_view word);

} // namespace coppertrace::gerber
