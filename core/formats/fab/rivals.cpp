#include "core/formats/fab/rivals.h"

#include "core/base/tr.h"

#include <map>

namespace coppertrace::fab {
namespace {

QString folderOf(const FileGuess& guess) {
    return guess.file.name.chopped(baseName(guess.file.name).size());
}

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
    return a.number && a.number == b.number && std::max(a.evidence, b.evidence) > Evidence::Name;
}

// Of the folders that each have a top layer, the one with the most copper stays.
void keepOneFolder(std::span<FileGuess> guesses, Stack& stack) {
    std::map<QString, int> copperIn;
    for (const FileGuess& guess : guesses) {
        if (isTopCopper(guess.meaning)) {
            copperIn[folderOf(guess)] = 0;
        }
    }
    if (copperIn.size() < 2) {
        return;
    }
    for (const FileGuess& guess : guesses) {
        if (const auto folder = copperIn.find(folderOf(guess));
            folder != copperIn.end() && guess.meaning.role == Role::Copper) {
            folder->second += guess.meaning.evidence == Evidence::User ? 1000 : 1;
        }
    }
    const auto best = std::ranges::max_element(copperIn, {}, [](const auto& folder) { return folder.second; });
    const bool keptHasDrills = std::ranges::any_of(guesses, [&](const FileGuess& guess) {
        return guess.meaning.role == Role::Drill && folderOf(guess) == best->first;
    });
    for (FileGuess& guess : guesses) {
        const bool isElsewhere = folderOf(guess) != best->first && copperIn.contains(folderOf(guess));
        if (isElsewhere && guess.meaning.evidence != Evidence::User &&
            (guess.meaning.role != Role::Drill || keptHasDrills)) {
            guess.leaveUnused(Tr::tr("It belongs to another set of layers."));
            guess.meaning.evidence = Evidence::Comment;
        }
    }
    if (best->second < 1000) {
        stack.doubts << Tr::tr("There are several sets of layers. The one in \"%1\" is used.")
                            .arg(best->first.isEmpty() ? "/" : best->first);
    }
}

auto strengthOf(const FileGuess& guess) {
    const Meaning& meaning = guess.meaning;
    return std::tuple(meaning.evidence == Evidence::User, !guess.drawsNothing, meaning.outlineRank,
                      guess.byName.role == meaning.role, meaning.evidence, -guess.file.name.size());
}

} // namespace

void settleRivals(std::span<FileGuess> guesses, std::span<const Input> files, Stack& stack) {
    keepOneFolder(guesses, stack);
    std::vector<FileGuess*> strongestFirst;
    for (FileGuess& guess : guesses) {
        strongestFirst.push_back(&guess);
    }
    std::ranges::stable_sort(strongestFirst, std::greater(), [](const FileGuess* guess) { return strengthOf(*guess); });
    for (auto next = strongestFirst.begin(); next != strongestFirst.end(); ++next) {
        FileGuess& guess = **next;
        // A file that the user gave a layer leaves its old place, and takes nobody's.
        const auto winner = std::find_if(strongestFirst.begin(), next, [&](const FileGuess* other) {
            return !other->file.layer && claimSamePlace(other->meaning, guess.meaning);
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
