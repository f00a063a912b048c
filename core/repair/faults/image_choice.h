#pragma once

#include "core/repair/faults/placed_fault.h"

#include <map>

namespace coppertrace {

// From a tester's board numbers to images.
using ImageTable = std::map<int, int>;

// Which board of the panel a test was of.
struct ImageChoice {
    std::optional<int> number;    // nothing where a panel's list does not say
    bool assumed = false;         // a tester's number taken for the image's, with no table to confirm it
    const Image* shown = nullptr; // where its faults lie; null where the job has no such board
    QString problem;              // why it is null
    // Where the list names no image and the faults lie on several: for each fault, its own if it can be told.
    std::vector<std::optional<int>> ofFaults;

    [[nodiscard]] ImageChoice forFault(const Job& job, std::size_t fault) const;
};

// A job of one board shows every image's faults on that board.
[[nodiscard]] ImageChoice chooseImage(const Job& job, const TestedBoard& board, const ImageTable& table,
                                      const PinMap& pins = {});
// One for each of the board's faults.
[[nodiscard]] std::vector<PlacedFault> placeFaults(const Job& job, const TestedBoard& board, const ImageChoice& image,
                                                   const PinMap& pins = {});
// For listing a test as the log will have it: one for each image that its faults lie on, where it names none.
[[nodiscard]] std::vector<TestedBoard> splitByImage(const Job& job, const TestedBoard& board, const PinMap& pins = {});

} // namespace coppertrace
