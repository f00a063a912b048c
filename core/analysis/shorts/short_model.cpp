#include "core/analysis/shorts/short_model.h"

#include "core/analysis/probing/part_class.h"
#include "core/analysis/probing/ranking.h"
#include "core/analysis/probing/recent_cache.h"
#include "core/analysis/shorts/part_shorts.h"
#include "core/analysis/shorts/stretches.h"
#include "core/base/disjoint_sets.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"

#include <map>

namespace coppertrace {
namespace {

// No blob or splash spans more. A loose wire could, but it could lie anywhere.
constexpr Length widestBridge = 6_mm;
// A connector has no circuit inside, and no bent pin reaches further than this. Each that would have to gets this
// share.
constexpr Length bentPinReach = 3_mm;
constexpr double farConnectorShare = 5e-4;

// Widens its reach until the suspects could join all the nets.
class WideningSearch {
public:
    WideningSearch(const Board& board, const std::vector<NetOrPad>& netsOrPads, BoardState state)
        : m_board(board),
          m_shorted(netsOrPads),
          m_state(state),
          m_joined(netsOrPads.size()),
          m_groups(netsOrPads.size()),
          m_effort(static_cast<std::size_t>(board.layerCount), std::vector<double>(netsOrPads.size())) {
        const auto& copper = board.derived<CopperMap>();
        for (std::size_t i = 0; i < netsOrPads.size(); ++i) {
            for (const FeatureId id : copperOf(board, netsOrPads[i])) {
                const Feature& feature = copper[id];
                const Box bounds = feature.shape.bounds();
                const auto* polygon = std::get_if<Polygon>(&feature.shape.core);
                m_extent.include(bounds);
                m_effort.at(feature.layer.index())[i] += 1 + (bounds.width() + bounds.height()).millimetres() +
                                                         (polygon ? static_cast<double>(polygon->edgeCount()) / 10 : 0);
            }
        }
    }

    [[nodiscard]] std::vector<ShortSuspect> run() {
        std::vector<ShortSuspect> suspects;
        const Length widest = std::max((m_extent.width() + m_extent.height()) * 4, usualReach(m_state));
        for (Length reach = usualReach(m_state); m_groups > 1 && reach <= widest; reach = reach * 2) {
            auto found = survey(reach);
            if (found.empty()) {
                continue;
            }
            // Otherwise one corner just within reach would hide a long run just beyond it.
            if (const Length least = std::ranges::min_element(found, {}, &ShortSuspect::gap)->gap; least * 2 > reach) {
                reach = least * 2;
                found = survey(reach);
            }
            for (ShortSuspect& suspect : found) {
                m_groups -= m_joined.join(indexOf(suspect.between[0]), indexOf(suspect.between[1])) ? 1 : 0;
                suspects.push_back(std::move(suspect));
            }
        }
        return suspects;
    }

    [[nodiscard]] bool joinedAll() const { return m_groups == 1; }

    // The count where it is not among them.
    [[nodiscard]] std::size_t indexOf(NetOrPad netOrPad) const {
        return static_cast<std::size_t>(std::ranges::find(m_shorted, netOrPad) - m_shorted.begin());
    }

private:
    // Each gap is walked from the net with less edge on that layer, so a plane is only ever looked up.
    [[nodiscard]] std::vector<ShortSuspect> survey(Length reach) {
        std::vector<GapQuery> queries;
        for (LayerNumber layer; layer.value <= m_board.layerCount; ++layer.value) {
            const auto& effort = m_effort[layer.index()];
            for (std::size_t walked = 0; walked < m_shorted.size(); ++walked) {
                std::vector<GapRole> roles;
                for (std::size_t other = 0; other < m_shorted.size(); ++other) {
                    const bool isLater =
                        std::pair(effort[other], m_shorted[other]) > std::pair(effort[walked], m_shorted[walked]);
                    roles.push_back(isLater && m_joined.find(other) != m_joined.find(walked) ? GapRole::Target
                                                                                             : GapRole::Blocker);
                }
                if (effort[walked] == 0 || std::ranges::count(roles, GapRole::Target) == 0) {
                    continue;
                }
                const auto roleOf = [this, roles](NetOrPad netOrPad) {
                    const std::size_t index = indexOf(netOrPad);
                    const GapRole outsider = netOrPad.net ? GapRole::Bystander : GapRole::Ignored;
                    return index < roles.size() ? roles[index] : outsider;
                };
                queries.push_back({m_shorted[walked], layer, reach, m_shorted, roleOf});
            }
        }
        return stretchesOf(m_board, queries, m_state);
    }

