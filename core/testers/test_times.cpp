#include "core/testers/test_times.h"

#include "core/base/tr.h"

#include <QHash>
#include <QTimeZone>

namespace coppertrace {

namespace {

// The two moments at which the local clock shows this time; nothing where it shows it once.
std::optional<std::pair<QDateTime, QDateTime>> repeatedMoments(const QDateTime& time) {
    constexpr int hour = 3600;
    if (!time.isValid() || time.timeSpec() != Qt::LocalTime) {
        return std::nullopt;
    }
    const qint64 moment = time.toSecsSinceEpoch();
    const int before = QDateTime::fromSecsSinceEpoch(moment - hour).offsetFromUtc();
    const int after = QDateTime::fromSecsSinceEpoch(moment + hour).offsetFromUtc();
    if (before <= after) {
        return std::nullopt;
    }
    const std::pair moments{QDateTime(time.date(), time.time(), QTimeZone(before)),
                            QDateTime(time.date(), time.time(), QTimeZone(after))};
    const auto showsIt = [&time](const QDateTime& each) { return each.toLocalTime().time() == time.time(); };
    return showsIt(moments.first) && showsIt(moments.second) ? std::optional(moments) : std::nullopt;
}

// Some lists put the latest test first.
bool runsBackwards(const std::vector<TestedBoard>& boards) {
    int forwards = 0;
    int backwards = 0;
    for (std::size_t index = 1; index < boards.size(); ++index) {
        const QDateTime& earlier = boards[index - 1].time;
        const QDateTime& later = boards[index].time;
        if (earlier.isValid() && later.isValid() && !(repeatedMoments(earlier) && repeatedMoments(later))) {
            forwards += earlier < later ? 1 : 0;
            backwards += later < earlier ? 1 : 0;
        }
    }
    return forwards == 0 && backwards > 1;
}

} // namespace

void readTestTime(const QString& text, std::optional<DateOrder> order, int line, TestedBoard& board, FaultList& list) {
    const std::vector<ClockReading> readings = clockReadingsOf(text, order);
    if (readings.size() > 1) {
        throw Error(Tr::tr("The date “%1” in line %2 may be %3 or %4. State the order of day and month, with "
                           "--date-order or in the column mapping.")
                        .arg(text, QString::number(line), readings[0].date.toString(Qt::ISODate),
                             readings[1].date.toString(Qt::ISODate)));
    }
    if (readings.empty()) {
        if (!text.trimmed().isEmpty()) {
            list.warn(line, Tr::tr("“%1” cannot be read as a date. The file's own time is used.").arg(text));
        }
        return;
    }
    const ClockReading& reading = readings.front();
    board.time = reading.moment();
    board.dateOnly = reading.dateOnly;
    if (!reading.offsetSeconds && board.time.time() != reading.time) {
        board.clockReading = reading.date.toString(Qt::ISODate) + 'T' + reading.time.toString(Qt::ISODateWithMs);
    }
    if (!reading.unknownWords.isEmpty()) {
        const QString message =
            Tr::tr("“%1” in a time is not understood, or stands for several time zones. It was ignored. "
                   "Write a zone as an offset, such as +08:00.")
                .arg(reading.unknownWords.join(' '));
        if (std::ranges::count(list.diagnostics, message, &Diagnostic::message) == 0) {
            list.warn(line, message);
        }
    }
}

void orderRepeatedHour(std::vector<TestedBoard>& boards) {
    std::vector<std::pair<TestedBoard*, std::pair<QDateTime, QDateTime>>> repeated;
    for (TestedBoard& board : boards) {
        if (const auto moments = board.dateOnly ? std::nullopt : repeatedMoments(board.time)) {
            repeated.emplace_back(&board, *moments);
        }
    }
    if (!repeated.empty() && runsBackwards(boards)) {
        std::ranges::reverse(repeated);
    }
    QHash<QString, QDateTime> latest;
    for (auto& [board, moments] : repeated) {
        QDateTime& previous = latest[board->serial.toCaseFolded() + '\n' + board->time.date().toString(Qt::ISODate)];
        board->clockReading = board->writtenTime();
        board->time = previous.isValid() && moments.first < previous ? moments.second : moments.first;
        previous = board->time;
    }
}

} // namespace coppertrace
