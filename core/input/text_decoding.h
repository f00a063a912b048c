#pragma once

#include <QByteArray>
#include <QStringList>

#include <string_view>

namespace coppertrace {

// A text file as UTF-8, without its byte-order mark or a closing Ctrl-Z.
struct DecodedText {
    QByteArray utf8;
    QString encoding;     // what it was read as, under a name that decodeText() takes
    bool guessed = false; // a legacy code page, which nothing in a file marks
    bool damaged = false; // UTF-8, but for a few bytes

    [[nodiscard]] std::string_view view() const { return {utf8.constData(), static_cast<std::size_t>(utf8.size())}; }
    // For a guessed encoding or damaged text, a sentence that tells the user so; otherwise empty.
    [[nodiscard]] QString note() const;
};

enum class Tidying : std::uint8_t {
    Throughout, // no-break spaces become plain ones, and a terminal's colour codes go
    EndsOnly,   // for a format that counts its bytes
};

// Detects the encoding where none is named; a byte-order mark wins over both. ASCII and UTF-8 are not copied.
// Throws an Error for a name that is not known.
[[nodiscard]] DecodedText decodeText(QByteArray bytes, const QString& encoding = {},
                                     Tidying tidying = Tidying::Throughout);

// The name of an archive's member, in whichever encoding it has.
[[nodiscard]] QString decodeFileName(QByteArrayView bytes);

// The start of a file, decoded just well enough to look for ASCII keywords in it.
[[nodiscard]] QByteArray textSample(QByteArrayView bytes, qsizetype limit);
// For a textSample(). An archive may hold a text as it is, but is none itself.
[[nodiscard]] bool looksBinary(const QByteArray& sample);

// The encodings to offer in a list. Any other that Qt knows can be named too.
[[nodiscard]] QStringList commonEncodings();

} // namespace coppertrace
