#include "core/repair/station/board_status.h"

#include "core/base/tr.h"

#include <set>

namespace coppertrace {

std::vector<BoardRecord> boardRecords(const RepairLog& log, const LoggedJob& job, const std::vector<Attempt>& attempts,
                                      const ImageTable& table) {
    QStringList serials;
    std::set<BoardKey> keys;
    for (const Attempt& attempt : attempts) {
        serials << attempt.serial;
        keys.insert(attempt.board);
    }
    std::vector<BoardRecord> boards;
    for (const BoardHistory& history : historiesOf(log, job, serials)) {
        if (keys.contains(history.key)) {
            BoardRecord& board = boards.emplace_back(
                BoardRecord{attemptsOf(history), {}, history.status, history.repairs, history.workList});
            board.image = imageOf(job, board.latest(), table);
        }
    }
    std::ranges::stable_sort(boards, {}, [](const BoardRecord& board) { return board.image.number; });
    return boards;
}

std::vector<WorkedFault> workedFaults(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                      const ImageTable& table) {
    const ImageChoice image = imageOf(job, attempt, table);
    const Image* design = job.firstImageOf(attempt.job);
    const BoardFrame& frame = *job.frameOf(design != nullptr ? *design : job.job->primaryImage());
    std::vector<WorkedFault> faults;
    for (LoggedFault& logged : faultsOf(log, job, attempt, image)) {
        WorkedFault fault{std::move(logged), attempt, image};
        const BoardFrame* own = image.shown != nullptr ? job.frameOf(*image.shown) : nullptr;
        fault.history = verdictsOf(log, own != nullptr ? *own : frame, fault.key);
        fault.answers = answersOf(log, own != nullptr ? *own : frame, fault.key);
        fault.steps = stepsOf(log, own != nullptr ? *own : frame, fault.key);
        for (const Verdict& verdict : fault.history) {
            if (!verdict.undone) {
                fault.verdict = verdict;
            }
        }
        faults.push_back(std::move(fault));
    }
    return faults;
}

std::vector<WorkedFault> workListOf(const RepairLog& log, const LoggedJob& job, const BoardRecord& board,
                                    const ImageTable& table) {
    const std::set<FaultKey> listed(board.workList.begin(), board.workList.end());
    std::vector<WorkedFault> faults;
    for (auto each = board.attempts.rbegin(); each != board.attempts.rend() && !each->passed; ++each) {
        Attempt attempt = *each;
        std::erase_if(attempt.faults, [&listed](FaultKey fault) { return !listed.contains(fault); });
        std::ranges::move(workedFaults(log, job, attempt, table), std::back_inserter(faults));
    }
    return faults;
}

QStringList limitWarnings(const RepairLimits& limits, const BoardRecord& board, const WorkedFault& fault,
                          const Decision& decision, int layerCount) {
    QStringList warnings;
    if (decision.outcome != Outcome::Repaired) {
        return warnings;
    }
    const auto stands = [&fault](Outcome outcome) {
        return fault.verdict && fault.verdict->decision.outcome == outcome;
    };
    if (board.status == BoardStatus::Scrapped && !stands(Outcome::Scrap)) {
        warnings << Tr::tr("This board has been scrapped.");
    }
    const int others = board.repairs - (stands(Outcome::Repaired) ? 1 : 0);
    if (limits.maxRepairs && others >= *limits.maxRepairs) {
        warnings << Tr::tr("This would be repair %1 on this board, and the job allows %2.")
                        .arg(others + 1)
                        .arg(*limits.maxRepairs);
    }
    if (limits.innerLayerMeansScrap && decision.place && decision.place->layer.value > 1 &&
        decision.place->layer.value < layerCount) {
        warnings << Tr::tr("The fault is on an inner layer, which means scrap for this job.");
    }
    return warnings;
}

QString titleOf(BoardStatus status) {
    switch (status) {
    case BoardStatus::Passed:
        return Tr::tr("Passed");
    case BoardStatus::Failed:
        return Tr::tr("Failed");
    case BoardStatus::Repaired:
        return Tr::tr("Repaired", "a board");
    case BoardStatus::AwaitingRetest:
        return Tr::tr("Waiting for retest");
    case BoardStatus::Scrapped:
        break;
    }
    return Tr::tr("Scrapped");
}

} // namespace coppertrace
