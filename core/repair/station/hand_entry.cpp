#include "core/repair/station/hand_entry.h"

#include "core/repair/records/recording.h"
#include "core/store/database.h"

namespace coppertrace {

WorkedFault makeHandEntry(const LoggedJob& logged, const QString& serial, const Image& image, FaultKind kind,
                          const std::vector<PickedEnd>& ends) {
    const Job& job = *logged.job;
    ReportedFault report{.kind = kind};
    std::vector<NameMatch> names;
    for (const PickedEnd& end : ends) {
        if (end.point) {
            names.push_back(
                {.name = uniqueNameOf(job, image, end.point), .role = NameRole::Point, .points = {end.point}});
            report.ends.push_back({.point = names.back().name});
        } else {
            names.push_back({.name = job.boardOf(image).nets[end.net].name, .nets = {end.net}});
            report.ends.push_back({.net = names.back().name});
        }
    }
    const PlacedFault placed = placeFault(job, image, report, std::move(names));
    if (!placed.isPlaced()) {
        throw Error(placed.problems.join(' '));
    }
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const QString named = serial.trimmed().isEmpty() ? now.toLocalTime().toString("yyyyMMdd-hhmmss") : serial.trimmed();
    const BoardFrame* frame = logged.frameOf(image);
    return {{.report = report, .placed = placed, .byHand = true},
            {.job = frame != nullptr ? frame->job() : logged.key(),
             .serial = named,
             .image = image.number,
             .testedAt = now},
            {.number = image.number, .shown = &image}};
}

FaultKey saveHandEntry(RepairLog& log, const LoggedJob& job, const BoardFrame& frame, const WorkedFault& fault,
                       const Decision& decision) {
    Change change(log);
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const std::vector<BoardRecord> boards =
        boardRecords(log, job, attemptsOf(log, job, fault.attempt.serial), settingsOf(log, job).images);
    const auto board =
        std::ranges::find(boards, fault.image.shown, [](const BoardRecord& each) { return each.image.shown; });
    FaultKey saved;
    if (board != boards.end() && !board->latest().passed) {
        saved = addFault(change, log, job, board->latest(), fault.report, fault.placed);
    } else {
        // After the pass, even where the tester's clock is ahead of this one.
        const bool isKnown = board != boards.end();
        const IncomingTest test{{.serial = fault.attempt.serial,
                                 .image = isKnown ? board->latest().image : fault.image.number,
                                 .time = isKnown ? std::max(now, board->latest().testedAt.addMSecs(1)) : now,
                                 .faults = {fault.report}}};
        const PlacedTest placed{test, {.number = test.board.image, .shown = fault.image.shown}, {fault.placed}};
        saved = recordTests(change, log, job, {&placed, 1}).front().newFaults.at(0);
    }
    for (const LoggedAnswer& answer : fault.answers) {
        recordAnswer(change, frame, saved, answer.point, answer.reaches);
    }
    for (const LoggedStep& step : fault.steps) {
        recordStep(change, frame, saved, step);
    }
    recordVerdict(change, log, frame, saved, decision, {});
    change.commit();
    return saved;
}

} // namespace coppertrace
