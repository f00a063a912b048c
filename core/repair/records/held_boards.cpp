#include "core/repair/records/held_boards.h"

#include "core/store/database.h"

#include <QCryptographicHash>
#include <QJsonObject>

namespace coppertrace {

namespace {

std::vector<HeldBoard> heldWhere(const RepairLog& log, const QString& condition, const QVariantList& values) {
    std::vector<HeldBoard> boards;
    for (const SqlRow& row :
         log.database().rows("SELECT id, test FROM held_boards h WHERE " + condition +
                                 "NOT EXISTS (SELECT 1 FROM held_outcomes WHERE held_id = h.id) ORDER BY id",
                             values)) {
        const QJsonValue test = jsonOfSql(row[1]);
        boards.push_back({{row[0].toLongLong()},
                          {.board = boardFromStoredForm(test["board"].toObject()),
                           .timeFromFile = test["time_from_file"].toBool(),
                           .repeat = test["repeat"].toInt(),
                           .source = test["source"].toString(),
                           .givenTo = {test["job"].toInteger()},
                           .list = test["list"].toInteger(),
                           .wholeTest = test["whole_test"].toBool(true),
                           .listHasPasses = test["list_has_passes"].toBool(),
                           .hasSerial = test["has_serial"].toBool(test["board"]["serial"] != test["source"])}});
    }
    return boards;
}

bool noteOutcome(Change& change, const RepairLog& log, HeldKey board, const QString& outcome) {
    const bool isHeld = log.database().value("SELECT id FROM held_outcomes WHERE held_id = ?", {board.value}).isNull();
    if (isHeld) {
        change.appendStamped("held_outcomes", {{"held_id", board.value}, {"outcome", outcome}});
    }
    return isHeld;
}

} // namespace

bool holdAside(Change& change, const RepairLog& log, const IncomingTest& test) {
    TestedBoard content = test.board;
    content.line = 0;
    for (ReportedFault& fault : content.faults) {
        fault.line = 0;
    }
    QJsonArray identity{storedForm(content), test.repeat, test.givenTo.value};
    if (test.timeKind() != TimeKind::Exact) {
        identity.append(test.list);
    }
    const QString text = jsonText(identity);
    const QString fingerprint = QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256).left(18).toBase64();
    if (!log.database().value("SELECT id FROM held_boards WHERE fingerprint = ?", {fingerprint}).isNull()) {
        return false;
    }
    change.appendStamped("held_boards", {{"fingerprint", fingerprint},
                                         {"serial_key", serialKey(test.board.serial)},
                                         {"test", jsonText(QJsonObject{{"board", storedForm(test.board)},
                                                                       {"time_from_file", test.timeFromFile},
                                                                       {"repeat", test.repeat},
                                                                       {"source", test.source},
                                                                       {"job", test.givenTo.value},
                                                                       {"list", test.list},
                                                                       {"whole_test", test.wholeTest},
                                                                       {"list_has_passes", test.listHasPasses},
                                                                       {"has_serial", test.hasSerial}})}});
    return true;
}

std::vector<HeldBoard> heldBoards(const RepairLog& log) {
    return heldWhere(log, {}, {});
}

std::vector<HeldBoard> heldBoards(const RepairLog& log, const QString& serial) {
    return heldWhere(log, "serial_key = ? AND ", {serialKey(serial)});
}

bool noteReleased(Change& change, const RepairLog& log, HeldKey board) {
    return noteOutcome(change, log, board, "released");
}

void dismissHeld(RepairLog& log, const std::vector<HeldKey>& boards) {
    Change change(log);
    for (const HeldKey board : boards) {
        noteOutcome(change, log, board, "dismissed");
    }
    change.commit();
}

} // namespace coppertrace
