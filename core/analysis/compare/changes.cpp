#include "core/analysis/compare/changes.h"

#include "core/analysis/compare/links.h"

#include <map>

namespace coppertrace::compare {

namespace {

QString netNameAt(const Site& site) {
    return site.net != nullptr ? site.net->name : QString();
}

void addPin(DesignChange& change, const Site& site) {
    // A via's reference, where it has one, names nothing that a designer could look up.
    const QString name = site.point->via ? QString() : site.point->name();
    if (!name.isEmpty()) {
        change.pins.append(name);
    }
}

DesignChange changeOfPart(DesignChangeKind kind, const Part& part) {
    const auto pin = std::ranges::find_if(part, [](const Link& link) { return !link.first->point->via; });
    const auto [before, after] = pin != part.end() ? *pin : part.front();
    DesignChange change{.kind = kind,
                        .pointCount = part.size(),
                        .netBefore = netNameAt(*before),
                        .netAfter = netNameAt(*after),
                        .position = before->position,
                        .positionAfter = before->position,
                        .inFirst = before->place,
                        .inSecond = after->place};
    for (const Link& link : part) {
        addPin(change, *link.first);
    }
    change.pins.removeDuplicates();
    return change;
}

// Decides which net of the second file continues each net of the first. Whatever else a net gained or lost is a change.
class NetChanges {
public:
    NetChanges(const Sites& first, const Sites& second, const Matching& matching)
        : m_links(linksOf(first, second, matching)),
          m_ofFirst(partsOfNets(m_links, first.nodeCount(), &Link::first, &Link::second)),
          m_ofSecond(partsOfNets(m_links, second.nodeCount(), &Link::second, &Link::first)),
          m_keptOfFirst(first.nodeCount()),
          m_keptOfSecond(second.nodeCount()) {
        pairNets();
    }

    [[nodiscard]] std::vector<DesignChange> changes() const {
        std::vector<DesignChange> found;
        for (const std::vector<Part>& parts : m_ofFirst) {
            for (const Part& part : parts) {
                if (const std::optional<DesignChangeKind> kind = kindOf(part)) {
                    DesignChange& change = found.emplace_back(changeOfPart(*kind, part));
                    const Part* joined = m_keptOfSecond[part.front().second->node];
                    if (joined != nullptr && joined != &part) {
                        change.joinedInFirst = joined->front().first->place;
                    }
                }
            }
        }
        return found;
    }

private:
    // A name that stayed counts for more than the number of points, and the larger part for more than the smaller.
    void pairNets() {
        std::vector<const Part*> candidates;
        for (const std::vector<Part>& parts : m_ofFirst) {
            for (const Part& part : parts) {
                if (part.front().first->net != nullptr && part.front().second->net != nullptr) {
                    candidates.push_back(&part);
                }
            }
        }
        std::ranges::stable_sort(candidates, std::greater(), [](const Part* part) {
            return std::pair(hasSameNetName(part->front()), part->size());
        });
        for (const Part* part : candidates) {
            const Part*& ofFirst = m_keptOfFirst[part->front().first->node];
            const Part*& ofSecond = m_keptOfSecond[part->front().second->node];
            if (ofFirst == nullptr && ofSecond == nullptr) {
                ofFirst = ofSecond = part;
            }
        }
    }

    [[nodiscard]] std::optional<DesignChangeKind> kindOf(const Part& part) const {
        const auto [before, after] = part.front();
        const std::vector<Part>& leaving = m_ofFirst[before->node];
        const std::vector<Part>& arriving = m_ofSecond[after->node];
        if (m_keptOfFirst[before->node] == &part) {
            const bool isWhole = leaving.size() == 1 && arriving.size() == 1;
            return isWhole && !hasSameNetName(part.front()) ? std::optional(DesignChangeKind::Renamed) : std::nullopt;
        }
        const bool isSplit = leaving.size() > 1 && !isOneUnusedPin(leaving, &Link::second);
        const bool isJoined = arriving.size() > 1 && !isOneUnusedPin(arriving, &Link::first);
        if (!isSplit && !isJoined) {
            return std::nullopt;
        }
        if (before->net == nullptr || after->net == nullptr) {
            return before->net == nullptr ? DesignChangeKind::Connected : DesignChangeKind::Disconnected;
        }
        if (isSplit && isJoined) {
            return DesignChangeKind::Moved;
        }
        return isSplit ? DesignChangeKind::Split : DesignChangeKind::Joined;
    }

    std::vector<Link> m_links;
    std::vector<std::vector<Part>> m_ofFirst;
    std::vector<std::vector<Part>> m_ofSecond;
    std::vector<const Part*> m_keptOfFirst; // by net: the part that is the same net in both files
    std::vector<const Part*> m_keptOfSecond;
};

// The points that the other file does not have at their place, by the name of their pin. Unnamed ones share "".
std::map<QString, std::vector<const Site*>> unmatchedByPin(const Sites& sites,
                                                           const std::vector<std::size_t>& counterparts) {
    std::map<QString, std::vector<const Site*>> byPin;
    for (std::size_t index = 0; index < sites.size(); ++index) {
        if (const TestPoint& point = *sites[index].point; counterparts[index] == unmatched) {
            byPin[point.via || point.pin.isEmpty() ? QString() : point.name()].push_back(&sites[index]);
        }
    }
    return byPin;
}

DesignChange changeOfPoint(const Site* before, const Site* after, const Placement& toFirst) {
    DesignChange change{.kind = DesignChangeKind::Relocated};
    addPin(change, before != nullptr ? *before : *after);
    if (after != nullptr) {
        change.netAfter = netNameAt(*after);
        change.position = change.positionAfter = toFirst.apply(after->position);
        change.inSecond = after->place;
    } else {
        change.kind = DesignChangeKind::Removed;
        change.positionAfter = before->position;
    }
    if (before != nullptr) {
        change.netBefore = netNameAt(*before);
        change.position = before->position;
        change.inFirst = before->place;
    } else {
        change.kind = DesignChangeKind::Added;
    }
    return change;
}

} // namespace

std::vector<DesignChange> findChanges(const Sites& first, const Sites& second, const Matching& matching,
                                      const Alignment& alignment) {
    std::vector<DesignChange> changes = NetChanges(first, second, matching).changes();
    const Placement toFirst = alignment.placement.inverse();
    auto added = unmatchedByPin(second, matching.ofSecond);
    for (const auto& [pin, removed] : unmatchedByPin(first, matching.ofFirst)) {
        const auto elsewhere = added.find(pin);
        if (!pin.isEmpty() && removed.size() == 1 && elsewhere != added.end() && elsewhere->second.size() == 1) {
            changes.push_back(changeOfPoint(removed.front(), elsewhere->second.front(), toFirst));
            added.erase(elsewhere);
            continue;
        }
        for (const Site* site : removed) {
            changes.push_back(changeOfPoint(site, nullptr, toFirst));
        }
    }
    for (const auto& [pin, sites] : added) {
        for (const Site* site : sites) {
            changes.push_back(changeOfPoint(nullptr, site, toFirst));
        }
    }
    std::ranges::stable_sort(changes, {},
                             [](const DesignChange& change) { return std::pair(change.kind, change.pins.isEmpty()); });
    return changes;
}

} // namespace coppertrace::compare
