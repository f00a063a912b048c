#include "core/testers/takaya/takaya_steps.h"

#include "core/base/tr.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

constexpr std::size_t noColumn = SIZE_MAX;

// In the order of takayaHeadings.
enum TakayaColumn : std::uint8_t {
    PartColumn,
    ValueColumn,
    CommentColumn,
    FunctionColumn,
    JudgementColumn,
    AboveColumn,
    BelowColumn,
    HighPinColumn,
    LowPinColumn,
    ReferenceColumn,
    FirstReadingColumn,
    SecondReadingColumn,
    ColumnCount,
};

// The heading in an .ATD and in an .atdx file, and how that of the column which belongs to it starts.
struct TakayaHeading {
    std::string_view atd;
    std::string_view atdx;
    std::string_view companion;
};

constexpr std::array<TakayaHeading, ColumnCount> takayaHeadings{{
    {"Parts", "Parts", ""},
    {"Value", "Value", ""},
    {"Comment", "Comment", ""},
    {"Function", "Func", ""},
    {"Judgement", "Judge", ""},
    {"Tolerance_(+)%", "+%", ""},
    {"Tolerance_(-)%", "-%", ""},
    {"H-pin", "H-pin", "Net"},
    {"L-pin", "L-pin", "Net"},
    {"Ref._Value_(Char)", "Reference", "Unit"},
    {"Test_Value_1_(Char)", "Test.Base(Test1)", "Unit"},
    {"Test_Value_2_(Char)", "Test.Base(Test2)", "Unit"},
}};

bool isAnyOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::any_of(words, [word](std::string_view each) { return equalsAnyCase(word, each); });
}

// Dots and dashes stand for a step that was not run. Any unknown word is a failure.
bool isFailingJudgement(std::string_view judgement) {
    return judgement.find_first_not_of(".-*") != std::string_view::npos &&
           !isAnyOf(judgement, {"PASS", "SKIP", "UnTested"});
}

struct TakayaValue {
    std::optional<double> number; // in the base unit
    QString unit;
};

// Such as "0.500" and "KO", "409.5 O", or "18.28[KO]|-7.8" for an impedance and its phase.
TakayaValue takayaValueOf(const TakayaStep::Quantity& quantity) {
    static const QRegularExpression form(
        R"(^([-+]?[\d.,]*\d(?:[eE][-+]?\d+)?)\s*\[?(?:([pPnNuUµmMkKG]?)([OoFfHhVvAa])\b)?)");
    const QRegularExpressionMatch match = form.match(toQString(quantity.number) + ' ' + toQString(quantity.unit));
    const QString letter = match.captured(3).toUpper();
    static const QHash<QString, int> exponents{{"p", -12}, {"n", -9}, {"u", -6}, {"µ", -6},
                                               {"m", -3},  {"k", 3},  {"g", 9}};
    // Some versions write every unit in capitals, and only a resistance is ever in millions.
    const int exponent = match.captured(2) == "M" && letter == "O" ? 6 : exponents.value(match.captured(2).toLower());
    return {scaledNumber(match.captured(1), exponent), letter == "O" ? "ohm" : letter};
}

void readTakayaValues(const TakayaStep& step, ReportedFault& fault) {
    const TakayaValue retry = takayaValueOf(step.readings[1]);
    const TakayaValue reading = retry.number ? retry : takayaValueOf(step.readings[0]);
    const TakayaValue reference = takayaValueOf(step.reference);
    fault.value = reading.number;
    fault.unit = reading.number ? reading.unit : reference.unit;
    if (!reference.number || reference.unit != fault.unit) {
        return;
    }
    const auto limit = [&reference](std::string_view percent, double sign) -> std::optional<double> {
        const std::optional<double> share = scaledNumber(toQString(percent).remove('%'), -2);
        return share ? scaledNumber(
                           QString::number(*reference.number + sign * std::abs(*share * *reference.number), 'g', 15))
                     : std::nullopt;
    };
    if (isAnyOf(step.function, {"GE", "F"})) {
        fault.low = reference.number;
    } else if (isAnyOf(step.function, {"LE", "E"})) {
        fault.high = reference.number;
    } else if (equalsAnyCase(step.function, "OP")) {
        fault.low = limit(step.percentBelow, -1).value_or(*reference.number);
    } else if (equalsAnyCase(step.function, "SH")) {
        fault.high = limit(step.percentAbove, 1).value_or(*reference.number);
    } else {
        fault.low = limit(step.percentBelow, -1);
        fault.high = limit(step.percentAbove, 1);
    }
}

