#include "core/repair/records/recording.h"

#include "core/repair/records/fault_index.h"
#include "core/store/board_summaries.h"
#include "core/store/named_settings.h"

#include <QJsonObject>
#include <QSet>

namespace coppertrace {

namespace {

SerialKind serialKindOf(const IncomingTest& test) {
    if (!test.hasSerial) {
        return SerialKind::None;
    }
    // An i3070 names a panel after its first board, so a serial that equals the panel's settles nothing.
    const QString panel = serialKey(test.board.panelSerial);
    return panel.isEmpty() || panel == serialKey(test.board.serial) ? SerialKind::Unknown : SerialKind::Board;
}

// Gathers new rows, so that a server is sent a few large statements in place of many small ones.
class ResultWriter {
public:
    ResultWriter(Change& change, const RepairLog& log, const LoggedJob& job)
        : m_change(change), m_database(log.database()), m_job(job) {}

    TestResult addResult(const PlacedTest& incoming, const QString& layout) {
        const auto& [test, image, placed] = incoming;
        const BoardFrame* frame = image.shown != nullptr ? m_job.frameOf(*image.shown) : nullptr;
        TestResult result{.key = {m_change.nextId("results")},
                          .job = frame != nullptr ? frame->job() : m_job.key(),
                          .identity = test.identity(),
                          .list = test.list,
                          .testedAt = test.board.time.toMSecsSinceEpoch(),
                          .listHasPasses = test.listHasPasses,
                          .image = image.number};
        m_results.push_back(SqlRow{result.key.value,
                                   result.job.value,
                                   test.board.serial,
                                   serialKey(test.board.serial),
                                   keyOf(serialKindOf(test)),
                                   serialKey(test.board.panelSerial),
                                   result.identity,
                                   result.list,
                                   test.source,
                                   result.testedAt,
                                   keyOf(test.timeKind()),
                                   test.board.passed(),
                                   test.wholeTest,
                                   test.listHasPasses,
                                   layout,
                                   sqlOrNull(test.board.image),
                                   sqlOrNull(test.board.testerBoard),
                                   sqlOrNull(image.number),
                                   image.assumed,
                                   test.board.product.name,
                                   test.board.product.revision} +
                            m_change.stampValues());
        return result;
    }

    // A fault that joins an older result has its id after the fingerprint, since a withdrawn one may have the same.
    FaultKey addFault(const TestResult& result, const ResultFault& fault, const FaultIndex& index, bool joinsLater) {
        const FaultKey key{m_change.nextId("faults")};
        const JobKey design = fault.ownImage && index.design ? index.design : result.job;
        m_faults.push_back({key.value, result.key.value,
                            joinsLater ? fault.fingerprint + '~' + QString::number(key.value) : fault.fingerprint,
                            fault.report, index.anchors, design.value, result.testedAt, sqlOrNull(result.image),
                            index.kind, index.subject, index.placed, fault.byHand, result.key.value, index.subjectKey(),
                            sqlOrNull(fault.ownImage)});
        std::ranges::move(index.netRows(key, design, result.testedAt), std::back_inserter(m_nets));
        return key;
    }

