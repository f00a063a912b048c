#include "core/input/lines.h"

#include <charconv>

namespace coppertrace {
namespace {

bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}

bool startsCharacter(char byte) {
    return (byte & 0xC0) != 0x80;
}

} // namespace

LineReader::LineReader(std::string_view text, std::size_t recordLength) : m_text(text) {
    const std::string_view body = text.substr(0, text.find_last_not_of("\r\n") + 1);
    if (recordLength > 0 && body.size() > recordLength && std::ranges::none_of(body, isLineEnd)) {
        m_text = body;
        m_recordLength = recordLength;
        m_countsCharacters = body.size() % recordLength != 0;
    }
}

std::optional<Line> LineReader::next() {
    if (m_position >= m_text.size()) {
        return std::nullopt;
    }
    const std::size_t start = m_position;
    if (m_recordLength > 0) {
        m_position = endOfRecord();
        return Line{m_text.substr(start, m_position - start), ++m_number};
    }
    const std::string_view rest = m_text.substr(start);
    const std::string_view text(rest.begin(), std::ranges::find_if(rest, isLineEnd));
    const std::string_view ending = rest.substr(text.size());
    // A CRLF file sent through a text-mode transfer ends its lines in CR CR LF.
    m_position += text.size() + (ending.starts_with("\r\r\n") ? 3 : ending.starts_with("\r\n") ? 2 : 1);
    return Line{text, ++m_number};
}

double LineReader::fractionRead() const {
    return m_position >= m_text.size() ? 1 : static_cast<double>(m_position) / static_cast<double>(m_text.size());
}

std::size_t LineReader::endOfRecord() const {
    std::size_t end = m_position;
    for (std::size_t column = 0; column < m_recordLength && end < m_text.size(); ++column) {
        ++end;
        while (m_countsCharacters && end < m_text.size() && !startsCharacter(m_text[end])) {
            ++end;
        }
    }
    return end;
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
    if (text.size() > 1 && text[0] == '+' && isDigit(text[1])) {
        text.remove_prefix(1);
    }
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

QString excerptForMessage(std::string_view utf8) {
    constexpr qsizetype longest = 40;
    QString text = toQString(utf8.substr(0, 4 * longest)).simplified();
    std::ranges::replace_if(
        text, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(QChar::ReplacementCharacter));
    return text.size() > longest ? text.left(longest) + QChar(0x2026) : text;
}

} // namespace coppertrace
