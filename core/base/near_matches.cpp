#include "core/base/near_matches.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace coppertrace {
namespace {

constexpr qsizetype maxMatches = 5;

qsizetype editDistance(QStringView a, QStringView b) {
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (qsizetype i = 1; i <= a.size(); ++i) {
        qsizetype diagonal = std::exchange(row[0], i);
        for (qsizetype j = 1; j <= b.size(); ++j) {
            const qsizetype replaced = diagonal + (a[i - 1] == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

QStringList nearMatches(const QString& wanted, const QStringList& names) {
    const QString folded = wanted.toCaseFolded();
    const qsizetype maxEdits = std::max<qsizetype>(2, folded.size() / 3);
    std::vector<std::pair<double, QString>> ranked;
    for (const QString& name : names) {
        const QString other = name.toCaseFolded();
        const qsizetype extra = std::abs(other.size() - folded.size());
        const bool longEnough = std::min(other.size(), folded.size()) >= 3;
        if (longEnough && (other.contains(folded) || folded.contains(other))) {
            // A name that was cut short or lost its prefix is as near as one slip of the finger.
            ranked.emplace_back(static_cast<double>(extra) / static_cast<double>(extra + 1), name);
        } else if (extra <= maxEdits) {
            if (const qsizetype edits = editDistance(folded, other); edits <= maxEdits && edits < folded.size()) {
                ranked.emplace_back(static_cast<double>(edits), name);
            }
        }
    }
    std::ranges::sort(ranked);
    QStringList result;
    for (const auto& [rank, name] : ranked) {
        if (result.size() < maxMatches && !result.contains(name)) {
            result.append(name);
        }
    }
    return result;
}

} // namespace coppertrace
