#pragma once

#include "core/formats/common/record_problems.h"
#include "core/formats/excellon/drill_line.h"
#include "core/formats/excellon/drill_survey.h"

#include <span>

namespace coppertrace::excellon {

// Carries out a drill file's lines in turn, as the machine would.
class DrillProgram {
public:
    DrillProgram(const DrillSurvey& survey, const DrillHints& hints, const NumberFormat& format, QString fileName);

    // These two throw an Error that names the file, where it has too many holes or nothing can be read.
    void run(const Line& line);
    [[nodiscard]] DrillFile finish();

private:
    enum class Mode : std::uint8_t { Drill, Move, Cut, CutClockwise, CutCounterClockwise };

    // The numbers of a line, or of the part of it before or after a G85.
    struct Numbers {
        std::optional<Length> x;
        std::optional<Length> y;
        std::optional<Length> radius;
        std::optional<Point> centreOffset;

        [[nodiscard]] bool hasPlace() const { return x || y; }
        [[nodiscard]] Point step() const { return {x.value_or(Length()), y.value_or(Length())}; }
    };
    // The holes between M25 and M01, which M02 repeats.
    struct Pattern {
        std::size_t first = 0;
        std::optional<std::size_t> end;
        Point shift;
    };

    void runFields(std::span<const Field> fields);
    void runToolLine(std::span<const Field> fields);
    void runMachineCode(int code);
    void runMove(std::span<const Field> fields);
    void setMode(int code);
    void repeatPattern(std::span<const Field> fields, int count);
    void selectTool(int number);

    [[nodiscard]] Length lengthOf(std::string_view number) const;
    [[nodiscard]] Numbers numbersOf(std::span<const Field> fields) const;
    [[nodiscard]] Point targetOf(const Numbers& numbers) const;
    void cutTo(Point target, const Numbers& numbers);
    void addHole(const Shape& path);
    void requireRoomFor(double holes);

    const DrillSurvey& m_survey;
    const DrillHints& m_hints;
    NumberFormat m_format;
    QString m_fileName;
    DrillLine m_line;
    std::uint32_t m_lineNumber = 0;
    RecordProblems m_problems;
    DrillFile m_file;

    std::map<int, Tool> m_tools;
    Plating m_platingOfNewTools = Plating::Unstated;
    int m_toolNumber = 0;
    Tool m_tool;

    Mode m_mode = Mode::Drill;
    Point m_position;
    Point m_origin;
    Length m_arcRadius;
    int m_cutterSide = 0; // 1 for left of the path, and -1 for right
    bool m_incremental = false;
    bool m_toolIsDown = false;
    bool m_hasCut = false; // since the tool went down
    std::optional<Pattern> m_pattern;
    bool m_ended = false;
    bool m_hasTooManyHoles = false;
};

} // namespace coppertrace::excellon
