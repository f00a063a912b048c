#include "core/formats/fab/stack.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/fab/copper_order.h"
#include "core/formats/fab/drill_files.h"
#include "core/formats/fab/gerber_meaning.h"
#include "core/formats/fab/layer_names.h"
#include "core/formats/fab/rivals.h"
#include "core/formats/gerber/gerber_reader.h"

namespace coppertrace::fab {
namespace {

constexpr std::size_t maxArtworkFiles = 1000;

std::vector<FileGuess> guessEachFile(std::span<const Input> files, const Reports& reports,
                                     std::span<const CopperLayer> netlistLayers) {
    std::vector<FileGuess> guesses;
    for (std::size_t index = 0; index < files.size(); ++index) {
        const bool isGerber = gerber::isGerber(files[index].bytes);
        if (isGerber || excellon::isExcellon(files[index].bytes)) {
            guesses.push_back({.file = {.input = index,
                                        .name = files[index].name,
                                        .content = isGerber ? Content::Gerber : Content::Excellon}});
        }
    }
    if (guesses.size() > maxArtworkFiles) {
        throw Error(Tr::tr("There are more than %1 Gerber and drill files, which is the limit.").arg(maxArtworkFiles));
    }
    std::ranges::stable_sort(guesses, {}, [](const FileGuess& guess) { return guess.file.name.toLower(); });
    QStringList names;
    for (const FileGuess& guess : guesses) {
        names << guess.file.name;
    }
    names = withoutDesignName(names);
    for (FileGuess& guess : guesses) {
        guess.shortName = names.takeFirst();
        const QByteArray& bytes = files[guess.file.input].bytes;
        if (guess.file.content == Content::Excellon) {
            guessDrillFile(guess, bytes);
            continue;
        }
        guessGerberFile(guess, bytes, reports, netlistLayers);
        const bool hasSide = guess.meaning.depth && guess.meaning.depth != Depth::Inner;
        if ((guess.meaning.role == Role::Mask || guess.meaning.role == Role::Silk) && !hasSide) {
            guess.leaveUnused(Tr::tr("It is a solder mask or a silkscreen, but nothing gives its side."));
        }
    }
    return guesses;
}

FileGuess& chosenFile(std::span<FileGuess> guesses, const QString& wanted) {
    const QString base = baseName(wanted);
    const std::array<std::function<bool(const QString&)>, 4> tests{
        [&](const QString& name) { return name == wanted; },
        [&](const QString& name) { return name.endsWith(u'/' + wanted) || wanted.endsWith(u'/' + name); },
        [&](const QString& name) { return baseName(name) == base; },
        [&](const QString& name) { return baseName(name).compare(base, Qt::CaseInsensitive) == 0; },
    };
    for (const auto& test : tests) {
        const auto fits = [&](const FileGuess& guess) { return test(guess.file.name); };
        const auto count = std::ranges::count_if(guesses, fits);
        if (count == 1) {
            return *std::ranges::find_if(guesses, fits);
        }
        if (count > 1) {
            throw Error(Tr::tr("Several files are named \"%1\". Give the folder too.").arg(wanted));
        }
    }
    throw Error(Tr::tr("There is no Gerber or drill file named \"%1\".").arg(wanted));
}

void applyChoice(const LayerChoice& choice, FileGuess& guess) {
    const std::optional<Role> role = choice.layer ? Role::Copper : choice.role;
    if (guess.file.content == Content::Excellon && role && role != Role::Drill && role != Role::Unused) {
        throw Error(Tr::tr("%1 is a drill file, so it cannot be a layer.").arg(guess.file.name));
    }
    if (choice.layer && (choice.layer->value < 1 || choice.layer->value > maxLayers)) {
        throw Error(Tr::tr("A layer's number must be from 1 to %1.").arg(maxLayers));
    }
    Meaning& meaning = guess.meaning;
    if (role) {
        if (role != meaning.role) {
            meaning = {.role = *role};
        }
        meaning.evidence = Evidence::User;
        meaning.reason = Tr::tr("You chose this.");
        guess.file.layer = choice.layer;
    }
    if (choice.side && meaning.role != Role::Copper) {
        meaning.depth = choice.side == Side::Top ? Depth::Top : Depth::Bottom;
    }
    if (choice.negative) {
        guess.file.negative = *choice.negative;
        guess.file.polarity = PolaritySource::Chosen;
    }
}

bool isUnexplained(const FileGuess& guess) {
    return guess.meaning.evidence == Evidence::None && !guess.drawsNothing;
}

// Better a board in doubtful order than none.
void takeUnexplainedAsCopper(std::span<FileGuess> guesses, Stack& stack) {
    const auto count = std::ranges::count_if(guesses, isUnexplained);
    if (count == 0 || count > maxLayers ||
        std::ranges::any_of(guesses, [](const FileGuess& guess) { return guess.meaning.role == Role::Copper; })) {
        return;
    }
    for (FileGuess& guess : guesses) {
        if (isUnexplained(guess)) {
            guess.meaning = {.evidence = Evidence::Name,
                             .role = Role::Copper,
                             .reason = Tr::tr("Nothing says what this file is, so it is taken as copper.")};
            guess.file.doubtful = true;
        }
    }
    stack.doubts << Tr::tr("Nothing says which files are copper.");
}

// Whoever opens one Gerber file by itself wants to see it, whatever its name suggests.
void takeLoneFileAsCopper(FileGuess& guess, Stack& stack) {
    if (guess.meaning.evidence == Evidence::Name && guess.meaning.role != Role::Copper) {
        guess.meaning = {.evidence = Evidence::Name,
                         .role = Role::Copper,
                         .reason = Tr::tr("It is the only file, so it is taken as copper.")};
        guess.file.doubtful = true;
        stack.doubts << Tr::tr("Nothing says which files are copper.");
    }
}

void doubtWhatIsMissing(std::span<FileGuess> guesses, Stack& stack) {
    QStringList missing;
    for (int layer = 1; layer <= stack.layerCount; ++layer) {
        if (std::ranges::none_of(guesses,
                                 [&](const FileGuess& guess) { return guess.file.layer == LayerNumber{layer}; })) {
            missing << QString::number(layer);
        }
    }
    const bool orderedByName = std::ranges::any_of(guesses, [](const FileGuess& guess) {
        return guess.meaning.role == Role::Copper && guess.meaning.evidence == Evidence::Name;
    });
    QStringList unexplained;
    for (FileGuess& guess : guesses) {
        if (isUnexplained(guess) && (orderedByName || !missing.isEmpty())) {
            guess.file.doubtful = true;
            unexplained << baseName(guess.file.name);
        }
        if (guess.isMirrored && guess.meaning.role == Role::Copper) {
            guess.file.doubtful = true;
            stack.doubts << Tr::tr("%1 says that it is mirrored, so it may not line up with the other layers.")
                                .arg(baseName(guess.file.name));
        }
    }
    // A board may well have copper on one side only.
    if (missing.size() == stack.layerCount) {
        stack.doubts << Tr::tr("No file is a copper layer.");
    } else if (!missing.isEmpty() && (stack.layerCount > 2 || !unexplained.isEmpty())) {
        stack.doubts << Tr::tr("The board has %1 layers, and these have no file: %2.")
                            .arg(QString::number(stack.layerCount), missing.join(", "));
    }
    if (!unexplained.isEmpty()) {
        stack.doubts
            << Tr::tr("Nothing says what these files are, so they are not used: %1.").arg(unexplained.join(", "));
    }
}

StackFile finishedFile(const FileGuess& guess) {
    StackFile file = guess.file;
    file.role = guess.meaning.role;
    file.reason = guess.meaning.reason;
    if (file.role == Role::Mask || file.role == Role::Silk) {
        file.side = guess.meaning.depth == Depth::Bottom ? Side::Bottom : Side::Top;
    }
    if (file.role == Role::Copper) {
        file.layerName = guess.meaning.layerName;
        if (file.negative && file.polarity != PolaritySource::Chosen) {
            file.reason +=
                u' ' + (file.polarity == PolaritySource::Stated ? Tr::tr("It is marked as negative.")
                                                                : Tr::tr("Such a file is usually negative."));
        }
    } else if (file.polarity != PolaritySource::Chosen) {
        // A mask draws its openings, whichever polarity its exporter calls that.
        file.negative = false;
        file.polarity = PolaritySource::Unmarked;
    }
    return file;
}

} // namespace

bool isArtwork(QByteArrayView start) {
    return gerber::isGerber(start) || excellon::isExcellon(start);
}

bool belongsToArtwork(const QString& name, QByteArrayView start) {
    return isArtwork(start) || isReport(name, start);
}

Stack detectStack(std::span<const Input> files, std::span<const CopperLayer> netlistLayers,
                  std::span<const LayerChoice> choices) {
    const Reports reports = readReports(files);
    std::vector<FileGuess> guesses = guessEachFile(files, reports, netlistLayers);
    Stack stack;
    chooseDrillFiles(guesses);
    for (const LayerChoice& choice : choices) {
        applyChoice(choice, chosenFile(guesses, choice.file));
    }
    takeUnexplainedAsCopper(guesses, stack);
    if (guesses.size() == 1 && netlistLayers.empty()) {
        takeLoneFileAsCopper(guesses.front(), stack);
    }
    if (guesses.empty()) {
        return stack;
    }
    settleRivals(guesses, files, stack);
    orderCopper(guesses, std::min(std::max(static_cast<int>(netlistLayers.size()), reports.layerCount), maxLayers),
                stack);
    findDrillSpans(guesses, reports, netlistLayers, stack);
    doubtWhatIsMissing(guesses, stack);
    std::ranges::transform(guesses, std::back_inserter(stack.files), finishedFile);
    std::ranges::stable_sort(stack.files, {}, [](const StackFile& file) {
        return std::tuple(file.role == Role::Unused, file.role, file.layer, file.side);
    });
    return stack;
}

} // namespace coppertrace::fab
