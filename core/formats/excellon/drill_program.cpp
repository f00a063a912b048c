#include "core/formats/excellon/drill_program.h"

#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/formats/gerber/arcs.h"
#include "core/formats/gerber/numbers.h"

#include <utility>

namespace coppertrace::excellon {
namespace {

[[noreturn]] void refuseUnsupported() {
    throw Error(Tr::tr("The command is not known, so holes may be missing."));
}

// The shorter arc of a radius. Where the radius is too small, the machine cuts half a circle.
Point centreOffsetByRadius(const Segment& chord, Length radius, bool clockwise) {
    const Vector half = Vector::of(chord.end - chord.start) * 0.5;
    if (chord.start == chord.end) {
        return {};
    }
    const double height = std::sqrt(std::max(radius.real() * radius.real() - half.dot(half), 0.0));
    return (half + half.turnedLeft() * ((clockwise ? -height : height) / half.length())).rounded();
}

Point movedLeft(Point point, Vector direction, double amount) {
    return direction.length() == 0 ? point : point + (direction.turnedLeft() * (amount / direction.length())).rounded();
}

} // namespace

DrillProgram::DrillProgram(const DrillSurvey& survey, const DrillHints& hints, const NumberFormat& format,
                           QString fileName)
    : m_survey(survey), m_hints(hints), m_format(format), m_fileName(std::move(fileName)) {
    m_file.format = format;
    m_file.span = survey.span;
    selectTool(survey.selectsTools ? 0 : 1);
}

void DrillProgram::run(const Line& line) {
    m_lineNumber = line.number;
    m_line.parse(line.text);
    m_platingOfNewTools = platingInComment(m_line.comment).value_or(m_platingOfNewTools);
    try {
        if (const std::optional<bool> metric = m_line.isMetric()) {
            m_format.metric = *metric;
        } else if (startsWithAnyCase(m_line.keyword, "ICI")) {
            m_incremental = !containsAnyCase(m_line.keyword, "OFF");
        } else if (!m_line.fields.empty()) {
            runFields(m_line.fields);
        } else if (!m_line.keyword.empty() && !m_line.hasKnownKeyword() && !m_ended) {
            // A title before the first hole is harmless.
            if (!m_file.holes.empty() || m_line.keyword.starts_with('X') || m_line.keyword.starts_with('T')) {
                refuseUnsupported();
            }
        }
    } catch (const Error& error) {
        if (m_hasTooManyHoles) {
            throw Error(Tr::tr("%1, line %2: %3").arg(m_fileName, QString::number(line.number), error.message()));
        }
        m_file.damaged = true;
        m_problems.skipped(line, error.message());
    }
}

void DrillProgram::runFields(std::span<const Field> fields) {
    fields = fields.subspan(fields.size() > 1 && fields.front().letter == 'N' ? 1 : 0);
    const Field& first = fields.front();
    const int repeats = first.letter == 'R' ? first.code() : 1;
    if (first.letter == 'T') {
        runToolLine(fields);
    } else if (first.letter == 'P' || repeats < 0) {
        refuseUnsupported();
    } else if (std::ranges::any_of(fields, [](const Field& field) { return field.is('M', 2) || field.is('M', 26); })) {
        repeatPattern(fields, repeats);
    } else if (first.letter == 'R') {
        requireRoomFor(repeats);
        const Point step = numbersOf(fields).step();
        for (int count = 0; count < repeats; ++count) {
            m_position = {gerber::checkedPlace((m_position + step).x.real()),
                          gerber::checkedPlace((m_position + step).y.real())};
            addHole({m_position});
        }
    } else {
        // The coordinates after an M code are where the table parks, or where drilled text goes.
        const auto machineCode = std::ranges::find(fields, 'M', &Field::letter);
        runMove({fields.begin(), machineCode});
        for (auto field = machineCode; field != fields.end(); ++field) {
            if (field->letter == 'M') {
                runMachineCode(field->code());
            }
        }
    }
}

void DrillProgram::runToolLine(std::span<const Field> fields) {
    int number = fields.front().code();
    if (const auto size = std::ranges::find(fields, 'C', &Field::letter); size != fields.end()) {
        const bool isLiteral = size->number.find('.') != std::string_view::npos || size->number.size() == 1;
        const double value = gerber::fixedPointValue(size->number, 0, isLiteral ? 0 : m_format.decimalDigits, false);
        m_tools[number] = {gerber::checkedSize(value * gerber::nanometresPerUnit(m_format.metric)),
                           m_platingOfNewTools};
    } else if (fields.front().number.size() == 4 && !m_tools.contains(number)) {
        number /= 100; // the last two digits choose a cutter compensation
    }
    selectTool(number);
    m_mode = Mode::Drill;
    m_toolIsDown = false;
    runMove(fields.subspan(1));
}

void DrillProgram::selectTool(int number) {
    m_toolNumber = number;
    m_tool = {};
    for (const std::map<int, Tool>* tools : {&std::as_const(m_tools), &m_survey.stated.tools, &m_hints.tools}) {
        if (const auto found = tools->find(number); found != tools->end()) {
            m_tool.diameter = m_tool.diameter.isZero() ? found->second.diameter : m_tool.diameter;
            m_tool.plating = m_tool.plating == Plating::Unstated ? found->second.plating : m_tool.plating;
        }
    }
    m_tool.plating = m_tool.plating == Plating::Unstated ? m_survey.plating : m_tool.plating;
}

void DrillProgram::runMachineCode(int code) {
    if (code == 15 || code == 14) {
        m_toolIsDown = true;
        m_hasCut = false;
    } else if (code == 16 || code == 17) {
        if (m_toolIsDown && !m_hasCut) {
            addHole({m_position});
        }
        m_toolIsDown = false;
    } else if (code == 0 && !m_survey.selectsTools) {
        selectTool(m_toolNumber + 1); // the machine stops for the operator to put in the next
        m_ended = !m_survey.stated.tools.contains(m_toolNumber);
    } else if (code == 0 || code == 30) {
        m_ended = true;
    } else if (code == 25 || code == 31) {
        m_pattern = {.first = m_file.holes.size()};
    } else if ((code == 1 || code == 24) && m_pattern) {
        // A second end makes all that the first has repeated into a pattern.
        m_pattern = {.first = m_pattern->first, .end = m_file.holes.size()};
    } else if (code == 8 || code == 27) {
        m_pattern.reset();
    } else if (code == 80 || code == 90 || code == 99) {
        refuseUnsupported();
    }
}

void DrillProgram::repeatPattern(std::span<const Field> fields, int count) {
    const Numbers numbers = numbersOf(fields);
    if (!numbers.hasPlace()) {
        m_ended = !m_pattern;
        return;
    }
    // A second M code mirrors the copy or swaps its axes.
    if (!m_pattern || !m_pattern->end || std::ranges::count(fields, 'M', &Field::letter) > 1) {
        refuseUnsupported();
    }
    const std::size_t size = *m_pattern->end - m_pattern->first;
    requireRoomFor(static_cast<double>(size) * count);
    for (int copy = 0; copy < count && size > 0; ++copy) {
        const Point shift = m_pattern->shift + numbers.step();
        m_pattern->shift = {gerber::checkedPlace(shift.x.real()), gerber::checkedPlace(shift.y.real())};
        for (std::size_t index = m_pattern->first; index < *m_pattern->end; ++index) {
            Hole hole = m_file.holes[index];
            hole.shape = hole.shape.placed({.offset = shift});
            m_file.holes.push_back(std::move(hole));
        }
    }
}

void DrillProgram::setMode(int code) {
    static constexpr std::array routModes{Mode::Move, Mode::Cut, Mode::CutClockwise, Mode::CutCounterClockwise};
    if (code >= 0 && code < std::ssize(routModes)) {
        m_mode = routModes[code];
        m_toolIsDown = m_toolIsDown && code != 0;
    } else if (code == 5 || code == 81) {
        m_mode = Mode::Drill;
    } else if (code >= 40 && code <= 42) {
        m_cutterSide = code == 40 ? 0 : code == 41 ? 1 : -1;
    } else if (code == 90 || code == 91) {
        m_incremental = code == 91;
    } else if (code == 70 || code == 71) {
        m_format.metric = code == 71;
    } else if (code != 7) { // which only overrides the feed
        refuseUnsupported();
    }
}

void DrillProgram::runMove(std::span<const Field> fields) {
    bool namesMode = false;
    for (auto field = fields.begin(); field != fields.end(); ++field) {
        const int code = field->letter == 'G' ? field->code() : -2;
        const auto after = [&] { return numbersOf({field + 1, fields.end()}); };
        if (code == 84 || code == 85 || code == 87) {
            const Point start = m_position = targetOf(numbersOf({fields.begin(), field}));
            m_position = code == 84 ? start : targetOf(after());
            addHole(code == 84 ? Shape::circle(start, after().step().x.abs()) : Shape{Segment{start, m_position}});
            return;
        }
        if (code == 32 || code == 33) {
            m_position = targetOf(after());
            m_arcRadius = after().radius.value_or(m_arcRadius).abs();
            addHole({m_position, m_arcRadius});
            return;
        }
        if (code == 92 || code == 93) {
            m_origin = after().step();
            return;
        }
        if (code == 4) {
            return; // a pause, whose X is a time
        }
        if (code != -2) {
            setMode(code);
            namesMode = true;
        }
    }
    const Numbers numbers = numbersOf(fields);
    if (!numbers.hasPlace() && !numbers.centreOffset) {
        return;
    }
    const Point target = targetOf(numbers);
    const bool cuts = m_mode != Mode::Drill && m_mode != Mode::Move;
    if (cuts && (m_toolIsDown || !m_survey.lowersTool)) {
        cutTo(target, numbers);
    } else if (m_mode == Mode::Drill || (cuts && !namesMode)) { // some files forget G05 after a rout
        addHole({target});
    }
    m_position = target;
}

Length DrillProgram::lengthOf(std::string_view number) const {
    const bool isLiteral = m_survey.numbers.writesPoints();
    const double value = gerber::fixedPointValue(number, m_format.wholeDigits, isLiteral ? 0 : m_format.decimalDigits,
                                                 m_format.countsFromLeft && !isLiteral);
    return gerber::checkedPlace(value * gerber::nanometresPerUnit(m_format.metric));
}

DrillProgram::Numbers DrillProgram::numbersOf(std::span<const Field> fields) const {
    Numbers numbers;
    for (const Field& field : fields) {
        if (field.letter == 'X' || field.letter == 'Y') {
            (field.letter == 'X' ? numbers.x : numbers.y) = lengthOf(field.number);
        } else if (field.letter == 'A') {
            numbers.radius = lengthOf(field.number);
        } else if (field.letter == 'I' || field.letter == 'J') {
            Point offset = numbers.centreOffset.value_or(Point());
            (field.letter == 'I' ? offset.x : offset.y) = lengthOf(field.number);
            numbers.centreOffset = offset;
        }
    }
    return numbers;
}

Point DrillProgram::targetOf(const Numbers& numbers) const {
    const Point from = m_incremental ? m_position : m_origin;
    return {numbers.x ? gerber::checkedPlace((from.x + *numbers.x).real()) : m_position.x,
            numbers.y ? gerber::checkedPlace((from.y + *numbers.y).real()) : m_position.y};
}

void DrillProgram::cutTo(Point target, const Numbers& numbers) {
    m_hasCut = true;
    m_arcRadius = numbers.radius.value_or(m_arcRadius);
    const Segment chord{m_position, target};
    const bool clockwise = m_mode == Mode::CutClockwise;
    const double sideways = m_cutterSide * m_tool.diameter.real() / 2;
    const Point offset = numbers.centreOffset.value_or(centreOffsetByRadius(chord, m_arcRadius, clockwise));
    std::optional<Arc> arc = m_mode == Mode::Cut
                                 ? std::nullopt
                                 : gerber::arcOfDraw(chord, offset, clockwise, gerber::QuadrantMode::Multiple);
    if (arc) {
        for (Point* end : {&arc->start, &arc->end}) {
            *end = movedLeft(*end, Vector::of(*end - arc->centre).turnedLeft() * (clockwise ? -1 : 1), sideways);
        }
        addHole({*arc});
    } else {
        const Vector direction = Vector::of(target - m_position);
        addHole({Segment{movedLeft(m_position, direction, sideways), movedLeft(target, direction, sideways)}});
    }
}

void DrillProgram::requireRoomFor(double holes) {
    m_hasTooManyHoles = static_cast<double>(m_file.holes.size()) + holes > maxHoles;
    if (m_hasTooManyHoles) {
        throw Error(Tr::tr("With its repeats, the file has more than %1 holes, which is the limit.").arg(maxHoles));
    }
}

void DrillProgram::addHole(const Shape& path) {
    requireRoomFor(1);
    Hole hole{{path.core, std::max(path.radius, m_tool.diameter / 2)}, m_tool.plating, m_lineNumber};
    if (const auto* slot = std::get_if<Segment>(&path.core); slot != nullptr && slot->start == slot->end) {
        hole.shape.core = slot->start;
    }
    if (hole.shape.radius.isZero() && (m_file.holes.empty() || !m_file.holes.back().shape.radius.isZero())) {
        m_problems.note(m_lineNumber, Tr::tr("The size of some tools is not given."));
    }
    m_file.holes.push_back(std::move(hole));
    m_ended = false;
}

DrillFile DrillProgram::finish() {
    if (m_file.holes.empty() && m_file.damaged) {
        throw Error(Tr::tr("%1 has no hole that can be read. %2").arg(m_fileName, m_problems.firstCause()));
    }
    if (!m_ended) {
        m_file.damaged = true;
        m_problems.warn(m_lineNumber, Tr::tr("The file has no end mark (%1). It may be cut short.").arg(u"M30"));
    }
    m_file.diagnostics = m_problems.take();
    return std::move(m_file);
}

} // namespace coppertrace::excellon
