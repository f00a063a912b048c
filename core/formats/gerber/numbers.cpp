#include "core/formats/gerber/numbers.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/input/lines.h"

#include <array>
#include <charconv>
#include <cmath>

namespace coppertrace::gerber {

std::string_view takeNumber(std::string_view& text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    std::size_t end = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    bool hasDigit = false;
    bool hasPoint = false;
    for (; end < text.size() && (isDigit(text[end]) || (text[end] == '.' && !hasPoint)); ++end) {
        (text[end] == '.' ? hasPoint : hasDigit) = true;
    }
    const std::string_view number = text.substr(0, hasDigit ? end : 0);
    text.remove_prefix(number.size());
    return number;
}

std::optional<double> parseDecimal(std::string_view text) {
    text = trimmed(text);
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    const bool whole = error == std::errc() && end == text.data() + text.size();
    return whole && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

double fixedPointValue(std::string_view number, int wholeDigits, int decimalDigits, bool countsFromLeft) {
    static constexpr std::array powers{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    double value = 0;
    int digits = 0;
    int beforePoint = -1;
    for (const char c : number) {
        if (isDigit(c)) {
            value = value * 10 + (c - '0');
            ++digits;
        } else if (c == '.') {
            beforePoint = digits;
        }
    }
    const int decimals = beforePoint >= 0 ? digits - beforePoint
                         : countsFromLeft ? digits - wholeDigits
                                          : decimalDigits;
    value /= decimals >= 0 && decimals < std::ssize(powers) ? powers[decimals] : std::pow(10.0, decimals);
    return number.starts_with('-') ? -value : value;
}

Length checkedPlace(double nanometres) {
    if (!(std::abs(nanometres) <= farthestPlace)) {
        throw Error(Tr::tr("A coordinate is too large."));
    }
    return Length::rounded(nanometres);
}

Length checkedSize(double nanometres) {
    if (!(nanometres >= 0 && nanometres <= largestSize)) {
        throw Error(Tr::tr("A size is negative or too large."));
    }
    return Length::rounded(nanometres);
}

} // namespace coppertrace::gerber
