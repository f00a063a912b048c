#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/cli/stats_command.h"
#include "core/base/tr.h"
#include "core/repair/faults/pin_list_fitting.h"
#include "core/repair/intake/list_import.h"
#include "core/testers/delimited/mapping_profiles.h"
#include "core/testers/importers.h"
#include "core/testers/packed_logs.h"

namespace coppertrace::cli {
namespace {

struct ListedBoard {
    TestedBoard board;
    ImageChoice image;
    std::vector<PlacedFault> placed;
};

// What ties the tester's numbers to the job.
struct Fixture {
    ImageTable images;
    PinMap pins;
};

void showDiagnostics(const Invocation& call, const QString& name, const std::vector<Diagnostic>& diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        const QString line = diagnostic.source.line > 0 ? ':' + QString::number(diagnostic.source.line) : QString();
        call.showMessage(QString("%1%2: %3: %4").arg(name, line, titleOf(diagnostic.severity), diagnostic.message));
    }
}

PinMap pinMapIn(const Invocation& call, const Job& job) {
    if (!call.has("pin-map")) {
        return {};
    }
    const FittedPinMap fitted = fitPinList(job, readPinList(loadFaultFile(call.value("pin-map"))));
    showDiagnostics(call, fitted.map.name, fitted.diagnostics);
    call.showMessage(fitted.summary);
    return fitted.map;
}

FaultList readListOf(const Invocation& call, const Job& job) {
    ListOptions options{.encoding = call.value("list-encoding")};
    if (call.has("profile")) {
        options.mapping = ProfileFolder().load(call.value("profile")).mapping;
    } else {
        options.profiles = ProfileFolder().all();
    }
    if (call.choice("date-order", {"dmy", "mdy", "ymd"})) {
        options.dateOrder = dateOrderOfKey(call.value("date-order"));
    }
    const FaultFile file = loadFaultFile(call.value("from"));
    // A list in Unicode says so itself, whatever the netlist is in.
    if (options.encoding.isEmpty() && call.has("encoding") && !unpackedFile(file).bytes.isValidUtf8()) {
        options.encoding = call.value("encoding");
    }
    FaultList list = readFaultList(file, options);
    for (TestedBoard& board : list.boards) {
        if (call.has("image") && !board.image && !board.testerBoard) {
            board.image = call.image(job).number;
        }
    }
    showDiagnostics(call, list.name, list.diagnostics);
    return list;
}

ImageTable imageTableOf(const Invocation& call, const Job& job) {
    ImageTable table;
    for (const QString& entry : call.value("boards").split(',', Qt::SkipEmptyParts)) {
        bool hasBoard = false;
        bool hasImage = false;
        table[entry.section('=', 0, 0).toInt(&hasBoard)] = entry.section('=', 1).toInt(&hasImage);
        if (!hasBoard || !hasImage) {
            throw Error(Tr::tr("--boards takes pairs such as 1=4,2=5, not \"%1\".").arg(entry));
        }
    }
    checkImageTable(job, table);
    return table;
}

std::optional<ListReading> readingIn(const Invocation& call) {
    const std::optional<qsizetype> choice = call.choice("repeated", {"retest", "edited"});
    return choice ? std::optional(*choice == 0 ? ListReading::Retest : ListReading::Edited) : std::nullopt;
}

// Keeps what was given with the job, and returns all that the log has for this panel.
Fixture keepFixture(RepairLog& log, const LoggedJob& job, const Fixture& given) {
    const JobSettings before = settingsOf(log, job);
    if (!given.images.empty() && given.images != before.images) {
        confirmImageTable(log, job, given.images);
    }
    if (!given.pins.pins.empty() && given.pins != before.pins) {
        setPinMap(log, job, given.pins);
    }
    const JobSettings after = settingsOf(log, job);
    return {after.images, after.pins};
}

// Returns the counts, and leaves in `fixture` the one that the log has for this panel.
QJsonObject recordList(const Invocation& call, const Job& job, const FaultList& list, Fixture& fixture) {
    RepairLog log{LogLocation(call.value("store"))};
    showWarningsOf(call, log);
    const LoggedJob logged = recogniseJob(log, job);
    rememberFiles(log, logged, call.openOptions());
    fixture = keepFixture(log, logged, fixture);
    const bool suggestedAssembled = settingsOf(log, logged).suggestsAssembled;

    const ImportedList imported = importIntoJob(log, logged, list,
                                                {call.has("bind") ? ProductBinding::Always : ProductBinding::IfItFits,
                                                 {.assumeImages = true, .reading = readingIn(call)}});
    const ImportResult& result = imported.result;
    for (const Product& product : imported.boundProducts) {
        call.showMessage(Tr::tr("The product “%1” is now bound to this job.").arg(product.title()));
    }
    // The list's own came first, and have been shown.
    const auto shown = static_cast<std::ptrdiff_t>(std::min(list.diagnostics.size(), result.diagnostics.size()));
    showDiagnostics(call, list.name, {result.diagnostics.begin() + shown, result.diagnostics.end()});
    if (result.question) {
        const QString advice = result.question->assumed == ListReading::Retest
                                   ? Tr::tr("It was taken as a retest. If it is the same list edited, import it again "
                                            "with --repeated edited.")
                                   : Tr::tr("It was taken as the same list edited. If the boards were tested again, "
                                            "import it again with --repeated retest.");
        showDiagnostics(call, list.name, {{Severity::Warning, {}, result.question->message + ' ' + advice}});
    }
    if (!suggestedAssembled && settingsOf(log, logged).suggestsAssembled) {
        call.showMessage(Tr::tr("These are tests of assembled boards, but the job is set to bare boards. Change that "
                                "in the window's Job Settings."));
    }
    call.showMessage(result.summary());
    qint64 held = 0;
    for (const HeldGroup& group : heldAside(log, logged)) {
        if (std::ranges::count(productsIn(list), group.product) > 0) {
            held += std::ssize(group.boards);
            call.showMessage(Tr::tr("%1 If it is this job, add --bind.").arg(group.message));
        }
    }
    return {{"tests", result.newTests}, {"faults", result.newFaults}, {"held", held}};
}

QStringList partNames(const Job& job, const PlacedFault& placed) {
    QStringList refs;
    for (const PartId part : placed.parts) {
        refs << job.boardOf(*job.image(placed.image)).parts[part].ref;
    }
    return refs;
}

// As the tester's clock showed it, without fractions of a second.
QString timeText(const TestedBoard& board) {
    return board.clockReading.isEmpty() ? board.time.toString(Qt::ISODate) : board.clockReading.section('.', 0, 0);
}

QJsonObject testJson(const Job& job, const ListedBoard& listed) {
    return {{"serial", listed.board.serial},
            {"image", listed.image.number.value_or(job.primaryImage().number)},
            {"image_assumed", listed.image.assumed || !listed.image.number},
            {"time", listed.board.time.isValid() ? timeText(listed.board) : QJsonValue()}};
}

QJsonObject faultJson(const Job& job, const ListedBoard& listed, std::size_t index) {
    const ReportedFault& fault = listed.board.faults[index];
    const PlacedFault& placed = listed.placed[index];
    QJsonArray points;
    for (const PointId point : placed.points) {
        points.append(pointJson(job, *job.image(placed.image), point));
    }
    QStringList nearMatches;
    for (const NameMatch& match : placed.names) {
        nearMatches << match.nearMatches;
    }
    QJsonObject object = testJson(job, listed);
    object["kind"] = keyOf(fault.kind);
    object["nets"] = QJsonArray::fromStringList(netNamesOf(job, placed));
    object["points"] = points;
    object["parts"] = QJsonArray::fromStringList(partNames(job, placed));
    object["value"] = fault.value ? *fault.value : QJsonValue();
    object["unit"] = (fault.value || fault.low || fault.high) && !fault.unit.isEmpty() ? fault.unit : QJsonValue();
    object["low"] = fault.low ? *fault.low : QJsonValue();
    object["high"] = fault.high ? *fault.high : QJsonValue();
    object["detail"] = fault.detail;
    object["placed"] = placed.isPlaced();
    object["needs_pin_map"] = placed.needsPinMap;
    object["problems"] = QJsonArray::fromStringList(placed.problems);
    object["near_matches"] = QJsonArray::fromStringList(nearMatches);
    object["notes"] = QJsonArray::fromStringList(placed.notes);
    return object;
}

void printFaultJson(const Invocation& call, const Job& job, const std::vector<ListedBoard>& boards,
                    const QJsonValue& recorded) {
    // In the list's own order, even where it mixes the rows of several boards.
    std::multimap<int, QJsonObject> byLine;
    QJsonArray passes;
    for (const ListedBoard& listed : boards) {
        for (std::size_t index = 0; index < listed.placed.size(); ++index) {
            byLine.emplace(listed.board.faults[index].line, faultJson(job, listed, index));
        }
        if (listed.board.passed()) {
            passes.append(testJson(job, listed));
        }
    }
    QJsonArray faults;
    for (const auto& [line, fault] : byLine) {
        faults.append(fault);
    }
    call.print({{"faults", faults}, {"passes", passes}, {"recorded", recorded}});
}

void printFaultTable(const Invocation& call, const Job& job, const std::vector<ListedBoard>& boards) {
    QList<QStringList> rows{
        {Tr::tr("serial"), Tr::tr("image"), Tr::tr("kind"), Tr::tr("where"), Tr::tr("value"), Tr::tr("remark")}};
    qsizetype unplaced = 0;
    for (const ListedBoard& listed : boards) {
        for (std::size_t index = 0; index < listed.placed.size(); ++index) {
            const ReportedFault& fault = listed.board.faults[index];
            const PlacedFault& placed = listed.placed[index];
            unplaced += placed.isPlaced() ? 0 : 1;
            rows.append(
                {listed.board.serial, listed.image.number ? QString::number(*listed.image.number) : "?",
                 titleOf(fault.kind), subjectOf(job, fault, placed), readingOf(fault),
                 placed.isPlaced() ? placed.notes.join(' ') : Tr::tr("Not placed. %1").arg(placed.problems.join(' '))});
        }
    }
    if (rows.size() > 1) {
        call.printTable(rows);
        call.printLine();
    }
    const auto passes = std::ranges::count_if(boards, [](const ListedBoard& listed) { return listed.board.passed(); });
    call.printLine(Tr::tr("Tests: %1. Passed: %2. Faults: %3. Not placed: %4.")
                       .arg(boards.size())
                       .arg(passes)
                       .arg(rows.size() - 1)
                       .arg(unplaced));
}

ExitStatus runFaults(const Invocation& call) {
    // A pin map may be given to a log on its own.
    const bool hasList = call.has("from") || !call.has("pin-map") || !call.has("store");
    if (hasList) {
        std::ignore = call.requiredValue("from");
    }
    std::ignore = readingIn(call);
    const Job job = call.openJob();
    const FaultList list = hasList ? readListOf(call, job) : FaultList();
    Fixture fixture{imageTableOf(call, job), pinMapIn(call, job)};
    const QJsonValue recorded = call.has("store") ? recordList(call, job, list, fixture) : QJsonValue();

    std::vector<ListedBoard> boards;
    for (const TestedBoard& tested : list.boards) {
        for (const TestedBoard& board : splitByImage(job, tested, fixture.pins)) {
            const ImageChoice image = chooseImage(job, board, fixture.images, fixture.pins);
            boards.push_back({board, image, placeFaults(job, board, image, fixture.pins)});
        }
    }
    const auto needsPinMap = [](const ListedBoard& each) {
        return std::ranges::any_of(each.placed, &PlacedFault::needsPinMap);
    };
    if (fixture.pins.pins.empty() && std::ranges::any_of(boards, needsPinMap)) {
        call.showMessage(Tr::tr("Some faults name only fixture pins. Give --pin-map FILE to place them."));
    }
    if (job.imageCount() > 1 &&
        std::ranges::any_of(boards, [](const ListedBoard& each) { return each.image.assumed; })) {
        call.showMessage(
            Tr::tr("The tester's board numbers were taken as image numbers. If they differ, give --boards."));
    }
    if (call.wantsJson()) {
        printFaultJson(call, job, boards, recorded);
    } else {
        printFaultTable(call, job, boards);
    }
    return ExitStatus::Done;
}

} // namespace

Command faultsCommand() {
    return {"faults",
            Tr::tr("Place a tester's faults on the board, and record them in a repair log."),
            {{"from", Tr::tr("The fault list, or the log of one of these testers: %1.").arg(testerNames()), "LOG"},
             {"store", Tr::tr("The repair log to record them in. Without it, nothing is recorded."), "DB"},
             {"profile", Tr::tr("A saved column mapping, by name or file."), "NAME"},
             {"date-order", Tr::tr("How to read dates such as 01/02/2026: dmy, mdy or ymd."), "ORDER"},
             {"list-encoding", Tr::tr("The list's encoding, in place of the one detected."), "NAME"},
             {"boards", Tr::tr("The tester's board numbers and their images, such as 1=4,2=5."), "TABLE"},
             {"pin-map",
              Tr::tr("What the fixture's pins touch: a list of pins with nets, points or places, or a GATS .ADR file. "
                     "With --store it is kept with the job."),
              "FILE"},
             {"repeated", Tr::tr("What a list is that repeats an earlier one's tests: retest or edited."), "KIND"},
             {"bind", Tr::tr("Bind the products that the list names to this job.")}},
            runFaults};
}

} // namespace coppertrace::cli
