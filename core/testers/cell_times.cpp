#include "core/testers/cell_times.h"

#include <QLocale>
#include <QRegularExpression>
#include <QTimeZone>

#include <cmath>

namespace coppertrace {

namespace {

constexpr std::array allDateOrders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};

struct SplitTime {
    QString date;
    QTime time{0, 0};
    std::optional<int> offsetSeconds;
};

SplitTime splitOffTime(const QString& text) {
    static const QRegularExpression clock(
        R"((?:T|\b|(?<=\D))(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\b\.?)?)"
        R"(\s*(Z|UTC|GMT)?\s*(?:([-+])(\d\d):?(\d\d)?(?![-/.\d]))?)",
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = clock.match(text);
    if (!match.hasMatch()) {
        return {text};
    }
    int hour = match.captured(1).toInt();
    if (!match.captured(5).isEmpty() && hour <= 12) {
        hour = hour % 12 + (match.captured(5).toLower() == "p" ? 12 : 0);
    }
    SplitTime split{text.left(match.capturedStart()) + ' ' + text.mid(match.capturedEnd()),
                    QTime(hour, match.captured(2).toInt(), match.captured(3).toInt(),
                          match.captured(4).leftJustified(3, '0', true).toInt())};
    if (!match.captured(6).isEmpty() || !match.captured(7).isEmpty()) {
        split.offsetSeconds =
            (match.captured(7) == "-" ? -60 : 60) * (match.captured(8).toInt() * 60 + match.captured(9).toInt());
    }
    return split;
}

int monthNamed(const QString& word) {
    for (int month = 1; month <= 12; ++month) {
        if (word.size() >= 3 && QLocale::c().monthName(month).startsWith(word, Qt::CaseInsensitive)) {
            return month;
        }
    }
    return 0;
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
QDateTime countedTime(const QString& text) {
    static const QRegularExpression days(R"(^[3-6]\d{4}([.,]\d+)?$)");
    static const QRegularExpression seconds(R"(^[12]\d{9}$)");
    if (days.match(text).hasMatch()) {
        const qint64 total = std::llround(QString(text).replace(',', '.').toDouble() * 86400);
        return {QDate(1899, 12, 30).addDays(total / 86400), QTime(0, 0).addSecs(static_cast<int>(total % 86400))};
    }
    return seconds.match(text).hasMatch() ? QDateTime::fromSecsSinceEpoch(text.toLongLong(), QTimeZone::utc())
                                          : QDateTime();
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

QDateTime timeIn(const QString& cell, std::optional<DateOrder> stated, DateOrder tried) {
    const QString text = cell.normalized(QString::NormalizationForm_KC).trimmed();
    if (QDateTime counted = countedTime(text); counted.isValid()) {
        return counted;
    }
    const SplitTime split = splitOffTime(punctuated(text));
    QDate date = dateIn(split.date, stated, tried);
    if (const QDateTime day = countedTime(split.date.trimmed()); day.isValid()) {
        date = day.date();
    }
    if (!date.isValid() || !split.time.isValid()) {
        return {};
    }
    if (split.offsetSeconds) {
        return QDateTime(date, split.time, QTimeZone(*split.offsetSeconds)).toUTC();
    }
    const QDateTime local(date, split.time);
    // A tester's clock may show the hour that summer time skips.
    return local.isValid() ? local : QDateTime(date, split.time.addSecs(3600));
}

} // namespace

std::vector<QDateTime> readingsOfTime(const QString& cell, std::optional<DateOrder> order) {
    std::vector<QDateTime> readings;
    for (const DateOrder tried : allDateOrders) {
        const QDateTime time = order.value_or(tried) == tried ? timeIn(cell, order, tried) : QDateTime();
        if (time.isValid() && std::ranges::find(readings, time) == readings.end()) {
            readings.push_back(time);
        }
    }
    return readings;
}

std::optional<DateOrder> dateOrderOf(const QStringList& cells) {
    std::vector<DateOrder> orders(allDateOrders.begin(), allDateOrders.end());
    for (const QString& cell : cells) {
        std::vector<DateOrder> unfit;
        std::ranges::copy_if(allDateOrders, std::back_inserter(unfit),
                             [&cell](DateOrder tried) { return !timeIn(cell, std::nullopt, tried).isValid(); });
        if (unfit.size() < allDateOrders.size()) {
            std::erase_if(orders, [&unfit](DateOrder order) { return std::ranges::count(unfit, order) > 0; });
        }
    }
    return orders.size() == 1 ? std::optional(orders.front()) : std::nullopt;
}

} // namespace coppertrace
