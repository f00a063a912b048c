#include "core/formats/excellon/number_formats.h"

#include "core/base/tr.h"
#include "core/formats/gerber/numbers.h"

namespace coppertrace::excellon {
namespace {

std::vector<bool> preferredThenOther(bool preferred, bool isCertain) {
    return isCertain ? std::vector{preferred} : std::vector{preferred, !preferred};
}

// From the left, from the right, or both.
std::vector<bool> possibleDirections(const DrillSurvey& survey, const DrillHints& hints) {
    const NumberStyle& numbers = survey.numbers;
    const std::optional<bool> stated = survey.stated.countsFromLeft;
    if (numbers.fewestDigits < numbers.maxDigits && numbers.leadingZeros != numbers.trailingZeros) {
        // Exporters confuse the zeros that are kept with those that are left out, so the numbers outrank the header.
        constexpr std::size_t enoughToTell = 30;
        const bool shown = numbers.leadingZeros;
        const bool isSure = numbers.withoutPoint >= enoughToTell;
        return preferredThenOther(isSure ? shown : stated.value_or(shown), stated == shown || (isSure && !stated));
    }
    if (stated) {
        return {*stated};
    }
    const bool allOneLength = numbers.fewestDigits == numbers.maxDigits;
    return preferredThenOther(hints.countsFromLeft.value_or(true), allOneLength && numbers.leadingZeros);
}

// Only the digits on the side that is counted from make a difference.
std::vector<NumberFormat> usualFormats(bool metric, bool countsFromLeft, int maxDigits) {
    std::vector<NumberFormat> formats;
    if (countsFromLeft) {
        for (const int whole : metric ? std::array{3, 4, 2, 5} : std::array{2, 3, 1, 4}) {
            formats.push_back({metric, whole, std::clamp(maxDigits - whole, 1, 9), true});
        }
    } else {
        for (const int decimals : metric ? std::array{3, 4, 2, 5, 6} : std::array{4, 5, 3, 6, 2}) {
            formats.push_back({metric, metric ? 3 : 2, decimals, false});
        }
    }
    return formats;
}

bool giveSameHoles(const NumberFormat& a, const NumberFormat& b, const NumberStyle& numbers) {
    const auto decimalsOf = [](const NumberFormat& format, int digits) {
        return format.countsFromLeft ? digits - format.wholeDigits : format.decimalDigits;
    };
    return a.metric == b.metric && decimalsOf(a, numbers.fewestDigits) == decimalsOf(b, numbers.fewestDigits) &&
           decimalsOf(a, numbers.maxDigits) == decimalsOf(b, numbers.maxDigits);
}

// Whether the holes spread over about the width of a board or a panel.
bool hasLikelyWidth(const NumberFormat& format, const NumberStyle& numbers) {
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    for (const std::string_view number : numbers.sample) {
        const double x =
            gerber::fixedPointValue(number, format.wholeDigits, format.decimalDigits, format.countsFromLeft);
        lowest = std::min(lowest, x);
        highest = std::max(highest, x);
    }
    const double millimetres = (highest - lowest) * (format.metric ? 1 : 25.4);
    return millimetres <= 610 && (millimetres >= 5 || numbers.sample.size() < 20);
}

} // namespace

std::vector<NumberFormat> possibleFormats(const DrillSurvey& survey, const DrillHints& hints) {
    const DrillHints& stated = survey.stated;
    const NumberStyle& numbers = survey.numbers;
    const bool likelyMetric = stated.metric.value_or(hints.metric.value_or(survey.toolsSuggestMetric.value_or(false)));
    const DrillHints& digits = stated.wholeDigits ? stated : hints;

    std::vector<NumberFormat> all;
    for (const bool metric : preferredThenOther(likelyMetric, stated.metric || numbers.sample.empty())) {
        if (numbers.writesPoints()) {
            all.push_back({metric, metric ? 3 : 2, metric ? 3 : 4, false});
            continue;
        }
        for (const bool fromLeft : possibleDirections(survey, hints)) {
            if (digits.wholeDigits && digits.decimalDigits) {
                all.push_back({metric, *digits.wholeDigits, *digits.decimalDigits, fromLeft});
            }
            if (!stated.wholeDigits) {
                std::vector<NumberFormat> usual = usualFormats(metric, fromLeft, numbers.maxDigits);
                std::ranges::stable_partition(usual,
                                              [&](const auto& format) { return hasLikelyWidth(format, numbers); });
                all.insert(all.end(), usual.begin(), usual.end());
            }
        }
    }
    std::vector<NumberFormat> formats;
    for (const NumberFormat& format : all) {
        if (std::ranges::none_of(formats, [&](const auto& kept) { return giveSameHoles(kept, format, numbers); })) {
            formats.push_back(format);
        }
    }
    return formats;
}

QString describe(const NumberFormat& format) {
    const QString digits = QStringLiteral("%1.%2 %3").arg(format.wholeDigits).arg(format.decimalDigits);
    const QString text = format.countsFromLeft ? Tr::tr("%1, leading zeros kept") : Tr::tr("%1, trailing zeros kept");
    return text.arg(digits.arg(format.metric ? Tr::tr("mm") : Tr::tr("inch")));
}

} // namespace coppertrace::excellon
