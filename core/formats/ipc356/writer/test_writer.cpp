#include "core/formats/ipc356/writer/test_writer.h"

namespace coppertrace::ipc356 {
namespace {

QByteArray zeroPadded(const QString& text, int width) {
    return asciiField(text, width).trimmed().rightJustified(width, '0');
}

// Columns 22 to 37, from a channel's name.
QByteArray assignedLocation(const TesterAssignment& assignment) {
    const QString name = assignment.channel.mid(1);
    const auto twoParts = [&name](char first, char second) {
        const qsizetype split = name.lastIndexOf(second);
        return first + zeroPadded(name.left(split), 7) + second + zeroPadded(name.mid(split + 1), 7);
    };
    const auto signedField = [](char letter, const QString& number) {
        return letter + ((number.startsWith('-') ? '-' : '+') + digitsField(std::abs(number.toLongLong()), 6));
    };
    switch (assignment.kind) {
    case TesterKind::Grid:
        return signedField('X', name.section('Y', 0, 0)) + signedField('Y', name.section('Y', 1));
    case TesterKind::Channel:
        return 'C' + zeroPadded(name, 10);
    case TesterKind::BlockAndPin:
        return twoParts('B', 'P');
    case TesterKind::FlyingProbe:
        return "P";
    case TesterKind::ShortingBlock:
        return 'S' + zeroPadded(name, std::clamp(static_cast<int>(name.size()), 4, 14));
    case TesterKind::RowAndColumn:
        return twoParts('R', 'C');
    case TesterKind::Unassigned:
        break;
    }
    return {};
}

// So many digits, E and a one-digit exponent, the one nearest zero that keeps the value; blank for none.
QByteArray scientificField(std::optional<double> value, int digits, bool hasSign) {
    if (!value) {
        return QByteArray(digits + (hasSign ? 3 : 2), ' ');
    }
    const double limit = std::pow(10.0, digits) - 0.5;
    const auto mantissa = [&value](int exponent) { return *value / std::pow(10.0, exponent); };
    const auto isWhole = [](double number) { return std::abs(number - std::round(number)) <= 1e-9 * number; };
    int exponent = 0;
    while (exponent < 9 && mantissa(exponent) >= limit) {
        ++exponent;
    }
    while (hasSign && exponent > -9 && !isWhole(mantissa(exponent)) && mantissa(exponent - 1) < limit) {
        --exponent;
    }
    const char* sign = !hasSign ? "" : exponent < 0 ? "-" : "+";
    return digitsField(std::llround(mantissa(exponent)), digits) + 'E' + sign + QByteArray::number(std::abs(exponent));
}

QByteArray markerSite(RecordText& text, const char* operation, const QString& type, const Marker::Site& site,
                      const QString& network) {
    return operation + asciiField(type, 14) + " L" + digitsField(site.layer ? site.layer->value : 0, 2) + ' ' +
           text.position(site.position) + ' ' + text.size('X', site.width) + text.size('Y', site.height) + ' ' +
           asciiField(QString(network).replace(' ', '_'), 14);
}

QByteArray ohmsField(std::optional<double> ohms) {
    return ' ' + (ohms ? digitsField(std::llround(*ohms), 3) : "   ");
}

} // namespace

void writeAssignment(RecordText& text, const TesterAssignment& assignment, const QByteArray& netField, int layerCount,
                     bool numbered) {
    const int side = assignment.side ? outerLayer(*assignment.side, layerCount).value : 0;
    const QByteArray depth = assignment.depth ? text.coordinate('Z', *assignment.depth) : QByteArray(8, ' ');
    text.add("099" + netField + "    " + assignedLocation(assignment).leftJustified(17) + 'T' + digitsField(side, 2) +
             text.position(assignment.position) + ' ' + depth +
             (numbered ? " I" + digitsField(assignment.image, 4) : QByteArray()));
}

void writePassive(RecordText& text, const EmbeddedPart& part, const WrittenNames& names, int layerCount) {
    const auto terminal = [&](char first, const EmbeddedPart::Terminal& end) {
        return first + QByteArray(part.onSurface ? "80" : "70") + names.field(end.net) + ' ' +
               accessField(end.access, layerCount) + ' ' + text.position(end.position) + ' ';
    };
    QByteArray first = terminal('3', part.terminals[0]) + "RCL"[static_cast<int>(part.kind)];
    for (const std::optional<double>& value : {part.value, part.low, part.high}) {
        first += ' ' + scientificField(value, 4, true);
    }
    text.add(first + ' ' + asciiField(part.name, 14));
    const QByteArray body = part.body ? text.position(part.body->centre) + ' ' + text.size('X', part.body->width) +
                                            text.size('Y', part.body->height)
                                      : QByteArray(27, ' ');
    text.add(terminal('0', part.terminals[1]) + body +
             (part.layer ? " L" + digitsField(part.layer->value, 2) : QByteArray()));
}

void writeMarker(RecordText& text, const Marker& marker) {
    QByteArray line = markerSite(text, "390", QString(marker.type).replace(' ', '_'), marker.site, marker.network);
    QString reference = marker.type;
    if (const auto* voltage = std::get_if<HighVoltageTest>(&marker.test)) {
        line += scientificField(voltage->volts, 2, false) + (voltage->alternating ? "A " : "D ") +
                scientificField(voltage->seconds, 2, true) + ' ' + scientificField(voltage->leakageMilliamps, 2, false);
        reference = "HYPOT_REF";
    } else if (const auto* impedance = std::get_if<ImpedanceTest>(&marker.test)) {
        line += ohmsField(impedance->ohms) + ohmsField(impedance->low) + ohmsField(impedance->high) +
                (impedance->differential ? " D" : " S");
        reference = "IMPED_TEST_REF";
    }
    text.add(line);
    for (const Marker::Site& site : marker.references) {
        text.add(markerSite(text, "090", reference, site, marker.network));
    }
}

} // namespace coppertrace::ipc356
