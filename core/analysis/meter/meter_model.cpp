#include "core/analysis/meter/meter_model.h"

#include "core/analysis/probing/probe_choice.h"
#include "core/analysis/probing/recent_cache.h"
#include "core/base/parallel.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

// Each step weighs every hypothesis, so beyond this many, sites are taken together.
constexpr std::size_t maxSitesAlone = 4000;
constexpr Length groupedSiteSpan = 2_mm;
constexpr std::size_t spreadCount = 16;

using MeterModelKey = std::tuple<std::vector<NetOrPad>, BoardState, CopperStack>;

struct MeterModelCache {
    explicit MeterModelCache(const Board& /*board*/) {}

    RecentCache<MeterModelKey, MeterModel> models{8};
};

// Each is as far from the earlier ones as can be, with awkward ones held back.
std::vector<ProbeSpot> spreadAmong(const std::vector<ProbeSpot>& spots) {
    if (spots.size() <= spreadCount) {
        return spots;
    }
    std::vector<ProbeSpot> spread{std::ranges::min(spots, {}, &ProbeSpot::awkwardness)};
    std::vector<Length> away(spots.size(), Box::unreached);
    while (spread.size() < spreadCount) {
        std::pair<double, std::size_t> best;
        for (std::size_t i = 0; i < spots.size(); ++i) {
            away[i] = std::min(away[i], distance(spots[i].position, spread.back().position));
            best = std::max(best, {away[i].real() * (1.5 - spots[i].awkwardness), i});
        }
        spread.push_back(spots[best.second]);
    }
    return spread;
}

MeteredNet meteredNetOf(const Board& board, NetOrPad netOrPad, BoardState state, const CopperStack& stack) {
    MeteredNet net{circuitOf(board, netOrPad, stack)};
    const auto& surface = board.derived<Surface>();
    std::vector<CircuitNode> sources;
    for (const Side side : {Side::Top, Side::Bottom}) {
        auto& spots = net.spots.at(static_cast<std::size_t>(side));
        for (const PointId point : pointsOf(board, netOrPad)) {
            const Probe probe{point, side, surface.ofPoint(point, side, state)};
            const CircuitNode node = net.circuit->layout().nodeOf(point, side);
            net.spanOhms = std::max(net.spanOhms, net.circuit->network().ohmsToGround(node));
            if (probe.isWithinReach()) {
                spots.push_back({probe, board.points[point].position, node, awkwardnessOf(board, probe, state)});
            }
        }
        auto& spread = net.spread.at(static_cast<std::size_t>(side));
        spread = spreadAmong(spots);
        std::ranges::transform(spread, std::back_inserter(sources), &ProbeSpot::node);
    }
    (void)net.circuit->network().potentialsOf(sources);
    return net;
}

// The nearest copper of a third net that one blob could touch as well.
FeatureId featureNear(const Board& board, NetOrPad net, const ShortModel::Site& site, Length reach) {
    const auto& copper = board.derived<CopperMap>();
    std::pair<Length, FeatureId> nearest{reach, {}};
    copper.visit(site.layer, Box::around(site.position, reach), [&](FeatureId id) {
        if (NetOrPad::of(copper[id]) == net) {
            if (const auto gap = gapWithin(Shape{site.position, {}}, copper[id].shape, reach)) {
                nearest = std::min(nearest, {gap->width, id});
            }
        }
    });
    return nearest.second;
}

Hypothesis hypothesisAt(const Board& board, const MeterModel& model, const ShortModel::Site& site) {
    const ShortModel& shortModel = *model.shortModel;
    const auto& copper = board.derived<CopperMap>();
    Hypothesis hypothesis{site.position, site.layer};
    for (std::uint32_t i = 0; i < model.nets.size(); ++i) {
        const NetOrPad net = shortModel.nets[i];
        FeatureId feature;
        for (std::size_t end = 0; end < 2; ++end) {
            if (shortModel.suspects[site.suspect].between.at(end) == net) {
                hypothesis.between.at(end) = i;
            }
            const FeatureId own = site.features.at(end);
            feature = own && NetOrPad::of(copper[own]) == net ? own : feature;
        }
        feature = feature ? feature : featureNear(board, net, site, 1_mm);
        hypothesis.attachments.push_back(feature ? model.nets[i].circuit->layout().attachmentAt(feature, site.position)
                                                 : Attachment());
    }
    return hypothesis;
}

MeterModel buildMeterModel(const Board& board, const std::shared_ptr<const ShortModel>& shortModel,
                           const CopperStack& stack) {
    MeterModel model{shortModel, stack, std::vector<MeteredNet>(shortModel->nets.size())};
    inParallel(model.nets.size(), [&](std::size_t i) {
        model.nets[i] = meteredNetOf(board, shortModel->nets[i], shortModel->state, stack);
    });
    const auto& sites = shortModel->sites;
    const bool isGrouped = sites.size() > maxSitesAlone;
    model.blur = isGrouped ? 1.5 : 0.8;
    for (std::size_t first = 0, end = 1; first < sites.size(); first = end++) {
        double prior = sites[first].likelihood;
        for (; isGrouped && end < sites.size() && sites[end].suspect == sites[first].suspect &&
               distance(sites[end].position, sites[first].position) < groupedSiteSpan;
             ++end) {
            prior += sites[end].likelihood;
        }
        Hypothesis& hypothesis = model.hypotheses.emplace_back(hypothesisAt(board, model, sites[(first + end) / 2]));
        hypothesis.firstSite = first;
        hypothesis.endSite = end;
        hypothesis.prior = prior;
    }
    return model;
}

} // namespace

std::shared_ptr<const MeterModel> meterModelOf(const Board& board, const std::shared_ptr<const ShortModel>& shortModel,
                                               const CopperStack& stack) {
    return board.derived<MeterModelCache>().models.get({shortModel->nets, shortModel->state, stack},
                                                       [&] { return buildMeterModel(board, shortModel, stack); });
}

bool hasMeterModel(const Board& board, const ShortModel& shortModel, const CopperStack& stack) {
    return board.derived<MeterModelCache>().models.find({shortModel.nets, shortModel.state, stack}) != nullptr;
}

} // namespace coppertrace
