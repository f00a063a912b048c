#include "core/formats/r506488/exchange_file.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace coppertrace::r506488 {
namespace {

constexpr qsizetype leaderLength = 24;
constexpr QChar fieldEnd = u'\x1E';
constexpr QChar unitEnd = u'\x1F';

struct Field {
    QString tag;
    QStringView content; // with its terminator
};

[[noreturn]] void refuseDescription(const QString& sentence) {
    throw Error(sentence + ' ' + Tr::tr("Only the element-wise description (элементное описание) can be read."));
}

[[noreturn]] void refuseLanguage() {
    refuseDescription(Tr::tr("This is a language description (языковое описание) of R 50-64-88."));
}

// Sections in brackets, with values in angle brackets, as in appendix 5.
bool isLanguage(const QString& text) {
    static const QRegularExpression opening(R"(\A\s*\[Д\s*<)");
    return opening.match(text).hasMatch();
}

std::optional<qsizetype> numberAt(QStringView text, qsizetype position, qsizetype length) {
    const QStringView digits = text.mid(position, length);
    const bool isNumber =
        digits.size() == length && std::ranges::all_of(digits, [](QChar c) { return c >= u'0' && c <= u'9'; });
    return isNumber && length > 0 ? std::optional(digits.toInt()) : std::nullopt;
}

// The printed tables cannot tell X from Х, and neither can a typist.
QString plainTag(QString tag) {
    static const QString latin = QStringLiteral("ABCEHKMOPTXY");
    static const QString cyrillic = QStringLiteral("АВСЕНКМОРТХУ");
    tag = tag.trimmed().toUpper();
    while (tag.endsWith(u'0')) {
        tag.chop(1);
    }
    for (QChar& letter : tag) {
        const qsizetype at = latin.indexOf(letter);
        letter = at < 0 ? letter : cyrillic[at];
    }
    return tag;
}

// The first letters of a file are the capitals of its tags, and the two code pages keep those in opposite halves.
QString codePageOf(QByteArrayView bytes) {
    const auto* letter = std::ranges::find_if(bytes, [](char byte) { return static_cast<uchar>(byte) >= 0xC0; });
    return letter != bytes.end() && static_cast<uchar>(*letter) < 0xE0 ? "windows-1251" : "KOI8-R";
}

class RecordReader {
public:
    // Line ends are no characters of the format, so an editor or a mail program added them.
    explicit RecordReader(QByteArray utf8) {
        utf8 = utf8.trimmed().replace('\r', "").replace('\n', "");
        m_text = QString::fromUtf8(utf8);
        // A program that writes UTF-8 counts bytes. A file that was recoded from KOI-8 still counts characters.
        const QString bytes = QString::fromLatin1(utf8);
        m_countsBytes = !endsFirstRecordRightly(m_text) && endsFirstRecordRightly(bytes);
        m_text = m_countsBytes ? bytes : m_text;
    }

    [[nodiscard]] bool atEnd() const { return m_position >= m_text.size(); }
    [[nodiscard]] int number() const { return m_number; }

    [[nodiscard]] std::vector<Field> next(QChar identifier) {
        ++m_number;
        const QStringView rest = QStringView(m_text).sliced(m_position);
        const auto length = numberAt(rest, 0, 5);
        if (rest.size() < length.value_or(0) || rest.size() < leaderLength) {
            refuse(Tr::tr("The file ends too soon."));
        }
        const auto base = numberAt(rest, 12, 5);
        const qsizetype lengthSize = numberAt(rest, 20, 1).value_or(0);
        const qsizetype positionSize = numberAt(rest, 21, 1).value_or(0);
        const qsizetype tagSize = numberAt(rest, 23, 1).value_or(0);
        const qsizetype entrySize = tagSize + lengthSize + positionSize;
        // The example of appendix 6 leaves no room for the terminator that ends a directory in ISO 8211.
        if (!length || !base || rest[6] != identifier || lengthSize * positionSize * tagSize == 0 ||
            *base < leaderLength + entrySize || *base > *length || (*base - leaderLength) % entrySize > 1) {
            refuse(Tr::tr("Its leader is malformed."));
        }
        m_position += *length;

        const QStringView area = rest.first(*length).sliced(*base);
        std::vector<Field> fields;
        qsizetype total = 0;
        for (qsizetype entry = leaderLength; entry + entrySize <= *base; entry += entrySize) {
            const QString tag = plainTag(decoded(rest.sliced(entry, tagSize)));
            const auto size = numberAt(rest, entry + tagSize, lengthSize);
            const auto position = numberAt(rest, entry + tagSize + lengthSize, positionSize);
            total += size.value_or(0);
            // Twice, since appendix 6 lists the cells of an array's first row as fields too.
            if (!size || !position || *size == 0 || *position + *size > area.size() || total > 2 * area.size()) {
                refuseEntry(tag);
            }
            fields.push_back({tag, area.sliced(*position, *size)});
        }
        return fields;
    }