    void write() {
        m_database.insertRows("results", m_results);
        m_database.insertRows("faults", m_faults);
        m_database.insertRows("fault_nets", m_nets);
    }

private:
    Change& m_change;
    Database& m_database;
    const LoggedJob& m_job;
    std::vector<SqlRow> m_results;
    std::vector<SqlRow> m_faults;
    std::vector<SqlRow> m_nets;
};

void addNewFaults(ResultWriter& writer, const LoggedJob& job, const PlacedTest& incoming, TestResult& result,
                  RecordedTest& recorded) {
    const QStringList fingerprints = incoming.test.fingerprints();
    QSet<QString> known;
    for (const ResultFault& fault : result.faults) {
        known.insert(fault.fingerprint);
    }
    for (std::size_t index = 0; index < incoming.placed.size(); ++index) {
        const ReportedFault& report = incoming.test.board.faults[index];
        const PlacedFault& placed = incoming.placed[index];
        ResultFault fault{.fingerprint = fingerprints[static_cast<qsizetype>(index)]};
        if (!known.contains(fault.fingerprint)) {
            fault.report = jsonText(storedForm(report));
            fault.byHand = incoming.test.source.isEmpty() && incoming.test.list == 0;
            fault.ownImage = index < incoming.image.ofFaults.size() ? incoming.image.ofFaults[index] : std::nullopt;
            recorded.newFaults.push_back(
                writer.addFault(result, fault, FaultIndex::of(job, report, placed), !recorded.isNew));
            result.faults.push_back(std::move(fault));
        }
    }
}

void appendCorrection(Change& change, FaultKey fault, const ReportedFault& report, const FaultIndex& index) {
    change.appendStamped(
        "corrections",
        {{"fault_id", fault.value}, {"report", jsonText(storedForm(report))}, {"anchors", index.anchors}});
}

} // namespace

TimeKind IncomingTest::timeKind() const {
    return timeFromFile ? TimeKind::FileTime : board.dateOnly ? TimeKind::DateOnly : TimeKind::Exact;
}

QString IncomingTest::identity() const {
    // The time as the list wrote it, so that stations in different zones agree.
    return QString("%1 %2 %3 %4")
        .arg(timeFromFile && list != 0 ? "untimed" : board.writtenTime(), board.passed() ? "pass" : "fail",
             QString::number(board.image.value_or(board.testerBoard.value_or(-1))), QString::number(repeat));
}

QStringList IncomingTest::fingerprints() const {
    QStringList all;
    std::map<QByteArray, int> seen;
    for (const ReportedFault& fault : board.faults) {
        const QByteArray content = fingerprintOf(fault);
        all << QString::fromLatin1(content.toBase64()) + QString::number(seen[content]++);
    }
    return all;
}

std::vector<RecordedTest> recordTests(Change& change, const RepairLog& log, const LoggedJob& job,
                                      std::span<const PlacedTest> tests) {
    QStringList serials;
    for (const PlacedTest& incoming : tests) {
        serials << serialKey(incoming.test.board.serial);
    }
    const std::vector<JobKey> designs = job.keys();
    const QString layout = job.job->imageCount() > 1 ? panelLayoutKey(job) : QString();
    ResultsBySerial known = resultsOf(log.database(), serials);
    ResultWriter writer(change, log, job);
    std::vector<RecordedTest> recorded;
    std::vector<ResultKey> nowWithPasses;
    QStringList changed;
    for (const PlacedTest& incoming : tests) {
        const IncomingTest& test = incoming.test;
        const QString& serial = serials[std::ssize(recorded)];
        std::vector<TestResult>& ofSerial = known[serial];
        auto result = std::ranges::find_if(ofSerial, [&, identity = test.identity()](const TestResult& each) {
            return each.identity == identity && std::ranges::count(designs, each.job) > 0 &&
                   (test.timeKind() == TimeKind::Exact || each.list == test.list);
        });
        RecordedTest& entry = recorded.emplace_back(RecordedTest{.isNew = result == ofSerial.end()});
        if (entry.isNew) {
            result = ofSerial.insert(result, writer.addResult(incoming, layout));
            entry.isBeforeOthers =
                test.hasSerial && std::ranges::any_of(ofSerial, [&](const TestResult& each) {
                    return each.testedAt > result->testedAt && each.job == result->job && each.list != test.list;
                });
        }
        addNewFaults(writer, job, incoming, *result, entry);
        const bool gainsPasses = test.listHasPasses && !std::exchange(result->listHasPasses, true);
        if (gainsPasses) {
            nowWithPasses.push_back(result->key);
        }
        if (entry.isNew || !entry.newFaults.empty() || gainsPasses) {
            changed << serial;
        }
    }
    changeSerials(log.database(), changed, [&] {
        writer.write();
        for (const ResultKey result : nowWithPasses) {
            log.database().run("UPDATE results SET list_has_passes = 1 WHERE id = ?", {result.value});
        }
    });
    return recorded;
}

FaultKey addFault(Change& change, const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                  const ReportedFault& report, const PlacedFault& placed) {
    const FaultIndex index = FaultIndex::of(job, report, placed);
    ResultWriter writer(change, log, job);
    const FaultKey fault = writer.addFault(
        {.key = attempt.lastResult, .job = attempt.job, .testedAt = attempt.testedAt.toMSecsSinceEpoch()},
        {.fingerprint = "hand",
         .report = jsonText(storedForm(report)),
         .byHand = true,
         .ownImage = attempt.testedImage},
        index, true);
    changeSerials(log.database(), {serialKey(attempt.serial)}, [&] { writer.write(); });
    // The result is a tester's, so this row tells who added to it.
    appendCorrection(change, fault, report, index);
    return fault;
}

void correctFault(RepairLog& log, const LoggedJob& job, FaultKey fault, const ReportedFault& report,
                  const PlacedFault& placed) {
    const FaultIndex index = FaultIndex::of(job, report, placed);
    Change change(log);
    appendCorrection(change, fault, report, index);
    changeSerialOf(log.database(), fault, [&] { rewriteFaultIndex(log.database(), fault, index); });
    change.commit();
}

void withdrawFault(RepairLog& log, FaultKey fault) {
    Change change(log);
    if (log.database().value("SELECT id FROM withdrawals WHERE fault_id = ?", {fault.value}).isNull()) {
        changeSerialOf(log.database(), fault, [&] { noteWithdrawn(change, log, fault); });
        change.commit();
    }
}

void noteWithdrawn(Change& change, const RepairLog& log, FaultKey fault) {
    change.appendStamped("withdrawals", {{"fault_id", fault.value}});
    log.database().run("UPDATE faults SET job_id = 0, board_id = 0 WHERE id = ?", {fault.value});
    log.database().run("DELETE FROM fault_nets WHERE fault_id = ?", {fault.value});
    log.database().run("DELETE FROM standing_verdicts WHERE fault_id = ?", {fault.value});
}

void noteWithdrawn(Change& change, const RepairLog& log, const TestResult& result) {
    change.appendStamped("withdrawals", {{"result_id", result.key.value}});
    for (const ResultFault& fault : result.faults) {
        noteWithdrawn(change, log, fault.key);
    }
}

} // namespace coppertrace
