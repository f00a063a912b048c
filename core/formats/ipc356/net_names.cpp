#include "core/formats/ipc356/net_names.h"

#include "core/input/lines.h"

namespace coppertrace::ipc356 {
namespace {

constexpr std::string_view aliasPrefix = "NNAME";

bool hasAliasPrefix(std::string_view written) {
    return startsWithAnyCase(written, aliasPrefix);
}

} // namespace

bool Aliases::define(std::string_view key, std::string_view longName, int image) {
    std::vector<Entry>& entries = m_byKey[key];
    if (const auto earlier = std::ranges::find(entries, image, &Entry::image); earlier != entries.end()) {
        return earlier->longName == longName;
    }
    const auto [named, isFirst] = m_imageOfName.try_emplace(longName, image);
    entries.push_back({key, longName, image, false, !isFirst && named->second == image});
    named->second = image;
    return true;
}

void Aliases::noteUse(std::string_view written, int image) {
    if (const Entry* used = hasAliasPrefix(written) ? find(written, image) : nullptr) {
        std::ranges::find(m_byKey[used->key], used->image, &Entry::image)->usedWithPrefix = true;
    }
}

const Aliases::Entry* Aliases::find(std::string_view written, int image) const {
    const auto found = m_byKey.find(hasAliasPrefix(written) ? written.substr(aliasPrefix.size()) : written);
    if (found == m_byKey.end()) {
        return nullptr;
    }
    const auto own = std::ranges::find(found->second, image, &Entry::image);
    return own != found->second.end() ? &*own : &found->second.front();
}

bool NetNames::meansNoNet(std::string_view written) {
    return written.empty() || equalsAnyCase(written, "N/C");
}

NetId NetNames::intern(std::string_view written, Board& board) {
    if (meansNoNet(written)) {
        return {};
    }
    const Aliases::Entry* alias = m_aliases.find(written, m_image);
    NetId plain;
    NetId& net = alias != nullptr ? m_asWritten[written] : plain;
    if (net) {
        return net;
    }
    // Where points say NNAME7, a plain 7 is a net of that name: joining the two would hide a short.
    if (alias != nullptr && alias->usedWithPrefix && !hasAliasPrefix(written)) {
        alias = nullptr;
    }
    const std::string_view name = alias != nullptr ? alias->longName : written;
    const bool needsSuffix = alias != nullptr && alias->sharesItsName;
    NetId& owner = needsSuffix ? m_byAlias[alias] : m_byName[QByteArrayView(name)];
    if (!owner) {
        owner = board.nets.add({.name = needsSuffix ? toQString(name) + '#' + toQString(alias->key) : toQString(name)});
    }
    if (alias != nullptr) {
        m_byAlias[alias] = owner;
        std::vector<QString>& aliases = board.nets[owner].aliases;
        if (aliases.empty()) {
            aliases = {toQString(aliasPrefix) + toQString(alias->key), toQString(alias->key)};
        }
    }
    net = owner;
    return net;
}

NetId NetNames::find(std::string_view written) const {
    if (const auto found = m_asWritten.find(written); found != m_asWritten.end()) {
        return found->second;
    }
    const Aliases::Entry* alias = m_aliases.find(written, m_image);
    if (const auto found = m_byAlias.find(alias); found != m_byAlias.end()) {
        return found->second;
    }
    return known(alias != nullptr ? alias->longName : written);
}

NetId NetNames::known(std::string_view name) const {
    return m_byName.value(QByteArrayView(name));
}

} // namespace coppertrace::ipc356
