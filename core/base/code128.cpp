#include "core/base/code128.h"

#include <algorithm>
#include <array>

namespace coppertrace {
namespace {

// By symbol value. Each digit is the width of a bar or a space in turn.
constexpr std::array<int, 107> code128Patterns{
    212222, 222122, 222221, 121223, 121322, 131222, 122213, 122312, 132212, 221213, 221312, 231212, 112232, 122132,
    122231, 113222, 123122, 123221, 223211, 221132, 221231, 213212, 223112, 312131, 311222, 321122, 321221, 312212,
    322112, 322211, 212123, 212321, 232121, 111323, 131123, 131321, 112313, 132113, 132311, 211313, 231113, 231311,
    112133, 112331, 132131, 113123, 113321, 133121, 313121, 211331, 231131, 213113, 213311, 213131, 311123, 311321,
    331121, 312113, 312311, 332111, 314111, 221411, 431111, 111224, 111422, 121124, 121421, 141122, 141221, 112214,
    112412, 122114, 122411, 142112, 142211, 241211, 221114, 413111, 241112, 134111, 111242, 121142, 121241, 114212,
    124112, 124211, 411212, 421112, 421211, 212141, 214121, 412121, 111143, 111341, 131141, 114113, 114311, 411113,
    411311, 113141, 114131, 311141, 411131, 211412, 211214, 211232, 2331112};

enum Code128Symbol : std::uint8_t { ToSetC = 99, ToSetB = 100, StartB = 104, StartC = 105, Stop = 106 };

// Set B holds printable ASCII. Set C holds two digits in a symbol, which keeps a long numeric serial short.
std::vector<int> code128Values(const QString& text) {
    constexpr qsizetype shortestDigitRun = 4;
    std::vector<int> values;
    bool inSetC = false;
    for (qsizetype index = 0; index < text.size();) {
        const qsizetype digits =
            std::find_if(text.begin() + index, text.end(), [](QChar one) { return !one.isDigit(); }) - text.begin() -
            index;
        const bool wantsSetC = inSetC ? digits >= 2 : digits >= shortestDigitRun && digits % 2 == 0;
        if (values.empty()) {
            values.push_back(wantsSetC ? StartC : StartB);
        } else if (wantsSetC != inSetC) {
            values.push_back(wantsSetC ? ToSetC : ToSetB);
        }
        inSetC = wantsSetC;
        values.push_back(inSetC ? QStringView(text).sliced(index, 2).toInt() : text[index].unicode() - u' ');
        index += inSetC ? 2 : 1;
    }
    return values;
}

} // namespace

std::vector<int> code128Widths(const QString& text) {
    if (text.isEmpty() || std::ranges::any_of(text, [](QChar one) { return one < u' ' || one > u'~'; })) {
        return {};
    }
    std::vector<int> values = code128Values(text);
    qint64 check = values.front();
    for (qsizetype position = 1; position < std::ssize(values); ++position) {
        check += position * values[static_cast<std::size_t>(position)];
    }
    values.push_back(static_cast<int>(check % 103));
    values.push_back(Stop);

    std::vector<int> widths;
    for (const int value : values) {
        for (const QChar digit : QString::number(code128Patterns.at(static_cast<std::size_t>(value)))) {
            widths.push_back(digit.digitValue());
        }
    }
    return widths;
}

} // namespace coppertrace
