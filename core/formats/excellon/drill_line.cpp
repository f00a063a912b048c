#include "core/formats/excellon/drill_line.h"

#include "core/formats/gerber/numbers.h"
#include "core/input/lines.h"

#include <array>

namespace coppertrace::excellon {

int Field::code() const {
    const std::int64_t value = parseInteger(number).value_or(-1);
    return value >= 0 && value <= INT32_MAX ? static_cast<int>(value) : -1;
}

void DrillLine::parse(std::string_view text) {
    const std::size_t commentStart = std::min(text.find_first_of(";("), text.size());
    comment = trimmed(text.substr(std::min(commentStart + 1, text.size())));
    text = text.substr(0, commentStart);
    while (!text.empty() && static_cast<unsigned char>(text.back()) <= ' ') {
        text.remove_suffix(1);
    }
    text = trimmed(text);
    fields.clear();
    keyword = {};
    for (std::string_view rest = text; !rest.empty(); rest = trimmed(rest)) {
        const char letter = asciiUpper(rest.front());
        rest.remove_prefix(1);
        const std::string_view number = gerber::takeNumber(rest);
        if (letter < 'A' || letter > 'Z' || number.empty()) {
            fields.clear();
            keyword = text;
            return;
        }
        fields.push_back({letter, number});
    }
}

std::optional<bool> DrillLine::isMetric() const {
    const auto states = [&](std::string_view word, int code) {
        return startsWithAnyCase(keyword, word) || (!fields.empty() && fields.front().is('M', code)) ||
               keyword.starts_with(code == 71 ? "M71," : "M72,");
    };
    if (states("METRIC", 71)) {
        return true;
    }
    const bool isInchOfFormatOne = fields.size() == 1 && fields.front().is('M', 70);
    return states("INCH", 72) || isInchOfFormatOne ? std::optional(false) : std::nullopt;
}

bool DrillLine::hasKnownKeyword() const {
    // Nearly all are settings of the machine, which move no hole. M45 and M47 are messages; M97 and M98 drill text.
    static constexpr auto known = std::to_array<std::string_view>(
        {"%",    "INCH", "METRIC", "ICI",  "FMAT", "VER",   "DETECT", "ATC",  "AFS",  "BLKD", "CCW", "CP", "DN",  "DTM",
         "EXDA", "FSB",  "HPCK",   "NCSL", "OM48", "OSTOP", "OTC",    "PCKP", "PF",   "PPR",  "PVS", "R,", "SBK", "SG",
         "SIXM", "TCST", "UP",     "Z",    "LZ",   "TZ",    "M45",    "M47",  "M71,", "M72,", "M97", "M98"});
    return std::ranges::any_of(known, [&](std::string_view word) { return startsWithAnyCase(keyword, word); });
}

std::string_view withoutByteOrderMark(std::string_view text) {
    return text.substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0);
}

} // namespace coppertrace::excellon
