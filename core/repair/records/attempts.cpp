#include "core/repair/records/attempts.h"

#include "core/base/tr.h"
#include "core/store/database.h"

#include <QJsonObject>
#include <QUuid>

namespace coppertrace {

namespace {

constexpr int noSlot = -1;

const BoardFrame* frameOfFault(const LoggedJob& job, const PlacedFault& placed) {
    return job.frameOf(*job.job->image(placed.image));
}

QString anchorsOf(const LoggedJob& job, const PlacedFault& placed) {
    QJsonArray anchors;
    if (const BoardFrame* frame = frameOfFault(job, placed)) {
        for (const NameMatch& match : placed.names) {
            anchors.append(frame->anchorOf(match));
        }
    }
    return jsonText(anchors);
}

// From each net's key to its name. A name that matches nothing is counted under its own spelling.
std::map<QString, QString> keyedNets(const LoggedJob& job, const PlacedFault& placed) {
    const Board& board = job.job->boardOf(*job.job->image(placed.image));
    const BoardFrame* frame = frameOfFault(job, placed);
    std::map<QString, QString> nets;
    for (const QString& name : netNamesOf(*job.job, placed)) {
        nets['?' + name.toCaseFolded()] = name;
    }
    for (const NetId net : frame != nullptr ? placed.nets : std::vector<NetId>()) {
        nets.erase('?' + board.nets[net].name.toCaseFolded());
        nets[frame->netKey(net)] = board.nets[net].name;
    }
    return nets;
}

// Equal for the faults of one job that concern the same nets or part.
QString subjectKey(const std::map<QString, QString>& nets, const ReportedFault& report, const PlacedFault& placed) {
    QStringList keys;
    for (const auto& [key, name] : nets) {
        keys << key;
    }
    for (const NameMatch& match : placed.names) {
        if (nets.empty() || !match.parts.empty()) {
            keys << '*' + match.name.toCaseFolded();
        }
    }
    return keys.isEmpty() ? report.detail : keys.join('\t');
}

void insertNets(Change& change, qint64 fault, const std::map<QString, QString>& nets, const QVariant& job,
                const QVariant& testedAt) {
    for (const auto& [key, name] : nets) {
        change.insert("fault_nets",
                      {{"fault_id", fault}, {"net_key", key}, {"net", name}, {"job_id", job}, {"tested_at", testedAt}});
    }
}

FaultKey insertFault(Change& change, const LoggedJob& job, const Attempt& attempt, const QString& fingerprint,
                     const ReportedFault& report, const PlacedFault& placed) {
    const std::map<QString, QString> nets = keyedNets(job, placed);
    const qint64 id = change.append("faults", {{"attempt_id", attempt.key.value},
                                               {"fingerprint", fingerprint},
                                               {"report", jsonText(storedForm(report))},
                                               {"anchors", anchorsOf(job, placed)},
                                               {"job_id", attempt.job.value},
                                               {"tested_at", sqlTime(attempt.testedAt)},
                                               {"image", sqlOrNull(attempt.image)},
                                               {"kind", keyOf(report.kind)},
                                               {"subject", subjectKey(nets, report, placed)},
                                               {"placed", placed.isPlaced() ? 1 : 0}});
    insertNets(change, id, nets, attempt.job.value, sqlTime(attempt.testedAt));
    return {id};
}

QString testKeyOf(const IncomingTest& test) {
    const TestedBoard& board = test.board;
    // The time as the list wrote it, so that stations in different zones agree.
    return QString("%1 %2 %3 %4")
        .arg(board.time.toString(Qt::ISODateWithMs), board.passed() ? "pass" : "fail",
             QString::number(board.image.value_or(board.testerBoard.value_or(noSlot))), QString::number(test.repeat));
}

// One serial may cover a whole panel, so a board is a serial and a slot. But a board that is tested again on its
// own, or in another nest of the fixture, is still the same board.
BoardKey boardFor(Change& change, const RepairLog& log, const Attempt& attempt, bool mayHaveMoved) {
    const int slot = attempt.image.value_or(noSlot);
    const std::vector<SqlRow> known =
        log.database().rows("SELECT id, slot, (SELECT MAX(tested_at) FROM attempts WHERE board_id = boards.id) "
                            "FROM boards WHERE serial_key = ? AND job_id = ?",
                            {serialKey(attempt.serial), attempt.job.value});
    for (const SqlRow& row : known) {
        if (row[1].toInt() == slot || (mayHaveMoved && known.size() == 1 && timeOfSql(row[2]) < attempt.testedAt)) {
            return {row[0].toLongLong()};
        }
    }
    return {change.append("boards", {{"job_id", attempt.job.value},
                                     {"serial", attempt.serial},
                                     {"serial_key", serialKey(attempt.serial)},
                                     {"slot", slot}})};
}

std::vector<Attempt> attemptsWhere(const RepairLog& log, const LoggedJob& job, const QString& condition,
                                   const QVariantList& values) {
    const std::vector<JobKey> keys = job.keys();
    std::vector<Attempt> attempts;
    for (const SqlRow& row : log.database().rows(
             "SELECT a.id, a.board_id, a.job_id, b.serial, a.image, a.image_assumed, a.tester_board, a.tested_at, "
             "a.time_from_file, a.passed, a.source FROM boards b JOIN attempts a ON a.board_id = b.id WHERE " +
                 condition +
                 " AND (a.passed = 1 OR EXISTS (SELECT 1 FROM faults f WHERE f.attempt_id = a.id AND NOT EXISTS "
                 "(SELECT 1 FROM withdrawals WHERE fault_id = f.id))) ORDER BY a.tested_at, a.id",
             values)) {
        if (std::ranges::count(keys, JobKey{row[2].toLongLong()}) > 0) {
            attempts.push_back({.key = {row[0].toLongLong()},
                                .board = {row[1].toLongLong()},
                                .job = {row[2].toLongLong()},
                                .serial = row[3].toString(),
                                .image = intOfSql(row[4]),
                                .imageAssumed = row[5].toBool(),
                                .testerBoard = intOfSql(row[6]),
                                .testedAt = timeOfSql(row[7]),
                                .timeKind = row[8].toBool() ? TimeKind::FileTime : TimeKind::Exact,
                                .passed = row[9].toBool(),
                                .source = row[10].toString()});
        }
    }
    return attempts;
}

// Of two tests at one moment, the failure is taken to be the earlier.
void sumUpBoard(Database& database, BoardKey board) {
    database.run("INSERT INTO board_results SELECT board_id, MIN(job_id), MIN(tested_at), "
                 "MIN(tested_at * 2 + passed) & 1, MAX(tested_at * 2 + passed) & 1, MIN(image) "
                 "FROM attempts WHERE board_id = ? GROUP BY board_id ON CONFLICT (board_id) DO UPDATE SET "
                 "first_tested_at = excluded.first_tested_at, passed_first = excluded.passed_first, "
                 "passed_last = excluded.passed_last, image = excluded.image",
                 {board.value});
}

} // namespace

QString serialKey(const QString& serial) {
    return serial.trimmed().normalized(QString::NormalizationForm_KC).toCaseFolded();
}

RecordedTest recordTest(Change& change, const RepairLog& log, const LoggedJob& job, const IncomingTest& test,
                        const ImageChoice& image, const std::vector<PlacedFault>& placed) {
    const TestedBoard& board = test.board;
    const BoardFrame* frame = image.shown != nullptr ? job.frameOf(*image.shown) : nullptr;
    Attempt attempt{.job = frame != nullptr ? frame->job() : job.key(),
                    .serial = board.serial,
                    .image = image.number,
                    .testedAt = board.time};
    const QString testKey = testKeyOf(test);
    attempt.key = {log.database()
                       .value("SELECT a.id FROM boards b JOIN attempts a ON a.board_id = b.id "
                              "WHERE b.serial_key = ? AND b.job_id = ? AND a.test_key = ?",
                              {serialKey(board.serial), attempt.job.value, testKey})
                       .toLongLong()};
    RecordedTest recorded{.isNew = !attempt.key};
    if (recorded.isNew) {
        const bool serialIsItsOwn = !board.panelSerial.isEmpty() && board.panelSerial != board.serial;
        const bool testedAlone = !image.number || (job.job->imageCount() <= 1 && image.number == 1);
        const BoardKey physical = boardFor(change, log, attempt, serialIsItsOwn || testedAlone);
        attempt.key = {change.appendStamped("attempts", {{"board_id", physical.value},
                                                         {"job_id", attempt.job.value},
                                                         {"test_key", testKey},
                                                         {"tested_at", sqlTime(board.time)},
                                                         {"time_from_file", test.timeFromFile ? 1 : 0},
                                                         {"passed", board.passed() ? 1 : 0},
                                                         {"image", sqlOrNull(image.number)},
                                                         {"image_assumed", image.assumed ? 1 : 0},
                                                         {"tester_board", sqlOrNull(board.testerBoard)},
                                                         {"panel_key", serialKey(board.panelSerial)},
                                                         {"product", board.product.name},
                                                         {"product_revision", board.product.revision},
                                                         {"source", test.source}})};
        sumUpBoard(log.database(), physical);
    }
    recorded.attempt = attempt.key;

    std::map<QByteArray, int> seen;
    for (std::size_t index = 0; index < placed.size(); ++index) {
        const QByteArray content = fingerprintOf(board.faults[index]);
        const QString fingerprint = content.toBase64() + QString::number(seen[content]++);
        if (recorded.isNew || log.database()
                                  .value("SELECT id FROM faults WHERE attempt_id = ? AND fingerprint = ?",
                                         {attempt.key.value, fingerprint})
                                  .isNull()) {
            insertFault(change, job, attempt, fingerprint, board.faults[index], placed[index]);
            ++recorded.newFaults;
        }
    }
    return recorded;
}

FaultKey addFault(Change& change, const LoggedJob& job, const Attempt& attempt, const ReportedFault& report,
                  const PlacedFault& placed) {
    const FaultKey fault =
        insertFault(change, job, attempt, QUuid::createUuid().toString(QUuid::Id128), report, placed);
    // The attempt is a tester's, so this row tells who added to it.
    change.appendStamped(
        "corrections",
        {{"fault_id", fault.value}, {"report", jsonText(storedForm(report))}, {"anchors", anchorsOf(job, placed)}});
    return fault;
}

void correctFault(RepairLog& log, const LoggedJob& job, FaultKey fault, const ReportedFault& report,
                  const PlacedFault& placed) {
    Change change(log);
    Database& database = log.database();
    change.appendStamped(
        "corrections",
        {{"fault_id", fault.value}, {"report", jsonText(storedForm(report))}, {"anchors", anchorsOf(job, placed)}});
    const std::map<QString, QString> nets = keyedNets(job, placed);
    const SqlRow row = database.rows("SELECT job_id, tested_at FROM faults WHERE id = ?", {fault.value}).at(0);
    database.run("UPDATE faults SET kind = ?, subject = ?, placed = ? WHERE id = ?",
                 {keyOf(report.kind), subjectKey(nets, report, placed), placed.isPlaced() ? 1 : 0, fault.value});
    database.run("DELETE FROM fault_nets WHERE fault_id = ?", {fault.value});
    insertNets(change, fault.value, nets, row[0], row[1]);
    change.commit();
}

void withdrawFault(RepairLog& log, FaultKey fault) {
    Change change(log);
    change.appendStamped("withdrawals", {{"fault_id", fault.value}});
    change.commit();
}

QString testTimeText(const QDateTime& time, TimeKind kind) {
    const QString text = time.toLocalTime().toString(kind == TimeKind::DateOnly ? "yyyy-MM-dd" : "yyyy-MM-dd hh:mm");
    return kind == TimeKind::FileTime ? Tr::tr("%1 (time of the file)").arg(text) : text;
}

std::vector<Attempt> attemptsOf(const RepairLog& log, const LoggedJob& job, const QString& serial) {
    return attemptsWhere(log, job, "b.serial_key = ?", {serialKey(serial)});
}

std::vector<Attempt> attemptsOnPanelOf(const RepairLog& log, const LoggedJob& job, const QString& serial) {
    const QString key = serialKey(serial);
    const QVariant panel =
        log.database().value("SELECT a.panel_key FROM boards b JOIN attempts a ON a.board_id = b.id "
                             "WHERE b.serial_key = ? AND a.panel_key <> '' ORDER BY a.tested_at DESC LIMIT 1",
                             {key});
    return attemptsWhere(log, job,
                         "b.id IN (SELECT id FROM boards WHERE serial_key = ? "
                         "UNION SELECT board_id FROM attempts WHERE panel_key = ? AND panel_key <> '')",
                         {key, panel.isNull() ? key : panel.toString()});
}

ImageChoice imageOf(const LoggedJob& job, const Attempt& attempt, const ImageTable& table) {
    ImageChoice choice = chooseImage(
        *job.job, {.image = attempt.imageAssumed ? std::nullopt : attempt.image, .testerBoard = attempt.testerBoard},
        table);
    const BoardFrame* frame = choice.shown != nullptr ? job.frameOf(*choice.shown) : nullptr;
    if (frame != nullptr && frame->job() != attempt.job) {
        choice.shown = nullptr;
        choice.problem = Tr::tr("Image %1 of this panel is not the board that was tested.").arg(*choice.number);
    }
    return choice;
}

std::vector<LoggedFault> faultsOf(const RepairLog& log, const LoggedJob& job, const Attempt& attempt,
                                  const ImageChoice& image) {
    std::vector<LoggedFault> faults;
    for (const SqlRow& row : log.database().rows(
             "SELECT f.id, COALESCE(c.report, f.report), COALESCE(c.anchors, f.anchors), f.report, "
             "LENGTH(f.fingerprint) FROM faults f "
             "LEFT JOIN corrections c ON c.id = (SELECT MAX(id) FROM corrections WHERE fault_id = f.id) "
             "WHERE f.attempt_id = ? AND NOT EXISTS (SELECT 1 FROM withdrawals WHERE fault_id = f.id) ORDER BY f.id",
             {attempt.key.value})) {
        LoggedFault fault{.key = {row[0].toLongLong()},
                          .report = faultFromStoredForm(jsonOfSql(row[1]).toObject()),
                          .corrected = row[1] != row[3],
                          .byHand = row[4].toInt() == 32 || attempt.source.isEmpty()};
        if (image.shown == nullptr) {
            fault.placed = unplacedFault(*job.job, fault.report, image.problem);
        } else {
            std::vector<NameMatch> names = matchNames(*job.job, *image.shown, fault.report);
            const QJsonValue anchors = jsonOfSql(row[2]);
            const BoardFrame* frame = job.frameOf(*image.shown);
            for (std::size_t index = 0; index < names.size() && frame != nullptr; ++index) {
                frame->restore(anchors[static_cast<qsizetype>(index)].toArray(), names[index]);
            }
            fault.placed = placeFault(*job.job, *image.shown, fault.report, std::move(names));
        }
        faults.push_back(std::move(fault));
    }
    return faults;
}

} // namespace coppertrace
