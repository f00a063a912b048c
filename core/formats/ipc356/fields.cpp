#include "core/formats/ipc356/fields.h"

#include "core/base/tr.h"

namespace coppertrace::ipc356 {
namespace {

constexpr std::size_t afterBlanks(std::string_view text, std::size_t at) {
    while (at < text.size() && isBlank(text[at])) {
        ++at;
    }
    return at;
}

// Where there is one from `at` on, removes all up to its end.
inline std::optional<std::int64_t> takeNumber(std::string_view& text, std::size_t at) {
    constexpr std::size_t maxDigits = 18;
    at = afterBlanks(text, at);
    const char sign = at < text.size() ? text[at] : ' ';
    const std::size_t first = sign == '+' || sign == '-' ? afterBlanks(text, at + 1) : at;
    std::int64_t value = 0;
    for (at = first; at < text.size() && isDigit(text[at]); ++at) {
        if (at - first == maxDigits) {
            return std::nullopt;
        }
        value = value * 10 + (text[at] - '0');
    }
    if (at == first) {
        return std::nullopt;
    }
    text.remove_prefix(at);
    return sign == '-' ? -value : value;
}

} // namespace

QString causeOf(Fault fault) {
    switch (fault) {
    case Fault::Position:
        return Tr::tr("The X and Y position is missing, cut short or not a number.");
    case Fault::Hole:
        return Tr::tr("The hole's diameter or plating cannot be read.");
    case Fault::Access:
        return Tr::tr("The access code cannot be read.");
    case Fault::Size:
        return Tr::tr("The size, rotation or mask field cannot be read.");
    case Fault::Layer:
        return Tr::tr("The layer is missing or is not a number from 1 to 99.");
    case Fault::Path:
        return Tr::tr("The list of coordinates cannot be read.");
    case Fault::Assignment:
        return Tr::tr("The tester assignment cannot be read.");
    case Fault::Value:
        return Tr::tr("A value or limit cannot be read.");
    case Fault::Name:
        break;
    }
    return Tr::tr("The name is missing.");
}

std::optional<std::int64_t> FieldCursor::number() {
    return takeNumber(m_rest, 0);
}

std::optional<std::int64_t> FieldCursor::field(char letter) {
    const std::size_t at = afterBlanks(m_rest, 0);
    return at < m_rest.size() && asciiUpper(m_rest[at]) == letter ? takeNumber(m_rest, at + 1) : std::nullopt;
}

std::optional<Length> FieldCursor::length(char letter, Length unit) {
    constexpr std::int64_t largest = 9'999'999;
    FieldCursor ahead = *this;
    const auto value = ahead.field(letter);
    if (!value || std::abs(*value) > largest) {
        return std::nullopt;
    }
    *this = ahead;
    return unit * *value;
}

std::optional<Point> FieldCursor::position(Length unit) {
    FieldCursor ahead = *this;
    const auto x = ahead.length('X', unit);
    if (!x) {
        return std::nullopt;
    }
    // The standard's own examples let the sign stand for the Y.
    const char sign = ahead.peek();
    const bool bare = sign == '+' || sign == '-';
    const auto y = ahead.length(bare ? sign : 'Y', unit);
    if (!y) {
        return std::nullopt;
    }
    *this = ahead;
    return Point{*x, sign == '-' ? -*y : *y};
}

std::optional<int> FieldCursor::layer(char letter) {
    FieldCursor ahead = *this;
    const auto value = ahead.field(letter);
    if (!value || *value < 0 || *value > 99) {
        return std::nullopt;
    }
    *this = ahead;
    return static_cast<int>(*value);
}

std::optional<double> FieldCursor::scientific() {
    FieldCursor ahead = *this;
    const auto digits = ahead.number();
    if (!digits || ahead.peek() != 'E') {
        return std::nullopt;
    }
    ahead.take('E');
    const bool negative = !ahead.take('+') && ahead.take('-');
    ahead.skipBlanks();
    if (!isDigit(ahead.peek())) {
        return std::nullopt;
    }
    const double scale = std::pow(10.0, ahead.peek() - '0');
    m_rest = ahead.m_rest.substr(1);
    return negative ? static_cast<double>(*digits) / scale : static_cast<double>(*digits) * scale;
}

std::optional<NamedRecord> splitAtLayerField(std::string_view line, char letter) {
    for (std::size_t at = 4; at < line.size(); ++at) {
        if (asciiUpper(line[at]) != letter || !isBlank(line[at - 1])) {
            continue;
        }
        FieldCursor fields(line.substr(at));
        const auto layer = fields.layer(letter);
        if (layer && !fields.atEnd() && fields.peek() == 'X') {
            return NamedRecord{trimmed(line.substr(3, at - 3)), *layer, fields};
        }
    }
    return std::nullopt;
}

} // namespace coppertrace::ipc356
