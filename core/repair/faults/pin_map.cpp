#include "core/repair/faults/pin_map.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace coppertrace {

namespace {

// Empty where the name is no plain number.
QString significantDigits(const QString& name) {
    static const QRegularExpression number(R"(^\s*#?0*([0-9]+)\s*$)");
    return number.match(name).captured(1);
}

} // namespace

const PinTarget* PinMap::find(const QString& pin) const {
    const auto found = pins.empty() ? pins.end() : pins.find(fixturePinKey(pin));
    return found == pins.end() ? nullptr : &found->second;
}

QString PinMap::toStoredText() const {
    if (pins.empty()) {
        return {};
    }
    QJsonArray rows;
    for (const auto& [pin, target] : pins) {
        rows.append(QJsonArray{pin, target.net, target.point, target.image ? QJsonValue(*target.image) : QJsonValue()});
    }
    return QString::fromUtf8(QJsonDocument(QJsonObject{{"name", name}, {"pins", rows}}).toJson(QJsonDocument::Compact));
}

PinMap PinMap::fromStoredText(const QString& text) {
    const QJsonObject object = QJsonDocument::fromJson(text.toUtf8()).object();
    PinMap map{.name = object["name"].toString()};
    const QJsonArray rows = object["pins"].toArray();
    for (const QJsonValue row : rows) {
        map.pins[row[0].toString()] = {row[1].toString(), row[2].toString(),
                                       row[3].isDouble() ? std::optional(row[3].toInt()) : std::nullopt};
    }
    return map;
}

QString fixturePinKey(const QString& pin) {
    const QString digits = significantDigits(pin);
    return digits.isEmpty() ? pin.trimmed().toCaseFolded() : digits;
}

bool isPinNumber(const QString& name) {
    return !significantDigits(name).isEmpty();
}

} // namespace coppertrace
