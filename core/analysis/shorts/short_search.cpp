#include "core/analysis/shorts/short_search.h"

#include "core/analysis/meter/meter_search.h"
#include "core/analysis/probing/part_class.h"
#include "core/analysis/probing/ranking.h"
#include "core/analysis/shorts/meter_points.h"
#include "core/analysis/shorts/short_model.h"
#include "core/base/error.h"
#include "core/base/tr.h"

#include <map>
#include <numeric>

namespace coppertrace {
namespace {

std::vector<NetOrPad> distinctOf(const std::vector<NetOrPad>& netsOrPads) {
    std::vector<NetOrPad> distinct;
    std::ranges::copy_if(netsOrPads, std::back_inserter(distinct),
                         [&](NetOrPad one) { return one && std::ranges::count(distinct, one) == 0; });
    return distinct;
}

// Weighs a model's sites by what is known of this one board.
class ShortSearcher {
public:
    ShortSearcher(const Board& board, const ShortModel& model, const SearchOptions& options)
        : m_board(board),
          m_model(model),
          m_options(options),
          m_result{.suspects = model.suspects, .padsOnly = model.padsOnly, .notes = model.notes} {
        std::ranges::transform(model.sites, std::back_inserter(m_weights), &ShortModel::Site::likelihood);
    }

    [[nodiscard]] ShortSearch run(MeterSearch* meter) {
        for (const ConfirmedPlace& place : m_options.confirmed) {
            addConfirmed(place);
        }
        ruleOut();
        if (meter) {
            meter->weigh(m_weights);
        }
        rank();
        chooseLooksAndProbes();
        if (meter) {
            m_result.meter = meter->advise(m_result.looks);
        }
        listParts();
        return std::move(m_result);
    }

private:
    // It weighs as much as all that the copper says, and goes to the sites of its suspect that are near it.
    void addConfirmed(const ConfirmedPlace& place) {
        const auto suspect = suspectAt(m_model.suspects, place);
        if (!suspect) {
            return;
        }
        ++m_result.suspects[*suspect].confirmedCount;
        const auto sites = std::ranges::equal_range(m_model.sites, *suspect, {}, &ShortModel::Site::suspect);
        const auto weightOf = [&](const ShortModel::Site& site) {
            const bool isNear = distance(site.position, place.position) <= place.within + samePlaceReach;
            return site.likelihood * (isNear ? 1 : 1e-6);
        };
        double total = 0;
        for (const ShortModel::Site& site : sites) {
            total += weightOf(site);
        }
        for (const ShortModel::Site& site : sites) {
            m_weights[static_cast<std::size_t>(&site - m_model.sites.data())] += weightOf(site) / total;
        }
    }

    [[nodiscard]] bool isCleared(PartId part) const {
        return part && std::ranges::count(m_options.clearedParts, part) > 0;
    }

    void ruleOut() {
        for (std::size_t i = 0; i < m_weights.size(); ++i) {
            const ShortModel::Site& site = m_model.sites[i];
            const LikelihoodSample sample{site.position, {site.layer, site.layer}};
            if (isCleared(m_model.suspects[site.suspect].part) ||
                std::ranges::any_of(m_options.inspected, [&](const auto& look) { return isInLook(sample, look); })) {
                m_weights[i] = 0;
            }
        }
    }

    void rank() {
        const double total = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
        if (total == 0 && !m_weights.empty()) {
            m_result.notes << Tr::tr(
                "Every likely place has been inspected. Measure again, or go back to an earlier look.");
        }
        std::vector<ShortSuspect>& suspects = m_result.suspects;
        for (ShortSuspect& suspect : suspects) {
            suspect.likelihood = 0;
        }
        for (std::size_t i = 0; i < m_weights.size() && total > 0; ++i) {
            m_weights[i] /= total;
            suspects[m_model.sites[i].suspect].likelihood += m_weights[i];
        }
        // Rounded, so that the order of adding does not part suspects that are alike.
        const auto rounded = [&](std::uint32_t index) { return static_cast<float>(suspects[index].likelihood); };
        std::vector<std::uint32_t> order(suspects.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, std::greater(), rounded);
        std::vector<ShortSuspect> ranked;
        std::vector<std::uint32_t> rankOf(suspects.size());
        for (const std::uint32_t index : order) {
            rankOf[index] = static_cast<std::uint32_t>(ranked.size());
            ranked.push_back(std::move(suspects[index]));
        }
        suspects = std::move(ranked);
        for (std::size_t i = 0; i < m_weights.size(); ++i) {
            if (const ShortModel::Site& site = m_model.sites[i]; m_weights[i] > faintestSample) {
                m_result.heat.push_back({site.position, {site.layer, site.layer}, m_weights[i], rankOf[site.suspect]});
            }
        }
    }

