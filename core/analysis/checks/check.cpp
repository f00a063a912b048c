#include "core/analysis/checks/check.h"

#include "core/analysis/adjacency/audit.h"
#include "core/analysis/checks/rules.h"
#include "core/base/tr.h"
#include "core/model/negative_planes.h"

namespace coppertrace {
namespace {

std::vector<const Image*> imagesToCheck(const Job& job, std::optional<int> only) {
    std::vector<const Image*> images;
    for (const Image& image : job.images) {
        if (only ? image.number == *only : std::ranges::find(images, image.board, &Image::board) == images.end()) {
            images.push_back(&image);
        }
    }
    return images;
}

checks::Losses lossesOf(const Job& job) {
    checks::Losses losses;
    for (const SourceFile& source : job.sources) {
        losses.longNames = losses.longNames || source.format.traits.cutsNames;
        losses.padShapes = losses.longNames; // the same fixed fields cause both
        losses.curves = losses.curves || source.omitsArcs;
    }
    return losses;
}

Finding placedFinding(const Job& job, const Image& image, Finding finding) {
    const Board& board = job.boardOf(image);
    QStringList key;
    for (const NetId net : finding.nets) {
        key << board.nets[net].name;
    }
    key.sort();
    key.prepend(keyOf(finding.kind));
    key << finding.key;
    // The boards of a mixed panel may well share net names.
    if (image.board != job.primaryImage().board) {
        key << board.name;
    }
    finding.key = key.join(u'\t');

    finding.image = image.number;
    finding.extent.include(finding.position);
    finding.extent = image.placement.apply(finding.extent);
    finding.position = image.placement.apply(finding.position);
    if (finding.layer) {
        finding.layer = placedLayer(job, image, *finding.layer);
    }
    return finding;
}

QStringList limitsOf(const Board& board) {
    if (board.nets.empty()) {
        return {Tr::tr("The file names no nets, so shorts, opens and gaps cannot be checked.")};
    }
    if (board.points.empty()) {
        return {Tr::tr("The file has tracks only, so opens and probe access cannot be checked. Open it with its "
                       "netlist.")};
    }
    switch (coverageOf(board)) {
    case CopperCoverage::PadsOnly:
        return {Tr::tr("The file has pads only, so opens cannot be checked, and shorts and gaps only between pads.")};
    case CopperCoverage::WithoutPlanes:
        return {Tr::tr("The file may leave out planes and pours, so a net with separate pieces is not always open.")};
    case CopperCoverage::Complete:
        break;
    }
    return {};
}

} // namespace

std::size_t CheckReport::count(Severity severity) const {
    return static_cast<std::size_t>(std::ranges::count(findings, severity, &Finding::severity));
}

QString summaryOf(const CheckReport& report) {
    return report.findings.empty() ? Tr::tr("No findings.")
                                   : Tr::tr("Errors: %1. Warnings: %2. Notes: %3.")
                                         .arg(report.count(Severity::Error))
                                         .arg(report.count(Severity::Warning))
                                         .arg(report.count(Severity::Note));
}

CheckReport checkJob(const Job& job, const CheckOptions& options, const Progress& progress) {
    for (const Board& board : job.boards) {
        resolveNegativePlanes(board, progress.part(0, 0));
    }
    CheckReport report{checks::checkPanel(job, options.image), {}};
    const checks::Losses losses = lossesOf(job);
    const std::vector<const Image*> images = imagesToCheck(job, options.image);
    const double share = 1 / static_cast<double>(std::max<std::size_t>(images.size(), 1));
    double done = 0;
    for (const Image* image : images) {
        const Board& board = job.boardOf(*image);
        const Progress step = progress.part(done, done + share);
        done += share;
        for (const std::vector<Finding>& findings :
             {checks::checkClearances(board, options.minimumGap, losses, step.part(0, 0.5)),
              checks::checkContinuity(board, losses, step.part(0.5, 1)), checks::checkReach(board),
              checks::checkPinNames(board, losses)}) {
            for (const Finding& finding : findings) {
                report.findings.push_back(placedFinding(job, *image, finding));
            }
        }
        if (image->number != 0) {
            report.notices << limitsOf(board);
        }
    }
    report.notices.removeDuplicates();
    std::ranges::stable_sort(report.findings, [](const Finding& one, const Finding& other) {
        return std::tie(other.severity, one.kind, one.image, one.key) <
               std::tie(one.severity, other.kind, other.image, other.key);
    });
    return report;
}

} // namespace coppertrace
