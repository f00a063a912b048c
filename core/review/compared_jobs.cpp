#include "core/review/compared_jobs.h"

#include "core/analysis/compare/change_wording.h"
#include "core/base/csv.h"
#include "core/base/tr.h"
#include "core/model/board_item.h"

namespace coppertrace {

ComparedJobs ComparedJobs::of(std::shared_ptr<const Job> first, std::shared_ptr<const Job> second,
                              const ComparisonOptions& options, const Progress& progress) {
    ComparedJobs compared{std::move(first), std::move(second)};
    compared.comparison = compareJobs(*compared.first, *compared.second, options, progress);
    const auto coverage = [](const Job& job, const std::vector<int>& images) {
        return coverageOf(job.boardOf(*job.image(images.back())));
    };
    compared.shared = std::min(coverage(*compared.first, compared.comparison.firstImages),
                               coverage(*compared.second, compared.comparison.secondImages));
    return compared;
}

QStringList ComparedJobs::warnings() const {
    QStringList sentences;
    if (comparison.looksUnrelated()) {
        sentences << Tr::tr("Fewer than half of the points match. These may be different boards, or differ in units.");
    }
    if (const auto errors = std::ranges::count(second->diagnostics, Severity::Error, &Diagnostic::severity)) {
        sentences << Tr::tr("The second file has %n error(s), so some of it may be unread.", nullptr, errors);
    }
    return sentences;
}

std::optional<Side> ComparedJobs::sideOf(const DesignChange& change) const {
    if (change.inFirst) {
        return coppertrace::sideOf(*first, {change.inFirst->image, change.inFirst->point});
    }
    const std::optional<Side> side = coppertrace::sideOf(*second, {change.inSecond->image, change.inSecond->point});
    return side && comparison.alignment.swapsSides ? opposite(*side) : side;
}

QByteArray ComparedJobs::csv() const {
    constexpr int decimals = 4;
    CsvWriter table;
    table.textRow({"change", "pins", "points", "net_before", "net_after", "x", "y", "x_after", "y_after", "message"});
    for (const DesignChange& change : comparison.changes) {
        table.text(keyOf(change.kind)).text(change.pins.join(u' ')).number(static_cast<int>(change.pointCount));
        table.text(change.netBefore).text(change.netAfter);
        for (const Point place : {change.position, change.positionAfter}) {
            table.number(place.x.millimetres(), decimals).number(place.y.millimetres(), decimals);
        }
        table.text(describe(change, DisplayUnit::Millimetre)).endRow();
    }
    return table.bytes();
}

} // namespace coppertrace
