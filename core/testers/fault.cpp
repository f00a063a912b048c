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

QString readingOf(const ReportedFault& fault) {
    if (!fault.value) {
        return {};
    }
    QString value = withUnit(*fault.value, fault.unit);
    if (fault.low && fault.high) {
        return Tr::tr("%1 (%2 to %3)").arg(value, withUnit(*fault.low, fault.unit), withUnit(*fault.high, fault.unit));
    }
    if (fault.low) {
        return Tr::tr("%1 (at least %2)").arg(value, withUnit(*fault.low, fault.unit));
    }
    if (fault.high) {
        return Tr::tr("%1 (at most %2)").arg(value, withUnit(*fault.high, fault.unit));
    }
    return value;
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
        ends.append(QJsonArray{end.net, end.point});
    }
    QJsonObject object{{"kind", keyOf(fault.kind)}, {"ends", ends}, {"line", fault.line}};
    putText(object, "part", fault.part);
    putNumber(object, "value", fault.value);
    putNumber(object, "low", fault.low);
    putNumber(object, "high", fault.high);
    putText(object, "unit", fault.unit);
    putText(object, "detail", fault.detail);
    putText(object, "doubt", fault.doubt);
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
                        .line = object["line"].toInt()};
    for (const QJsonValue end : object["ends"].toArray()) {
        fault.ends.push_back({end[0].toString(), end[1].toString()});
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
                      .line = object["line"].toInt()};
    for (const QJsonValue fault : object["faults"].toArray()) {
        board.faults.push_back(faultFromStoredForm(fault.toObject()));
    }
    return board;
}

} // namespace coppertrace
