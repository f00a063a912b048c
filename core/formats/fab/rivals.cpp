#include "core/formats/fab/rivals.h"

#include "core/base/tr.h"

#include <utility>

namespace coppertrace::fab {
namespace {

bool isTopCopper(const Meaning& meaning) {
    return meaning.role == Role::Copper && (meaning.depth ? meaning.depth == Depth::Top : meaning.number == 1);
}

bool claimSamePlace(const Meaning& a, const Meaning& b) {
    if (a.role != b.role || a.role == Role::Unused || a.role == Role::Drill) {
        return false;
    }
    if (a.role != Role::Copper) {
        return a.role == Role::Outline || a.depth == b.depth;
    }
    if (isTopCopper(a) || isTopCopper(b) || a.depth == Depth::Bottom || b.depth == Depth::Bottom) {
        return isTopCopper(a) == isTopCopper(b) && (a.depth == Depth::Bottom) == (b.depth == Depth::Bottom);
    }
    // Numbers in names may count signal layers and planes apart, so only stated ones make rivals.
    return a.number && a.number == b.number && a.layerName == b.layerName &&
           std::max(a.evidence, b.evidence) > Evidence::Name;
}

// Beside a "TOP", a "LAYER 1" is the first inner layer.
void countInnerLayersFromOne(std::span<FileGuess> guesses) {
    const auto anyCopper = [&](const auto& holds) {
        return std::ranges::any_of(guesses, [&](const FileGuess& guess) {
            return guess.meaning.role == Role::Copper && holds(guess.meaning);
        });
    };
    const auto isOnlyNumbered = [](const Meaning& meaning) {
        return !meaning.depth && meaning.number && meaning.evidence < Evidence::Attribute;
    };
    if (anyCopper([](const Meaning& meaning) { return meaning.depth == Depth::Top; }) &&
        anyCopper([&](const Meaning& meaning) { return isOnlyNumbered(meaning) && meaning.number == 1; })) {
        for (FileGuess& guess : guesses) {
            if (guess.meaning.role == Role::Copper && isOnlyNumbered(guess.meaning)) {
                guess.meaning.innerNumber = std::exchange(guess.meaning.number, {});
                guess.meaning.depth = Depth::Inner;
            }
        }
    }
}

// The files whose paths start most like that of one top layer.
struct LayerSet {
    const FileGuess* top = nullptr;
    std::vector<FileGuess*> members;

    [[nodiscard]] qsizetype count(Role role) const {
        return std::ranges::count(members, role, [](const FileGuess* guess) { return guess->meaning.role; });
    }
    [[nodiscard]] qsizetype chosenCopper() const {
        return std::ranges::count_if(members, [](const FileGuess* guess) { return guess->file.layer.has_value(); });
    }
};

std::vector<LayerSet> layerSetsOf(std::span<FileGuess> guesses) {
    std::vector<LayerSet> sets;
    for (const FileGuess& guess : guesses) {
        if (isTopCopper(guess.meaning)) {
            sets.push_back({&guess});
        }
    }
    for (FileGuess& guess : guesses) {
        const QString& name = guess.file.name;
        std::vector<qsizetype> shared;
        shared.reserve(sets.size());
        for (const LayerSet& set : sets) {
            shared.push_back(std::ranges::mismatch(name, set.top->file.name).in1 - name.begin());
        }
        if (const auto most = std::ranges::max_element(shared);
            most != shared.end() && std::ranges::count(shared, *most) == 1) {
            sets[most - shared.begin()].members.push_back(&guess);
        }
    }
    // A second top layer with no other copper is no board.
    std::erase_if(sets, [](const LayerSet& set) { return set.count(Role::Copper) < 2; });
    return sets;
}

// The set that the user has taken layers from stays, or else the one with the most copper.
void keepOneSet(std::span<FileGuess> guesses, std::span<const Input> files, Stack& stack) {
    const std::vector<LayerSet> sets = layerSetsOf(guesses);
    if (sets.size() < 2) {
        return;
    }
    const LayerSet& kept = *std::ranges::max_element(
        sets, {}, [](const LayerSet& set) { return std::pair(set.chosenCopper(), set.count(Role::Copper)); });
    bool allAreCopies = true;
    for (const LayerSet& set : sets) {
        allAreCopies = allAreCopies && files[set.top->file.input].bytes == files[kept.top->file.input].bytes;
        for (FileGuess* guess : set.members) {
            const bool isNeeded = guess->meaning.role == Role::Drill && kept.count(Role::Drill) == 0;
            if (&set != &kept && guess->meaning.evidence != Evidence::User && !isNeeded) {
                guess->leaveUnused(Tr::tr("It belongs to another set of layers."));
                guess->meaning.evidence = Evidence::Comment;
            }
        }
    }
    if (kept.chosenCopper() == 0 && !allAreCopies) {
        stack.doubts << Tr::tr("There are several sets of layers. The one with %1 is used.").arg(kept.top->file.name);
    }
}

auto strengthOf(const FileGuess& guess) {
    const Meaning& meaning = guess.meaning;
    return std::tuple(meaning.evidence == Evidence::User, !guess.drawsNothing, meaning.outlineRank,
                      guess.byName.role == meaning.role, meaning.evidence, -guess.file.name.size());
}

} // namespace

void settleRivals(std::span<FileGuess> guesses, std::span<const Input> files, Stack& stack) {
    countInnerLayersFromOne(guesses);
    keepOneSet(guesses, files, stack);
    std::vector<FileGuess*> strongestFirst;
    for (FileGuess& guess : guesses) {
        strongestFirst.push_back(&guess);
    }
    std::ranges::stable_sort(strongestFirst, std::greater(), [](const FileGuess* guess) { return strengthOf(*guess); });
    for (auto next = strongestFirst.begin(); next != strongestFirst.end(); ++next) {
        FileGuess& guess = **next;
        const auto winner = std::find_if(strongestFirst.begin(), next, [&](const FileGuess* other) {
            return claimSamePlace(other->meaning, guess.meaning);
        });
        if (winner == next || guess.meaning.evidence == Evidence::User) {
            continue;
        }
        const QString winnerName = baseName((*winner)->file.name);
        if (guess.byName.evidence != Evidence::None && guess.byName.role != guess.meaning.role) {
            guess.meaning = guess.byName; // some exporters give every file the same attribute
            --next;
            continue;
        }
        if (guess.meaning.role == Role::Copper && (*winner)->meaning.evidence <= guess.meaning.evidence &&
            files[guess.file.input].bytes != files[(*winner)->file.input].bytes) {
            guess.file.doubtful = (*winner)->file.doubtful = true;
            stack.doubts << Tr::tr("%1 and %2 seem to be the same layer. The first is used.")
                                .arg(winnerName, baseName(guess.file.name));
        }
        guess.leaveUnused(Tr::tr("%1 is used in its place.").arg(winnerName));
    }
}

} // namespace coppertrace::fab
