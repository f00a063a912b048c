#include "core/analysis/compare/comparison.h"

#include "core/analysis/compare/alignment.h"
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

QString shortListOf(const QStringList& nets) {
    constexpr qsizetype maxListed = 6;
    return nets.mid(0, maxListed).join(", ") + (nets.size() > maxListed ? QString(", ") + QChar(0x2026) : QString());
}

QString pointAndNet(const Difference& difference, const DifferenceSide& side) {
    const QString point = difference.pointName.isEmpty() ? Tr::tr("a point") : difference.pointName;
    return side.nets.isEmpty() ? Tr::tr("%1 with no net").arg(point)
                               : Tr::tr("%1 of %2", "a point of a net").arg(point, side.nets.front());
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
    progress.report(1);
    return comparison;
}

QString keyOf(DifferenceKind kind) {
    constexpr std::array keys{"short", "open", "missing", "extra", "renamed"};
    return QLatin1String(keys.at(static_cast<std::size_t>(kind)));
}

QString titleOf(DifferenceKind kind) {
    const std::array titles{Tr::tr("Short", "a kind of fault"), Tr::tr("Open", "a kind of fault"), Tr::tr("Missing"),
                            Tr::tr("Extra"), Tr::tr("Renamed")};
    return titles.at(static_cast<std::size_t>(kind));
}

QString describe(const Difference& difference) {
    const QString first = shortListOf(difference.first.nets);
    const QString second = shortListOf(difference.second.nets);
    switch (difference.kind) {
    case DifferenceKind::Short:
        return Tr::tr("The second file joins %1 as %2.").arg(first, second);
    case DifferenceKind::Open:
        return Tr::tr("The second file splits %1 into %2.").arg(first, second);
    case DifferenceKind::Missing:
        return Tr::tr("The second file lacks %1.").arg(pointAndNet(difference, difference.first));
    case DifferenceKind::Extra:
        return Tr::tr("Only the second file has %1.").arg(pointAndNet(difference, difference.second));
    case DifferenceKind::Renamed:
        break;
    }
    return Tr::tr("%1 is named %2 in the second file.").arg(first, second);
}

} // namespace coppertrace
