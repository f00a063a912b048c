#pragma once

#include "core/testers/delimited/column_mapping.h"
#include "core/testers/delimited/delimited_rows.h"

namespace coppertrace {

// Where the columns of a mapping lie in one list.
struct ListLayout {
    QChar delimiter;
    DelimitedRow headings; // no cells where there are none
    int firstDataLine = 1;
    std::map<ListField, int> columns;
};

// Nothing where no row near the top has all the mapping's headings.
[[nodiscard]] std::optional<ListLayout> findLayout(QStringView text, const ColumnMapping& mapping);
// From the shape of the rows alone, with no columns.
[[nodiscard]] ListLayout likelyLayout(QStringView text, const ColumnMapping& mapping);

// The mapping for a list in the product's own columns. Throws an Error where a heading stands twice.
[[nodiscard]] std::optional<ColumnMapping> ownMapping(QStringView text);

} // namespace coppertrace
