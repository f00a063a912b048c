#include "core/formats/fab/copper_order.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <set>

namespace coppertrace::fab {
namespace {

using CopperFiles = std::vector<FileGuess*>;

Depth depthOf(const FileGuess* guess) {
    return guess->meaning.depth.value_or(guess->meaning.number == 1 ? Depth::Top : Depth::Inner);
}

// Whether all inner layers are numbered in one and the same way.
bool innerOrderIsKnown(const CopperFiles& inner) {
    const auto all = [&](const auto& holds) {
        return std::ranges::all_of(inner, [&](const FileGuess* guess) { return holds(guess->meaning); });
    };
    return inner.size() < 2 || all([](const Meaning& meaning) { return meaning.number.has_value(); }) ||
           all([&](const Meaning& meaning) {
               return meaning.innerNumber && meaning.isCountedApart == inner.front()->meaning.isCountedApart;
           });
}

void sortFromTop(CopperFiles& copper, Stack& stack) {
    std::ranges::stable_sort(copper, {}, depthOf);
    const auto range = std::ranges::equal_range(copper, Depth::Inner, {}, depthOf);
    const CopperFiles inner(range.begin(), range.end());
    const bool byNumber =
        std::ranges::all_of(inner, [](const FileGuess* guess) { return guess->meaning.number.has_value(); });
    const auto planes =
        std::ranges::count_if(inner, [](const FileGuess* guess) { return guess->meaning.isCountedApart; });
    std::ranges::stable_sort(range, {}, [&](const FileGuess* guess) {
        const Meaning& meaning = guess->meaning;
        if (byNumber) {
            return std::pair(0, *meaning.number);
        }
        // Where nothing tells, the commonest stack: planes next to the outer layers, and signals between them.
        const int order = meaning.innerNumber.value_or(meaning.number.value_or(0));
        return std::pair(!meaning.isCountedApart ? 1 : order <= (planes + 1) / 2 ? 0 : 2, order);
    });
    const bool isChosen = std::ranges::count_if(inner, [](const FileGuess* guess) { return !guess->file.layer; }) < 2;
    if (!innerOrderIsKnown(inner) && !isChosen) {
        stack.doubts << Tr::tr("Nothing gives the order of the inner layers.");
        for (FileGuess* guess : inner) {
            if (!guess->file.layer) {
                guess->file.doubtful = true;
                guess->meaning.reason += u' ' + Tr::tr("Its place among the inner layers is a guess.");
            }
        }
    }
}

// The files' own numbers, where they are places in the stack. Some are not: EAGLE calls its bottom layer 16.
std::optional<std::vector<int>> statedNumbers(const CopperFiles& copper, int statedCount) {
    std::vector<int> numbers;
    bool onlyByName = false;
    for (const FileGuess* guess : copper) {
        const Meaning& meaning = guess->meaning;
        const int previous = numbers.empty() ? 0 : numbers.back();
        const Depth depth = depthOf(guess);
        if (depth == Depth::Inner && !meaning.number) {
            return std::nullopt;
        }
        const int number = depth == Depth::Top ? 1 : meaning.number.value_or(std::max({previous + 1, statedCount, 2}));
        if (number <= previous || number > maxLayers || (depth == Depth::Bottom && number == 1)) {
            return std::nullopt;
        }
        onlyByName = onlyByName || (meaning.number && meaning.evidence == Evidence::Name);
        numbers.push_back(number);
    }
    const bool isLikely =
        numbers.back() == statedCount || (statedCount <= 2 && numbers.back() <= std::ssize(copper) + 2);
    return isLikely || (!onlyByName && numbers.back() <= std::max<int>(statedCount, 2 * std::ssize(copper) + 2))
               ? std::optional(numbers)
               : std::nullopt;
}

std::vector<int> numbersInTurn(const CopperFiles& copper, int statedCount) {
    std::vector<int> numbers;
    for (const FileGuess* guess : copper) {
        const bool belowTop = guess->meaning.depth && guess->meaning.depth != Depth::Top;
        const int next = numbers.empty() ? (belowTop ? 2 : 1) : numbers.back() + 1;
        numbers.push_back(depthOf(guess) == Depth::Bottom ? std::max(next, statedCount) : next);
    }
    return numbers;
}

// The user's layers stay. The others keep their numbers if they can, and otherwise their order.
void placeAroundChoices(const CopperFiles& copper, const std::vector<int>& numbers) {
    std::set<int> chosen;
    for (const FileGuess* guess : copper) {
        if (guess->file.layer && !chosen.insert(guess->file.layer->value).second) {
            throw Error(Tr::tr("Two files are given as layer %1.").arg(guess->file.layer->value));
        }
    }
    bool collides = false;
    for (std::size_t index = 0; index < copper.size(); ++index) {
        collides = collides || (!copper[index]->file.layer && chosen.contains(numbers[index]));
    }
    int next = 0;
    for (std::size_t index = 0; index < copper.size(); ++index) {
        if (!copper[index]->file.layer) {
            for (++next; chosen.contains(next); ++next) {
            }
            copper[index]->file.layer = {collides ? next : numbers[index]};
        }
    }
}

} // namespace

void orderCopper(std::span<FileGuess> guesses, int statedCount, Stack& stack) {
    CopperFiles copper;
    CopperFiles added; // by the user, with nothing else to say where they go
    for (FileGuess& guess : guesses) {
        if (guess.meaning.role == Role::Copper) {
            (guess.file.layer && !guess.meaning.depth && !guess.meaning.number ? added : copper).push_back(&guess);
        }
    }
    if (std::ssize(copper) + std::ssize(added) > maxLayers) {
        throw Error(Tr::tr("There are more than %1 copper layers, which is the limit.").arg(maxLayers));
    }
    sortFromTop(copper, stack);
    std::vector<int> numbers;
    if (!copper.empty()) {
        numbers = statedNumbers(copper, statedCount).value_or(numbersInTurn(copper, statedCount));
    }
    const bool endsInside =
        !copper.empty() && copper.back()->meaning.depth == Depth::Inner && added.empty() && !copper.back()->file.layer;
    copper.insert(copper.end(), added.begin(), added.end());
    numbers.resize(copper.size());
    placeAroundChoices(copper, numbers);
    stack.layerCount = std::max(statedCount, 2);
    for (const FileGuess* guess : copper) {
        stack.layerCount = std::max(stack.layerCount, guess->file.layer->value + (endsInside ? 1 : 0));
    }
}

} // namespace coppertrace::fab
