#include "core/formats/gerber/word_reader.h"

#include "core/formats/gerber/numbers.h"
#include "core/input/lines.h"

namespace coppertrace::gerber {
namespace {

std::optional<std::string_view> afterCommentCode(std::string_view text) {
    if (text.starts_with("G04")) {
        return text.substr(3);
    }
    if (text.starts_with("G4") && (text.size() == 2 || !isDigit(text[2]))) {
        return text.substr(2);
    }
    return std::nullopt;
}

// A stray "%" must not turn the rest of the file inside out, so only one before two capitals opens a group.
bool startsWithCommandName(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n*"), text.size()));
    const auto isCapital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return text.size() >= 2 && ((isCapital(text[0]) && isCapital(text[1])) || afterCommentCode(text));
}

std::string_view* slotOf(Codes& codes, char letter) {
    switch (asciiUpper(letter)) {
    case 'X':
        return &codes.x;
    case 'Y':
        return &codes.y;
    case 'I':
        return &codes.i;
    case 'J':
        return &codes.j;
    case 'G':
        return &codes.g[codes.g[0].empty() ? 0 : 1];
    case 'D':
        return &codes.d;
    case 'M':
        return &codes.m;
    default:
        return nullptr;
    }
}

} // namespace

std::optional<std::string_view> Word::comment() const {
    return afterCommentCode(text);
}

WordReader::WordReader(std::string_view text) : m_text(text) {
    if (m_text.starts_with("\xEF\xBB\xBF")) {
        m_position = 3;
    }
}

bool WordReader::endsLine(std::size_t position) const {
    return m_text[position] == '\n' ||
           (m_text[position] == '\r' && (position + 1 == m_text.size() || m_text[position + 1] != '\n'));
}

void WordReader::skipToWord() {
    for (; m_position < m_text.size(); ++m_position) {
        const char c = m_text[m_position];
        if (c == '%') {
            m_inGroup = !m_inGroup && startsWithCommandName(m_text.substr(m_position + 1, 16));
            m_groups += m_inGroup ? 1 : 0;
        } else if (static_cast<unsigned char>(c) > ' ' && c != '*') {
            return;
        } else if (endsLine(m_position)) {
            ++m_line;
        }
    }
}

std::optional<Word> WordReader::next() {
    skipToWord();
    Word word{.line = m_line, .group = m_inGroup ? m_groups : 0};
    const std::size_t start = m_position;
    // A comment may hold a "%". Only one that starts a line shows that the comment's "*" is missing.
    const bool isComment = afterCommentCode(rest()) || (m_inGroup && rest().starts_with("0 "));
    std::size_t lineStart = 0;
    for (; m_position < m_text.size(); ++m_position) {
        const char c = m_text[m_position];
        if (c > '*') {
            continue;
        }
        if (c == '*' || (c == '%' && (!isComment || m_position == lineStart))) {
            break;
        }
        if (c == '\n' || c == '\r') {
            lineStart = m_position + 1;
            m_line += endsLine(m_position) ? 1 : 0;
        }
    }
    word.text = m_text.substr(start, m_position - start);
    if (lineStart != 0) {
        m_joined = word.text;
        std::erase_if(m_joined, [](char c) { return c == '\n' || c == '\r'; });
        word.text = m_joined;
    }
    if (m_position == m_text.size() && !word.text.starts_with("M02")) {
        return std::nullopt;
    }
    return word;
}

std::optional<Codes> splitCodes(std::string_view word) {
    Codes codes;
    std::string_view sequenceNumber;
    for (word = trimmed(word); !word.empty(); word = trimmed(word)) {
        std::string_view* slot = word.front() == 'N' ? &sequenceNumber : slotOf(codes, word.front());
        word.remove_prefix(1);
        if (slot == nullptr || !slot->empty()) {
            return std::nullopt;
        }
        *slot = takeNumber(word);
        if (slot->empty()) {
            return std::nullopt;
        }
    }
    return codes;
}

} // namespace coppertrace::gerber
