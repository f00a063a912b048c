#include "core/formats/companions/track_binding.h"

#include "core/geometry/box_index.h"
#include "core/geometry/distance.h"

#include <QHash>

#include <map>
#include <set>

namespace coppertrace {
namespace {

// The points that the tracks of one net end on. An end on a pad's centre is no accident, so it weighs more.
class Landings {
public:
    void add(const Feature& pad, bool onCentre) {
        int& weight = m_weights[{pad.net, pad.point}];
        weight = std::max(weight, onCentre ? centreWeight : 1);
    }

    [[nodiscard]] int weightOf(NetId net) const {
        int sum = 0;
        for (auto entry = m_weights.lower_bound({net, PointId(0)});
             entry != m_weights.end() && entry->first.first == net; ++entry) {
            sum += entry->second;
        }
        return sum;
    }

    // The net with more than half of the weight, if that is more than one stray hit.
    [[nodiscard]] NetId winner() const {
        std::map<NetId, int> byNet;
        int total = 0;
        for (const auto& [place, weight] : m_weights) {
            byNet[place.first] += weight;
            total += weight;
        }
        const auto best = std::ranges::find_if(byNet, [total](const auto& entry) { return 2 * entry.second > total; });
        return best != byNet.end() && best->second > 1 ? best->first : NetId();
    }

private:
    static constexpr int centreWeight = 4;
    std::map<std::pair<NetId, PointId>, int> m_weights;
};

std::vector<Landings> findLandings(const Board& netlist, const Board& tracks,
                                   const std::function<LayerNumber(LayerNumber)>& layers) {
    std::vector<BoxIndex::Entry> entries;
    for (const FeatureId id : netlist.features.ids()) {
        if (const Feature& pad = netlist.features[id]; pad.kind == FeatureKind::Pad && pad.net) {
            entries.push_back({pad.shape.bounds(), static_cast<std::uint32_t>(id.index())});
        }
    }
    const BoxIndex pads(entries);
    std::vector<Landings> landings(tracks.nets.size());
    for (const Feature& track : tracks.features) {
        const auto* segment = std::get_if<Segment>(&tracks.centreline(track).core);
        if (segment == nullptr || !track.net) {
            continue;
        }
        const LayerNumber layer = layers(track.layer);
        for (const Point end : {segment->start, segment->end}) {
            pads.visit(Box::around(end), [&](std::uint32_t index) {
                const Feature& pad = netlist.features[FeatureId(index)];
                if (pad.layer == layer && covers(pad.shape, end)) {
                    landings[track.net.index()].add(pad, distance(end, netlist.points[pad.point].position) < 0.03_mm);
                }
            });
        }
    }
    return landings;
}

// Exporters fit a name into 14 columns by keeping its start or its end, and some change its case and blanks.
class CutNames {
public:
    explicit CutNames(const Board& netlist) {
        for (const NetId id : netlist.nets.ids()) {
            m_exact.insert(netlist.nets[id].name, id);
            const QString key = folded(netlist.nets[id].name);
            m_folded.insert(key, m_folded.contains(key) ? NetId() : id);
        }
        for (const NetId id : netlist.nets.ids()) {
            for (const QString& alias : netlist.nets[id].aliases) {
                m_exact.insert(alias, m_exact.value(alias, id));
            }
        }
    }

    [[nodiscard]] NetId exact(const QString& name) const { return m_exact.value(name); }

    [[nodiscard]] NetId cut(const QString& name) const {
        constexpr qsizetype columns = 14;
        const NetId byEnd = m_folded.value(folded(name).right(columns));
        return byEnd ? byEnd : m_folded.value(folded(name).left(columns));
    }

private:
    static QString folded(const QString& name) { return name.toUpper().replace(' ', '_').replace('?', '_'); }

    QHash<QString, NetId> m_exact;
    QHash<QString, NetId> m_folded;
};

} // namespace

TrackBinding bindTracks(const Board& netlist, const Board& tracks,
                        const std::function<LayerNumber(LayerNumber)>& layers) {
    const std::vector<Landings> landings = findLandings(netlist, tracks, layers);
    const CutNames names(netlist);
    TrackBinding binding{.nets = std::vector<NetId>(tracks.nets.size())};
    std::set<NetId> taken;
    for (const NetId id : tracks.nets.ids()) {
        const Landings& ends = landings[id.index()];
        const NetId exact = names.exact(tracks.nets[id].name);
        const NetId cut = names.cut(tracks.nets[id].name);
        const NetId winner = ends.winner();
        NetId& net = binding.nets[id.index()];
        // A name that the tracks bear out stands, so that a short in the copper does not rename a net.
        net = exact && (!winner || ends.weightOf(exact) > 0) ? exact : winner;
        net = !net && ends.weightOf(cut) > 0 ? cut : net;
        binding.landed += net && ends.weightOf(net) > 0 ? 1 : 0;
        binding.named += exact || cut ? 1 : 0;
        if (exact && net != exact) {
            binding.contradicted.push_back(id);
        }
        taken.insert(net);
    }
    for (const NetId id : tracks.nets.ids()) {
        const NetId cut = names.cut(tracks.nets[id].name);
        if (!binding.nets[id.index()] && cut && taken.insert(cut).second) {
            binding.nets[id.index()] = cut;
        }
    }
    return binding;
}

} // namespace coppertrace
