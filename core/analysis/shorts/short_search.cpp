#include "core/analysis/shorts/short_search.h"

#include "core/analysis/probing/ranking.h"
#include "core/analysis/shorts/meter_points.h"
#include "core/analysis/shorts/part_shorts.h"
#include "core/analysis/shorts/stretches.h"
#include "core/base/disjoint_sets.h"
#include "core/base/error.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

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

} // namespace

std::optional<Length> ShortSuspect::distanceTo(const ConfirmedPlace& place) const {
    return place.layer == layer ? std::optional(distanceToPath(path, place.position)) : std::nullopt;
}

ShortSearch findShort(const Board& board, const std::vector<NetOrPad>& netsOrPads, const SearchOptions& options) {
    std::vector<NetOrPad> distinct;
    std::ranges::copy_if(netsOrPads, std::back_inserter(distinct),
                         [&](NetOrPad one) { return one && std::ranges::count(distinct, one) == 0; });
    if (distinct.size() < 2) {
        throw Error(Tr::tr("A short needs two or more different nets."));
    }

    ShortSearch result;
    WideningSearch search(board, distinct, options.state);
    result.suspects = search.run();
    if (options.state == BoardState::Assembled) {
        addSpanningParts(board, distinct, result.suspects);
        putSolderFirst(result.suspects);
    }
    for (ShortSuspect& suspect : result.suspects) {
        std::ranges::sort(suspect.between, {}, [&](NetOrPad one) { return search.indexOf(one); });
    }
    // Of gaps that are alike, as round a through pin, those that can be seen come first.
    std::ranges::stable_sort(result.suspects, {}, &ShortSuspect::access);
    rankSuspects(result.suspects, options.confirmed);

    std::optional<ConfirmedPlace> likeliest;
    if (!result.suspects.empty()) {
        likeliest = {result.suspects.front().layer, result.suspects.front().position};
    }
    result.probes = meterPoints(board, distinct, likeliest, options.state);
    result.padsOnly = board.negativePlanes.empty() && std::ranges::none_of(board.features, [](const Feature& feature) {
                          return feature.net && feature.kind != FeatureKind::Pad;
                      });
    result.notes = copperNotes(board, distinct, result.padsOnly);
    if (!search.joinedAll()) {
        result.notes << Tr::tr("The file shows no layer where some of these nets could meet.");
    }
    if (std::ranges::any_of(result.suspects, [&](const ShortSuspect& suspect) {
            return suspect.gap.isZero() && !suspect.gapAssumed &&
                   !areJoinedOnPurpose(board, suspect.between[0], suspect.between[1]);
        })) {
        result.notes << Tr::tr("These nets touch in the file itself. If that is right, every board has this short.");
    }
    return result;
}

QString keyOf(ShortKind kind) {
    constexpr std::array keys{"copper", "bridge", "part"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(kind)));
}

} // namespace coppertrace
