#include "core/analysis/compare/links.h"

#include <map>

namespace coppertrace::compare {

std::vector<Link> linksOf(const Sites& first, const Sites& second, const Matching& matching) {
    std::vector<Link> links;
    // A further point at a matched place says nothing new about the nets.
    for (std::size_t a = 0; a < first.size(); ++a) {
        if (const std::size_t b = matching.ofFirst[a]; b != unmatched && matching.ofSecond[b] == a) {
            links.push_back({&first[a], &second[b]});
        }
    }
    return links;
}

std::vector<std::vector<Part>> partsOfNets(const std::vector<Link>& links, std::size_t nodeCount, End own, End other) {
    std::map<std::pair<std::size_t, std::size_t>, Part> groups;
    for (const Link& link : links) {
        groups[{(link.*own)->node, (link.*other)->node}].push_back(link);
    }
    std::vector<std::vector<Part>> parts(nodeCount);
    for (auto& [nodes, part] : groups) {
        parts[nodes.first].push_back(std::move(part));
    }
    for (std::vector<Part>& ofNet : parts) {
        std::ranges::stable_sort(ofNet, std::greater(), [](const Part& part) { return part.size(); });
    }
    return parts;
}

bool isOneUnusedPin(const std::vector<Part>& parts, End end) {
    const Site& some = *(parts.front().front().*end);
    return std::ranges::all_of(parts, [&](const Part& part) {
        const Site& site = *(part.front().*end);
        const bool samePin = !site.point->pin.isEmpty() && site.point->name() == some.point->name();
        return site.net == nullptr && (samePin || distance(site.position, some.position) <= reach);
    });
}

bool hasSameNetName(const Link& link) {
    const auto answersTo = [](const Net& net, const QString& name) {
        return net.name == name || std::ranges::find(net.aliases, name) != net.aliases.end();
    };
    const Net* first = link.first->net;
    const Net* second = link.second->net;
    return first != nullptr && second != nullptr &&
           (answersTo(*first, second->name) || answersTo(*second, first->name));
}

} // namespace coppertrace::compare
