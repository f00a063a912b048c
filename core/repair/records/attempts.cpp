#include "core/repair/records/attempts.h"

#include "core/base/tr.h"
#include "core/repair/records/job_settings.h"
#include "core/store/board_summaries.h"
#include "core/store/database.h"
#include "core/store/tallies.h"

#include <QJsonObject>

namespace coppertrace {

namespace {

// Boards whose latest test is the oldest come first.
std::vector<Attempt> attemptsOfAll(std::vector<BoardHistory> boards) {
    std::ranges::stable_sort(boards, {}, [](const BoardHistory& board) { return board.latest().testedAt; });
    std::vector<Attempt> attempts;
    for (const BoardHistory& board : boards) {
        std::ranges::move(attemptsOf(board), std::back_inserter(attempts));
    }
    return attempts;
}

} // namespace

QString testTimeText(const QDateTime& time, TimeKind kind) {
    const QString text = time.toLocalTime().toString(kind == TimeKind::DateOnly ? "yyyy-MM-dd" : "yyyy-MM-dd hh:mm");
    return kind == TimeKind::FileTime ? Tr::tr("%1 (time of the file)").arg(text) : text;
}

QString serialKey(const QString& serial) {
    return serial.trimmed().normalized(QString::NormalizationForm_KC).toCaseFolded().left(longestIndexedText);
}

std::vector<BoardHistory> historiesOf(const RepairLog& log, const LoggedJob& job, const QStringList& serials) {
    QStringList keys;
    std::ranges::transform(serials, std::back_inserter(keys), serialKey);
    const std::vector<JobKey> designs = job.keys();
    std::vector<BoardHistory> boards;
    for (auto& [key, results] : resultsOf(log.database(), keys)) {
        for (BoardHistory& board : boardHistories(std::move(results))) {
            if (std::ranges::count(designs, board.job) > 0) {
                boards.push_back(std::move(board));
            }
        }
    }
    return boards;
}

std::vector<Attempt> attemptsOf(const BoardHistory& board) {
    std::vector<Attempt> attempts;
    for (const BoardHistory::Test& test : board.tests) {
        const TestResult& first = *test.front();
        Attempt attempt{.key = {first.key.value},
                        .board = board.key,
                        .job = board.job,
                        .serial = board.first().serial,
                        .image = board.imageSource->image,
                        .imageAssumed = board.imageSource->imageAssumed,
                        .testerBoard = board.imageSource->testerBoard,
                        .testedAt = timeOfSql(first.testedAt),
                        .timeKind = first.timeKind,
                        .passed = first.passed,
                        .source = first.source,
                        .testedImage = first.image,
                        .lastResult = test.back()->key};
        for (const TestResult* result : test) {
            std::ranges::transform(result->faults, std::back_inserter(attempt.faults), &ResultFault::key);
        }
        attempts.push_back(std::move(attempt));
    }
    return attempts;
}

std::vector<Attempt> attemptsOf(const RepairLog& log, const LoggedJob& job, const QString& serial) {
    return attemptsOfAll(historiesOf(log, job, {serial}));
}

std::vector<Attempt> attemptsOnPanelOf(const RepairLog& log, const LoggedJob& job, const QString& serial) {
    const QString key = serialKey(serial);
    const QVariant named = log.database().value(
        "SELECT panel_key FROM results WHERE serial_key = ? AND panel_key <> '' ORDER BY tested_at, id LIMIT 1", {key});
    const QString panel = named.isNull() ? key : named.toString();
    QStringList serials{serial};
    for (const SqlRow& row :
         log.database().rows("SELECT DISTINCT serial FROM results WHERE panel_key = ? AND panel_key <> ''", {panel})) {
        serials << row[0].toString();
    }
    std::vector<BoardHistory> boards = historiesOf(log, job, serials);
    // A board that was only retested in this panel's fixture has its image on another panel.
    std::erase_if(boards, [&](const BoardHistory& board) {
        return serialKey(board.first().serial) != key && board.imageSource->panelKey != panel;
    });
    return attemptsOfAll(std::move(boards));
}

ImageChoice imageOf(const LoggedJob& job, const Attempt& attempt, const ImageTable& table) {
    ImageChoice choice = chooseImage(
        *job.job, {.image = attempt.imageAssumed ? std::nullopt : attempt.image, .testerBoard = attempt.testerBoard},
        table);
    const BoardFrame* frame = choice.shown != nullptr ? job.frameOf(*choice.shown) : nullptr;
    if (frame != nullptr && frame->job() != attempt.job) {
        choice.shown = nullptr;
        choice.problem = Tr::tr("Image %1 of this panel is not the board that was tested.")
                             .arg(choice.number.value_or(job.job->primaryImage().number));
    }
    return choice;
}

std::vector<LoggedFault> faultsOf(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                  const ImageChoice& image) {
    const std::vector<StoredFault> stored = storedFaults(log, attempt.faults);
    const PinMap pins = stored.empty() ? PinMap() : pinMapOf(log, job);
    std::vector<LoggedFault> faults;
    faults.reserve(stored.size());
    for (const StoredFault& fault : stored) {
        faults.push_back(placeStoredFault(job, fault, image, attempt.testedImage, pins));
    }
    return faults;
}

std::vector<StoredFault> storedFaults(const RepairLog& log, const std::vector<FaultKey>& keys) {
    constexpr std::size_t keysAtOnce = 200;
    std::vector<StoredFault> faults;
    for (std::size_t first = 0; first < keys.size(); first += keysAtOnce) {
        QVariantList values;
        for (std::size_t index = first; index < std::min(keys.size(), first + keysAtOnce); ++index) {
            values << keys[index].value;
        }
        for (const SqlRow& row : log.database().rows(
                 "SELECT f.id, COALESCE(c.report, f.report), COALESCE(c.anchors, f.anchors), f.report, f.by_hand "
                 "FROM faults f LEFT JOIN corrections c ON c.id = (SELECT MAX(id) FROM corrections "
                 "WHERE fault_id = f.id) WHERE f.id IN (" +
                     placeholders(values.size()) + ')',
                 values)) {
            faults.push_back({.key = {row[0].toLongLong()},
                              .report = faultFromStoredForm(jsonOfSql(row[1]).toObject()),
                              .anchors = jsonOfSql(row[2]).toArray(),
                              .corrected = row[1] != row[3],
                              .byHand = row[4].toBool()});
        }
    }
    std::ranges::sort(faults, {}, &StoredFault::key);
    return faults;
}

LoggedFault placeStoredFault(const LoggedJob& job, const StoredFault& fault, const ImageChoice& image,
                             std::optional<int> testedImage, const PinMap& pins) {
    LoggedFault logged{.key = fault.key, .report = fault.report, .corrected = fault.corrected, .byHand = fault.byHand};
    if (image.shown == nullptr) {
        logged.placed = unplacedFault(*job.job, fault.report, image.problem);
        return logged;
    }
    const Image* tested = testedImage ? job.job->image(*testedImage) : nullptr;
    std::vector<NameMatch> names =
        matchNames(*job.job, tested != nullptr && tested->board == image.shown->board ? *tested : *image.shown,
                   fault.report, pins);
    const BoardFrame* frame = job.frameOf(*image.shown);
    for (qsizetype index = 0; index < std::min<qsizetype>(std::ssize(names), fault.anchors.size()) && frame != nullptr;
         ++index) {
        frame->restore(fault.anchors[index].toArray(), names[static_cast<std::size_t>(index)]);
    }
    logged.placed = placeFault(*job.job, *image.shown, fault.report, std::move(names));
    return logged;
}

} // namespace coppertrace
