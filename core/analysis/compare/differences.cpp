#include "core/analysis/compare/differences.h"

#include "core/analysis/compare/links.h"

namespace coppertrace::compare {
namespace {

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
            if (ofSecond[b->node].size() == 1 && a->net != nullptr && b->net != nullptr && !hasSameNetName({a, b})) {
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