    void chooseLooksAndProbes() {
        if (m_model.padsOnly && m_options.state == BoardState::Bare) {
            for (LikelihoodSample& sample : m_result.heat) {
                const bool isConfirmed = m_result.suspects[sample.suspect].confirmedCount > 0;
                sample.likelihood *= isConfirmed ? 1 : shareNearPads;
            }
        }
        m_result.looks = chooseLooks(m_result.heat);
        const auto& surface = m_board.derived<Surface>();
        for (Look& look : m_result.looks) {
            // A suspect's own access is that of its narrowest place, which may be far from this look.
            const ShortSuspect& suspect = m_result.suspects[look.suspects.front()];
            const bool isAtNarrowest = suspect.isSolder() || distance(look.focus, suspect.position) <= samePlaceReach;
            look.access =
                isAtNarrowest ? suspect.access : surface.ofCopper({.layer = look.layer}, look.focus, m_options.state);
        }
        std::optional<ConfirmedPlace> likeliest;
        if (!m_result.suspects.empty()) {
            likeliest = {m_result.suspects.front().layer, m_result.suspects.front().position};
        }
        m_result.probes = meterPoints(m_board, m_model.nets, likeliest, m_options.state);
    }

    void listParts() {
        std::map<PartId, double> byPart;
        for (const ShortSuspect& suspect : m_result.suspects) {
            if (suspect.part) {
                byPart[suspect.part] += suspect.likelihood;
            }
        }
        for (const auto& [part, likelihood] : byPart) {
            m_result.parts.push_back(
                {part, partClassOf(m_board, part) == PartClass::Capacitor, isCleared(part), likelihood});
        }
        const bool isMeasured = m_options.meter && std::ranges::any_of(m_options.meter->readings, [](const auto& one) {
                                    return one.kind != ReadingKind::Drive;
                                });
        std::ranges::stable_sort(m_result.parts, std::greater(), [&](const SuspectPart& part) {
            return std::tuple(!part.cleared, part.capacitor && !isMeasured, part.likelihood);
        });
    }

    // Of a bare board's shorts, about this share is near where the pads alone point. The rest is between tracks.
    static constexpr double shareNearPads = 0.45;
    static constexpr double faintestSample = 1e-9;

    const Board& m_board;
    const ShortModel& m_model;
    const SearchOptions& m_options;
    ShortSearch m_result;
    std::vector<double> m_weights; // by site
};

} // namespace

std::optional<Length> ShortSuspect::distanceTo(const ConfirmedPlace& place) const {
    return place.layer == layer ? std::optional(distanceToPath(path, place.position)) : std::nullopt;
}

ShortSearch findShort(const Board& board, const std::vector<NetOrPad>& netsOrPads, const SearchOptions& options) {
    const std::vector<NetOrPad> distinct = distinctOf(netsOrPads);
    if (distinct.size() < 2) {
        throw Error(Tr::tr("A short needs two or more different nets."));
    }
    const auto model = shortModelOf(board, distinct, options.state);
    std::optional<MeterSearch> meter;
    if (options.meter) {
        meter.emplace(board, model, *options.meter);
    }
    return ShortSearcher(board, *model, options).run(meter ? &*meter : nullptr);
}

bool isShortPrepared(const Board& board, const std::vector<NetOrPad>& netsOrPads, const SearchOptions& options) {
    const auto model = keptShortModelOf(board, distinctOf(netsOrPads), options.state);
    return model && (!options.meter || hasMeterModel(board, *model, options.meter->stack));
}

QString keyOf(ShortKind kind) {
    constexpr std::array keys{"copper", "bridge", "part"};
    return QString::fromLatin1(keys.at(static_cast<std::size_t>(kind)));
}

} // namespace coppertrace