    const Board& m_board;
    const std::vector<NetOrPad>& m_shorted;
    BoardState m_state;
    DisjointSets m_joined;
    std::size_t m_groups;
    std::vector<std::vector<double>> m_effort; // by layer, then by net
    Box m_extent;
};

QStringList copperNotes(const Board& board, const std::vector<NetOrPad>& netsOrPads, bool padsOnly) {
    QStringList notes;
    if (padsOnly) {
        notes << Tr::tr("This file has no tracks, so only pads can be suspects.");
    }
    const auto& copper = board.derived<CopperMap>();
    for (std::size_t i = 0; i < netsOrPads.size(); ++i) {
        const NetOrPad one = netsOrPads[i];
        if (!one.net) {
            continue;
        }
        const bool isUnrouted =
            !board.hasAllCopper && pointsOf(board, one).size() > 1 &&
            std::ranges::all_of(copper.ofNet(one.net), [&](FeatureId id) { return bool(copper[id].point); });
        if (!padsOnly && (isUnrouted || !board.nets[one.net].removedConductors.empty())) {
            notes << Tr::tr("The file leaves out copper of %1, and the short may be there.").arg(labelOf(board, one));
        }
        for (const NetOrPad other : std::span(netsOrPads).subspan(i + 1)) {
            if (areJoinedOnPurpose(board, one, other)) {
                notes << Tr::tr("%1 and %2 are joined on purpose, so a good board shows this short too.")
                             .arg(labelOf(board, one), labelOf(board, other));
            }
        }
    }
    return notes;
}

// Drops the suspects that are too wide to be a bridge, and says how far apart their nets are.
QStringList dropFarSuspects(const Board& board, std::vector<ShortSuspect>& suspects) {
    std::map<std::pair<NetOrPad, NetOrPad>, Length> nearest;
    const auto netsOf = [](const ShortSuspect& suspect) { return std::pair(suspect.between[0], suspect.between[1]); };
    for (const ShortSuspect& suspect : suspects) {
        const Length gap = suspect.kind == ShortKind::Part ? Length() : suspect.gap;
        Length& least = nearest.try_emplace(netsOf(suspect), gap).first->second;
        least = std::min(least, gap);
    }
    std::erase_if(suspects, [&](const ShortSuspect& suspect) { return nearest[netsOf(suspect)] > widestBridge; });
    QStringList notes;
    for (const auto& [nets, gap] : nearest) {
        if (gap > widestBridge) {
            notes << Tr::tr("%1 and %2 come no nearer than %3 mm on any layer in this file, which is too far for a "
                            "bridge. Look for a loose wire, or for a third net that is shorted to both.")
                         .arg(labelOf(board, nets.first), labelOf(board, nets.second))
                         .arg(std::floor(gap.millimetres() + 0.05));
        }
    }
    return notes;
}

// Moves out the connectors whose pins are too far apart to touch, which must not rank as solder does.
std::vector<ShortSuspect> takeFarConnectors(const Board& board, std::vector<ShortSuspect>& suspects) {
    const auto rest = std::ranges::stable_partition(suspects, [&](const ShortSuspect& suspect) {
        return suspect.kind != ShortKind::Part || suspect.gap <= bentPinReach ||
               partClassOf(board, suspect.part) != PartClass::Connector;
    });
    std::vector<ShortSuspect> connectors(rest.begin(), rest.end());
    suspects.erase(rest.begin(), rest.end());
    return connectors;
}

ShortModel surveyShort(const Board& board, const std::vector<NetOrPad>& netsOrPads, BoardState state) {
    ShortModel model{.nets = netsOrPads, .state = state};
    WideningSearch search(board, netsOrPads, state);
    model.suspects = search.run();
    if (state == BoardState::Assembled) {
        addSpanningParts(board, netsOrPads, model.suspects);
    }
    for (ShortSuspect& suspect : model.suspects) {
        std::ranges::sort(suspect.between, {}, [&](NetOrPad one) { return search.indexOf(one); });
    }
    std::vector<ShortSuspect> farConnectors = takeFarConnectors(board, model.suspects);
    model.padsOnly = board.negativePlanes.empty() && std::ranges::none_of(board.features, [](const Feature& feature) {
                         return feature.net && feature.kind != FeatureKind::Pad;
                     });
    model.notes = dropFarSuspects(board, model.suspects) + copperNotes(board, netsOrPads, model.padsOnly);
    if (!search.joinedAll()) {
        model.notes << Tr::tr("Some of these nets have no copper on the same layer in this file.");
    }
    if (std::ranges::any_of(model.suspects, [&](const ShortSuspect& suspect) {
            return suspect.gap.isZero() && !suspect.gapAssumed &&
                   !areJoinedOnPurpose(board, suspect.between[0], suspect.between[1]);
        })) {
        model.notes << Tr::tr("These nets touch in the file itself. If that is right, every board has this short.");
    }
    putSolderFirst(model.suspects);
    // Of gaps that are alike, as round a through pin, those that can be seen come first.
    std::ranges::stable_sort(model.suspects, {}, &ShortSuspect::access);
    rankSuspects(model.suspects, {});
    if (!model.suspects.empty() && !farConnectors.empty()) {
        for (ShortSuspect& connector : farConnectors) {
            connector.likelihood = farConnectorShare;
            model.suspects.push_back(std::move(connector));
        }
        rankSuspects(model.suspects, {});
    }
    for (std::uint32_t i = 0; i < model.suspects.size(); ++i) {
        ShortSuspect& suspect = model.suspects[i];
        for (const BridgeSite& site : std::exchange(suspect.sites, {})) {
            model.sites.push_back({site.position, site.features, suspect.layer, i, suspect.likelihood * site.share});
        }
    }
    return model;
}

struct ShortModelCache {
    explicit ShortModelCache(const Board& /*board*/) {}

    RecentCache<std::pair<std::vector<NetOrPad>, BoardState>, ShortModel> models{12};
};

} // namespace

std::shared_ptr<const ShortModel> shortModelOf(const Board& board, const std::vector<NetOrPad>& netsOrPads,
                                               BoardState state) {
    return board.derived<ShortModelCache>().models.get({netsOrPads, state},
                                                       [&] { return surveyShort(board, netsOrPads, state); });
}

std::shared_ptr<const ShortModel> keptShortModelOf(const Board& board, const std::vector<NetOrPad>& netsOrPads,
                                                   BoardState state) {
    return board.derived<ShortModelCache>().models.find({netsOrPads, state});
}

} // namespace coppertrace
