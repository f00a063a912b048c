#pragma once

#include "core/formats/ipc356/writer/record_text.h"

namespace coppertrace::ipc356 {

// The names under which a sheet's nets are written: unique, and with an alias where 14 columns cannot hold one.
class WrittenNames {
public:
    // Alias keys count on from `lastKey`, so that the sections of a file share none.
    WrittenNames(const Board& exported, int& lastKey, Losses& losses);

    void writeAliases(RecordText& text) const;
    // The name or alias, or N/C.
    [[nodiscard]] QByteArray key(NetId net) const { return net ? m_keys[net.index()] : "N/C"; }
    // The same in 14 columns.
    [[nodiscard]] QByteArray field(NetId net) const { return key(net).leftJustified(14); }
    // By net.
    [[nodiscard]] const std::vector<QByteArray>& fullNames() const { return m_fullNames; }
    // The place of a net in the order of names; isolated points come last.
    [[nodiscard]] std::size_t rank(NetId net) const { return net ? m_ranks[net.index()] : m_ranks.size(); }

private:
    std::vector<QByteArray> m_fullNames;
    std::vector<QByteArray> m_keys;
    std::vector<std::size_t> m_order;
    std::vector<std::size_t> m_ranks;
};

} // namespace coppertrace::ipc356
