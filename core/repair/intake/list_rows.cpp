#include "core/repair/intake/list_rows.h"

#include <QCryptographicHash>

#include <set>

namespace coppertrace {

namespace {

// A test is known by these and its outcome. `time` is as the list wrote it, and empty where the list has none.
QString identityOf(const TestedBoard& board, const QString& time) {
    return QStringList{serialKey(board.serial), QString::number(board.image.value_or(-1)),
                       QString::number(board.testerBoard.value_or(-1)), time}
        .join('\n');
}

// For each row, the stage in which its test began. Rows that a list gained later are a new test of their board, unless
// the tester was caught in the middle of it. If a fault comes again, it was not.
std::vector<std::size_t> stagesOfRows(const std::vector<ListRow>& rows, const std::vector<ListStage>& stages) {
    std::vector<std::size_t> ofRows;
    std::size_t stage = 0;
    std::set<QByteArray> faultsOfTest;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ListRow& row = rows[index];
        const bool startsStage = index == stages[stage].end;
        stage += startsStage ? 1 : 0;
        const QByteArray fault = row.fault != nullptr && stages.size() > 1 ? fingerprintOf(*row.fault) : QByteArray();
        const bool goesOn =
            index > 0 && rows[index - 1].board == row.board && !(startsStage && faultsOfTest.contains(fault));
        if (!goesOn) {
            faultsOfTest.clear();
        }
        faultsOfTest.insert(fault);
        ofRows.push_back(goesOn ? ofRows.back() : stage);
    }
    return ofRows;
}

} // namespace

std::vector<ListRow> rowsOf(const FaultList& list, JobKey job) {
    std::vector<ListRow> rows;
    for (const TestedBoard& board : list.boards) {
        if (board.passed()) {
            rows.push_back({&board});
        }
        for (const ReportedFault& fault : board.faults) {
            rows.push_back({&board, &fault});
        }
    }
    std::ranges::stable_sort(rows, {}, &ListRow::line);
    QByteArray digest;
    for (ListRow& row : rows) {
        // A row that names no product may have been given to the wrong job first, and is news to the right one.
        const Product& product = row.board->product;
        const QString owner = product.isNamed() ? product.name + '\n' + product.revision : QString::number(job.value);
        digest += (identityOf(*row.board, row.board->writtenTime()) + '\n' + owner.toCaseFolded()).toUtf8();
        digest += row.fault != nullptr ? fingerprintOf(*row.fault) : QByteArray();
        digest = QCryptographicHash::hash(digest, QCryptographicHash::Sha256).left(18);
        row.digest = QString::fromLatin1(digest.toBase64());
    }
    return rows;
}

std::vector<ListedTest> testsOf(const FaultList& list, const std::vector<ListRow>& rows,
                                const std::vector<ListStage>& stages) {
    const bool hasPasses = std::ranges::any_of(list.boards, &TestedBoard::passed);
    const bool hasSerials = !std::ranges::all_of(list.boards, &QString::isEmpty, &TestedBoard::serial);
    const std::vector<std::size_t> stageOfRow = stagesOfRows(rows, stages);
    std::vector<ListedTest> tests;
    std::map<std::pair<const TestedBoard*, std::size_t>, std::size_t> testOfRow;
    std::map<std::pair<QString, bool>, int> repeats;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const TestedBoard& board = *rows[index].board;
        const std::pair key(&board, board.time.isValid() && !board.dateOnly ? 0 : stageOfRow[index]);
        // Nothing says that rows with no serial are one board's once another board's rows have come between them.
        if (hasSerials && board.serial.isEmpty() && index > 0 && rows[index - 1].board != &board) {
            testOfRow.erase(key);
        }
        const auto [entry, isFirst] = testOfRow.try_emplace(key, tests.size());
        if (isFirst) {
            IncomingTest test{.board = board,
                              .timeFromFile = !board.time.isValid(),
                              .source = list.name,
                              .wholeTest = !list.importer.isEmpty(),
                              .listHasPasses = hasPasses,
                              .hasSerial = !board.serial.isEmpty()};
            test.board.faults.clear();
            test.board.time = test.timeFromFile ? stages[stageOfRow[index]].time : board.time;
            if (!test.hasSerial) {
                // A file of faults alone is the report on one board or panel, and goes by its name.
                test.board.serial = hasSerials || hasPasses
                                        ? QString("%1:%2").arg(list.name, QString::number(rows[index].line()))
                                        : list.name;
            }
            test.repeat = repeats[{identityOf(test.board, board.writtenTime()), board.passed()}]++;
            tests.push_back({std::move(test)});
        }
        ListedTest& listed = tests[entry->second];
        listed.lastRow = index;
        if (rows[index].fault != nullptr) {
            listed.test.board.faults.push_back(*rows[index].fault);
        }
    }
    return tests;
}

} // namespace coppertrace
