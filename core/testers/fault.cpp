#include "core/testers/fault.h"

#include "core/base/enum_keys.h"
#include "core/base/tr.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonObject>

#include <cmath>

namespace coppertrace {

namespace {

constexpr EnumKeys<FaultKind, 5> kindKeys{{"open", "short", "leak", "component", "other"}};
constexpr EnumKeys<NetPairHalf, 3> halfKeys{{"", "first", "second"}};

QString withUnit(double value, const QString& unit) {
    if (unit.isEmpty()) {
        return QString::number(value, 'g', 5);
    }
    const bool ohms = unit == "ohm";
    const QStringList prefixes{"p", "n", "µ", "m", "", "k", "M", "G"};
    const double thousands = value == 0 ? 0 : std::floor(std::log10(std::abs(value)) / 3);
    const int step = static_cast<int>(std::clamp(thousands, ohms ? 0.0 : -4.0, 3.0));
    return QString::number(value / std::pow(1000.0, step), 'g', 4) + ' ' + prefixes[step + 4] + (ohms ? "Ω" : unit);
}

void putText(QJsonObject& object, const char* key, const QString& text) {
    if (!text.isEmpty()) {
        object[QLatin1String(key)] = text;
    }
}

void putFlag(QJsonObject& object, const char* key, bool flag) {
    if (flag) {
        object[QLatin1String(key)] = true;
    }
}

template <typename Number>
void putNumber(QJsonObject& object, const char* key, const std::optional<Number>& number) {
    if (number) {
        object[QLatin1String(key)] = *number;
    }
}

template <typename Number>
std::optional<Number> numberIn(const QJsonValue& value) {
    return value.isDouble() ? std::optional(static_cast<Number>(value.toDouble())) : std::nullopt;
}

} // namespace

QString Product::title() const {
    return revision.isEmpty() ? name : Tr::tr("%1, revision %2").arg(name, revision);
}

QString TestedBoard::writtenTime() const {
    return clockReading.isEmpty() ? time.toString(Qt::ISODateWithMs) : clockReading;
}

QString keyOf(FaultKind kind) {
    return kindKeys[kind];
}

QString titleOf(FaultKind kind) {
    switch (kind) {
    case FaultKind::Open:
        return Tr::tr("Open", "a kind of fault");
    case FaultKind::Short:
        return Tr::tr("Short", "a kind of fault");
    case FaultKind::Leak:
        return Tr::tr("Leak");
    case FaultKind::Component:
        return Tr::tr("Component");
    case FaultKind::Other:
        break;
    }
    return Tr::tr("Other", "a kind of fault");
}

std::optional<FaultKind> faultKindOfKey(const QString& key) {
    return kindKeys.find(key);
}

QString valueOf(const ReportedFault& fault) {
    return fault.value ? withUnit(*fault.value, fault.unit) : QString();
}

QString limitsOf(const ReportedFault& fault) {
    if (fault.low && fault.high) {
        return Tr::tr("%1 to %2", "the limits of a reading")
            .arg(withUnit(*fault.low, fault.unit), withUnit(*fault.high, fault.unit));
    }
    if (fault.low) {
        return Tr::tr("at least %1", "the limit of a reading").arg(withUnit(*fault.low, fault.unit));
    }
    return fault.high ? Tr::tr("at most %1", "the limit of a reading").arg(withUnit(*fault.high, fault.unit))
                      : QString();
}

QString readingOf(const ReportedFault& fault) {
    const QString limits = limitsOf(fault);
    if (limits.isEmpty()) {
        return valueOf(fault);
    }
    return QString("%1 (%2)").arg(fault.value ? valueOf(fault) : Tr::tr("No reading"), limits);
}

QByteArray fingerprintOf(const ReportedFault& fault) {
    QStringList words{keyOf(fault.kind), fault.part, fault.detail,
                      fault.value ? QString::number(*fault.value, 'g', 9) : QString()};
    for (const FaultEnd& end : fault.ends) {
        words << end.net << end.point;
    }
    return QCryptographicHash::hash(words.join('\n').toCaseFolded().toUtf8(), QCryptographicHash::Sha256).left(12);
}

QJsonObject storedForm(const ReportedFault& fault) {
    QJsonArray ends;
    for (const FaultEnd& end : fault.ends) {
        QJsonArray stored{end.net, end.point};
        if (end.isFixturePin || end.half != NetPairHalf::None) {
            stored << QJsonValue(end.isFixturePin) << halfKeys[end.half];
        }
        ends.append(stored);
    }
    QJsonObject object{{"kind", keyOf(fault.kind)}, {"ends", ends}, {"line", fault.line}};
    putText(object, "part", fault.part);
    putNumber(object, "value", fault.value);
    putNumber(object, "low", fault.low);
    putNumber(object, "high", fault.high);
    putText(object, "unit", fault.unit);
    putText(object, "detail", fault.detail);
    putText(object, "doubt", fault.doubt);
    putFlag(object, "spare_names", fault.hasSpareNames);
    putFlag(object, "part_suffix", fault.partMayHaveSuffix);
    return object;
}

QJsonObject storedForm(const TestedBoard& board) {
    QJsonArray faults;
    for (const ReportedFault& fault : board.faults) {
        faults.append(storedForm(fault));
    }
    QJsonObject object{{"faults", faults}, {"in_circuit", board.inCircuit}, {"line", board.line}};
    putText(object, "serial", board.serial);
    putText(object, "panel_serial", board.panelSerial);
    putText(object, "product", board.product.name);
    putText(object, "revision", board.product.revision);
    putNumber(object, "image", board.image);
    putNumber(object, "tester_board", board.testerBoard);
    putText(object, "time", board.time.toString(Qt::ISODateWithMs));
    putFlag(object, "date_only", board.dateOnly);
    putText(object, "clock_reading", board.clockReading);
    return object;
}

ReportedFault faultFromStoredForm(const QJsonObject& object) {
    ReportedFault fault{.kind = faultKindOfKey(object["kind"].toString()).value_or(FaultKind::Other),
                        .part = object["part"].toString(),
                        .value = numberIn<double>(object["value"]),
                        .low = numberIn<double>(object["low"]),
                        .high = numberIn<double>(object["high"]),
                        .unit = object["unit"].toString(),
                        .detail = object["detail"].toString(),
                        .doubt = object["doubt"].toString(),
                        .line = object["line"].toInt(),
                        .hasSpareNames = object["spare_names"].toBool(),
                        .partMayHaveSuffix = object["part_suffix"].toBool()};
    for (const QJsonValue end : object["ends"].toArray()) {
        fault.ends.push_back({end[0].toString(), end[1].toString(), end[2].toBool(),
                              halfKeys.find(end[3].toString()).value_or(NetPairHalf::None)});
    }
    return fault;
}

TestedBoard boardFromStoredForm(const QJsonObject& object) {
    TestedBoard board{.serial = object["serial"].toString(),
                      .panelSerial = object["panel_serial"].toString(),
                      .product = {object["product"].toString(), object["revision"].toString()},
                      .image = numberIn<int>(object["image"]),
                      .testerBoard = numberIn<int>(object["tester_board"]),
                      .time = QDateTime::fromString(object["time"].toString(), Qt::ISODateWithMs),
                      .inCircuit = object["in_circuit"].toBool(),
                      .line = object["line"].toInt(),
                      .dateOnly = object["date_only"].toBool(),
                      .clockReading = object["clock_reading"].toString()};
    for (const QJsonValue fault : object["faults"].toArray()) {
        board.faults.push_back(faultFromStoredForm(fault.toObject()));
    }
    return board;
}

} // namespace coppertrace
