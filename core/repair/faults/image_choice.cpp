#include "core/repair/faults/image_choice.h"

#include "core/base/tr.h"

#include <set>

namespace coppertrace {

namespace {

std::optional<int> imageOfPoints(const Job& job, const TestedBoard& board) {
    std::set<int> images;
    for (const ReportedFault& fault : board.faults) {
        for (const FaultEnd& end : fault.ends) {
            if (const std::optional<int> image = end.point.isEmpty() ? std::nullopt : imageNamedBy(job, end.point)) {
                images.insert(*image);
            }
        }
    }
    return images.size() == 1 ? std::optional(*images.begin()) : std::nullopt;
}

} // namespace

ImageChoice chooseImage(const Job& job, const TestedBoard& board, const ImageTable& table) {
    const Image& primary = job.primaryImage();
    const bool isPanel = job.imageCount() > 1;
    ImageChoice choice{.number = board.image};
    if (!board.image && board.testerBoard) {
        const auto entry = table.find(*board.testerBoard);
        choice.assumed = entry == table.end() && (isPanel || board.testerBoard != primary.number);
        choice.number = entry == table.end() ? *board.testerBoard : entry->second;
    } else if (!board.image) {
        choice.number = isPanel ? imageOfPoints(job, board) : primary.number;
    }

    if (choice.number) {
        choice.shown = job.image(*choice.number);
        if (!isPanel && (choice.shown == nullptr || choice.assumed)) {
            choice.shown = &primary;
        } else if (choice.shown == nullptr) {
            choice.problem = Tr::tr("The job has no image %1.").arg(*choice.number);
        }
    } else if (std::ranges::all_of(
                   job.images, [&](const Image& image) { return image.number == 0 || image.board == primary.board; })) {
        choice.shown = &primary;
    } else {
        choice.problem = Tr::tr("The panel holds different boards, and the list does not say which image failed.");
    }
    return choice;
}

std::vector<PlacedFault> placeFaults(const Job& job, const TestedBoard& board, const ImageChoice& image) {
    std::vector<PlacedFault> placed;
    placed.reserve(board.faults.size());
    for (const ReportedFault& fault : board.faults) {
        placed.push_back(image.shown != nullptr ? placeFault(job, *image.shown, fault)
                                                : unplacedFault(job, fault, image.problem));
    }
    return placed;
}

} // namespace coppertrace
