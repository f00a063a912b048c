#include "core/formats/ipc356/point_record.h"

namespace coppertrace::ipc356 {
namespace {

constexpr std::size_t positionOffset = 41;
constexpr std::size_t positionWidth = 16;
constexpr std::size_t refWidth = 6;
constexpr std::size_t pinWidth = 4;
constexpr auto notFound = std::string_view::npos;

bool isOneOf(char c, std::string_view set) {
    return set.find(c) != notFound;
}

bool keepsToColumns(std::string_view line) {
    return columnOf(line, 42) == 'X' && isOneOf(columnOf(line, 50), "Y+-") && isOneOf(columnOf(line, 39), "A ") &&
           isOneOf(columnOf(line, 33), "D ") && isOneOf(columnOf(line, 32), "M ") &&
           isOneOf(columnOf(line, 27), "- ") && line.substr(0, positionOffset).find('\t') == notFound;
}

std::optional<Fault> readHeadByColumns(std::string_view line, Length unit, PointRecord& record) {
    const bool nameOverflows = columnOf(line, 17) != ' ' && columnOf(line, 18) != ' ';
    record.net = columnsOf(line, 4, nameOverflows ? 20 : 17);
    record.ref = columnsOf(line, 21, 26);
    record.pin = columnsOf(line, 28, 31);
    record.midNet = columnOf(line, 32) == 'M';
    record.plating = columnOf(line, 38);
    if (columnOf(line, 33) == 'D') {
        const std::string_view digits = columnsOf(line, 34, 37);
        const auto drill = digits.empty() ? 0 : parseInteger(digits);
        if (!drill || *drill < 0 || !isOneOf(record.plating, "PU ")) {
            return Fault::Hole;
        }
        record.drill = unit * *drill;
    }
    if (const std::string_view digits = columnsOf(line, 40, 41); !digits.empty()) {
        const auto access = parseInteger(digits);
        if (!access || *access < 0) {
            return Fault::Access;
        }
        record.access = static_cast<int>(*access);
    }
    return std::nullopt;
}

std::size_t trailingDigits(std::string_view text) {
    return text.size() - (text.find_last_not_of("0123456789") + 1);
}

char lastOf(std::string_view text) {
    return text.empty() ? ' ' : asciiUpper(text.back());
}

// Takes "A01" from the end of what precedes the position.
std::optional<int> takeAccess(std::string_view& head) {
    const std::size_t digits = trailingDigits(head);
    const std::string_view before = trimmedRight(head.substr(0, head.size() - digits));
    if (digits == 0 || digits > 2 || lastOf(before) != 'A') {
        return std::nullopt;
    }
    const auto access = parseInteger(head.substr(head.size() - digits));
    head = before.substr(0, before.size() - 1);
    return static_cast<int>(access.value_or(0));
}

// The first X and Y that follow an access code or, where there is none, a blank.
std::size_t findPosition(std::string_view line, Length unit) {
    std::size_t afterBlank = notFound;
    for (std::size_t at = 4; at < line.size(); ++at) {
        if (asciiUpper(line[at]) != 'X') {
            continue;
        }
        std::string_view head = line.substr(0, at);
        const bool isPosition = FieldCursor(line.substr(at)).position(unit).has_value();
        const std::size_t digits = trailingDigits(head);
        if (takeAccess(head) && (isPosition || (digits == 2 && isOneOf(columnOf(line, at + 2), "+- ")))) {
            return isPosition ? at : notFound;
        }
        if (isPosition && afterBlank == notFound && isOneOf(lastOf(head), " \tPU")) {
            afterBlank = at;
        }
    }
    return afterBlank;
}

// Takes "D0400P", "D 400P" or a lone "P" from the end. A pin may be named D12, so a short drill needs its plating.
void takeHole(std::string_view& head, Length unit, PointRecord& record) {
    std::string_view rest = record.access ? head : trimmedRight(head);
    const char letter = lastOf(rest);
    const bool hasPlating = letter == 'P' || letter == 'U';
    rest = hasPlating ? rest.substr(0, rest.size() - 1) : trimmedRight(rest);
    const std::size_t digits = trailingDigits(rest);
    const std::string_view before = trimmedRight(rest.substr(0, rest.size() - digits));
    const bool marked = lastOf(before) == 'D' && lastOf(before.substr(0, before.size() - 1)) != '-';
    if (marked && digits <= 5 && (hasPlating || digits >= 4)) {
        record.drill = unit * parseInteger(rest.substr(rest.size() - digits)).value_or(0);
        head = before.substr(0, before.size() - 1);
    } else if (hasPlating && digits == 4 && before.size() + digits < rest.size()) {
        head = before; // a further record of a hole may repeat its diameter with no D
    } else if (hasPlating && isBlank(lastOf(rest))) {
        head = rest;
    } else {
        return;
    }
    record.plating = hasPlating ? letter : ' ';
}

std::size_t charactersIn(std::string_view utf8) {
    return std::ranges::count_if(utf8, [](char byte) { return (byte & 0xC0) != 0x80; });
}

// "U1 -3", "RELAY1-3", "VIA", "-" and so on, perhaps with an M after them.
void readRefAndPin(std::string_view text, PointRecord& record) {
    if (lastOf(text) == 'M' && isBlank(lastOf(text.substr(0, text.size() - 1)))) {
        record.midNet = true;
        text = trimmedRight(text.substr(0, text.size() - 1));
    }
    std::size_t dash = text.starts_with('-') ? 0 : notFound;
    for (std::size_t at = 1; at < text.size() && dash == notFound; ++at) {
        dash = text[at] == '-' && isBlank(text[at - 1]) ? at : notFound;
    }
    if (dash == notFound && text.size() > refWidth) {
        dash = text.rfind('-', text.size() - 2);
        dash = dash != notFound && dash >= refWidth ? dash : text.ends_with('-') ? text.size() - 1 : notFound;
    }
    if (dash == notFound) {
        record.ref = takeWord(text);
        record.pin = text;
        return;
    }
    record.ref = trimmed(text.substr(0, dash));
    record.pin = trimmed(text.substr(dash + 1));
    if (charactersIn(record.pin) == pinWidth + 1 && lastOf(record.pin) == 'M') {
        record.midNet = true;
        record.pin.remove_suffix(1);
    }
}

void readHeadFreely(std::string_view head, Length unit, PointRecord& record) {
    // Where the padding survives, three blanks end the net's name, which may then hold single ones.
    const std::size_t gap = head.size() >= positionOffset - 3 ? head.find("   ") : notFound;
    record.access = takeAccess(head);
    takeHole(head, unit, record);
    const bool padded = gap != notFound && gap <= head.size() && head.substr(0, gap).find('\t') == notFound &&
                        charactersIn(head.substr(0, gap)) <= 14;
    const std::size_t netEnd = padded ? gap : std::min(head.find_first_of(" \t"), head.size());
    record.net = trimmed(head.substr(0, netEnd));
    readRefAndPin(trimmed(head.substr(netEnd)), record);
}

std::optional<Fault> readTail(FieldCursor fields, Length unit, PointRecord& record) {
    const auto size = [&fields, unit](char letter) {
        const auto length = fields.length(letter, unit);
        if (!length) {
            fields.take(letter);
        }
        return length.value_or(Length());
    };
    const std::size_t tailSize = fields.rest().size();
    record.width = size('X');
    record.height = size('Y');
    if (const auto degrees = fields.field('R')) {
        record.degrees = static_cast<int>(*degrees % 360);
        record.maskInColumn72 = fields.peek() == 'S';
    } else {
        fields.take('R');
    }
    if (const auto mask = fields.field('S')) {
        record.mask = *mask >= 0 && *mask <= 3 ? std::optional(static_cast<int>(*mask)) : std::nullopt;
    } else {
        fields.take('S');
    }
    if (const auto first = fields.layer('L')) {
        const int last = fields.layer('L').value_or(0);
        if (*first == 0 || last == 0) {
            return Fault::Layer;
        }
        record.span = LayerSpan{{std::min(*first, last)}, {std::max(*first, last)}};
    }
    if (fields.take('A')) {
        record.alternateRecord = trimmed(fields.rest());
    } else if (!fields.atEnd()) {
        constexpr std::size_t sizeAndRotationWidth = 14;
        if (tailSize - fields.rest().size() < sizeAndRotationWidth) {
            return Fault::Size;
        }
        record.unreadTail = fields.rest();
    }
    return record.width < Length() || record.height < Length() ? std::optional(Fault::Size) : std::nullopt;
}

} // namespace

Parsed<PointRecord> parsePointRecord(std::string_view line, Length unit) {
    PointRecord record;
    record.operation = operationOf(line);
    const bool byColumns = keepsToColumns(line);
    const std::size_t at = byColumns ? positionOffset : findPosition(line, unit);
    if (at == notFound || (byColumns && line.size() < positionOffset + positionWidth)) {
        return Fault::Position;
    }
    FieldCursor fields(line.substr(at));
    const auto position = fields.position(unit);
    if (!position || !(isBlank(fields.peek()) || isOneOf(fields.peek(), std::string_view("XRSL\0", 5)))) {
        return Fault::Position;
    }
    record.position = *position;
    if (!byColumns) {
        readHeadFreely(line.substr(3, at - 3), unit, record);
    } else if (const auto fault = readHeadByColumns(line, unit, record)) {
        return *fault;
    }
    if (const auto fault = readTail(fields, unit, record)) {
        return *fault;
    }
    return record;
}

} // namespace coppertrace::ipc356
