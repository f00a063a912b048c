#include "core/analysis/compare/differences.h"

#include <map>

namespace coppertrace::compare {
namespace {

struct Link {
    const Site* first = nullptr;
    const Site* second = nullptr;
};

using End = const Site* Link::*;
using Part = std::vector<Link>;

// For each net at one end of the links, its points grouped by their net at the other end, the largest part first.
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

// One program gives the several pads of an unused pin a net of their own, and another gives them none.
bool isOneUnusedPin(const std::vector<Part>& parts, End end) {
    const Site& some = *(parts.front().front().*end);
    return std::ranges::all_of(parts, [&](const Part& part) {
        const Site& site = *(part.front().*end);
        const bool samePin = !site.point->pin.isEmpty() && site.point->name() == some.point->name();
        return site.net == nullptr && (samePin || distance(site.position, some.position) <= reach);
    });
}

const Link& nearestTo(const Part& part, const Part& largest) {
    constexpr std::size_t maxTried = 2000;
    const Link* nearest = &part.front();
    Length least = Box::unreached;
    for (std::size_t i = 0; i < part.size(); i += part.size() / maxTried + 1) {
        for (std::size_t j = 0; j < largest.size(); j += largest.size() / maxTried + 1) {
            if (const Length apart = distance(part[i].first->position, largest[j].first->position); apart < least) {
                least = apart;
                nearest = &part[i];
            }
        }
    }
    return *nearest;
}

void mention(DifferenceSide& side, const Site& site, bool nameIsolated) {
    const QString isolated = QStringLiteral("N/C");
    side.points.push_back(site.place);
    if (site.net != nullptr) {
        side.nets.append(site.net->name);
    } else if (nameIsolated && !side.nets.contains(isolated)) {
        side.nets.append(isolated);
    }
}

Difference differenceAt(DifferenceKind kind, const Site& site) {
    return {.kind = kind, .position = site.position, .pointName = site.point->name()};
}

Difference joinOrSplit(DifferenceKind kind, const std::vector<Part>& parts) {
    const Link& where = nearestTo(parts[1], parts[0]);
    Difference difference = differenceAt(kind, *where.first);
    const bool isShort = kind == DifferenceKind::Short;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const Link& link = i == 1 ? where : parts[i].front();
        mention(isShort ? difference.first : difference.second, isShort ? *link.first : *link.second, true);
    }
    mention(isShort ? difference.second : difference.first, isShort ? *where.second : *where.first, true);
    return difference;
}

bool answersTo(const Net& net, const QString& name) {
    return net.name == name || std::ranges::find(net.aliases, name) != net.aliases.end();
}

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

} // namespace

std::vector<Difference> findDifferences(const Sites& first, const Sites& second, const Matching& matching,
                                        const Alignment& alignment) {
    const std::vector<Link> links = linksOf(first, second, matching);
    const auto ofFirst = partsOfNets(links, first.nodeCount(), &Link::first, &Link::second);
    const auto ofSecond = partsOfNets(links, second.nodeCount(), &Link::second, &Link::first);
    std::vector<Difference> differences;
    for (const std::vector<Part>& parts : ofSecond) {
        if (parts.size() > 1 && !isOneUnusedPin(parts, &Link::first)) {
            differences.push_back(joinOrSplit(DifferenceKind::Short, parts));
        }
    }
    for (const std::vector<Part>& parts : ofFirst) {
        if (parts.size() > 1 && !isOneUnusedPin(parts, &Link::second)) {
            differences.push_back(joinOrSplit(DifferenceKind::Open, parts));
        } else if (parts.size() == 1) {
            const auto [a, b] = parts.front().front();
            if (ofSecond[b->node].size() == 1 && a->net != nullptr && b->net != nullptr &&
                !answersTo(*a->net, b->net->name) && !answersTo(*b->net, a->net->name)) {
                Difference& renamed = differences.emplace_back(differenceAt(DifferenceKind::Renamed, *a));
                mention(renamed.first, *a, false);
                mention(renamed.second, *b, false);
            }
        }
    }
    for (std::size_t a = 0; a < first.size(); ++a) {
        if (matching.ofFirst[a] == unmatched) {
            mention(differences.emplace_back(differenceAt(DifferenceKind::Missing, first[a])).first, first[a], false);
        }
    }
    const Placement back = alignment.placement.inverse();
    for (std::size_t b = 0; b < second.size(); ++b) {
        if (matching.ofSecond[b] == unmatched) {
            Difference& extra = differences.emplace_back(differenceAt(DifferenceKind::Extra, second[b]));
            extra.position = back.apply(extra.position);
            mention(extra.second, second[b], false);
        }
    }
    std::ranges::stable_sort(differences, {}, &Difference::kind);
    return differences;
}

} // namespace coppertrace::compare
