#include "core/repair/faults/image_choice.h"

#include "core/base/tr.h"

#include <set>

namespace coppertrace {

namespace {

void takeImagesFromFaults(const Job& job, const TestedBoard& board, const PinMap& pins, ImageChoice& choice) {
    std::set<std::optional<int>> images;
    for (const ReportedFault& fault : board.faults) {
        images.insert(choice.ofFaults.emplace_back(imageOfFault(job, fault, pins)));
    }
    images.erase(std::nullopt);
    if (images.size() <= 1) {
        choice.number = images.empty() ? std::nullopt : *images.begin();
        choice.ofFaults.clear();
    }
}

} // namespace

ImageChoice ImageChoice::forFault(const Job& job, std::size_t fault) const {
    return fault < ofFaults.size() ? chooseImage(job, {.image = ofFaults[fault]}, {}) : *this;
}

ImageChoice chooseImage(const Job& job, const TestedBoard& board, const ImageTable& table, const PinMap& pins) {
    const Image& primary = job.primaryImage();
    const bool isPanel = job.imageCount() > 1;
    ImageChoice choice{.number = board.image};
    if (!board.image && board.testerBoard) {
        const auto entry = table.find(*board.testerBoard);
        choice.assumed = entry == table.end() && (isPanel || board.testerBoard != primary.number);
        choice.number = entry == table.end() ? *board.testerBoard : entry->second;
    } else if (!board.image && isPanel) {
        takeImagesFromFaults(job, board, pins, choice);
    } else if (!board.image) {
        choice.number = primary.number;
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

std::vector<PlacedFault> placeFaults(const Job& job, const TestedBoard& board, const ImageChoice& image,
                                     const PinMap& pins) {
    std::vector<PlacedFault> placed;
    placed.reserve(board.faults.size());
    for (const ReportedFault& fault : board.faults) {
        const ImageChoice own = image.forFault(job, placed.size());
        placed.push_back(own.shown != nullptr ? placeFault(job, *own.shown, fault, pins)
                                              : unplacedFault(job, fault, own.problem));
    }
    return placed;
}

std::vector<TestedBoard> splitByImage(const Job& job, const TestedBoard& board, const PinMap& pins) {
    const std::vector<std::optional<int>> images = chooseImage(job, board, {}, pins).ofFaults;
    std::vector<TestedBoard> parts;
    for (std::size_t index = 0; index < images.size(); ++index) {
        auto part = std::ranges::find(parts, images[index], &TestedBoard::image);
        if (part == parts.end()) {
            part = parts.insert(part, board);
            part->image = images[index];
            part->faults.clear();
        }
        part->faults.push_back(board.faults[index]);
    }
    return parts.empty() ? std::vector{board} : parts;
}

} // namespace coppertrace
