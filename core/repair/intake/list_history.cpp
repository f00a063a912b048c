#include "core/repair/intake/list_history.h"

#include "core/store/database.h"

#include <QCryptographicHash>

#include <set>

namespace coppertrace {

namespace {

// One fault, or one pass.
struct ListRow {
    const TestedBoard* board = nullptr;
    const ReportedFault* fault = nullptr;
    QString digest; // of this row and all before it
    QDateTime time;

    [[nodiscard]] int line() const { return fault != nullptr ? fault->line : board->line; }
};

// The rows up to `end` were there when the file had this time.
struct ListStage {
    qint64 id = 0;
    qint64 parent = 0;
    std::size_t end = 0;
    QDateTime time;
    QString name;
};

QString identityOf(const TestedBoard& board) {
    return QStringList{serialKey(board.serial), QString::number(board.image.value_or(-1)),
                       QString::number(board.testerBoard.value_or(-1)), board.time.toString(Qt::ISODateWithMs)}
        .join('\n');
}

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
        digest += (identityOf(*row.board) + '\n' + owner.toCaseFolded()).toUtf8();
        digest += row.fault != nullptr ? fingerprintOf(*row.fault) : QByteArray();
        digest = QCryptographicHash::hash(digest, QCryptographicHash::Sha256).left(18);
        row.digest = QString::fromLatin1(digest.toBase64());
    }
    return rows;
}

// The imports that this list has grown from, the earliest first.
std::vector<ListStage> earlierStages(const RepairLog& log, const FaultList& list, const std::vector<ListRow>& rows) {
    std::map<qint64, ListStage> prefixes;
    ListStage longest;
    for (const SqlRow& row :
         log.database().rows("SELECT id, parent_id, row_count, file_time, name, digest FROM imports "
                             "WHERE first_digest = ? ORDER BY id",
                             {rows.front().digest})) {
        const ListStage stage{row[0].toLongLong(), row[1].toLongLong(), row[2].value<std::size_t>(), timeOfSql(row[3]),
                              row[4].toString()};
        if (stage.end == 0 || stage.end > rows.size() || rows[stage.end - 1].digest != row[5].toString()) {
            continue;
        }
        prefixes[stage.id] = stage;
        // Another file that begins with one board's old faults, and goes on, is a retest and not the old list.
        const bool isSameList =
            stage.end == rows.size() || stage.name == list.name || rows[stage.end - 1].board != rows.front().board;
        if (isSameList && stage.end >= longest.end) {
            longest = stage;
        }
    }
    std::vector<ListStage> stages;
    for (qint64 id = longest.id; prefixes.contains(id); id = stages.back().parent) {
        stages.push_back(prefixes.extract(id).mapped());
    }
    std::ranges::reverse(stages);
    return stages;
}

void giveTimes(std::vector<ListRow>& rows, const std::vector<ListStage>& stages) {
    auto stage = stages.begin();
    std::set<QByteArray> faultsOfTest;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        ListRow& row = rows[index];
        const bool startsStage = index == stage->end;
        stage += startsStage ? 1 : 0;
        const QByteArray fault = row.fault != nullptr ? fingerprintOf(*row.fault) : QByteArray();
        // The tester may have been caught in the middle of a board. If a fault comes again, it was not.
        const bool goesOn =
            index > 0 && rows[index - 1].board == row.board && !(startsStage && faultsOfTest.contains(fault));
        if (!goesOn) {
            faultsOfTest.clear();
        }
        faultsOfTest.insert(fault);
        row.time = row.board->time.isValid() ? row.board->time : goesOn ? rows[index - 1].time : stage->time;
    }
}

} // namespace

NewRows takeNews(Change& change, const RepairLog& log, JobKey job, const FaultList& list) {
    std::vector<ListRow> rows = rowsOf(list, job);
    if (rows.empty()) {
        return {};
    }
    std::vector<ListStage> stages = earlierStages(log, list, rows);
    const std::size_t knownRows = stages.empty() ? 0 : stages.back().end;
    NewRows news{.hasNewRows = knownRows < rows.size()};
    if (news.hasNewRows) {
        const QDateTime time = list.modified.isValid() ? list.modified.toUTC() : QDateTime::currentDateTimeUtc();
        change.appendStamped("imports", {{"parent_id", stages.empty() ? QVariant() : QVariant(stages.back().id)},
                                         {"first_digest", rows.front().digest},
                                         {"digest", rows.back().digest},
                                         {"row_count", qint64(rows.size())},
                                         {"name", list.name},
                                         {"path", list.path},
                                         {"file_time", sqlTime(time)}});
        stages.push_back({.end = rows.size(), .time = time});
    }
    giveTimes(rows, stages);

    std::vector<std::pair<IncomingTest, bool>> tests;
    std::map<std::pair<const TestedBoard*, QDateTime>, std::size_t> testOfRow;
    std::map<std::pair<QString, bool>, int> repeats;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ListRow& row = rows[index];
        const auto [entry, isFirst] = testOfRow.try_emplace({row.board, row.time}, tests.size());
        if (isFirst) {
            IncomingTest test{.board = *row.board, .timeFromFile = !row.board->time.isValid(), .source = list.name};
            test.board.faults.clear();
            test.board.time = row.time;
            test.board.serial = row.board->serial.isEmpty() ? list.name : row.board->serial;
            test.repeat = repeats[{identityOf(test.board), row.board->passed()}]++;
            tests.emplace_back(std::move(test), false);
        }
        auto& [test, isNews] = tests[entry->second];
        isNews = index >= knownRows;
        if (row.fault != nullptr) {
            test.board.faults.push_back(*row.fault);
        }
    }
    for (auto& [test, isNews] : tests) {
        if (isNews) {
            news.tests.push_back(std::move(test));
        }
    }
    news.knownTests = static_cast<int>(tests.size() - news.tests.size());
    return news;
}

} // namespace coppertrace
