#include "core/testers/delimited/column_mapping.h"

#include "core/base/tr.h"

namespace coppertrace {

namespace {

struct FieldWords {
    const char* key;
    const char* title;
    const char* otherHeadings;
};

constexpr std::array<FieldWords, 19> fieldWords{{
    {"serial", QT_TRANSLATE_NOOP("Tr", "Serial"), "sn serialno serialnumber barcode boardid"},
    {"image", QT_TRANSLATE_NOOP("Tr", "Image"), "imageno imagenumber"},
    {"tester_board", QT_TRANSLATE_NOOP("Tr", "Tester's board number"), "board boardno boardnumber group piece up"},
    {"kind", QT_TRANSLATE_NOOP("Tr", "Kind of fault"), "type fault faulttype error defect result judgement verdict"},
    {"net_a", QT_TRANSLATE_NOOP("Tr", "First net"), "net net1 netname netname1 fromnet node node1 signal"},
    {"point_a", QT_TRANSLATE_NOOP("Tr", "First point"), "point point1 pin pin1 pina from hpin"},
    {"x_a", QT_TRANSLATE_NOOP("Tr", "First x"), "x x1"},
    {"y_a", QT_TRANSLATE_NOOP("Tr", "First y"), "y y1"},
    {"net_b", QT_TRANSLATE_NOOP("Tr", "Second net"), "net2 netname netname2 tonet node2"},
    {"point_b", QT_TRANSLATE_NOOP("Tr", "Second point"), "point2 pin2 pinb to lpin"},
    {"x_b", QT_TRANSLATE_NOOP("Tr", "Second x"), "x2"},
    {"y_b", QT_TRANSLATE_NOOP("Tr", "Second y"), "y2"},
    {"part", QT_TRANSLATE_NOOP("Tr", "Part"), "parts ref refdes reference component"},
    {"value", QT_TRANSLATE_NOOP("Tr", "Value in ohms"), "ohm ohms resistance measured reading valueohm valueohms"},
    {"date", QT_TRANSLATE_NOOP("Tr", "Date"), "testdate"},
    {"time", QT_TRANSLATE_NOOP("Tr", "Time"), "testtime timestamp datetime"},
    {"product", QT_TRANSLATE_NOOP("Tr", "Product"), "job model boardtype program"},
    {"revision", QT_TRANSLATE_NOOP("Tr", "Revision"), "rev"},
    {"panel", QT_TRANSLATE_NOOP("Tr", "Panel's serial"), "panelid panelserial"},
}};

const FieldWords& wordsOf(ListField field) {
    return fieldWords.at(static_cast<std::size_t>(field));
}

} // namespace

std::optional<RowMeaning> ColumnMapping::meaningOf(const QString& kindWord) const {
    if (kindWord.isEmpty()) {
        return defaultKind;
    }
    for (const auto& [word, meaning] : kindWords) {
        if (word.compare(kindWord, Qt::CaseInsensitive) == 0) {
            return meaning;
        }
    }
    static const std::map<QString, RowMeaning> usual{
        {"open", RowMeaning::Open},           {"opens", RowMeaning::Open},   {"opencircuit", RowMeaning::Open},
        {"short", RowMeaning::Short},         {"shorts", RowMeaning::Short}, {"shortcircuit", RowMeaning::Short},
        {"shorted", RowMeaning::Short},       {"leak", RowMeaning::Leak},    {"leakage", RowMeaning::Leak},
        {"component", RowMeaning::Component}, {"other", RowMeaning::Other},  {"pass", RowMeaning::Pass},
        {"passed", RowMeaning::Pass},         {"ok", RowMeaning::Pass},      {"good", RowMeaning::Pass}};
    const auto found = usual.find(plainWord(kindWord));
    return found == usual.end() ? std::nullopt : std::optional(found->second);
}

std::vector<ListField> listFields() {
    std::vector<ListField> fields;
    fields.reserve(fieldWords.size());
    for (std::size_t index = 0; index < fieldWords.size(); ++index) {
        fields.push_back(static_cast<ListField>(index));
    }
    return fields;
}

QString keyOf(ListField field) {
    return wordsOf(field).key;
}

QString titleOf(ListField field) {
    return Tr::tr(wordsOf(field).title);
}

QString titleOf(RowMeaning meaning) {
    if (meaning == RowMeaning::Pass) {
        return Tr::tr("The board passed");
    }
    return meaning == RowMeaning::Skip ? Tr::tr("Skip the row") : titleOf(static_cast<FaultKind>(meaning));
}

QString plainWord(const QString& text) {
    QString word = text.normalized(QString::NormalizationForm_KC).toCaseFolded();
    return word.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
}

std::map<ListField, ListColumn> columnsOfHeadings(const QStringList& headings, KnownHeadings known) {
    QStringList unclaimed;
    for (const QString& heading : headings) {
        unclaimed << plainWord(heading);
    }
    std::map<ListField, ListColumn> columns;
    const auto claim = [&](ListField field, const QString& word) {
        const qsizetype position = unclaimed.indexOf(word);
        if (position >= 0 && !columns.contains(field)) {
            columns[field] = {headings[position], static_cast<int>(position)};
            unclaimed[position].clear();
        }
    };
    for (const ListField field : listFields()) {
        claim(field, plainWord(keyOf(field)));
    }
    if (known == KnownHeadings::Any) {
        for (const ListField field : listFields()) {
            for (const QString& word : QString(wordsOf(field).otherHeadings).split(' ')) {
                claim(field, word);
            }
        }
    }
    return columns;
}

} // namespace coppertrace
