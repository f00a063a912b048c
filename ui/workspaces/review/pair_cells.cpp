#include "ui/workspaces/review/pair_cells.h"

#include "core/base/tr.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/review/gap_marks.h"
#include "ui/workspaces/review/mark_bar.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QHeaderView>

namespace coppertrace {
namespace {

QString pairText(const PairTable& table, const PairRow& row, PairColumn column) {
    switch (column) {
    case PairColumn::Status:
        return row.near ? titleOf(row.status) : Tr::tr("declared, far");
    case PairColumn::Net:
        return row.nameOfA;
    case PairColumn::Neighbour:
        return row.nameOfB;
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

void sizePairColumns(QHeaderView& header) {
    const auto fit = [&header](PairColumn column, const QString& longest, int more) {
        header.resizeSection(static_cast<int>(column), header.fontMetrics().horizontalAdvance(longest) + more);
    };
    fit(PairColumn::Status, Tr::tr("declared, far"), 10);
    fit(PairColumn::Gap, QStringLiteral("≈0.0000"), 12);
    fit(PairColumn::Layer, Tr::tr("Layer"), 12);
    fit(PairColumn::Review, Tr::tr("accepted"), 30);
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
    if (role == Qt::DecorationRole && column == PairColumn::Status && row.status == PairStatus::Missing) {
        return iconOf(Severity::Error);
    }
    if (role == Qt::DecorationRole && column == PairColumn::Neighbour && table.query.neighboursOf && row.near) {
        return swatchIcon(gapColour(*row.near, table.audit.distance));
    }
    return {};
}

QString auditHeadline(const PairTable& table) {
    const AdjacencyAudit& audit = table.audit;
    const qsizetype near = std::ssize(audit.pairs);
    QString text = Tr::tr("%n near pair(s). The file has no adjacency list.", nullptr, near);
    if (audit.hasList) {
        text = Tr::tr("Missing from the file's list: %1 of %n near pair(s).", nullptr, near).arg(audit.missingCount);
    }
    if (table.job->boards.size() > 1 && table.image.board != table.job->primaryImage().board) {
        const QString where =
            table.image.number == 0 ? Tr::tr("The panel's own nets.") : Tr::tr("Image %1.").arg(table.image.number);
        return where + u' ' + text;
    }
    return text;
}

QIcon auditIcon(const AdjacencyAudit& audit) {
    if (audit.missingCount > 0) {
        return iconOf(Severity::Error);
    }
    return audit.hasList && audit.coverage != CopperCoverage::PadsOnly ? soundIcon() : iconOf(Severity::Note);
}

} // namespace coppertrace
