#include "core/repair/records/placing_again.h"

#include "core/repair/records/attempts.h"
#include "core/repair/records/fault_index.h"
#include "core/repair/records/job_settings.h"
#include "core/store/board_summaries.h"
#include "core/store/named_settings.h"

#include <QSet>

namespace coppertrace {

namespace {

constexpr int resultsPlacedAtOnce = 200;

struct Placing {
    ImageTable table;
    PinMap pins;
};

void placeResultAgain(const RepairLog& log, const LoggedJob& job, const Placing& placing, const TestResult& result) {
    Database& database = log.database();
    std::vector<FaultKey> keys;
    std::ranges::transform(result.faults, std::back_inserter(keys), &ResultFault::key);
    std::vector<StoredFault> faults = storedFaults(log, keys);
    TestedBoard board{.image = result.listedImage, .testerBoard = result.testerBoard};
    std::ranges::transform(faults, std::back_inserter(board.faults), &StoredFault::report);

    const ImageChoice image = chooseImage(*job.job, board, placing.table, placing.pins);
    const BoardFrame* frame = image.shown != nullptr ? job.frameOf(*image.shown) : nullptr;
    const JobKey design = frame != nullptr ? frame->job() : job.key();
    database.run("UPDATE results SET image = ?, image_assumed = ?, job_id = ? WHERE id = ?",
                 {sqlOrNull(image.number), image.assumed, design.value, result.key.value});
    for (std::size_t index = 0; index < faults.size(); ++index) {
        const ImageChoice own = image.forFault(*job.job, index);
        const BoardFrame* ownFrame = own.shown != nullptr ? job.frameOf(*own.shown) : nullptr;
        const JobKey ownDesign = ownFrame != nullptr ? ownFrame->job() : design;
        if (ownDesign != result.faults[index].job) {
            faults[index].anchors = {}; // they are of another design's copper
        }
        const LoggedFault fault = placeStoredFault(job, faults[index], own, own.number, placing.pins);
        const FaultIndex placed = FaultIndex::of(job, fault.report, fault.placed);
        database.run(
            "UPDATE faults SET anchors = ?, job_id = ?, own_image = ? WHERE id = ?",
            {placed.anchors, ownDesign.value, sqlOrNull(image.number ? std::nullopt : own.number), fault.key.value});
        database.run("UPDATE standing_verdicts SET job_id = ? WHERE fault_id = ?", {ownDesign.value, fault.key.value});
        rewriteFaultIndex(database, fault.key, placed);
    }
}

// `condition` picks the results, as r.
void placeAgainWhere(RepairLog& log, const LoggedJob& job, const Placing& placing, const QString& condition,
                     const QVariantList& values, const std::function<void(Change&)>& save) {
    Database& database = log.database();
    QStringList designs;
    for (const JobKey design : job.keys()) {
        designs << QString::number(design.value);
    }
    const QString query = "SELECT r.id, r.serial_key FROM results r WHERE r.job_id IN (" + designs.join(", ") +
                          ") AND " + condition + " AND r.id > ? ORDER BY r.id LIMIT ?";
    TurnTaking turns(database);
    for (qint64 last = 0;; turns.letOthersWrite()) {
        Change change(log);
        QSet<qint64> ids;
        QStringList serials;
        for (const SqlRow& row : database.rows(query, values + QVariantList{last, resultsPlacedAtOnce})) {
            last = row[0].toLongLong();
            ids.insert(last);
            serials << row[1].toString();
        }
        changeSerials(database, serials, [&] {
            for (const auto& [serial, results] : resultsOf(database, serials)) {
                for (const TestResult& result : results) {
                    if (ids.contains(result.key.value)) {
                        placeResultAgain(log, job, placing, result);
                    }
                }
            }
        });
        if (ids.size() < resultsPlacedAtOnce) {
            save(change);
            change.commit();
            return;
        }
        change.commit();
    }
}

} // namespace

void applyImageTable(RepairLog& log, const LoggedJob& job, const ImageTable& table,
                     const std::function<void(Change&)>& save) {
    QString confirmed = "CASE r.tester_board WHEN -1 THEN NULL";
    for (const auto& [board, image] : table) {
        confirmed += QString(" WHEN %1 THEN %2").arg(board).arg(image);
    }
    confirmed += " ELSE -1 END";
    // Results of this panel, and those whose image was only assumed on a panel that is not known.
    placeAgainWhere(log, job, {table, pinMapOf(log, job)},
                    "r.listed_image IS NULL AND r.tester_board IS NOT NULL "
                    "AND (r.layout = ? OR (r.image_assumed = 1 AND r.layout IN ('', ?))) "
                    "AND CASE WHEN r.image_assumed = 1 THEN -1 ELSE r.image END <> " +
                        confirmed,
                    {panelLayoutKey(job), QString(unknownLayout)}, save);
}

void applyPinMap(RepairLog& log, const LoggedJob& job, const PinMap& pins, const std::function<void(Change&)>& save) {
    const JobSettings before = settingsOf(log, job);
    // A fault that an earlier map placed cannot be told from the others without reading it.
    placeAgainWhere(log, job, {before.images, pins},
                    QString("r.passed = 0 AND r.layout IN (?, ?) AND EXISTS (SELECT 1 FROM faults "
                            "WHERE result_id = r.id AND job_id <> 0 %1)")
                        .arg(before.pins.pins.empty() ? "AND placed = 0" : ""),
                    {job.job->imageCount() > 1 ? panelLayoutKey(job) : QString(), QString(unknownLayout)}, save);
}

} // namespace coppertrace
