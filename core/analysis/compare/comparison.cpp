#include "core/analysis/compare/comparison.h"

#include "core/analysis/compare/alignment.h"
#include "core/analysis/compare/changes.h"
#include "core/analysis/compare/differences.h"
#include "core/base/error.h"
#include "core/base/tr.h"

namespace coppertrace {
namespace {

// The whole panel where the other file's one image has about as many points as all of these together.
std::vector<int> imagesToCompare(const Job& job, const Job& other) {
    std::vector<int> all;
    std::ptrdiff_t total = 0;
    for (const Image& image : job.images) {
        all.push_back(image.number);
        total += std::ssize(job.boardOf(image).points);
    }
    const std::ptrdiff_t own = std::ssize(job.boardOf(job.primaryImage()).points);
    const std::ptrdiff_t theirs = std::ssize(other.boardOf(other.primaryImage()).points);
    const bool isFlattened = other.images.size() == 1 && std::abs(total - theirs) < std::abs(own - theirs);
    return isFlattened ? all : std::vector{job.primaryImage().number};
}

compare::Sites sitesToCompare(const Job& job, const std::vector<int>& images) {
    compare::Sites sites(job, images);
    if (sites.size() == 0) {
        const QString name = job.sources.empty() ? job.name : job.sources.front().name;
        throw Error(Tr::tr("%1 has no test points to compare.").arg(name));
    }
    return sites;
}

} // namespace

bool Comparison::hasFindings() const {
    return std::ranges::any_of(differences, [](const Difference& one) { return one.kind != DifferenceKind::Renamed; });
}

Comparison compareJobs(const Job& first, const Job& second, const ComparisonOptions& options,
                       const Progress& progress) {
    Comparison comparison;
    comparison.firstImages = options.firstImage ? std::vector{resolveImage(first, *options.firstImage).number}
                                                : imagesToCompare(first, second);
    // Two panels are compared image against image.
    const bool sameImage = options.firstImage && second.image(*options.firstImage) != nullptr;
    comparison.secondImages = sameImage ? comparison.firstImages : imagesToCompare(second, first);
    const compare::Sites ours = sitesToCompare(first, comparison.firstImages);
    const compare::Sites theirs = sitesToCompare(second, comparison.secondImages);
    comparison.firstPoints = ours.size();
    comparison.secondPoints = theirs.size();
    progress.report(0.1);

    comparison.alignment =
        options.alignment ? *options.alignment : findAlignment(ours, theirs, progress.part(0.1, 0.9));
    const compare::Matching matching = matchSites(ours, theirs, comparison.alignment);
    comparison.matched =
        ours.size() - static_cast<std::size_t>(std::ranges::count(matching.ofFirst, compare::unmatched));
    comparison.differences = findDifferences(ours, theirs, matching, comparison.alignment);
    comparison.changes = findChanges(ours, theirs, matching, comparison.alignment);
    progress.report(1);
    return comparison;
}

QString keyOf(DifferenceKind kind) {
    constexpr std::array keys{"short", "open", "missing", "extra", "renamed"};
    return QLatin1String(keys.at(static_cast<std::size_t>(kind)));
}

} // namespace coppertrace