    // The tables print the two terminators as ";" and "&", and a file may spell them either way.
    [[nodiscard]] QStringList unitsOf(const Field& field) const {
        const QChar last = field.content.back();
        if (last != fieldEnd && last != u';') {
            refuseEntry(field.tag);
        }
        return decoded(field.content.chopped(1)).split(last == fieldEnd ? unitEnd : u'&');
    }

    [[noreturn]] void refuse(const QString& cause) const {
        throw Error(Tr::tr("Record %1: %2").arg(QString::number(m_number), cause));
    }

private:
    static bool endsFirstRecordRightly(QStringView text) {
        const QStringView after = text.mid(std::max<qsizetype>(numberAt(text, 0, 5).value_or(0), 1) - 1);
        return (after.startsWith(fieldEnd) || after.startsWith(u';')) && numberAt(after, 1, 5);
    }

    [[nodiscard]] QString decoded(QStringView piece) const {
        return m_countsBytes ? QString::fromUtf8(piece.toLatin1()) : piece.toString();
    }

    [[noreturn]] void refuseEntry(const QString& tag) const {
        refuse(Tr::tr("Its directory gives a wrong length or position for the field %1.").arg(tag));
    }

    QString m_text;
    bool m_countsBytes = false;
    qsizetype m_position = 0;
    int m_number = 0;
};

// The columns of each array by its tag, and none for a field that is no array.
QHash<QString, QStringList> readDescriptions(RecordReader& records) {
    const auto refuseGroups = [] {
        refuseDescription(Tr::tr("This is a group description (групповое описание) of R 50-64-88."));
    };
    QHash<QString, QStringList> descriptions;
    for (const Field& field : records.next(u'L')) {
        QStringList units = records.unitsOf(field);
        units.removeAll(QString());
        QStringList& columns = descriptions[field.tag];
        if (!field.content.startsWith(u'2')) {
            continue;
        }
        if (units.back().count(u'*') > 1) {
            refuseGroups();
        }
        columns = units.back().section(u'*', -1).split(u'!');
        std::ranges::transform(columns, columns.begin(), plainTag);
        if (QSet(columns.begin(), columns.end()).size() != columns.size()) {
            records.refuse(Tr::tr("The array %1 names a column twice.").arg(field.tag));
        }
    }
    for (const QStringList& columns : std::as_const(descriptions)) {
        if (std::ranges::any_of(columns, [&](const QString& one) { return !descriptions.value(one).isEmpty(); })) {
            refuseGroups();
        }
    }
    return descriptions;
}

} // namespace

bool looksLikeExchangeFile(QByteArrayView bytes) {
    // Other users of ISO 8211, such as sea charts, have field controls of a length other than 00.
    static const QRegularExpression leader(R"(\A\s*\d{5}[12]L...00\d{5}...[1-9]{2}[ 0][1-7])");
    const QByteArray start = textSample(bytes, 256);
    return leader.match(QString::fromLatin1(start)).hasMatch() || isLanguage(QString::fromUtf8(start)) ||
           isLanguage(QString::fromUtf8(decodeText(start, codePageOf(start)).utf8));
}

ExchangeFile readExchangeFile(const QByteArray& bytes, const QString& encoding) {
    ExchangeFile file{decodeText(bytes, encoding, Tidying::EndsOnly)};
    if (file.text.guessed) {
        file.text = decodeText(bytes, codePageOf(bytes), Tidying::EndsOnly);
    }
    if (isLanguage(QString::fromUtf8(file.text.utf8.left(256)))) {
        refuseLanguage();
    }
    RecordReader records(file.text.utf8);
    const QHash<QString, QStringList> descriptions = readDescriptions(records);
    QSet<QString> columns;
    for (const QStringList& ofOneArray : descriptions) {
        columns.unite({ofOneArray.begin(), ofOneArray.end()});
    }
    if (columns.isEmpty() && descriptions.size() == 1) {
        refuseDescription(Tr::tr("This is an implicit specification (неявная спецификация) of R 50-64-88."));
    }
    // A field named like a column repeats the array's first row, but appendix 2 uses these three tags twice.
    const QStringList alsoInPassport{"Ш", "Т", "К"};
    do {
        for (const Field& field : records.next(u'D')) {
            if (!descriptions.contains(field.tag)) {
                records.refuse(Tr::tr("The descriptive record has no field %1.").arg(field.tag));
            }
            if (const QStringList& names = descriptions[field.tag]; !names.isEmpty()) {
                file.arrays.push_back({field.tag, records.number(), names, records.unitsOf(field)});
            } else if (!columns.contains(field.tag) || alsoInPassport.contains(field.tag)) {
                file.passport.push_back({field.tag, records.unitsOf(field).join(u' ').trimmed()});
                if (isLanguage(file.passport.back().value)) {
                    refuseLanguage();
                }
            }
        }
    } while (!records.atEnd());
    return file;
}

} // namespace coppertrace::r506488
