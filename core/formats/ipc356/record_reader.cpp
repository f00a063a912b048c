#include "core/formats/ipc356/record_reader.h"

namespace coppertrace::ipc356 {
namespace {

void readAsParameter(std::string_view text, Record& record) {
    record.kind = RecordKind::Parameter;
    record.key = takeWord(text);
    record.value = text;
}

} // namespace

std::optional<Record> RecordReader::next() {
    while (auto line = m_lines.next()) {
        // Joining two files leaves the second one's byte-order mark at the start of a line.
        const std::string_view text = trimmed(line->text.substr(line->text.starts_with("\xEF\xBB\xBF") ? 3 : 0));
        if (text.empty()) {
            continue;
        }
        Record record{.line = {text, line->number}, .operation = operationOf(text)};
        const std::string_view body = trimmed(text.substr(1));
        const char first = asciiUpper(text[0]);
        const bool isAlias = startsWithAnyCase(body, "NNAME"); // older Allegro files define them in comments
        if (record.operation >= 0) {
            record.kind = RecordKind::Data;
        } else if ((first == 'P' && isBlank(columnOf(text, 2))) || (first == 'C' && isAlias)) {
            readAsParameter(body, record);
        } else if (first == 'C') {
            record.kind = RecordKind::Comment;
            record.value = body;
        } else if (startsWithAnyCase(text, "IMAGE ") && imageNumberOf(text.substr(6))) {
            readAsParameter(text, record);
        }
        return record;
    }
    return std::nullopt;
}

bool isOlderImageParameter(std::string_view value) {
    const std::string_view word = takeWord(value);
    return equalsAnyCase(word, "NCON") || equalsAnyCase(word, "COND") || equalsAnyCase(value, "POS") ||
           equalsAnyCase(value, "NEG");
}

std::optional<int> imageNumberOf(std::string_view value) {
    value = takeWord(value);
    if (equalsAnyCase(value, "PRIMARY")) {
        return primaryImage;
    }
    if (equalsAnyCase(value, "PANEL")) {
        return panelImage;
    }
    const auto number = parseInteger(value);
    return number && *number >= 1 && *number <= 9999 ? std::optional(static_cast<int>(*number)) : std::nullopt;
}

} // namespace coppertrace::ipc356
