#pragma once

#include "core/review/pair_table.h"

#include <QIcon>
#include <QVariant>

class QHeaderView;

namespace coppertrace {

// The words and icons of the adjacency table.

[[nodiscard]] QStringList pairHeadings();
// In the order of PairFilter, with the audit's counts where there is one.
[[nodiscard]] QStringList pairFilterTitles(const AdjacencyAudit* audit);
void sizePairColumns(QHeaderView& header, const PairTable* table);
[[nodiscard]] QVariant pairCell(const PairTable& table, const PairRow& row, PairColumn column, int role);

[[nodiscard]] QString auditHeadline(const PairTable& table);
[[nodiscard]] QIcon auditIcon(const PairTable& table);

} // namespace coppertrace
