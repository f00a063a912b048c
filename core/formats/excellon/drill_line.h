#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace coppertrace::excellon {

// A letter and its number, such as "X-0125".
struct Field {
    char letter = 0;
    std::string_view number;

    // -1 where it is not a whole number from 0 up.
    [[nodiscard]] int code() const;
    [[nodiscard]] bool is(char wantedLetter, int wantedCode) const {
        return letter == wantedLetter && code() == wantedCode;
    }
};

// One line of a drill file. It has fields or a keyword, never both.
struct DrillLine {
    std::vector<Field> fields;
    std::string_view keyword; // such as "METRIC,TZ" or "%"; also whatever cannot be understood
    std::string_view comment;

    // Reuses the memory of the line before.
    void parse(std::string_view text);

    // For a line that states the unit.
    [[nodiscard]] std::optional<bool> isMetric() const;
    // Whether the keyword is one that the format has.
    [[nodiscard]] bool hasKnownKeyword() const;
};

[[nodiscard]] std::string_view withoutByteOrderMark(std::string_view text);

} // namespace coppertrace::excellon
