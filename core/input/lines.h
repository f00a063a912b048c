#pragma once

#include <QString>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>

namespace coppertrace {

struct Line {
    std::string_view text; // without its line end
    std::uint32_t number = 0;
};

// Splits UTF-8 at CR, LF and CRLF, copying nothing.
class LineReader {
public:
    // With a record length, a text that has no line ends is cut into records of that many columns.
    explicit LineReader(std::string_view text, std::size_t recordLength = 0);

    [[nodiscard]] std::optional<Line> next();
    [[nodiscard]] double fractionRead() const;

private:
    [[nodiscard]] std::size_t endOfRecord() const;

    std::string_view m_text;
    std::size_t m_position = 0;
    std::size_t m_recordLength = 0;
    bool m_countsCharacters = false;
    std::uint32_t m_number = 0;
};

[[nodiscard]] constexpr bool isBlank(char c) {
    return c == ' ' || c == '\t';
}

[[nodiscard]] constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

[[nodiscard]] constexpr char asciiUpper(char c) {
    return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

[[nodiscard]] constexpr std::string_view trimmedRight(std::string_view text) {
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

[[nodiscard]] constexpr std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    return trimmedRight(text);
}

// Removes the first word from the text, with the blanks on both sides of it.
constexpr std::string_view takeWord(std::string_view& text) {
    text = trimmed(text);
    const std::string_view word(text.begin(), std::ranges::find_if(text, isBlank));
    text = trimmed(text.substr(word.size()));
    return word;
}

// These three ignore the case of ASCII letters.
[[nodiscard]] constexpr bool equalsAnyCase(std::string_view text, std::string_view keyword) {
    return std::ranges::equal(text, keyword, {}, asciiUpper, asciiUpper);
}

[[nodiscard]] constexpr bool startsWithAnyCase(std::string_view text, std::string_view keyword) {
    return equalsAnyCase(text.substr(0, keyword.size()), keyword);
}

[[nodiscard]] constexpr bool containsAnyCase(std::string_view text, std::string_view keyword) {
    return !std::ranges::search(text, keyword, {}, asciiUpper, asciiUpper).empty();
}

[[nodiscard]] inline std::string_view viewOf(QByteArrayView bytes) {
    return {bytes.data(), static_cast<std::size_t>(bytes.size())};
}

[[nodiscard]] inline QString toQString(std::string_view utf8) {
    return utf8.empty() ? QString() : QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

// The whole text as an integer, with an optional sign.
[[nodiscard]] std::optional<std::int64_t> parseInteger(std::string_view text);

// The start of a line, short and printable enough to quote in a message.
[[nodiscard]] QString excerptForMessage(std::string_view utf8);

} // namespace coppertrace
