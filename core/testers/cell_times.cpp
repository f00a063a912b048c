#include "core/testers/cell_times.h"

#include <QHash>
#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace coppertrace {

namespace {

constexpr std::array allDateOrders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

int monthNamed(const QString& word) {
    for (int month = 1; month <= 12; ++month) {
        if (word.size() >= 3 && QLocale::c().monthName(month).startsWith(word, Qt::CaseInsensitive)) {
            return month;
        }
    }
    return 0;
}

struct SplitTime {
    QString date;
    ClockReading clock; // without its date
};

// Removes the word for morning or afternoon, wherever it stands, and gives the hour of the day.
int takeHalfOfDay(QString& text, int hour) {
    static const QRegularExpression word(
        R"((?<![A-Za-z])(?:(a\.? ?m\b\.?|vorm\.)|p\.? ?m\b\.?|nachm\.)|(上午|早上|凌晨|午前|오전)|下午|晚上|午後|오후)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = word.match(text);
    if (!match.hasMatch()) {
        return hour;
    }
    const bool isMorning = !match.captured(1).isEmpty() || !match.captured(2).isEmpty();
    text.replace(match.capturedStart(), match.capturedLength(), " ");
    return hour > 12 ? hour : hour % 12 + (isMorning ? 0 : 12);
}

// Abbreviations that stand for several zones, such as CST, IST and BST, are left out.
std::optional<int> offsetOfZoneName(const QString& name) {
    static const QHash<QString, int> hours{{"Z", 0},    {"UTC", 0},   {"GMT", 0},   {"WET", 0},  {"WEST", 1},
                                           {"CET", 1},  {"MEZ", 1},   {"CEST", 2},  {"MESZ", 2}, {"EET", 2},
                                           {"EEST", 3}, {"MSK", 3},   {"HKT", 8},   {"SGT", 8},  {"JST", 9},
                                           {"KST", 9},  {"AEST", 10}, {"AEDT", 11}, {"EST", -5}, {"EDT", -4},
                                           {"CDT", -5}, {"MST", -7},  {"MDT", -6},  {"PST", -8}, {"PDT", -7}};
    const auto found = hours.constFind(name.toUpper());
    return found == hours.cend() ? std::nullopt : std::optional(*found * 3600);
}

// Removes the zone from the start of what follows the time of day: "Z", "EST", "+08:00" or "GMT+8".
std::optional<int> takeZone(QString& text) {
    static const QRegularExpression offset(
        R"(^\s*\(?(?:UTC|GMT)?\s*([-+])(\d{1,2})(?::?(\d\d))?(?![-/.\d])\)?(?:\s*\([^()]*\))?)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression name(R"(^\s*\(?([A-Za-z]+)\)?)");
    if (const QRegularExpressionMatch match = offset.match(text); match.hasMatch() && match.captured(2).toInt() <= 14) {
        const int minutes = match.captured(2).toInt() * 60 + match.captured(3).toInt();
        const int seconds = (match.captured(1) == "-" ? -60 : 60) * minutes;
        text = text.mid(match.capturedEnd());
        return seconds;
    }
    const QRegularExpressionMatch match = name.match(text);
    const std::optional<int> seconds = offsetOfZoneName(match.captured(1));
    text = text.mid(seconds ? match.capturedEnd() : 0);
    return seconds;
}

// Those that are no part of a date, and so may have changed its meaning.
QStringList unknownWordsIn(const QString& date) {
    static const QRegularExpression word(R"(\p{L}[\p{L}_]*(?:/\p{L}[\p{L}_]*)*)");
    static const QRegularExpression harmless(
        R"(^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|st|nd|rd|th|at|of|uhr|г|[年月日년월일]?(?:(?:星期|周).|.曜日)?)$)",
        QRegularExpression::CaseInsensitiveOption);
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(date)) {
        if (monthNamed(match.captured()) == 0 && !harmless.match(match.captured()).hasMatch()) {
            words << match.captured();
        }
    }
    return words;
}

SplitTime splitOffTime(QString text) {
    static const QRegularExpression clock(R"((?:(?<=\d)T|(?<!\d))(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch first = clock.match(text);
    if (!first.hasMatch()) {
        return {text, {.dateOnly = true, .unknownWords = unknownWordsIn(text)}};
    }
    const int hour = takeHalfOfDay(text, first.captured(1).toInt());
    const QRegularExpressionMatch match = clock.match(text);
    QString rest = text.mid(match.capturedEnd());
    const std::optional<int> offset = takeZone(rest);
    const QString date = text.left(match.capturedStart()) + ' ' + rest;
    const QTime time(hour, match.captured(2).toInt(), match.captured(3).toInt(),
                     match.captured(4).leftJustified(3, '0', true).toInt());
    return {date, {.time = time, .offsetSeconds = offset, .unknownWords = unknownWordsIn(date)}};
}

QDate dateOf(const QString& year, int month, const QString& day) {
    if ((year.size() != 2 && year.size() != 4) || day.size() > 2) {
        return {};
    }
    const int century = year.size() == 4 ? 0 : year.toInt() < 70 ? 2000 : 1900;
    return {century + year.toInt(), month, day.toInt()};
}

QDate dateIn(const QString& text, std::optional<DateOrder> stated, DateOrder tried) {
    static const QRegularExpression token(R"(\d+|[A-Za-z]+)");
    QStringList numbers;
    int month = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        if (match.captured()[0].isDigit()) {
            numbers << match.captured();
        } else if (month == 0) {
            month = monthNamed(match.captured());
        }
    }
    if (numbers.size() != (month == 0 ? 3 : 2)) {
        return {};
    }
    // These forms are read one way wherever they are written.
    if (numbers[0].size() == 4) {
        tried = DateOrder::YearFirst;
    } else if (!stated && (month != 0 || text.count('.') >= 2)) {
        tried = DateOrder::DayFirst;
    } else if (!stated && tried == DateOrder::YearFirst && text.contains('/')) {
        return {};
    }
    if (month != 0) {
        numbers.insert(tried == DateOrder::MonthFirst ? 0 : 1, QString::number(month));
    }
    switch (tried) {
    case DateOrder::DayFirst:
        return dateOf(numbers[2], numbers[1].toInt(), numbers[0]);
    case DateOrder::MonthFirst:
        return dateOf(numbers[2], numbers[0].toInt(), numbers[1]);
    case DateOrder::YearFirst:
        break;
    }
    return dateOf(numbers[0], numbers[1].toInt(), numbers[2]);
}

// A spreadsheet's count of days, or seconds since 1970. Both are taken only where they fall in this century.
std::optional<ClockReading> countedTime(const QString& text) {
    static const QRegularExpression days(R"(^[3-6]\d{4}([.,]\d+)?$)");
    static const QRegularExpression seconds(R"(^[12]\d{9}$)");
    if (const QRegularExpressionMatch match = days.match(text); match.hasMatch()) {
        const qint64 total = std::llround(QString(text).replace(',', '.').toDouble() * 86400);
        return ClockReading{.date = QDate(1899, 12, 30).addDays(total / 86400),
                            .time = QTime(0, 0).addSecs(static_cast<int>(total % 86400)),
                            .dateOnly = match.captured(1).isEmpty()};
    }
    if (!seconds.match(text).hasMatch()) {
        return std::nullopt;
    }
    const QDateTime utc = QDateTime::fromSecsSinceEpoch(text.toLongLong(), QTimeZone::utc()).toUTC();
    return ClockReading{.date = utc.date(), .time = utc.time(), .offsetSeconds = 0};
}

// 20260112, 20260112T081530 and 260112081530 gain their punctuation.
QString punctuated(QString text) {
    static const QRegularExpression withTime(R"(^(\d\d)?(\d\d)(\d\d)(\d\d)[T _]?(\d\d)(\d\d)(\d\d)(?!\d))");
    static const QRegularExpression dateAlone(R"(^(\d{4})(\d\d)(\d\d)(?!\d))");
    const QRegularExpressionMatch match = withTime.match(text);
    if (match.hasMatch()) {
        return (match.captured(1).isEmpty() ? "20" : "") + text.replace(withTime, R"(\1\2-\3-\4 \5:\6:\7)");
    }
    return text.replace(dateAlone, R"(\1-\2-\3)");
}

std::optional<ClockReading> timeIn(const QString& cell, std::optional<DateOrder> stated, DateOrder tried) {
    const QString text = cell.normalized(QString::NormalizationForm_KC).trimmed();
    if (std::optional<ClockReading> counted = countedTime(text)) {
        return counted;
    }
    SplitTime split = splitOffTime(punctuated(text));
    const std::optional<ClockReading> day = countedTime(split.date.trimmed());
    split.clock.date = day ? day->date : dateIn(split.date, stated, tried);
    return split.clock.date.isValid() && split.clock.time.isValid() ? std::optional(split.clock) : std::nullopt;
}

bool existsLocally(const QDateTime& clock) {
    const QDateTime local(clock.date(), clock.time());
    return local.isValid() && local.time() == clock.time();
}

} // namespace

QDateTime ClockReading::moment() const {
    if (offsetSeconds) {
        return QDateTime(date, time, QTimeZone(*offsetSeconds)).toUTC();
    }
    // In UTC, so that it can be counted back like the hands of a clock.
    const QDateTime written(date, time, QTimeZone::utc());
    if (existsLocally(written)) {
        return {date, time};
    }
    constexpr int longestGapMinutes = 180;
    QDateTime lastMinute(date, QTime(time.hour(), time.minute()), QTimeZone::utc());
    for (int minutes = 0; minutes < longestGapMinutes && !existsLocally(lastMinute); ++minutes) {
        lastMinute = lastMinute.addSecs(-60);
    }
    // The gap is squeezed into the last seconds before it: one millisecond for each second.
    const qint64 intoGap = lastMinute.secsTo(written) - 60;
    return QDateTime(lastMinute.date(), lastMinute.time()).addMSecs(56'000 + std::min<qint64>(intoGap, 3999));
}

std::vector<ClockReading> clockReadingsOf(const QString& cell, std::optional<DateOrder> order) {
    std::vector<ClockReading> readings;
    for (const DateOrder tried : allDateOrders) {
        const std::optional<ClockReading> reading =
            order.value_or(tried) == tried ? timeIn(cell, order, tried) : std::nullopt;
        if (reading && std::ranges::find(readings, *reading) == readings.end()) {
            readings.push_back(*reading);
        }
    }
    return readings;
}

std::vector<QDateTime> readingsOfTime(const QString& cell, std::optional<DateOrder> order) {
    std::vector<QDateTime> moments;
    std::ranges::transform(clockReadingsOf(cell, order), std::back_inserter(moments), &ClockReading::moment);
    return moments;
}

std::optional<DateOrder> dateOrderOf(const QStringList& cells) {
    std::vector<DateOrder> orders(allDateOrders.begin(), allDateOrders.end());
    for (const QString& cell : cells) {
        std::vector<DateOrder> unfit;
        std::ranges::copy_if(allDateOrders, std::back_inserter(unfit),
                             [&cell](DateOrder tried) { return !timeIn(cell, std::nullopt, tried); });
        if (unfit.size() < allDateOrders.size()) {
            std::erase_if(orders, [&unfit](DateOrder order) { return std::ranges::count(unfit, order) > 0; });
        }
    }
    return orders.size() == 1 ? std::optional(orders.front()) : std::nullopt;
}

} // namespace coppertrace
