#include "core/model/name_order.h"

#include <algorithm>

namespace coppertrace {
namespace {

// Pads each run of digits to one width, so that plain comparison orders numbers by value.
QString sortKeyOf(const QString& name) {
    constexpr qsizetype numberWidth = 12;
    QString key;
    for (qsizetype at = 0; at < name.size();) {
        const qsizetype start = at;
        while (at < name.size() && name[at].isDigit()) {
            ++at;
        }
        key +=
            at > start ? name.mid(start, at - start).rightJustified(numberWidth, u'0') : QString(name[at++].toUpper());
    }
    return key;
}

qsizetype leadingLettersOf(const QString& pin) {
    return std::ranges::find_if(pin, [](QChar character) { return character.isDigit(); }) - pin.begin();
}

} // namespace

void sortNaturally(const Board& board, std::vector<PointId>& points) {
    std::vector<std::tuple<bool, bool, QString, qsizetype, QString, Point, PointId>> keys;
    keys.reserve(points.size());
    for (const PointId id : points) {
        const TestPoint& point = board.points[id];
        keys.emplace_back(point.via, point.ref.isEmpty(), sortKeyOf(point.ref), leadingLettersOf(point.pin),
                          sortKeyOf(point.pin), point.position, id);
    }
    std::sort(keys.begin(), keys.end());
    std::ranges::transform(keys, points.begin(), [](const auto& key) { return std::get<PointId>(key); });
}

} // namespace coppertrace
