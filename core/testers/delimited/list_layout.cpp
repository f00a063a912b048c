#include "core/testers/delimited/list_layout.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

constexpr std::size_t rowsSearched = 100;

struct TopRows {
    QChar delimiter;
    std::vector<DelimitedRow> rows;
};

// The top of the list, split in each way that the mapping and a "sep=" line leave open.
std::vector<TopRows> topRows(QStringView text, const ColumnMapping& mapping) {
    static const QRegularExpression separatorLine("^\"?sep=([^\\n])", QRegularExpression::CaseInsensitiveOption);
    const QString declared = separatorLine.match(text.left(8).toString()).captured(1);
    const int skipped = std::max(mapping.skipLines, declared.isEmpty() ? 0 : 1);
    std::vector<TopRows> splits;
    for (const QChar delimiter : mapping.delimiter.isNull() ? declared + ",;\t| " : QString(mapping.delimiter)) {
        std::vector<DelimitedRow> rows = splitRows(text, delimiter, rowsSearched + static_cast<std::size_t>(skipped));
        std::erase_if(rows, [skipped](const DelimitedRow& row) { return row.line <= skipped; });
        splits.push_back({delimiter, std::move(rows)});
    }
    return splits;
}

QList<int> positionsOf(const QString& heading, const QStringList& cells) {
    const QString word = plainWord(heading);
    QList<int> positions;
    for (int position = 0; position < cells.size(); ++position) {
        if (word.isEmpty() ? cells[position] == heading : plainWord(cells[position]) == word) {
            positions << position;
        }
    }
    return positions;
}

std::optional<std::map<ListField, int>> columnsIn(const DelimitedRow& row, const ColumnMapping& mapping) {
    std::map<ListField, int> columns;
    for (const auto& [field, column] : mapping.columns) {
        const QList<int> positions =
            column.heading.isEmpty() ? QList{column.position} : positionsOf(column.heading, row.cells);
        // Only its position tells apart two columns under one heading.
        if (positions.size() != 1 && !positions.contains(column.position)) {
            return std::nullopt;
        }
        columns[field] = positions.size() == 1 ? positions.front() : column.position;
    }
    return columns;
}

} // namespace

std::optional<ListLayout> findLayout(QStringView text, const ColumnMapping& mapping) {
    const bool byHeading =
        std::ranges::any_of(mapping.columns, [](const auto& column) { return !column.second.heading.isEmpty(); });
    if (!mapping.hasHeadings || !byHeading) {
        ListLayout layout = likelyLayout(text, mapping);
        for (const auto& [field, column] : mapping.columns) {
            layout.columns[field] = column.position;
        }
        return layout;
    }
    for (const TopRows& split : topRows(text, mapping)) {
        for (const DelimitedRow& row : split.rows) {
            if (std::optional<std::map<ListField, int>> columns = columnsIn(row, mapping)) {
                return ListLayout{split.delimiter, row, row.line + 1, std::move(*columns)};
            }
        }
    }
    return std::nullopt;
}

ListLayout likelyLayout(QStringView text, const ColumnMapping& mapping) {
    ListLayout best{.delimiter = mapping.delimiter.isNull() ? ',' : mapping.delimiter};
    std::pair<bool, qsizetype> bestScore{false, -1};
    for (const TopRows& split : topRows(text, mapping)) {
        std::map<qsizetype, qsizetype> rowsByWidth;
        for (const DelimitedRow& row : split.rows) {
            ++rowsByWidth[row.cells.size()];
        }
        for (const auto& [width, count] : rowsByWidth) {
            // Blanks occur in any text, so they are the last resort.
            const std::pair score{width > 1 && split.delimiter != ' ', count * (width - 1)};
            if (score <= bestScore) {
                continue;
            }
            bestScore = score;
            const auto first = std::ranges::find_if(
                split.rows, [half = width / 2](const DelimitedRow& row) { return row.filledWidth() > half; });
            const bool headed = mapping.hasHeadings && first != split.rows.end();
            best = {split.delimiter, headed ? *first : DelimitedRow(),
                    headed ? first->line + 1 : split.rows.front().line};
        }
    }
    return best;
}

std::optional<ColumnMapping> ownMapping(QStringView text) {
    for (const TopRows& split : topRows(text, {})) {
        for (const DelimitedRow& row : split.rows) {
            const std::map<ListField, ListColumn> columns = columnsOfHeadings(row.cells, KnownHeadings::Own);
            const auto has = [&columns](ListField field) { return columns.contains(field); };
            if (!has(ListField::Kind) ||
                std::ranges::none_of(std::array{ListField::Serial, ListField::NetA, ListField::NetB, ListField::PointA,
                                                ListField::PointB, ListField::Part, ListField::XA},
                                     has)) {
                continue;
            }
            for (const auto& [field, column] : columns) {
                if (positionsOf(column.heading, row.cells).size() > 1) {
                    throw Error(Tr::tr("Line %1 has the heading “%2” twice. Remove or rename one of the columns.")
                                    .arg(QString::number(row.line), column.heading));
                }
            }
            return ColumnMapping{.columns = columns, .delimiter = split.delimiter, .skipLines = row.line - 1};
        }
    }
    return std::nullopt;
}

} // namespace coppertrace
