#include "core/formats/excellon/drill_survey.h"

#include "core/formats/excellon/drill_line.h"
#include "core/formats/gerber/attributes.h"
#include "core/formats/gerber/numbers.h"
#include "core/input/lines.h"

#include <QRegularExpression>

namespace coppertrace::excellon {
namespace {

constexpr qsizetype maxCommentsSurveyed = 500;

QRegularExpression anyCasePattern(const char* pattern) {
    return QRegularExpression(QString::fromLatin1(pattern), QRegularExpression::CaseInsensitiveOption);
}

Plating platingInWords(const QString& words) {
    static const QRegularExpression unplated = anyCasePattern("non[-_ ]?plated|unplated");
    if (words.contains(unplated)) {
        return Plating::Unplated;
    }
    return words.contains(u"plated", Qt::CaseInsensitive) ? Plating::Plated : Plating::Unstated;
}

// Allegro: "T01 Holesize 1. = 12.000000 Tolerance = +0.000000/-0.000000 PLATED MILS Quantity = 241".
void surveyToolComment(const QString& comment, DrillSurvey& survey) {
    static const QRegularExpression pattern =
        anyCasePattern(R"(^(?:T(\d+) )?Holesize (\d+)\.? ?= ?([\d.]+)(.*?)\b(MILS?|MM|METRIC|INCH(?:ES)?|UM)\b)");
    const QRegularExpressionMatch match = pattern.match(comment);
    if (!match.hasMatch()) {
        return;
    }
    const QString unit = match.captured(5).toUpper();
    const bool metric = !unit.startsWith(u"MIL") && !unit.startsWith(u"INCH");
    const double size = match.captured(3).toDouble() * gerber::nanometresPerUnit(metric) /
                        (unit.startsWith(u"MIL") || unit == u"UM" ? 1000 : 1);
    const int number = match.captured(match.capturedLength(1) > 0 ? 1 : 2).toInt();
    survey.stated.tools[number] = {Length::rounded(size <= gerber::largestSize ? size : 0),
                                   platingInWords(match.captured(4))};
    survey.toolsSuggestMetric = survey.toolsSuggestMetric.value_or(metric);
}

// Altium: "FILE_FORMAT=2:5". KiCad: "FORMAT={3:3/ absolute / metric / suppress leading zeros}". Xpedition:
// "Format : 3.3 / Absolute / MM / Leading", where the last word also names the zeros that are left out.
void surveyFormatComment(const QString& comment, DrillHints& stated) {
    static const QRegularExpression pattern = anyCasePattern(R"(^(?:FILE_)?FORMAT ?[=:] ?\{? ?(\d)[:.](\d)\b(.*))");
    static const QRegularExpression unit = anyCasePattern(R"(/ ?(?:(metric|mm)|inch|english)\b)");
    static const QRegularExpression zeros = anyCasePattern(R"(/ ?(?:suppress )?(?:(trailing)|leading)\b)");
    const QRegularExpressionMatch match = pattern.match(comment);
    if (!match.hasMatch()) {
        return;
    }
    stated.wholeDigits = match.captured(1).toInt();
    stated.decimalDigits = match.captured(2).toInt();
    if (const QRegularExpressionMatch found = unit.match(match.captured(3)); found.hasMatch()) {
        stated.metric = found.capturedLength(1) > 0;
    }
    if (const QRegularExpressionMatch found = zeros.match(match.captured(3)); found.hasMatch()) {
        stated.countsFromLeft = found.capturedLength(1) > 0;
    }
}

void surveyComment(std::string_view text, DrillSurvey& survey) {
    const QString comment = toQString(text.substr(0, 300)).simplified();
    survey.comments << comment;
    if (const auto attribute = gerber::attributeInComment(text)) {
        if (attribute->name == ".FileFunction") {
            survey.plating = platingOfFunction(attribute->fields());
            survey.span = spanOfFunction(attribute->fields());
        }
    } else if (comment.startsWith(u"Contents:")) {
        survey.plating = platingInWords(comment);
    } else {
        surveyToolComment(comment, survey);
        surveyFormatComment(comment, survey.stated);
    }
}

// "METRIC,TZ,000.000". The letters name the zeros that are kept.
void surveyKeyword(std::string_view keyword, DrillHints& stated) {
    while (!keyword.empty()) {
        const std::string_view part = trimmed(keyword.substr(0, keyword.find(',')));
        keyword.remove_prefix(std::min(keyword.find(','), keyword.size() - 1) + 1);
        const std::size_t point = part.find('.');
        if (equalsAnyCase(part, "LZ") || equalsAnyCase(part, "TZ")) {
            stated.countsFromLeft = equalsAnyCase(part, "LZ");
        } else if (point != std::string_view::npos && part.size() <= 12 &&
                   part.find_first_not_of("0.") == std::string_view::npos) {
            stated.wholeDigits = static_cast<int>(point);
            stated.decimalDigits = static_cast<int>(part.size() - point - 1);
        }
    }
}

void surveyCoordinate(const Field& field, bool isStep, NumberStyle& style) {
    constexpr std::size_t sampleSize = 2000;
    const std::string_view digits = field.number.substr(field.number.find_first_not_of("+-"));
    if (field.letter == 'X' && !isStep && style.sample.size() < sampleSize) {
        style.sample.push_back(field.number);
    }
    if (digits.find('.') != std::string_view::npos) {
        ++style.withPoint;
    } else if (digits.find_first_not_of('0') != std::string_view::npos) {
        ++style.withoutPoint;
        const int count = static_cast<int>(std::min<std::size_t>(digits.size(), 99));
        style.fewestDigits = std::min(style.fewestDigits, count);
        style.maxDigits = std::max(style.maxDigits, count);
        style.leadingZeros = style.leadingZeros || digits.starts_with('0');
        style.trailingZeros = style.trailingZeros || digits.ends_with('0');
    }
}

} // namespace

DrillSurvey surveyDrills(std::string_view text) {
    // No drill is this fine in millimetres, and hardly a file has only drills this coarse in inches.
    constexpr double finestInMillimetres = 0.149;
    DrillSurvey survey;
    std::optional<double> finestTool;
    LineReader lines(withoutByteOrderMark(text));
    DrillLine line;
    while (const std::optional<Line> next = lines.next()) {
        line.parse(next->text);
        if (!line.comment.empty() && survey.comments.size() < maxCommentsSurveyed) {
            surveyComment(line.comment, survey);
        }
        if (line.hasKnownKeyword()) {
            surveyKeyword(line.keyword, survey.stated);
        }
        if (const std::optional<bool> metric = line.isMetric(); metric && !survey.stated.metric) {
            survey.stated.metric = metric;
        }
        for (const Field& field : line.fields) {
            if (field.letter == 'X' || field.letter == 'Y') {
                surveyCoordinate(field, line.fields.front().letter == 'R', survey.numbers);
            } else if (const double size = field.letter == 'C' ? gerber::parseDecimal(field.number).value_or(0) : 0;
                       size > 0) {
                finestTool = std::min(finestTool.value_or(size), size);
            }
            survey.selectsTools = survey.selectsTools || field.letter == 'T';
            survey.lowersTool = survey.lowersTool || field.is('M', 15);
        }
    }
    if (finestTool) {
        survey.toolsSuggestMetric = *finestTool > finestInMillimetres;
    }
    return survey;
}

std::optional<Plating> platingInComment(std::string_view comment) {
    if (startsWithAnyCase(comment, "TYPE=")) {
        return platingInWords(toQString(comment));
    }
    const auto attribute = gerber::attributeInComment(comment);
    return attribute && attribute->name == ".AperFunction" ? std::optional(platingOfFunction(attribute->fields()))
                                                           : std::nullopt;
}

Plating platingOfFunction(const QStringList& function) {
    const QString kind = function.value(0).toLower();
    return kind == u"plated" ? Plating::Plated : kind == u"nonplated" ? Plating::Unplated : Plating::Unstated;
}

std::optional<LayerSpan> spanOfFunction(const QStringList& function) {
    const int from = function.value(1).toInt();
    const int to = function.value(2).toInt();
    if (from < 1 || to < 1) {
        return std::nullopt;
    }
    return LayerSpan{{std::min(from, to)}, {std::max(from, to)}};
}

} // namespace coppertrace::excellon
