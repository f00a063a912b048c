#include "core/input/code_page_guess.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>
#include <vector>

namespace coppertrace {
namespace {

// Each score is the sum, over the bytes outside ASCII, of how usual that byte is there: 1 at best.
using Bytes = std::vector<unsigned char>;

constexpr double impossible = -3;

bool isWithin(unsigned char byte, int first, int last) {
    return byte >= first && byte <= last;
}

bool isAsciiLetter(unsigned char byte) {
    return isWithin(byte, 'A', 'Z') || isWithin(byte, 'a', 'z');
}

// Degree, plus-minus, micro, quotes, dashes and the like, which both Windows code pages have in the same place.
bool isCommonSign(unsigned char byte) {
    constexpr std::array<unsigned char, 8> signs{0xA0, 0xA7, 0xA9, 0xAB, 0xAE, 0xB0, 0xB1, 0xB5};
    return isWithin(byte, 0x91, 0x97) || byte == 0xBB || std::ranges::find(signs, byte) != signs.end();
}

template <typename Rule>
double sumOverSingleBytes(const Bytes& bytes, Rule rule) {
    double score = 0;
    for (std::size_t i = 1; i + 1 < bytes.size(); ++i) {
        score += bytes[i] < 0x80 ? 0 : rule(bytes[i - 1], bytes[i], bytes[i + 1]);
    }
    return score;
}

// Accented letters stand among plain ones, and seldom three in a row.
double westernScore(const Bytes& bytes) {
    return sumOverSingleBytes(bytes, [](unsigned char before, unsigned char byte, unsigned char after) {
        if (before >= 0x80 && after >= 0x80) {
            return -1.0;
        }
        const bool alone = before < 0x80 && after < 0x80;
        if (byte >= 0xC0) {
            return alone || isAsciiLetter(before) || isAsciiLetter(after) ? 1.0 : 0.0;
        }
        if (!alone) {
            return 0.0;
        }
        return isCommonSign(byte) || byte == 0x80 || byte >= 0xA0 ? 1.0 : 0.3;
    });
}

// Words are wholly Cyrillic, and no capital follows a small letter.
double cyrillicScore(const Bytes& bytes) {
    return sumOverSingleBytes(bytes, [](unsigned char before, unsigned char byte, unsigned char after) {
        if (byte < 0xC0) {
            constexpr std::array<unsigned char, 9> rarerLetters{0xA8, 0xB8, 0xAA, 0xBA, 0xAF, 0xBF, 0xB2, 0xB3, 0xB9};
            return isCommonSign(byte) || std::ranges::find(rarerLetters, byte) != rarerLetters.end() ? 0.3 : -1.0;
        }
        if (before >= 0xE0 && byte < 0xE0) {
            return -1.0;
        }
        if (isAsciiLetter(before) || isAsciiLetter(after)) {
            return 0.0;
        }
        return before >= 0xC0 || after >= 0xC0 ? 1.0 : 0.8;
    });
}

// Nearly all Chinese text keeps to the first level of GB 2312 and its punctuation.
double chineseScore(const Bytes& bytes) {
    double score = 0;
    for (std::size_t i = 1; i + 1 < bytes.size(); ++i) {
        const unsigned char lead = bytes[i];
        const unsigned char trail = bytes[i + 1];
        if (lead < 0x80) {
            continue;
        }
        if (!isWithin(lead, 0x81, 0xFE) || !(isWithin(trail, 0x40, 0xFE) || isWithin(trail, '0', '9'))) {
            score += impossible;
            continue;
        }
        const bool common = (isWithin(lead, 0xB0, 0xD7) || isWithin(lead, 0xA1, 0xA6)) && trail >= 0xA1;
        score += common ? 1.9 : 0.2;
        ++i;
    }
    return score;
}

// Kana and the first level of kanji.
double japaneseScore(const Bytes& bytes) {
    double score = 0;
    for (std::size_t i = 1; i + 1 < bytes.size(); ++i) {
        const unsigned char lead = bytes[i];
        if (lead < 0x80) {
            continue;
        }
        if (isWithin(lead, 0xA1, 0xDF)) {
            score += 0.4; // half-width katakana
        } else if (lead == 0x80 || lead == 0xA0 || lead > 0xFC || !isWithin(bytes[i + 1], 0x40, 0xFC)) {
            score += impossible;
        } else {
            score += isWithin(lead, 0x81, 0x83) || isWithin(lead, 0x88, 0x98) ? 1.9 : 0.2;
            ++i;
        }
    }
    return score;
}

// The bytes outside ASCII with their neighbours, between blanks.
Bytes excerptOf(QByteArrayView text) {
    constexpr std::size_t enough = 100'000;
    const auto isHigh = [text](qsizetype i) { return i >= 0 && i < text.size() && (text[i] & 0x80) != 0; };
    Bytes excerpt{' '};
    for (qsizetype i = 0; i < text.size() && excerpt.size() < enough; ++i) {
        if (isHigh(i - 1) || isHigh(i) || isHigh(i + 1)) {
            excerpt.push_back(static_cast<unsigned char>(text[i]));
        }
    }
    excerpt.push_back(' ');
    return excerpt;
}

struct CodePageScore {
    const char* name;
    double score;
    bool hasPairs = false; // of bytes for one character
};

std::vector<CodePageScore> windowsScores(const Bytes& excerpt) {
    return {{"windows-1252", westernScore(excerpt)},
            {"windows-1251", cyrillicScore(excerpt)},
            {"GB18030", chineseScore(excerpt), true},
            {"Shift_JIS", japaneseScore(excerpt), true}};
}

// Code page 866 has the letters of Windows-1251 in other places, and box drawing between them.
double dosCyrillicScore(Bytes bytes) {
    for (unsigned char& byte : bytes) {
        if (byte >= 0x80) {
            byte = byte <= 0xAF                 ? byte + 0x40
                   : isWithin(byte, 0xE0, 0xEF) ? byte + 0x10
                   : isWithin(byte, 0xF0, 0xF1) ? 0xB8
                                                : 0x80;
        }
    }
    return cyrillicScore(bytes);
}

// Code pages 437 and 850 agree on these accented letters, and on the sharp s.
double dosWesternScore(Bytes bytes) {
    for (unsigned char& byte : bytes) {
        if (byte >= 0x80) {
            byte = byte <= 0x9A || isWithin(byte, 0xA0, 0xA5) || byte == 0xE1 ? 0xE4 : 0x81;
        }
    }
    return westernScore(bytes);
}

QString likeliestOf(const std::vector<CodePageScore>& scores) {
    const char* best = std::ranges::max_element(scores, {}, &CodePageScore::score)->name;
    // A Qt built without ICU has no code page but this one.
    return QStringDecoder(best).isValid() ? best : "ISO-8859-1";
}

} // namespace

QString guessCodePage(QByteArrayView bytes) {
    return likeliestOf(windowsScores(excerptOf(bytes)));
}

QString guessFileNameCodePage(QByteArrayView bytes) {
    const Bytes excerpt = excerptOf(bytes);
    std::vector<CodePageScore> scores{{"IBM850", dosWesternScore(excerpt)}, {"IBM866", dosCyrillicScore(excerpt)}};
    std::ranges::copy(windowsScores(excerpt), std::back_inserter(scores));
    // An accent and the letter after it can pass for one East Asian character, but a name has more than one of those.
    bool crowded = false;
    for (std::size_t at = 0; at + 2 < excerpt.size(); ++at) {
        crowded = crowded || (excerpt[at] >= 0x80 && (excerpt[at + 1] >= 0x80 || excerpt[at + 2] >= 0x80));
    }
    std::erase_if(scores, [&](const CodePageScore& one) { return !crowded && one.hasPairs; });
    return likeliestOf(scores);
}

} // namespace coppertrace
