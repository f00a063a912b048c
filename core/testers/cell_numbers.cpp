#include "core/testers/cell_numbers.h"

#include <QRegularExpression>

#include <cmath>

namespace coppertrace {

namespace {

QString compactNumber(const QString& cell) {
    QString text = cell.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-');
    return text.removeIf([](QChar letter) { return letter.isSpace() || letter == '\'' || letter == QChar(0x2019); });
}

QChar otherMark(QChar mark) {
    return mark == ',' ? '.' : ',';
}

// Null where the number has no mark, or one that could as well group its digits.
QChar provenMark(const QString& number) {
    static const QRegularExpression digits(R"(\d[\d.,]*|[.,]\d+)");
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}[.,]\d{3}$)");
    const QString text = digits.match(number).captured();
    const qsizetype last = std::max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0 || grouped.match(text).hasMatch()) {
        return {};
    }
    return text.count(text[last]) > 1 ? otherMark(text[last]) : text[last];
}

} // namespace

QChar decimalMarkOf(const QStringList& cells) {
    QChar found;
    for (const QString& cell : cells) {
        const QChar mark = cell.contains('.') || cell.contains(',') ? provenMark(compactNumber(cell)) : QChar();
        if (!mark.isNull() && !found.isNull() && mark != found) {
            return {};
        }
        found = mark.isNull() ? found : mark;
    }
    return found;
}

std::optional<double> parseListNumber(const QString& cell, QChar decimalMark) {
    QString text = compactNumber(cell);
    QChar mark = provenMark(text);
    if (mark.isNull()) {
        if (decimalMark.isNull() && text.contains(',')) {
            return std::nullopt;
        }
        mark = decimalMark.isNull() ? '.' : decimalMark;
    }
    if (mark == ',') {
        for (QChar& letter : text) {
            letter = letter == ',' || letter == '.' ? otherMark(letter) : letter;
        }
    }
    static const QRegularExpression form(R"(^[-+]?(\d*|\d{1,3}(,\d{2,3})*,\d{3})(\.\d*)?([eE][-+]?\d+)?$)");
    bool valid = form.match(text).hasMatch();
    const double number = valid ? text.remove(',').toDouble(&valid) : 0;
    return valid && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<double> parseOhms(const QString& cell, QChar decimalMark) {
    static const QRegularExpression form(R"(^(.*?[\d.,])(?:((?i:meg)|[kKMGmRr])(\d*))?((?i:ohms?)|Ω)?$)");
    const QRegularExpressionMatch match = form.match(compactNumber(cell));
    const QString prefix = match.captured(2);
    if (!match.hasMatch() || (prefix == "m" && match.captured(4).isEmpty())) {
        return std::nullopt;
    }
    const std::optional<double> number = match.captured(3).isEmpty()
                                             ? parseListNumber(match.captured(1), decimalMark)
                                             : parseListNumber(match.captured(1) + '.' + match.captured(3), '.');
    if (!number || prefix == "m") {
        return number ? std::optional(*number / 1000) : std::nullopt;
    }
    const qsizetype thousands = prefix.isEmpty() ? 0 : QString("RKMG").indexOf(prefix[0].toUpper());
    // Through text, so that 4.7k is exactly 4700.
    return QString::number(*number * std::pow(1000.0, static_cast<double>(thousands)), 'g', 15).toDouble();
}

} // namespace coppertrace
