#include "core/repair/station/scan.h"

#include "core/base/tr.h"
#include "core/repair/records/held_boards.h"
#include "core/repair/records/job_settings.h"
#include "core/repair/records/serials.h"

#include <QFileInfo>

namespace coppertrace {

namespace {

ScanResult inOtherJob(const RepairLog& log, JobKey job, const QString& serial) {
    ScanResult result{ScanFinding::OtherJob, job, filesOf(log, job)};
    const QStringList& paths = result.files.paths;
    if (paths.isEmpty() || !std::ranges::all_of(paths, [](const QString& path) { return QFileInfo::exists(path); })) {
        result.message = Tr::tr("%1 belongs to the job %2, whose files were not found. Open that job, and scan again.")
                             .arg(serial, result.files.name);
        result.files.paths.clear();
    } else {
        result.message = Tr::tr("%1 belongs to the job %2.").arg(serial, result.files.name);
    }
    return result;
}

} // namespace

ScanResult scanSerial(const RepairLog& log, const LoggedJob* open, const QString& serial) {
    const std::vector<JobKey> own = open != nullptr ? open->keys() : std::vector<JobKey>();
    const auto isOpen = [&own](JobKey job) { return std::ranges::count(own, job) > 0; };
    const std::vector<SerialBoard> boards = findSerial(log, serial);
    for (const SerialBoard& board : boards) {
        if (isOpen(board.job)) {
            return {ScanFinding::ThisJob, board.job};
        }
    }
    if (!boards.empty()) {
        return inOtherJob(log, boards.front().job, serial);
    }
    const std::vector<HeldBoard> held = heldBoards(log, serial);
    if (held.empty()) {
        return {.message = Tr::tr("The repair log has no test of %1.").arg(serial)};
    }
    const IncomingTest& test = held.back().test;
    const JobKey owner = test.board.product.isNamed() ? jobOfProduct(log, test.board.product) : test.givenTo;
    if (owner && !isOpen(owner)) {
        return inOtherJob(log, owner, serial);
    }
    return {.finding = ScanFinding::HeldAside,
            .job = owner,
            .message = owner ? Tr::tr("The test of %1 is held aside until the tester's board numbers are matched to "
                                      "the panel's images.")
                                   .arg(serial)
                             : Tr::tr("The test of %1 is held aside, since “%2” is not bound to a job yet.")
                                   .arg(serial, test.board.product.title())};
}

} // namespace coppertrace
