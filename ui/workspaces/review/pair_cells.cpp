#include "ui/workspaces/review/pair_cells.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/review/gap_marks.h"
#include "ui/workspaces/review/mark_bar.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QHeaderView>

#include <set>
#include <span>

namespace coppertrace {
namespace {

QString pairText(const PairTable& table, const PairRow& row, PairColumn column) {
    switch (column) {
    case PairColumn::Status:
        return statusTitleOf(row);
    case PairColumn::Net:
        return readableName(row.nameOfA);
    case PairColumn::Neighbour:
        return readableName(row.nameOfB);
    case PairColumn::Gap:
        return row.near ? gapText(*row.near, table.query.unit)
                        : QString(u'>' + formatNumber(table.audit.distance, table.query.unit));
    default:
        return row.near ? layersText(*table.job, table.image, *row.near) : QString();
    }
}

} // namespace

QStringList pairHeadings() {
    return {Tr::tr("Status"), Tr::tr("Net"), Tr::tr("Neighbour"), Tr::tr("Gap"), Tr::tr("Layer"), Tr::tr("Review")};
}

QStringList pairFilterTitles(const AdjacencyAudit* audit) {
    const bool counted = audit != nullptr && audit->hasList;
    const auto title = [counted](const QString& text, std::size_t count) {
        return counted ? QStringLiteral("%1 (%2)").arg(text, QString::number(count)) : text;
    };
    const std::size_t missing = counted ? audit->missingCount : 0;
    return {Tr::tr("All pairs"),
            title(Tr::tr("Near but missing"), missing),
            title(Tr::tr("Declared and near"), counted ? audit->pairs.size() - missing : 0),
            title(Tr::tr("Declared but far"), counted ? audit->surplus.size() : 0),
            Tr::tr("Not reviewed"),
            Tr::tr("Flagged"),
            Tr::tr("Accepted")};
}

void sizePairColumns(QHeaderView& header, const PairTable* table) {
    const auto fit = [&header](PairColumn column, const QStringList& texts, int more) {
        int width = 0;
        for (const QString& text : texts) {
            width = std::max(width, header.fontMetrics().horizontalAdvance(text));
        }
        header.resizeSection(static_cast<int>(column), width + more);
    };
    const QStringList headings = pairHeadings();
    QStringList statuses{headings.front()};
    bool anyMark = false;
    std::set<std::tuple<PairStatus, bool, bool>> kinds;
    for (const PairRow& row : table != nullptr ? std::span(table->rows) : std::span<const PairRow>()) {
        anyMark |= row.mark != nullptr;
        if (kinds.emplace(row.status, row.near.has_value(), row.near && row.near->between).second) {
            statuses << statusTitleOf(row);
        }
    }
    fit(PairColumn::Status, statuses, table != nullptr && table->shortfalls > 0 ? 36 : 24);
    fit(PairColumn::Gap, {QStringLiteral("≈0.0000"), Tr::tr("Gap")}, 16);
    fit(PairColumn::Layer, {Tr::tr("Layer")}, 16);
    fit(PairColumn::Review, {titleOf(ReviewState::Accepted), titleOf(ReviewState::Flagged)}, 34);
    // The names need the room more than an empty column does.
    header.setSectionHidden(static_cast<int>(PairColumn::Review), !anyMark);
    header.setSectionResizeMode(static_cast<int>(PairColumn::Net), QHeaderView::Stretch);
    header.setSectionResizeMode(static_cast<int>(PairColumn::Neighbour), QHeaderView::Stretch);
}

QVariant pairCell(const PairTable& table, const PairRow& row, PairColumn column, int role) {
    if (column == PairColumn::Review) {
        return markCell(row.mark, role);
    }
    if (role == Qt::DisplayRole) {
        return pairText(table, row, column);
    }
    if (role == Qt::DecorationRole && column == PairColumn::Status && row.isShortfall) {
        return iconOf(Severity::Error);
    }
    if (role == Qt::DecorationRole && column == PairColumn::Neighbour && table.query.neighboursOf && row.near) {
        return swatchIcon(gapColour(*row.near, table.audit.distance));
    }
    return {};
}

QString auditHeadline(const PairTable& table) {
    QString text = verdictOf(table);
    if (table.job->boards.size() > 1 && table.image.board != table.job->primaryImage().board) {
        const QString where =
            table.image.number == 0 ? Tr::tr("The panel's own nets.") : Tr::tr("Image %1.").arg(table.image.number);
        return where + u' ' + text;
    }
    return text;
}

// Only a requirement makes a list good or bad.
QIcon auditIcon(const PairTable& table) {
    const AdjacencyAudit& audit = table.audit;
    if (table.shortfalls > 0 || (table.marks->requiredDistance && !audit.hasList)) {
        return iconOf(Severity::Error);
    }
    return table.marks->requiredDistance && audit.coverage != CopperCoverage::PadsOnly ? soundIcon()
                                                                                       : iconOf(Severity::Note);
}

} // namespace coppertrace
