#include "core/base/csv.h"
#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/model/naming.h"
#include "core/repair/records/serials.h"
#include "ui/render/reports/barcode_figure.h"
#include "ui/render/reports/fault_sheet.h"
#include "ui/render/reports/paper_picture.h"

#include <ranges>

namespace coppertrace {
namespace {

struct TicketFault {
    WorkedFault fault;
    bool isEarlier = false; // than its board's last failed test, and no longer waiting for a verdict
    SearchOptions options;
    Diagnosis diagnosis;
};

std::vector<TicketFault> faultsOnTicket(const RepairLog& log, const LoggedJob& logged,
                                        const std::vector<BoardRecord>& boards, const JobSettings& settings) {
    std::vector<TicketFault> faults;
    for (const BoardRecord& board : boards) {
        bool isSuperseded = false;
        for (const Attempt& attempt : std::views::reverse(board.attempts)) {
            for (WorkedFault& fault : workedFaults(log, logged, attempt, settings.images)) {
                const bool isEarlier = isSuperseded && std::ranges::count(board.workList, fault.key) == 0;
                SearchOptions options{.state = settings.state};
                const BoardFrame* frame = fault.image.shown != nullptr ? logged.frameOf(*fault.image.shown) : nullptr;
                if (!isEarlier && frame != nullptr && fault.placed.isPlaced()) {
                    options.confirmed =
                        confirmedPlaces(log, *frame, fault.report.kind, fault.placed.nets, attempt.board);
                }
                faults.push_back({std::move(fault), isEarlier, std::move(options)});
            }
            isSuperseded = isSuperseded || !attempt.passed;
        }
    }
    std::ranges::stable_sort(faults, {}, &TicketFault::isEarlier);
    return faults;
}

QString imageText(const ImageChoice& image) {
    if (!image.number) {
        return Tr::tr("unknown");
    }
    return image.assumed ? Tr::tr("%1 (assumed)").arg(*image.number) : QString::number(*image.number);
}

void addTicketHead(Report& report, const ReportRequest& request, const std::vector<BoardRecord>& boards,
                   const RepairLimits& limits) {
    const Job& job = *request.job;
    Report::Grid facts = factsOfJob(job);
    std::vector<int> failed;
    for (const BoardRecord& board : boards) {
        QStringList words{titleOf(board.status),
                          (board.latest().passed ? Tr::tr("passed its last test, %1") : Tr::tr("last tested %1"))
                              .arg(testTimeText(board.latest().testedAt, board.latest().timeKind)),
                          Tr::tr("%n test(s)", nullptr, std::ssize(board.attempts)),
                          Tr::tr("%n repair(s)", nullptr, board.repairs)};
        facts.addFact(job.imageCount() > 1 ? Tr::tr("Image %1").arg(imageText(board.image)) : Tr::tr("Board"),
                      words.join(" · "));
        if (board.image.number && board.status != BoardStatus::Passed) {
            failed.push_back(*board.image.number);
        }
    }
    QStringList rules;
    if (limits.maxRepairs) {
        rules << Tr::tr("At most %n repair(s) on one board.", nullptr, *limits.maxRepairs);
    }
    if (limits.innerLayerMeansScrap) {
        rules << Tr::tr("A fault on an inner layer means scrap.");
    }
    facts.addFact(Tr::tr("Limits"), rules.join(u' '));
    // A long serial takes the whole width, and the panel goes under it.
    std::vector<Report::Figure> figures;
    const QString& serial = boards.front().latest().serial;
    const QString scanned = serialKey(serial) == serialKey(request.serial) ? serial : request.serial;
    if (const std::optional<Report::Figure> half = barcodeFigure(scanned, (Report::width - Report::figureGap) / 2)) {
        figures.push_back(*half);
    } else if (const std::optional<Report::Figure> whole = barcodeFigure(scanned, Report::width)) {
        report.addFigures({*whole}, 60);
    }
    const bool hasPanel = job.imageCount() > 1 && !failed.empty();
    if (hasPanel) {
        figures.push_back(
            panelFigure(request.job, failed, Tr::tr("The panel from the top. The images that failed are black.")));
    }
    report.addFigures(figures, hasPanel ? 84 : 60, 2);
    report.add(facts);
}

void addFaultList(Report& report, const Job& job, const std::vector<TicketFault>& faults) {
    Report::Grid grid{{{Tr::tr("Fault"), 0.55},
                       {Tr::tr("Image"), 0.8},
                       {Tr::tr("Kind"), 1},
                       {Tr::tr("Where"), 3.2},
                       {Tr::tr("Tested"), 1.45},
                       {Tr::tr("Verdict"), 1.5}}};
    for (const TicketFault& entry : faults) {
        const WorkedFault& fault = entry.fault;
        QString verdict = fault.verdict ? titleOf(fault.verdict->decision.outcome) : Tr::tr("none yet");
        if (entry.isEarlier && fault.verdict && !fault.verdict->decision.note.isEmpty()) {
            verdict += u'\n' + fault.verdict->decision.note;
        }
        grid.rows.append({entry.isEarlier ? Tr::tr("earlier") : QString::number(grid.rows.size() + 1),
                          job.imageCount() > 1 ? imageText(fault.image) : QStringLiteral("1"),
                          titleOf(fault.report.kind), readableName(subjectOf(job, fault.report, fault.placed)),
                          testTimeText(fault.attempt.testedAt, fault.attempt.timeKind), verdict});
    }
    report.add(grid);
}

void writePlace(CsvWriter& csv, const Job& job, const WorkedFault& fault, const std::optional<ConfirmedPlace>& place) {
    if (!place) {
        csv.text({}).text({}).text({});
        return;
    }
    const Image& image = *job.image(fault.placed.image);
    const Point position = image.placement.apply(place->position);
    csv.number(placedLayer(job, image, place->layer).value);
    csv.number(position.x.millimetres(), 4).number(position.y.millimetres(), 4);
}

// One on each net of a short, or the two of an open's next check.
QString probeNames(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis) {
    std::vector<PointId> points;
    if (diagnosis.opens) {
        points = {diagnosis.probes[0].probe.point,
                  diagnosis.opens->nextProbe.value_or(diagnosis.probes[1].probe).point};
    } else if (diagnosis.shorts) {
        std::ranges::transform(diagnosis.shorts->probes, std::back_inserter(points), &Probe::point);
    }
    QStringList names;
    for (const PointId point : points) {
        names << nameOf(job, {fault.placed.image, point});
    }
    return names.join(u' ');
}

QByteArray ticketCsv(const Job& job, const std::vector<TicketFault>& faults) {
    CsvWriter csv;
    csv.textRow({"serial", "image",  "tested",        "kind",      "where",     "net_a",   "net_b", "reading",
                 "placed", "probes", "suspect_layer", "suspect_x", "suspect_y", "verdict", "cause", "layer",
                 "x",      "y",      "within",        "note",      "operator",  "time"});
    for (const TicketFault& entry : faults) {
        const WorkedFault& fault = entry.fault;
        const QStringList nets = netNamesOf(job, fault.placed);
        csv.text(fault.attempt.serial).text(fault.image.number ? QString::number(*fault.image.number) : QString());
        csv.text(csvTime(fault.attempt.testedAt)).text(keyOf(fault.report.kind));
        csv.text(subjectOf(job, fault.report, fault.placed)).text(nets.value(0)).text(nets.value(1));
        csv.text(readingOf(fault.report)).text(fault.placed.isPlaced() ? "yes" : "no");
        csv.text(probeNames(job, fault, entry.diagnosis));
        writePlace(csv, job, fault, entry.diagnosis.placeOf(0));
        const Verdict verdict = fault.verdict.value_or(Verdict());
        csv.text(fault.verdict ? keyOf(verdict.decision.outcome) : QString()).text(verdict.decision.cause);
        writePlace(csv, job, fault, verdict.decision.place);
        verdict.decision.place ? csv.number(verdict.decision.place->within.millimetres(), 4) : csv.text({});
        csv.text(verdict.decision.note).text(verdict.stamp.author.name).text(csvTime(verdict.stamp.time)).endRow();
    }
    return csv.bytes();
}

} // namespace

Report repairTicket(const RepairLog& log, const ReportRequest& request, const Progress& progress) {
    const Job& job = *request.job;
    const std::optional<LoggedJob> logged = findJob(log, job);
    const std::vector<Attempt> attempts = logged ? attemptsOf(log, *logged, request.serial) : std::vector<Attempt>();
    if (!logged || attempts.empty()) {
        const std::vector<SerialBoard> elsewhere = findSerial(log, request.serial);
        throw Error(elsewhere.empty() ? Tr::tr("The repair log has no serial “%1”.").arg(request.serial)
                                      : Tr::tr("The serial “%1” belongs to another job, %2.")
                                            .arg(request.serial, filesOf(log, elsewhere.front().job).name));
    }
    const JobSettings settings = settingsOf(log, *logged);
    const std::vector<BoardRecord> boards = boardRecords(log, *logged, attempts, settings.images);
    std::vector<TicketFault> faults = faultsOnTicket(log, *logged, boards, settings);

    Report report = blankReport(Tr::tr("Repair ticket %1").arg(attempts.back().serial), request);
    addTicketHead(report, request, boards, settings.limits);
    if (faults.empty()) {
        report.add(Report::Paragraph{Tr::tr("No fault is recorded for this serial."), true});
    } else if (faults.size() > 1) {
        addFaultList(report, job, faults);
    }
    for (std::size_t index = 0; index < faults.size() && !faults[index].isEarlier; ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(faults.size()));
        TicketFault& entry = faults[index];
        const WorkedFault& fault = entry.fault;
        entry.diagnosis = diagnose(job, fault, entry.options,
                                   {false, request.meterMode, request.meterResolution, settings.copperThickness});
        const QString title = Tr::tr("Fault %1 · %2 · %3")
                                  .arg(QString::number(index + 1), titleOf(fault.report.kind),
                                       readableName(subjectOf(job, fault.report, fault.placed)));
        // The first fault follows the head on the first page, even if it must run on to the second.
        report.add(Report::Heading{
            .text = job.imageCount() > 1 ? Tr::tr("%1 · image %2").arg(title, imageText(fault.image)) : title,
            .mayBreak = index == 0});
        addFaultSheet(report, request, fault, entry.diagnosis, entry.options);
    }
    report.csv = ticketCsv(job, faults);
    return report;
}

} // namespace coppertrace
