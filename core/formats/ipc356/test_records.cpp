#include "core/formats/ipc356/test_records.h"

namespace coppertrace::ipc356 {
namespace {

QString withoutLeadingZeros(std::string_view text) {
    text = trimmed(text);
    while (text.size() > 1 && text[0] == '0' && isDigit(text[1])) {
        text.remove_prefix(1);
    }
    return toQString(text);
}

// "B0000001P0000130" becomes "B1P130". A block's name may itself hold the letter, so its column comes first.
QString twoPartChannel(std::string_view field, char secondLetter) {
    constexpr std::size_t usualOffset = 8;
    std::size_t split = usualOffset;
    if (columnOf(field, usualOffset + 1) != secondLetter) {
        split = std::ranges::find(field, secondLetter, asciiUpper) - field.begin();
    }
    if (split >= field.size()) {
        return {};
    }
    return QChar(asciiUpper(field[0])) + withoutLeadingZeros(field.substr(1, split - 1)) + QChar(secondLetter) +
           withoutLeadingZeros(field.substr(split + 1));
}

QString gridChannel(std::string_view field) {
    FieldCursor fields(field);
    const auto x = fields.field('X');
    const auto y = fields.field('Y');
    return x && y ? QString("X%1Y%2").arg(*x).arg(*y) : QString();
}

bool readAssignedLocation(std::string_view field, TesterAssignment& assignment) {
    const char letter = columnOf(field, 1);
    const auto named = [&assignment](TesterKind kind, const QString& channel) {
        assignment.kind = kind;
        assignment.channel = channel;
        return channel.size() > 1;
    };
    switch (letter) {
    case ' ':
        return true;
    case 'P':
        assignment.kind = TesterKind::FlyingProbe;
        return true;
    case 'X':
        return named(TesterKind::Grid, gridChannel(field));
    case 'C':
        return named(TesterKind::Channel, QChar(letter) + withoutLeadingZeros(field.substr(1)));
    case 'S':
        return named(TesterKind::ShortingBlock, QChar(letter) + withoutLeadingZeros(field.substr(1)));
    case 'B':
        return named(TesterKind::BlockAndPin, twoPartChannel(field, 'P'));
    case 'R':
        return named(TesterKind::RowAndColumn, twoPartChannel(field, 'C'));
    default:
        return false;
    }
}

// In columns, a blank field among several is told by its place; otherwise they come in order.
bool readPassiveValues(FieldCursor& fields, EmbeddedPart& part) {
    constexpr std::size_t fieldWidth = 8;
    for (std::optional<double>* value : {&part.value, &part.low, &part.high}) {
        if (fields.rest().starts_with(std::string_view("        ", fieldWidth))) {
            fields = FieldCursor(fields.rest().substr(fieldWidth));
        } else {
            *value = fields.scientific();
        }
    }
    FieldCursor ahead = fields;
    return !(ahead.number() && ahead.peek() == 'E');
}

std::optional<Fault> readPassiveHead(FieldCursor fields, EmbeddedPart& part) {
    if (fields.take('C')) {
        part.kind = PassiveKind::Capacitor;
    } else if (fields.take('L')) {
        part.kind = PassiveKind::Inductor;
    } else if (!fields.take('R')) {
        return Fault::Value;
    }
    if (!readPassiveValues(fields, part)) {
        return Fault::Value;
    }
    part.name = toQString(trimmed(fields.rest()));
    return std::nullopt;
}

std::optional<Fault> readPassiveBody(FieldCursor fields, Length unit, EmbeddedPart& part) {
    if (const auto centre = fields.position(unit)) {
        const Point size = fields.position(unit).value_or(Point());
        part.body = Rectangle{*centre, size.x.abs(), size.y.abs(), {}};
    }
    if (const int layer = fields.layer('L').value_or(0); layer > 0) {
        part.layer = LayerNumber{layer};
    }
    return fields.atEnd() ? std::nullopt : std::optional(Fault::Size);
}

// The name has 14 columns, and the voltage follows it with no blank between.
std::string_view takeNetwork(std::string_view& text, bool voltageFollows) {
    constexpr std::size_t voltageWidth = 5;
    std::string_view rest = text;
    std::string_view word = takeWord(rest);
    const std::string_view ending = word.substr(word.size() - std::min(word.size(), voltageWidth));
    FieldCursor voltage(ending);
    if (voltageFollows && voltage.scientific() && (voltage.take('D') || voltage.take('A')) && voltage.atEnd()) {
        word.remove_suffix(ending.size());
    }
    text = trimmed(text).substr(word.size());
    return word;
}

HighVoltageTest readHighVoltage(FieldCursor& fields) {
    HighVoltageTest test;
    test.volts = fields.scientific();
    test.alternating = !fields.take('D') && fields.take('A');
    const bool durationIsBlank = fields.rest().starts_with("       ");
    test.seconds = durationIsBlank ? std::nullopt : fields.scientific();
    test.leakageMilliamps = fields.scientific();
    return test;
}

ImpedanceTest readImpedance(FieldCursor& fields) {
    ImpedanceTest test;
    for (std::optional<double>* value : {&test.ohms, &test.low, &test.high}) {
        if (const auto ohms = fields.number()) {
            *value = static_cast<double>(*ohms);
        }
    }
    test.differential = !fields.take('S') && fields.take('D');
    return test;
}

} // namespace

Parsed<AssignmentRecord> parseAssignment(std::string_view line, Length unit) {
    for (std::size_t at = 4; at < line.size(); ++at) {
        FieldCursor fields(line.substr(at));
        const auto side = isBlank(line[at - 1]) && !isBlank(line[at]) ? fields.layer('T') : std::nullopt;
        const auto position = side ? fields.position(unit) : std::nullopt;
        if (!position) {
            continue;
        }
        AssignmentRecord record;
        std::string_view location = line.substr(3, at - 3);
        if (at == 38 && columnsOf(line, 18, 21).empty()) {
            record.net = columnsOf(line, 4, 17);
            location = columnsOf(line, 22, 37);
        } else if (!isBlank(line[3])) {
            record.net = takeWord(location);
        }
        TesterAssignment& assignment = record.assignment;
        assignment.position = *position;
        assignment.side = *side == 0 ? std::nullopt : std::optional(*side == 1 ? Side::Top : Side::Bottom);
        assignment.depth = fields.length('Z', unit);
        const std::int64_t image = fields.field('I').value_or(1);
        assignment.image = static_cast<int>(image);
        if (image < 0 || image > 9999 || !fields.atEnd() || !readAssignedLocation(trimmed(location), assignment)) {
            return Fault::Assignment;
        }
        return record;
    }
    return Fault::Position;
}

Parsed<PassiveRecord> parsePassive(std::string_view line, Length unit) {
    auto named = splitAtLayerField(line, 'A');
    const auto position = named ? named->fields.position(unit) : std::nullopt;
    if (!position) {
        return named ? Fault::Position : Fault::Access;
    }
    PassiveRecord record{named->name, named->layer, *position, {}};
    record.part.onSurface = line[1] == '8';
    const auto fault = line[0] == '3' ? readPassiveHead(named->fields, record.part)
                                      : readPassiveBody(named->fields, unit, record.part);
    return fault ? Parsed<PassiveRecord>(*fault) : record;
}

Parsed<Marker> parseMarker(std::string_view line, Length unit) {
    auto named = splitAtLayerField(line, 'L');
    const auto position = named ? named->fields.position(unit) : std::nullopt;
    if (!position) {
        return named ? Fault::Position : Fault::Layer;
    }
    Marker marker;
    marker.type = toQString(named->name).toUpper();
    marker.site.position = *position;
    marker.site.layer = named->layer > 0 ? std::optional(LayerNumber{named->layer}) : std::nullopt;
    FieldCursor fields = named->fields;
    marker.site.width = fields.length('X', unit).value_or(Length()).abs();
    if (const char letter = fields.peek(); letter == 'X' || letter == 'Y') {
        marker.site.height = fields.length(letter, unit).value_or(Length()).abs();
    }
    std::string_view rest = fields.rest();
    const bool isHighVoltage = marker.type == "HYPOT_TEST";
    if (columnOf(line, 40) != 'X' || !columnsOf(line, 50, 64).empty() || line.size() <= 64) {
        marker.network = toQString(takeNetwork(rest, isHighVoltage));
    }
    fields = FieldCursor(rest);
    if (isHighVoltage) {
        marker.test = readHighVoltage(fields);
    } else if (marker.type == "IMPEDANCE_TEST") {
        marker.test = readImpedance(fields);
    }
    return fields.atEnd() ? Parsed<Marker>(marker) : Fault::Value;
}

Parsed<StepRecord> parseStep(std::string_view line, Length unit) {
    FieldCursor fields(line.substr(3));
    StepRecord step;
    if (fields.take('M')) {
        step.placement.mirrored = !fields.take('N');
        fields.take('Y');
    }
    const std::int64_t clockwise = fields.field('R').value_or(0) % 360;
    const auto offset = fields.position(unit);
    if (!offset || !fields.atEnd()) {
        return Fault::Position;
    }
    step.placement.rotation = Angle::fromDegrees(-90 * std::round(static_cast<double>(clockwise) / 90));
    step.placement.offset = *offset;
    step.rounded = clockwise % 90 != 0;
    return step;
}

} // namespace coppertrace::ipc356
