#include "ui/widgets/natural_order.h"

#include <QCollator>
#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <optional>

namespace coppertrace {
namespace {

struct NaturalKey {
    bool isEmpty = false;
    std::optional<double> number; // with which it starts
    QCollatorSortKey text;
};

NaturalKey naturalKeyOf(const QVariant& value, const QCollator& collator) {
    // A number counts as one only where it stands alone, so that the net "3V3" sorts as a name.
    static const QRegularExpression leading(QStringLiteral(R"(^[≈<>]?(-?\d+(?:\.\d+)?)(?=$|[\s,%°]))"));
    const QString text = value.toString();
    NaturalKey key{text.isEmpty(), std::nullopt, collator.sortKey(text)};
    if (value.typeId() != QMetaType::QString && !key.isEmpty) {
        key.number = value.toDouble();
    } else if (const QRegularExpressionMatch match = leading.match(text); match.hasMatch()) {
        key.number = match.capturedView(1).toDouble();
    }
    return key;
}

bool comesBefore(const NaturalKey& one, const NaturalKey& other) {
    if (one.number.has_value() != other.number.has_value()) {
        return one.number.has_value();
    }
    return one.number != other.number ? one.number < other.number : one.text < other.text;
}

} // namespace

std::vector<int> naturalOrder(const QVariantList& values, Qt::SortOrder order) {
    QCollator collator(QLocale::English);
    collator.setNumericMode(true);
    std::vector<NaturalKey> keys;
    keys.reserve(values.size());
    for (const QVariant& value : values) {
        keys.push_back(naturalKeyOf(value, collator));
    }
    std::vector<int> indexes(keys.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    std::ranges::stable_sort(indexes, [&](int one, int other) {
        if (keys[one].isEmpty || keys[other].isEmpty) {
            return !keys[one].isEmpty;
        }
        return order == Qt::AscendingOrder ? comesBefore(keys[one], keys[other]) : comesBefore(keys[other], keys[one]);
    });
    return indexes;
}

} // namespace coppertrace
