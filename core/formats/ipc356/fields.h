#pragma once

#include "core/geometry/point.h"
#include "core/input/lines.h"

#include <variant>

namespace coppertrace::ipc356 {

inline constexpr std::size_t recordLength = 80;
inline constexpr Length inchUnit = Length::fromNanometres(2540);
inline constexpr Length metricUnit = Length::fromNanometres(1000);

enum class Fault : std::uint8_t { Position, Hole, Access, Size, Layer, Path, Assignment, Value, Name };

[[nodiscard]] QString causeOf(Fault fault);

template <typename Record>
using Parsed = std::variant<Record, Fault>;

// The number in columns 1 to 3, or -1.
[[nodiscard]] constexpr int operationOf(std::string_view line) {
    if (line.size() < 3 || !isDigit(line[0]) || !isDigit(line[1]) || !isDigit(line[2])) {
        return -1;
    }
    return (line[0] - '0') * 100 + (line[1] - '0') * 10 + (line[2] - '0');
}

// Columns count from 1, and a short line is padded with blanks.
[[nodiscard]] constexpr char columnOf(std::string_view line, std::size_t column) {
    return column <= line.size() ? asciiUpper(line[column - 1]) : ' ';
}

[[nodiscard]] constexpr std::string_view columnsOf(std::string_view line, std::size_t first, std::size_t last) {
    return trimmed(line.substr(std::min(first - 1, line.size()), last - first + 1));
}

// Reads fields by the letters that open them, so that their widths and the blanks between them do not matter.
// A call that fails consumes nothing but blanks.
class FieldCursor {
public:
    explicit FieldCursor(std::string_view text) : m_rest(text) {}

    [[nodiscard]] std::string_view rest() const { return m_rest; }
    [[nodiscard]] char peek() const { return m_rest.empty() ? '\0' : asciiUpper(m_rest.front()); }
    [[nodiscard]] bool atEnd() {
        skipBlanks();
        return m_rest.empty();
    }

    void skipBlanks() {
        while (!m_rest.empty() && isBlank(m_rest.front())) {
            m_rest.remove_prefix(1);
        }
    }

    bool take(char letter) {
        skipBlanks();
        const bool found = peek() == letter;
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    // With an optional sign, and blanks for leading zeros.
    [[nodiscard]] std::optional<std::int64_t> number();
    // A letter and the number after it.
    [[nodiscard]] std::optional<std::int64_t> field(char letter);
    [[nodiscard]] std::optional<Length> length(char letter, Length unit);
    // X and Y.
    [[nodiscard]] std::optional<Point> position(Length unit);
    // From 0 to 99.
    [[nodiscard]] std::optional<int> layer(char letter);
    // Digits, E, an optional sign and one digit.
    [[nodiscard]] std::optional<double> scientific();

private:
    std::string_view m_rest;
};

// The name that starts in column 4, and the rest from the field that follows it: a letter, a layer and an X.
struct NamedRecord {
    std::string_view name;
    int layer = 0;
    FieldCursor fields;
};

[[nodiscard]] std::optional<NamedRecord> splitAtLayerField(std::string_view line, char letter);

} // namespace coppertrace::ipc356
