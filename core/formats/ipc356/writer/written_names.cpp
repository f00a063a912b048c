#include "core/formats/ipc356/writer/written_names.h"

#include "core/formats/ipc356/net_names.h"
#include "core/input/lines.h"

#include <QSet>

#include <numeric>

namespace coppertrace::ipc356 {
namespace {

constexpr int longestName = 58; // columns 15 to 72

bool fitsTheNetField(const QByteArray& name) {
    return name.size() <= 14 && !NetNames::meansNoNet(viewOf(name)) && !startsWithAnyCase(viewOf(name), "NNAME") &&
           std::ranges::all_of(name, [](char c) { return c > ' ' && c <= '~'; });
}

// Five columns hold more than five digits do.
QByteArray aliasKey(int number) {
    constexpr int maxInDigits = 99'999;
    constexpr int firstWithALetter = 10 * 36 * 36 * 36 * 36;
    return number <= maxInDigits ? QByteArray::number(number)
                                 : QByteArray::number(firstWithALetter + number - maxInDigits, 36).toUpper();
}

} // namespace

WrittenNames::WrittenNames(const Board& exported, int& lastKey, Losses& losses) {
    QSet<QByteArray> taken;
    for (const Net& net : exported.nets) {
        QByteArray name = clippedUtf8(net.name, longestName);
        for (std::size_t attempt = m_fullNames.size(); name.isEmpty() || taken.contains(name); ++attempt) {
            const QByteArray suffix = '~' + QByteArray::number(static_cast<qulonglong>(attempt));
            name = clippedUtf8(net.name, longestName - static_cast<int>(suffix.size())) + suffix;
        }
        losses.add(LossKind::NetNames, name == net.name.toUtf8() ? 0 : 1);
        taken.insert(name);
        m_fullNames.push_back(name);
    }
    m_keys = m_fullNames;
    m_order.resize(m_keys.size());
    m_ranks.resize(m_keys.size());
    std::iota(m_order.begin(), m_order.end(), 0);
    std::ranges::sort(m_order, [this](std::size_t a, std::size_t b) { return m_fullNames[a] < m_fullNames[b]; });
    for (std::size_t place = 0; place < m_order.size(); ++place) {
        const std::size_t net = m_order[place];
        m_ranks[net] = place;
        if (fitsTheNetField(m_fullNames[net])) {
            continue;
        }
        // Readers also take a key without its prefix, so it must not be some net's name.
        while (taken.contains(aliasKey(++lastKey))) {
        }
        m_keys[net] = "NNAME" + aliasKey(lastKey);
    }
}

void WrittenNames::writeAliases(RecordText& text) const {
    for (const std::size_t net : m_order) {
        if (m_keys[net] != m_fullNames[net]) {
            text.add("P  " + m_keys[net].leftJustified(11) + m_fullNames[net]);
        }
    }
}

} // namespace coppertrace::ipc356