QString takayaName(std::string_view cell) {
    return cell == "*" ? QString() : toQString(cell);
}

// The comment of a generated step is its two nets with a dash between them.
void takeNetsFromComment(const QString& comment, std::array<FaultEnd, 2>& ends) {
    static const QRegularExpression testersNumbers(R"(^#\d+-#\d+$)");
    if (testersNumbers.match(comment).hasMatch()) {
        return;
    }
    if (comment.count('-') == 1) {
        ends[0].net = comment.section('-', 0, 0).trimmed();
        ends[1].net = comment.section('-', 1).trimmed();
    } else if (comment.contains('-')) {
        ends[0].net = ends[1].net = comment;
        ends[0].half = NetPairHalf::First;
        ends[1].half = NetPairHalf::Second;
    }
}

// "22Pin" and "4-G" test one pin against ground, and "P2-3" two pins against each other.
void takePinsFromValue(const QString& part, const QString& value, std::array<FaultEnd, 2>& ends) {
    static const QRegularExpression onePin(R"(^([A-Z]{0,2}\d+)(?:Pin|-GP?)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression twoPins(R"(^P([A-Z]{0,2}\d+)-([A-Z]{0,2}\d+)$)");
    if (const QRegularExpressionMatch one = onePin.match(value); one.hasMatch()) {
        ends[0] = {ends[0].net, part + '-' + one.captured(1)};
    } else if (const QRegularExpressionMatch two = twoPins.match(value);
               two.hasMatch() && ends[0].net.isEmpty() && ends[1].net.isEmpty()) {
        ends = {FaultEnd{.point = part + '-' + two.captured(1)}, FaultEnd{.point = part + '-' + two.captured(2)}};
    }
}

ReportedFault faultOfTakayaStep(const TakayaStep& step, int line) {
    static const QRegularExpression marks(R"([\s*]+$)");
    const bool isGenerated =
        equalsAnyCase(step.value, "P-Auto") || isAnyOf(step.part, {"BOARD_SHORTS", "POWER_SHORTS"});
    ReportedFault fault{.kind = FaultKind::Component,
                        .part = isGenerated ? QString() : toQString(step.part).remove(marks),
                        .line = line,
                        .hasSpareNames = true,
                        .partMayHaveSuffix = true};
    if (equalsAnyCase(step.function, "OP") || equalsAnyCase(step.judgement, "SHORT")) {
        fault.kind = FaultKind::Short;
    } else if (isGenerated && equalsAnyCase(step.function, "SH")) {
        fault.kind = FaultKind::Open;
    }

    std::array<FaultEnd, 2> ends;
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const bool hasPin = parseInteger(step.probes[index].pin).value_or(0) > 0;
        ends[index] = {takayaName(step.probes[index].net), hasPin ? toQString(step.probes[index].pin) : QString(),
                       hasPin};
    }
    if (isGenerated && !step.namesNets) {
        takeNetsFromComment(toQString(step.comment), ends);
    } else if (!fault.part.isEmpty()) {
        takePinsFromValue(fault.part, toQString(step.value), ends);
    }
    std::ranges::copy_if(ends, std::back_inserter(fault.ends), [](const FaultEnd& end) { return end != FaultEnd(); });

    QStringList words{isGenerated ? takayaName(step.part) : QString(),
                      isGenerated ? takayaName(step.comment) : QString(), toQString(step.judgement)};
    if (!isGenerated && !scaledNumber(toQString(step.value))) {
        words.prepend(takayaName(step.value));
    }
    fault.detail = words.join(' ').simplified();
    readTakayaValues(step, fault);
    return fault;
}

} // namespace

std::optional<TakayaColumns> TakayaColumns::fromHeadings(std::string_view row, char delimiter) {
    const std::vector<std::string_view> cells = splitCells(row, delimiter);
    TakayaColumns columns;
    columns.m_delimiter = delimiter;
    // Each heading has two positions: its own column's and its companion's.
    for (const TakayaHeading& heading : takayaHeadings) {
        const auto found = std::ranges::find_if(
            cells, [&heading](std::string_view cell) { return isAnyOf(cell, {heading.atd, heading.atdx}); });
        const auto position = static_cast<std::size_t>(found - cells.begin());
        const bool hasCompanion = position + 1 < cells.size() && !heading.companion.empty() &&
                                  startsWithAnyCase(cells[position + 1], heading.companion);
        columns.m_positions.push_back(found == cells.end() ? noColumn : position);
        columns.m_positions.push_back(hasCompanion ? position + 1 : noColumn);
        // One cell more, where there is one, shows that the last one needed is whole.
        if (found != cells.end()) {
            columns.m_width = std::max(columns.m_width, std::min(position + (hasCompanion ? 3 : 2), cells.size()));
        }
    }
    const auto has = [&columns](std::size_t column) { return columns.m_positions[2 * column] != noColumn; };
    return has(PartColumn) && has(JudgementColumn) ? std::optional(std::move(columns)) : std::nullopt;
}

