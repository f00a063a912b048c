#include "core/formats/excellon/drill_reader.h"

#include "core/formats/excellon/drill_program.h"
#include "core/formats/excellon/number_formats.h"

namespace coppertrace::excellon {

bool isExcellon(QByteArrayView bytes) {
    // A file with no header is known by its holes, which a report or a program for a mill does not consist of.
    constexpr int maxStrayLines = 5;
    LineReader lines(withoutByteOrderMark(viewOf(bytes).substr(0, 16'384)));
    DrillLine line;
    int strayLines = 0;
    int places = 0;
    bool hasCommand = false;
    for (std::optional<Line> next = lines.next(); next && strayLines <= maxStrayLines; next = lines.next()) {
        line.parse(next->text.substr(0, 1000));
        if (line.fields.empty()) {
            strayLines += line.keyword.empty() || line.hasKnownKeyword() ? 0 : 1;
            hasCommand = hasCommand || line.keyword == "%";
            continue;
        }
        const Field& first = line.fields.front();
        if (first.is('M', 48)) {
            return true;
        }
        if (first.is('G', 20) || first.is('G', 21)) {
            return false;
        }
        hasCommand = hasCommand || first.letter == 'T' || first.letter == 'M';
        places += std::ranges::count(line.fields, 'X', &Field::letter) > 0 ? 1 : 0;
    }
    return hasCommand && places > 2 * strayLines && strayLines <= maxStrayLines;
}

DrillFile readDrills(QByteArrayView bytes, const QString& fileName, const DrillHints& hints,
                     const std::optional<NumberFormat>& format) {
    const DrillSurvey survey = surveyDrills(viewOf(bytes));
    std::vector<NumberFormat> formats = possibleFormats(survey, hints);
    DrillProgram program(survey, hints, format.value_or(formats.front()), fileName);
    LineReader lines(withoutByteOrderMark(viewOf(bytes)));
    while (const std::optional<Line> line = lines.next()) {
        program.run(*line);
    }
    DrillFile file = program.finish();
    std::erase(formats, file.format);
    file.otherFormats = std::move(formats);
    return file;
}

} // namespace coppertrace::excellon
