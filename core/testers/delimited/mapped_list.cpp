#include "core/testers/delimited/mapped_list.h"

#include "core/base/tr.h"
#include "core/input/text_decoding.h"
#include "core/testers/delimited/delimited_list.h"
#include "core/testers/packed_logs.h"

namespace coppertrace {

namespace {

struct ListText {
    QString text; // with LF line ends
    DecodedText decoded;
};

ListText textOf(const FaultFile& file, const QString& encoding) {
    DecodedText decoded = decodeText(file.bytes, encoding);
    QString text = withLineFeeds(QString::fromUtf8(decoded.utf8));
    return {std::move(text), std::move(decoded)};
}

bool readWithMapping(const FaultFile& file, ColumnMapping mapping, const ListOptions& options, FaultList& list) {
    const ListText text = textOf(file, options.encoding.isEmpty() ? mapping.encoding : options.encoding);
    const std::optional<ListLayout> layout = findLayout(text.text, mapping);
    if (!layout) {
        return false;
    }
    list.encoding = text.decoded.encoding;
    if (const QString note = text.decoded.note(); !note.isEmpty()) {
        list.diagnostics.push_back({Severity::Note, {}, note});
    }
    mapping.dateOrder = options.dateOrder ? options.dateOrder : mapping.dateOrder;
    readDelimitedList(dataRows(text.text, *layout), *layout, mapping, list);
    return true;
}

QStringList headingsOf(const ColumnMapping& mapping) {
    QStringList headings;
    for (const auto& [field, column] : mapping.columns) {
        if (mapping.hasHeadings && !column.heading.isEmpty()) {
            headings << column.heading;
        }
    }
    return headings;
}

} // namespace

QString missingHeadings(const ColumnMapping& mapping) {
    return Tr::tr("No row near the top has all the headings of the mapping: %1.").arg(headingsOf(mapping).join(", "));
}

bool readAsDelimited(const FaultFile& file, const ListOptions& options, FaultList& list) {
    if (options.mapping) {
        return readWithMapping(file, *options.mapping, options, list);
    }
    // The mapping that knows the most headings is the most likely to be meant. One that knows none fits any file.
    std::vector<MappingProfile> profiles = options.profiles;
    if (std::optional<ColumnMapping> own = ownMapping(textOf(file, options.encoding).text)) {
        profiles.push_back({{}, std::move(*own)});
    }
    const auto headingCount = [](const MappingProfile& profile) { return headingsOf(profile.mapping).size(); };
    std::ranges::stable_sort(profiles, std::greater(), headingCount);
    for (const MappingProfile& profile : profiles) {
        if (headingCount(profile) >= 2 && readWithMapping(file, profile.mapping, options, list)) {
            list.profile = profile.name;
            return true;
        }
    }
    return false;
}

bool hasMappingByHeadings(const FaultFile& file, const ListOptions& options) {
    const auto fits = [&file](const ColumnMapping& mapping) {
        constexpr qsizetype start = 16384;
        return headingsOf(mapping).size() >= 2 &&
               findLayout(textOf({.bytes = file.bytes.left(start)}, mapping.encoding).text, mapping);
    };
    return options.mapping ? fits(*options.mapping)
                           : std::ranges::any_of(options.profiles, fits, &MappingProfile::mapping);
}

ColumnMapping suggestMapping(const FaultFile& file) {
    const QString text = textOf(unpackedFile(file), {}).text;
    const ListLayout layout = likelyLayout(text, {});
    ColumnMapping mapping{.delimiter = layout.delimiter};
    int headingLine = layout.headings.line;
    for (const DelimitedRow& row : splitRows(text, layout.delimiter, 100)) {
        std::map<ListField, ListColumn> columns = columnsOfHeadings(row.cells, KnownHeadings::Any);
        if (columns.size() > std::max<std::size_t>(mapping.columns.size(), 1)) {
            mapping.columns = std::move(columns);
            headingLine = row.line;
        }
    }
    // Headings are found wherever they stand, which suits lists whose titles vary in length.
    mapping.skipLines = mapping.columns.empty() ? std::max(headingLine - 1, 0) : 0;
    return mapping;
}

ListPreview previewList(const FaultFile& file, const ColumnMapping& mapping, int rowLimit) {
    ListPreview preview{.list = {.path = file.path, .name = file.name, .modified = file.modified}};
    try {
        const ListText text = textOf(unpackedFile(file), mapping.encoding);
        const std::optional<ListLayout> found = findLayout(text.text, mapping);
        const ListLayout layout = found ? *found : likelyLayout(text.text, mapping);
        const std::vector<DelimitedRow> rows = dataRows(text.text, layout, static_cast<std::size_t>(rowLimit));
        preview.encoding = text.decoded.encoding;
        preview.delimiter = layout.delimiter;
        preview.headings = layout.headings.cells;
        preview.columns = layout.columns;
        for (const DelimitedRow& row : rows) {
            preview.rows << row.cells;
            while (preview.headings.size() < row.filledWidth()) {
                preview.headings << QString::number(preview.headings.size() + 1);
            }
            if (layout.columns.contains(ListField::Kind)) {
                preview.kindWords << row.cells.value(layout.columns.at(ListField::Kind));
            }
        }
        preview.kindWords.removeAll(QString());
        preview.kindWords.removeDuplicates();
        if (!found) {
            throw Error(missingHeadings(mapping));
        }
        readDelimitedList(rows, layout, mapping, preview.list);
    } catch (const Error& error) {
        preview.problem = error.message();
        preview.list.boards.clear();
    }
    return preview;
}

} // namespace coppertrace