std::optional<TakayaStep> TakayaColumns::stepIn(std::string_view row) const {
    const std::vector<std::string_view> cells = splitCells(row, m_delimiter);
    if (cells.size() < m_width) {
        return std::nullopt;
    }
    const auto at = [&](std::size_t index) {
        return m_positions[index] == noColumn ? std::string_view() : cells[m_positions[index]];
    };
    const auto cell = [&at](std::size_t column) { return at(2 * column); };
    const auto companion = [&at](std::size_t column) { return at(2 * column + 1); };
    const auto quantity = [&](std::size_t column) { return TakayaStep::Quantity{cell(column), companion(column)}; };
    const auto probe = [&](std::size_t column) { return TakayaStep::Probe{cell(column), companion(column)}; };
    return TakayaStep{.part = cell(PartColumn),
                      .value = cell(ValueColumn),
                      .comment = cell(CommentColumn),
                      .function = cell(FunctionColumn),
                      .judgement = cell(JudgementColumn),
                      .probes = {probe(HighPinColumn), probe(LowPinColumn)},
                      .reference = quantity(ReferenceColumn),
                      .readings = {quantity(FirstReadingColumn), quantity(SecondReadingColumn)},
                      .percentAbove = cell(AboveColumn),
                      .percentBelow = cell(BelowColumn),
                      .namesNets = m_positions[2 * HighPinColumn + 1] != noColumn};
}

std::optional<TakayaStep> quotedTakayaStep(std::string_view row) {
    std::vector<std::string_view> fields;
    for (row = trimmed(row); !row.empty();) {
        if (row.front() != '"') {
            fields.push_back(takeWord(row));
            continue;
        }
        const std::size_t end = row.find('"', 1);
        if (end == std::string_view::npos) {
            return std::nullopt;
        }
        fields.push_back(trimmed(row.substr(1, end - 1)));
        row = trimmed(row.substr(end + 1));
    }
    // After these come the function and two numbers, in either order.
    constexpr std::ptrdiff_t fixedFields = 16;
    if (std::ssize(fields) < fixedFields || !parseInteger(fields[0]) || !parseInteger(fields[4]) ||
        !parseInteger(fields[5])) {
        return std::nullopt;
    }
    const auto function = std::find_if(fields.begin() + fixedFields, fields.end(),
                                       [](std::string_view field) { return !parseInteger(field); });
    return TakayaStep{.part = fields[1],
                      .value = fields[2],
                      .comment = fields[3],
                      .function = function == fields.end() ? std::string_view() : *function,
                      .judgement = fields[11],
                      .probes = {{{fields[4], {}}, {fields[5], {}}}},
                      .reference = {fields[6], {}},
                      .readings = {{{fields[7], {}}, {fields[8], {}}}},
                      .percentAbove = fields[9],
                      .percentBelow = fields[10],
                      .namesNets = false};
}

void addTakayaStep(const TakayaStep& step, int line, PendingTest& test) {
    if (isFailingJudgement(step.judgement)) {
        test.addFault(faultOfTakayaStep(step, line));
    }
}

void TakayaPrograms::noteResult(const QString& program, std::size_t boardsBefore, FaultList& list) {
    if (list.boards.size() == boardsBefore || list.boards.back().serial.isEmpty()) {
        return;
    }
    TestedBoard& board = list.boards.back();
    QStringList& failed = m_failedPrograms[board.serial + '\n' + QString::number(board.testerBoard.value_or(0))];
    failed.removeAll(program);
    if (!board.passed()) {
        failed << program;
    } else if (!failed.isEmpty()) {
        board.isPartialPass = true;
        list.warn(
            board.line,
            Tr::tr(
                "“%1” passed the program %2, but it failed %3. The pass is not recorded, so that its faults stay open.")
                .arg(board.serial, program, failed.join(", ")));
    }
}

} // namespace coppertrace
