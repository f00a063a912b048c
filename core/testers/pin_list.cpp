#include "core/testers/pin_list.h"

#include "core/base/tr.h"
#include "core/input/foreign_files.h"
#include "core/input/text_decoding.h"
#include "core/testers/cell_numbers.h"
#include "core/testers/delimited/list_layout.h"
#include "core/testers/packed_logs.h"

#include <QRegularExpression>

namespace coppertrace {

namespace {

// From 0, or -1 where the list has no such column.
struct PinColumns {
    qsizetype pin = -1;
    qsizetype net = -1;
    qsizetype point = -1;
    qsizetype part = -1; // with which `point` is only the pin's number
    qsizetype x = -1;
    qsizetype y = -1;
    qsizetype side = -1;
    qsizetype image = -1;
    std::optional<Length> unit;
};

std::optional<PinColumns> pinColumnsOf(const QStringList& headings) {
    static const QRegularExpression axis("^(?:pos|loc|coord|position|location)?([xy])(?:pos|loc|coord|position|"
                                         "location|coordinate)?(mm|inch|in|mils?|um|μm)?$");
    static const QRegularExpression filler("(?<=..)(?:no|nr|num|number|id|name)$");
    PinColumns columns;
    QStringList words;
    for (const QString& heading : headings) {
        const QRegularExpressionMatch match = axis.match(plainWord(heading));
        words << (match.hasMatch() ? match.captured(1) : plainWord(heading).remove(filler));
        if (const QString unit = match.captured(2); !unit.isEmpty()) {
            columns.unit = unit == "mm"             ? 1_mm
                           : unit.startsWith("in")  ? 25.4_mm
                           : unit.startsWith("mil") ? 0.0254_mm
                                                    : 0.001_mm;
        }
    }
    // The first word that is there wins, so "pin" is the fixture's only where no plainer word is.
    const auto take = [&words](const QString& candidates) -> qsizetype {
        for (const QString& word : candidates.split(' ')) {
            if (const qsizetype position = words.indexOf(word); position >= 0) {
                words[position].clear();
                return position;
            }
        }
        return -1;
    };
    columns.pin = take("nail fixturepin testerpin testpin probe channel pin tp testpoint address adr");
    columns.net = take("net signal node");
    columns.part = take("part ref refdes reference component device designator");
    columns.point =
        take("point pad partpin refpin componentpin devicepin pin testpoint tp target place location position");
    columns.x = take("x");
    columns.y = take("y");
    columns.side = take("side layer tb");
    columns.image = take("image");
    const bool hasTarget =
        columns.net >= 0 || columns.point >= 0 || columns.part >= 0 || (columns.x >= 0 && columns.y >= 0);
    return columns.pin >= 0 && hasTarget ? std::optional(columns) : std::nullopt;
}

std::optional<Side> fixtureSideOf(const QString& cell) {
    static const QRegularExpression top("^(?:a|t|top|1)$");
    static const QRegularExpression bottom("^(?:b|bot|bottom)$");
    const QString word = cell.toLower();
    return top.match(word).hasMatch()      ? std::optional(Side::Top)
           : bottom.match(word).hasMatch() ? std::optional(Side::Bottom)
                                           : std::nullopt;
}

// "01500 X   49.262 Y  149.360 A  unit1"
std::optional<ListedPin> pinOfAdrLine(const QString& text, int line) {
    static const QRegularExpression form(
        R"(^\s*(\d+)\s+X\s*([-+]?\d*\.?\d+)\s*Y\s*([-+]?\d*\.?\d+)(?:\s+([AB])\b|\s|$))");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return ListedPin{.pin = match.captured(1),
                     .place = std::pair(match.captured(2).toDouble(), match.captured(3).toDouble()),
                     .side = fixtureSideOf(match.captured(4)),
                     .line = line};
}

bool isAdrText(const QString& text) {
    return std::ranges::any_of(text.left(2048).split('\n'),
                               [](const QString& line) { return pinOfAdrLine(line, 0).has_value(); });
}

// The delimiter, the line of the headings, and the columns.
std::optional<std::tuple<QChar, int, PinColumns>> findPinHeadings(const QString& text) {
    constexpr std::size_t rowsSearched = 50;
    for (const QChar delimiter : QString(",;\t| ")) {
        for (const DelimitedRow& row : splitRows(text, delimiter, rowsSearched)) {
            // A row of a list with no headings may name a net called "NET" or "PIN", but starts with a number.
            const bool hasNumber = std::ranges::any_of(
                row.cells, [](const QString& cell) { return parseListNumber(cell, '.').has_value(); });
            if (const std::optional<PinColumns> columns = hasNumber ? std::nullopt : pinColumnsOf(row.cells)) {
                return std::tuple(delimiter, row.line, *columns);
            }
        }
    }
    return std::nullopt;
}

// With no known headings: the pin, and then names, or two numbers and a side, or both.
PinColumns pinColumnsByContent(const std::vector<DelimitedRow>& rows) {
    const auto maxRows = [&rows](qsizetype column, const auto& test) {
        return 2 * std::ranges::count_if(rows, [&](const DelimitedRow& row) { return test(row.cells.value(column)); }) >
               std::ssize(rows);
    };
    const auto isNumber = [](const QString& cell) { return parseListNumber(cell, '.') || parseListNumber(cell, ','); };
    const auto isFilled = [](const QString& cell) { return !cell.isEmpty(); };
    // Some lists give the name first.
    PinColumns columns{.pin = !maxRows(0, isNumber) && maxRows(1, isNumber) && !maxRows(2, isNumber) ? 1 : 0};
    constexpr qsizetype widest = 6;
    for (qsizetype column = 0; column < widest; ++column) {
        if (column == columns.pin || !maxRows(column, isFilled)) {
            continue;
        }
        if (columns.x < 0 && maxRows(column, isNumber) && maxRows(column + 1, isNumber)) {
            columns.x = column;
            columns.y = ++column;
        } else if (columns.x >= 0 && columns.side < 0 &&
                   maxRows(column, [](const QString& cell) { return fixtureSideOf(cell).has_value(); })) {
            columns.side = column;
        } else if (columns.net < 0) {
            columns.net = column;
        }
    }
    return columns;
}

ListedPin pinOfRow(const DelimitedRow& row, const PinColumns& columns, QChar decimalMark) {
    const auto cell = [&row](qsizetype column) {
        return row.cells.value(column) == "-" ? QString() : row.cells.value(column);
    };
    ListedPin pin{.pin = cell(columns.pin),
                  .net = cell(columns.net),
                  .point = cell(columns.point),
                  .side = fixtureSideOf(cell(columns.side)),
                  .line = row.line};
    if (const QString part = cell(columns.part); !part.isEmpty() && !pin.point.startsWith(part)) {
        pin.point = pin.point.isEmpty() ? part : part + '-' + pin.point;
    }
    std::optional<double> x = parseListNumber(cell(columns.x), decimalMark);
    std::optional<double> y = parseListNumber(cell(columns.y), decimalMark);
    if (QString& name = pin.point.startsWith('@') ? pin.point : pin.net; name.startsWith('@') && name.contains(',')) {
        x = parseListNumber(name.mid(1).section(',', 0, 0), '.');
        y = parseListNumber(name.section(',', 1, 1), '.');
        const QString layer = name.section(',', 2);
        pin.side = layer.isEmpty() ? pin.side : layer == "1" ? Side::Top : Side::Bottom;
        name.clear();
    }
    if (x && y) {
        pin.place = {*x, *y};
    }
    if (bool valid = false; cell(columns.image).toInt(&valid) >= 0 && valid) {
        pin.image = cell(columns.image).toInt();
    }
    return pin;
}

// Gives the lines that hold no pin.
std::vector<int> readDelimitedPins(const QString& text, PinList& list) {
    const auto headings = findPinHeadings(text);
    const QChar delimiter =
        headings ? std::get<QChar>(*headings) : likelyLayout(text, {.hasHeadings = false}).delimiter;
    std::vector<DelimitedRow> rows = splitRows(text, delimiter);
    static const QRegularExpression comment(R"(^(?:#(?!\d)|//|!|;))");
    std::erase_if(rows, [&headings](const DelimitedRow& row) {
        return (headings && row.line <= std::get<int>(*headings)) || comment.match(row.cells.front()).hasMatch();
    });
    QStringList numbers;
    for (DelimitedRow& row : rows) {
        if (delimiter == ',') {
            rejoinCoordinates(row, 0);
        }
    }
    const PinColumns columns = headings ? std::get<PinColumns>(*headings) : pinColumnsByContent(rows);
    for (const DelimitedRow& row : rows) {
        numbers << row.cells.value(columns.x) << row.cells.value(columns.y);
    }
    // A comma in a coordinate never groups digits.
    const QChar decimalMark = numbers.join(QString()).contains(',') ? ',' : '.';
    list.unit = columns.unit;
    std::vector<int> skipped;
    for (const DelimitedRow& row : rows) {
        ListedPin pin = pinOfRow(row, columns, decimalMark);
        const bool hasDigit = std::ranges::any_of(pin.pin, [](QChar letter) { return letter.isDigit(); });
        if (hasDigit && (pin.place || !pin.net.isEmpty() || !pin.point.isEmpty())) {
            list.pins.push_back(std::move(pin));
        } else if (hasDigit || !list.pins.empty()) {
            skipped.push_back(row.line);
        }
    }
    return skipped;
}

std::vector<int> readAdrPins(const QString& text, PinList& list) {
    std::vector<int> skipped;
    int line = 0;
    for (const QString& row : text.split('\n')) {
        if (std::optional<ListedPin> pin = pinOfAdrLine(row, ++line)) {
            list.pins.push_back(std::move(*pin));
        } else if (!row.trimmed().isEmpty() && row.trimmed().front().isDigit()) {
            skipped.push_back(line);
        }
    }
    return skipped;
}

} // namespace

PinList readPinList(const FaultFile& file) {
    const QByteArray bytes = unpackedFile(file).bytes;
    const QString advice = Tr::tr(
        "A pin map is a GATS .ADR file, or a delimited list of pins, each with a net, a point, or an x and a y.");
    if (const std::optional<ForeignKind> kind = identifyForeignFile(bytes)) {
        throw Error(describeForeignFile(*kind, file.name) + ' ' + advice);
    }
    const QString text = withLineFeeds(QString::fromUtf8(decodeText(bytes).utf8));
    PinList list{.name = file.name};
    const std::vector<int> skipped = isAdrText(text) ? readAdrPins(text, list) : readDelimitedPins(text, list);
    if (list.pins.empty()) {
        throw Error(Tr::tr("%1 names no fixture pin.").arg(file.name) + ' ' + advice);
    }
    if (!skipped.empty()) {
        list.diagnostics.push_back(
            {Severity::Warning,
             {static_cast<std::uint32_t>(skipped.front())},
             Tr::tr("Left out %n row(s) from here on, for lack of a pin, or of its net, point or place.", nullptr,
                    std::ssize(skipped))});
    }
    return list;
}

bool looksLikePinList(const FaultFile& file) {
    const QString start = withLineFeeds(QString::fromUtf8(textSample(file.bytes, 4096)));
    const auto headings = findPinHeadings(start);
    if (!headings) {
        return isAdrText(start);
    }
    const QString row = start.section('\n', std::get<int>(*headings) - 1, std::get<int>(*headings) - 1);
    const auto known = columnsOfHeadings(row.split(std::get<QChar>(*headings)), KnownHeadings::Any);
    return std::ranges::none_of(
        std::array{ListField::Kind, ListField::Serial, ListField::Value, ListField::NetB, ListField::Time},
        [&known](ListField field) { return known.contains(field); });
}

} // namespace coppertrace
