#include "core/formats/fab/drill_files.h"

#include "core/base/tr.h"
#include "core/formats/excellon/drill_survey.h"
#include "core/formats/fab/gerber_meaning.h"
#include "core/formats/fab/layer_names.h"
#include "core/formats/gerber/gerber_reader.h"
#include "core/input/lines.h"

#include <QRegularExpression>

namespace coppertrace::fab {
namespace {

using excellon::Plating;

Plating platingInName(const QString& name) {
    static const QRegularExpression unplated(R"(\b(?:npth|np|unplated|non ?plated?)\b)");
    static const QRegularExpression plated(R"(\b(?:pth|plated)\b)");
    const QString words = wordsOf(name);
    return words.contains(unplated) ? Plating::Unplated : words.contains(plated) ? Plating::Plated : Plating::Unstated;
}

std::optional<LayerSpan> spanBetween(std::optional<int> from, std::optional<int> to, int layerCount) {
    if (!from || !to || from == to || std::min(*from, *to) < 1 || std::max(*from, *to) > layerCount) {
        return std::nullopt;
    }
    return LayerSpan{{std::min(*from, *to)}, {std::max(*from, *to)}};
}

// Allegro's "-1-4.drl", KiCad's "-front-in1.drl" and EasyEDA's "Inner1_to_Inner2".
std::optional<LayerSpan> spanInName(const QString& name, int layerCount) {
    static const QString end = R"((front|top|back|bottom|bot|(?:in|inner|l) \d+|\d+))";
    static const QRegularExpression pattern(R"(\b)" + end + " (?:to )?" + end + "(?: np| plated| laser)?$");
    const QRegularExpressionMatch match = pattern.match(wordsOf(name.left(name.lastIndexOf(u'.'))));
    const auto layerOf = [&](const QString& words) {
        const int number = words.section(u' ', -1).toInt();
        return words.startsWith(u'b') ? layerCount : number == 0 ? 1 : number + (words.startsWith(u"in") ? 1 : 0);
    };
    return match.hasMatch() ? spanBetween(layerOf(match.captured(1)), layerOf(match.captured(2)), layerCount)
                            : std::nullopt;
}

// Allegro: "FILE : name.drl for board.brd ... layers TOP and GND".
std::pair<QString, QString> endsInComments(const QStringList& comments) {
    static const QRegularExpression pattern(R"(^FILE ?:.* layers (\S+) and (\S+)$)");
    const QRegularExpressionMatch match = pattern.match(comments.filter(pattern).value(0));
    return {match.captured(1), match.captured(2)};
}

excellon::DrillFile holesOfImage(gerber::Image image) {
    excellon::DrillFile file{.damaged = image.damaged, .diagnostics = std::move(image.diagnostics)};
    for (const gerber::Object& object : image.objects) {
        const Shape& shape = object.penPath ? image.penPaths[object.penPath] : image.shapes[object.firstShape];
        const bool isPath =
            !std::holds_alternative<Rectangle>(shape.core) && !std::holds_alternative<Polygon>(shape.core);
        const Box bounds = shape.bounds();
        if (object.dark && object.kind != gerber::ObjectKind::Region) {
            file.holes.push_back({isPath ? shape : Shape::oval({bounds.centre(), bounds.width(), bounds.height(), {}}),
                                  Plating::Unstated, object.line});
        }
    }
    return file;
}

// A rout file may also cut the board out. No slot is that long, and taken as plated the cut would join every layer.
void markLongRoutsUnplated(std::vector<excellon::Hole>& holes) {
    constexpr Length longestSlot = Length::fromMicrometres(25'000);
    const auto endOf = [](const Shape& shape) {
        const Overloaded end{[](const Segment& segment) { return segment.end; }, [](const Arc& arc) { return arc.end; },
                             [&](const auto& /*other*/) { return shape.anchor(); }};
        return std::visit(end, shape.core);
    };
    for (auto first = holes.begin(); first != holes.end();) {
        double length = first->shape.pathLength().real();
        auto next = first + 1;
        for (; next != holes.end() && next->shape.anchor() == endOf((next - 1)->shape); ++next) {
            length += next->shape.pathLength().real();
        }
        for (; first != next; ++first) {
            if (length > longestSlot.real() && first->plating == Plating::Unstated) {
                first->plating = Plating::Unplated;
            }
        }
    }
}

} // namespace

void guessDrillFile(FileGuess& guess, QByteArrayView bytes) {
    static const QRegularExpression backdrill(R"(\bback ?drill|\bbd \d+ \d+\b)");
    const excellon::DrillSurvey survey = excellon::surveyDrills(viewOf(bytes).substr(0, 8192));
    guess.comments = survey.comments;
    guess.file.span = survey.span;
    guess.file.plating = survey.plating == Plating::Unstated ? platingInName(guess.shortName) : survey.plating;
    guess.meaning = {
        .evidence = Evidence::Attribute, .role = Role::Drill, .reason = Tr::tr("It is an Excellon drill file.")};
    if (wordsOf(guess.shortName).contains(backdrill)) {
        guess.leaveUnused(Tr::tr("By its name, it holds back drills, which join no layers."));
    }
}

void chooseDrillFiles(std::span<FileGuess> guesses) {
    static const QRegularExpression drawing("map|drawing|guide|legend|dwg", QRegularExpression::CaseInsensitiveOption);
    const bool hasDrills =
        std::ranges::any_of(guesses, [](const auto& guess) { return guess.meaning.role == Role::Drill; });
    for (FileGuess& guess : guesses) {
        if (guess.meaning.role == Role::Drill) {
            // Altium writes plated and unplated holes together or apart, and a folder may keep both exports.
            const QString twin =
                QString(guess.file.name).insert(std::max<qsizetype>(guess.file.name.lastIndexOf(u'.'), 0), "-Plated");
            if (std::ranges::any_of(guesses, [&](const FileGuess& other) { return other.file.name == twin; })) {
                guess.leaveUnused(Tr::tr("%1 has the same holes.").arg(baseName(twin)));
            }
        } else if (!hasDrills && guess.meaning.evidence <= Evidence::Name && guess.meaning.role == Role::Unused &&
                   platingInName(guess.shortName) != Plating::Unstated && !guess.shortName.contains(drawing)) {
            guess.meaning = {.evidence = Evidence::Name, .role = Role::Drill, .reason = Tr::tr("Its name says so.")};
            guess.file.plating = platingInName(guess.shortName);
        }
    }
}

void findDrillSpans(std::span<FileGuess> guesses, const Reports& reports, std::span<const CopperLayer> netlistLayers,
                    Stack& stack) {
    static const QRegularExpression partOfStack(R"(\.tx\d+$|blind|buried)", QRegularExpression::CaseInsensitiveOption);
    const auto layerCalled = [&](const QString& name) {
        for (const FileGuess& guess : guesses) {
            if (guess.file.layer && !name.isEmpty() &&
                (guess.meaning.layerName == name || guess.file.name.endsWith(u'.' + name, Qt::CaseInsensitive))) {
                return std::optional(guess.file.layer->value);
            }
        }
        return layerNamed(name, netlistLayers);
    };
    const auto isDrill = [](const FileGuess& guess) { return guess.meaning.role == Role::Drill; };
    // Two numbers in the name of an only file may be a date or a version.
    const bool namesTellSpans = std::ranges::count_if(guesses, [&](const FileGuess& guess) {
                                    return isDrill(guess) && guess.file.plating != Plating::Unplated;
                                }) > 1;
    for (FileGuess& guess : guesses) {
        StackFile& file = guess.file;
        if (!isDrill(guess)) {
            continue;
        }
        if (file.span) {
            file.span = spanBetween(file.span->first.value, file.span->last.value, stack.layerCount);
        }
        if (!file.span) {
            const auto [from, to] =
                reports.drillEnds.value(baseName(file.name).toLower(), endsInComments(guess.comments));
            file.span = spanBetween(layerCalled(from), layerCalled(to), stack.layerCount);
        }
        if (!file.span && namesTellSpans) {
            file.span = spanInName(guess.shortName, stack.layerCount);
        }
        if (!file.span && stack.layerCount > 2 && guess.shortName.contains(partOfStack)) {
            file.doubtful = true;
            stack.doubts << Tr::tr("%1 seems to hold blind or buried holes, but nothing says which layers they join.")
                                .arg(baseName(file.name));
        }
    }
}

excellon::DrillFile readDrillFile(std::span<const Input> files, const StackFile& file,
                                  const std::optional<excellon::NumberFormat>& format) {
    const Input& input = files[file.input];
    excellon::DrillFile drills =
        file.content == Content::Gerber
            ? holesOfImage(gerber::readImage(input.bytes, input.name))
            : excellon::readDrills(input.bytes, input.name, drillHintsFor(input, files), format);
    drills.span = file.span;
    for (excellon::Hole& hole : drills.holes) {
        hole.plating = hole.plating == Plating::Unstated ? file.plating : hole.plating;
    }
    markLongRoutsUnplated(drills.holes);
    return drills;
}

} // namespace coppertrace::fab
