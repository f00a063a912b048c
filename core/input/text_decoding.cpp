#include "core/input/text_decoding.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/input/code_page_guess.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace coppertrace {
namespace {

constexpr const char* utf8Name = "UTF-8";

// UTF-16 with no mark shows by the zero byte beside each ASCII character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(QByteArrayView bytes) {
    const qsizetype length = std::min<qsizetype>(bytes.size(), 4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < length; ++i) {
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    }
    if (std::max(zeros[0], zeros[1]) * 4 <= length || std::min(zeros[0], zeros[1]) * 16 > length) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

// A writer that cuts names by the byte leaves half a character here and there, and the file is UTF-8 all the same.
bool isMostlyUtf8(QByteArrayView bytes) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    const qsizetype whole = std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x80; }) - broken;
    return whole >= 3 * broken;
}

QByteArray recoded(const QByteArray& bytes, const QString& encoding) {
    QStringDecoder decoder(encoding.toLatin1().constData(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid()) {
        throw Error(Tr::tr("There is no encoding named \"%1\". Common ones are %2.")
                        .arg(encoding, commonEncodings().join(", ")));
    }
    return QString(decoder(bytes)).toUtf8();
}

// Mail programs and web pages keep a run of blanks from collapsing this way.
void replaceNoBreakSpaces(QByteArray& utf8) {
    // Looking for the first byte alone is many times quicker, and most files have none.
    if (const QByteArrayView noBreakSpace("\xC2\xA0"); utf8.contains(noBreakSpace.front())) {
        utf8.replace(noBreakSpace, QByteArrayView(" "));
    }
}

// A script that prints in colour leaves these codes in what is redirected to a file.
void removeColourCodes(QByteArray& utf8) {
    const std::string_view text(utf8.constData(), utf8.size());
    constexpr std::string_view opening = "\x1B[";
    QByteArray plain;
    std::size_t copied = 0;
    for (std::size_t at = text.find(opening); at != std::string_view::npos; at = text.find(opening, at + 1)) {
        const std::size_t last = text.find_first_not_of("0123456789;", at + opening.size());
        if (last != std::string_view::npos && (text[last] == 'm' || text[last] == 'K')) {
            plain.append(text.data() + copied, static_cast<qsizetype>(at - copied));
            copied = last + 1;
        }
    }
    if (copied > 0) {
        utf8 = plain.append(text.data() + copied, static_cast<qsizetype>(text.size() - copied));
    }
}

} // namespace

QString DecodedText::note() const {
    if (damaged) {
        return Tr::tr(
            "A few bytes of the text are not UTF-8, and are shown as a replacement mark. If names look wrong, "
            "choose another encoding (--encoding).");
    }
    return guessed ? Tr::tr("The text is not Unicode and was read as %1. If names look wrong, choose another encoding "
                            "(--encoding).")
                         .arg(encoding)
                   : QString();
}

DecodedText decodeText(QByteArray bytes, const QString& encoding, Tidying tidying) {
    DecodedText text;
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        text.encoding = QStringConverter::nameForEncoding(*marked);
    } else if (!encoding.isEmpty()) {
        text.encoding = encoding;
    } else if (const auto wide = unmarkedUtf16(bytes)) {
        text.encoding = QStringConverter::nameForEncoding(*wide);
    } else if (const bool valid = bytes.isValidUtf8(); valid || isMostlyUtf8(bytes)) {
        text.encoding = utf8Name;
        text.damaged = !valid;
    } else {
        text.encoding = guessCodePage(bytes);
        text.guessed = true;
    }
    text.utf8 = text.encoding == utf8Name ? std::move(bytes) : recoded(bytes, text.encoding);

    const QByteArrayView mark("\xEF\xBB\xBF");
    while (text.utf8.startsWith(mark)) {
        text.utf8.remove(0, mark.size());
    }
    if (tidying == Tidying::Throughout) {
        replaceNoBreakSpaces(text.utf8);
        removeColourCodes(text.utf8);
    }
    // DOS ends a text at Ctrl-Z, and some programs pad the last block after it.
    const std::size_t last = text.view().find_last_not_of(std::string_view("\x1A\0 \r\n", 5));
    const std::size_t padding = text.view().find_first_of(std::string_view("\x1A\0", 2), last + 1);
    if (padding != std::string_view::npos) {
        text.utf8.truncate(static_cast<qsizetype>(padding));
    }
    return text;
}

QString decodeFileName(QByteArrayView bytes) {
    return bytes.isValidUtf8() ? QString::fromUtf8(bytes)
                               : QString::fromUtf8(recoded(bytes.toByteArray(), guessFileNameCodePage(bytes)));
}

QByteArray textSample(QByteArrayView bytes, qsizetype limit) {
    const QByteArrayView start = bytes.first(std::min(bytes.size(), limit));
    const auto marked = QStringConverter::encodingForData(start);
    const auto encoding = marked ? marked : unmarkedUtf16(start);
    QByteArray sample = encoding ? QString(QStringDecoder(*encoding)(start)).toUtf8() : start.toByteArray();
    replaceNoBreakSpaces(sample);
    removeColourCodes(sample);
    return sample;
}

bool looksBinary(const QByteArray& sample) {
    constexpr qsizetype strayZeros = 4;
    return sample.left(2048).count('\0') > strayZeros;
}

QStringList commonEncodings() {
    return {utf8Name, "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1251", "GB18030", "Shift_JIS", "KOI8-R"};
}

} // namespace coppertrace
