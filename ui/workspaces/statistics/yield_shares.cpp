#include "ui/workspaces/statistics/yield_shares.h"

#include "core/base/tr.h"
#include "ui/render/paint/appearance.h"
#include "ui/widgets/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace coppertrace {

std::array<YieldShare, 3> yieldSharesOf(const ChartContent::Item& period) {
    const QColor passed = QGuiApplication::palette().color(QPalette::Link);
    const QColor waiting = colourOf(Severity::Warning);
    const QColor scrapped = colourOf(Severity::Error);
    const double decided = period.second + period.inRepair;
    return {
        {{Tr::tr("Passed a retest"), withOpacity(passed, 0.25), withOpacity(passed, 0.6), period.value, period.second},
         {Tr::tr("In repair"), {waiting, Qt::BDiagPattern}, waiting, period.second, decided},
         {Tr::tr("Scrapped"), scrapped, scrapped, decided, 100}}};
}

} // namespace coppertrace
