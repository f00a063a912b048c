#include "core/analysis/meter/reading_text.h"

#include <QRegularExpression>

#include <cmath>

namespace coppertrace {
namespace {

// No bench meter shows more, whereas a scanned serial number usually does.
constexpr double largestReading = 1e5;

QString unitOf(ReadingKind kind) {
    return kind == ReadingKind::Resistance ? QStringLiteral("Ω")
                                           : QString(QLatin1Char(kind == ReadingKind::Drive ? 'A' : 'V'));
}

// Russian spellings count too, since the keyboard may be in that layout.
bool isUnitOf(const QString& unit, ReadingKind kind) {
    static const std::array<QStringList, 3> spellings{QStringLiteral("ω r ohm ohms ом").split(u' '),
                                                      QStringLiteral("a а").split(u' '),
                                                      QStringLiteral("v в").split(u' ')};
    return unit.isEmpty() || spellings.at(static_cast<std::size_t>(kind)).contains(unit);
}

double factorOf(const QString& prefix) {
    if (prefix.isEmpty()) {
        return 1;
    }
    if (prefix == u"m" || prefix == u"м") {
        return 1e-3;
    }
    return prefix == u"k" || prefix == u"к" ? 1e3 : 1e-6;
}

} // namespace

std::optional<double> parseReading(const QString& text, ReadingKind kind) {
    // Letter case is ignored: no short is measured in megohms, and Caps Lock may be on.
    static const QRegularExpression pattern(
        QStringLiteral(R"(^([-+]?)([0-9]*)(?:\.([0-9]*))?(e[-+]?[0-9]{1,2})? *(мк|[mмuμkк]?)([0-9]*) *(\p{L}*)$)"));
    QString plain = text.normalized(QString::NormalizationForm_KC).simplified().toLower();
    if (kind == ReadingKind::Resistance && plain == u"ol") {
        return overRangeOhms;
    }
    plain.replace(u',', u'.').replace(u'。', u'.').replace(u'−', u'-');
    const QRegularExpressionMatch match = pattern.match(plain);
    if (!match.hasMatch() || !isUnitOf(match.captured(7), kind)) {
        return std::nullopt;
    }
    // In "41m2" the prefix stands for the decimal point.
    const bool prefixIsPoint = match.capturedLength(6) > 0;
    if (prefixIsPoint && (match.capturedLength(5) == 0 || match.capturedLength(2) == 0 || plain.contains(u'.') ||
                          plain.contains(u' ') || match.capturedLength(4) > 0)) {
        return std::nullopt;
    }
    const QString decimals = match.captured(prefixIsPoint ? 6 : 3);
    if (match.capturedLength(2) == 0 && decimals.isEmpty()) {
        return std::nullopt;
    }
    const QString number = match.captured(1) + u'0' + match.captured(2) + u'.' + decimals + u'0' + match.captured(4);
    const double value = number.toDouble() * factorOf(match.captured(5));
    const bool hasRightSign = kind == ReadingKind::Voltage || value > 0 || (value == 0 && kind != ReadingKind::Drive);
    return hasRightSign && std::abs(value) < largestReading ? std::optional(value) : std::nullopt;
}

QString readingText(double value, ReadingKind kind) {
    if (kind == ReadingKind::Resistance && value >= overRangeOhms) {
        return QStringLiteral("OL");
    }
    const double size = std::abs(value);
    double factor = 1;
    QString prefix;
    if (size > 0 && size < 1e-3 && kind == ReadingKind::Voltage) {
        factor = 1e6;
        prefix = QStringLiteral("µ");
    } else if (size > 0 && size < 1 && kind != ReadingKind::Drive) {
        factor = 1e3;
        prefix = QStringLiteral("m");
    }
    return QString::number(value * factor, 'g', 6) + u' ' + prefix + unitOf(kind);
}

} // namespace coppertrace
