#include "core/analysis/meter/next_reading.h"

#include "core/analysis/meter/reading_judge.h"

#include <map>

namespace coppertrace {
namespace {

// Each further reading has to promise more, or averaging a coarse meter's noise would go on and on. A resistance is
// held to more than a voltage, since it takes four wires and volts remain to be tried.
constexpr double minVoltsGain = 0.06;
constexpr double minOhmsGain = 0.12;
constexpr double gainPerReading = 0.025;
// The side that the probes are on is left only if a reading there tells less than this.
constexpr double goodGain = 0.55;
// What the most awkward point costs, as a share of the gain.
constexpr double awkwardnessCost = 0.12;
// Besides a net's spread of points, those nearest to this many likely places are tried.
constexpr std::size_t nearbyCount = 8;
constexpr std::size_t maxPairsTried = 3;

struct LeadChoice {
    Lead lead;
    double awkwardness = 0;
    Side side = Side::Top;
    bool onTopToo = false; // it is a choice on the bottom, but is no harder to reach from the top
    double reach = 1;      // the chance that the file's copper leads from it to the short, where the file has it all
};

using LeadChoices = std::vector<LeadChoice>;

struct Plan {
    std::optional<Observation> observation;
    double gain = 0;
    double worth = 0; // the gain, less what makes it awkward
};

class ReadingPlanner {
public:
    ReadingPlanner(const MeterModel& model, const Weighing& weighing, std::span<const Observation> observations,
                   const ReadingRequest& request)
        : m_model(model),
          m_weighing(weighing),
          m_observations(observations),
          m_request(request),
          m_judge(model, weighing, observations),
          m_places(m_judge.likelyPlaces(nearbyCount)) {
        std::vector<double> likelihoods;
        std::ranges::transform(weighing.explanations, std::back_inserter(likelihoods), &Explanation::likelihood);
        m_pairs = likelyPairsOf(model, likelihoods);
        m_pairs.resize(std::min(m_pairs.size(), maxPairsTried));
        if (request.feed) {
            m_pairs = {{request.feed->leads[0].net, request.feed->leads[1].net}};
        }
    }

    [[nodiscard]] std::optional<NextReading> choose() {
        const Side side = usualSide();
        const auto taken = static_cast<double>(std::ranges::count(
            m_observations, m_request.feed ? MeterMode::Volts : MeterMode::Ohms, &Observation::mode));
        const double minUsefulGain =
            m_request.feed ? minVoltsGain + taken * gainPerReading / 2 : minOhmsGain + taken * gainPerReading;
        Plan best = planOn(side, side);
        const auto consider = [&](Plan plan, double share) {
            plan.worth *= share;
            if (plan.gain >= minUsefulGain && (plan.worth > best.worth || best.gain < minUsefulGain)) {
                best = std::move(plan);
            }
        };
        if (best.gain < goodGain || (m_observations.empty() && !m_request.feed)) {
            consider(planOn(opposite(side), opposite(side)), m_observations.empty() ? 0.98 : 0.8);
        }
        if (best.gain < minUsefulGain && m_request.allowsTwoSides) {
            consider(planOn(side, opposite(side)), 1);
            consider(planOn(opposite(side), side), 1);
        }
        if (best.gain < minUsefulGain) {
            return std::nullopt;
        }
        return NextReading{best.observation->sense[0].point, best.observation->sense[1].point, best.gain};
    }

private:
    // Where the last reading was taken, or else where there is more to probe.
    [[nodiscard]] Side usualSide() const {
        std::array<double, 2> votes{};
        for (std::size_t side = 0; side < 2; ++side) {
            for (std::uint32_t net = 0; net < m_model.nets.size(); ++net) {
                const auto& spots = m_model.nets[net].spots.at(side);
                votes.at(side) += std::log(static_cast<double>(spots.size()) + 0.1);
                for (std::size_t end = 0; end < 2 && !m_observations.empty(); ++end) {
                    const Lead& lead = m_observations.back().sense.at(end);
                    votes.at(side) +=
                        lead.net == net && std::ranges::count(spots, lead.node, &ProbeSpot::node) > 0 ? 100 : 0;
                }
            }
        }
        return votes[1] > votes[0] ? Side::Bottom : Side::Top;
    }

    [[nodiscard]] const LeadChoices& choicesOn(std::uint32_t net, Side side) {
        const auto [entry, isNew] = m_choices.try_emplace({net, side});
        if (!isNew) {
            return entry->second;
        }
        const auto& all = m_model.nets[net].spots.at(static_cast<std::size_t>(side));
        std::vector<ProbeSpot> spots = m_model.nets[net].spread.at(static_cast<std::size_t>(side));
        const auto isTaken = [&](const ProbeSpot& spot) {
            return std::ranges::count(spots, spot.probe, &ProbeSpot::probe) > 0;
        };
        for (const ProbeSpot& spot : all) {
            if (wasProbed(spot.probe.point) && !isTaken(spot)) {
                spots.push_back(spot);
            }
        }
        for (const Point place : m_places) {
            const ProbeSpot* nearest = nullptr;
            Length least = Box::unreached;
            for (const ProbeSpot& spot : all) {
                const Length away = distance(spot.position, place) + (3_mm).scaled(spot.awkwardness);
                if (away < least && !isTaken(spot)) {
                    nearest = &spot;
                    least = away;
                }
            }
            if (nearest) {
                spots.push_back(*nearest);
            }
        }
        auto leads = leadsOn(m_model, net, spots);
        for (std::size_t i = 0; i < spots.size(); ++i) {
            // A probe that can stay where it is costs nothing.
            const double awkwardness = wasProbed(spots[i].probe.point) ? 0 : spots[i].awkwardness;
            const double reach = m_model.nets[net].canTell() ? 1 - m_judge.unreachedFrom(leads[i]) : 1;
            const Probe& probe = spots[i].probe;
            const bool onTopToo =
                side == Side::Bottom && std::ranges::any_of(m_model.nets[net].spots[0], [&](const auto& top) {
                    return top.probe.point == probe.point && top.probe.exposure <= probe.exposure;
                });
            entry->second.push_back({std::move(leads[i]), awkwardness, side, onTopToo, reach});
        }
        return entry->second;
    }

    [[nodiscard]] bool wasProbed(PointId point) const {
        return std::ranges::any_of(m_observations, [&](const Observation& one) {
            return one.sense[0].point == point || one.sense[1].point == point;
        });
    }

    [[nodiscard]] Observation observationOf(const Lead& a, const Lead& b) const {
        const std::array sense{a, b};
        return {.mode = m_request.feed ? MeterMode::Volts : MeterMode::Ohms,
                .sense = sense,
                .source = m_request.feed ? m_request.feed->leads : sense,
                .noise = m_request.noise};
    }

    [[nodiscard]] Plan rate(const ReadingJudge& judge, const LeadChoice& a, const LeadChoice& b) const {
        Observation observation = observationOf(a.lead, b.lead);
        const bool isKnown = std::ranges::any_of(m_observations, [&](const Observation& one) {
            return one.mode == observation.mode && one.isBetween(a.lead.point, b.lead.point) &&
                   (one.mode == MeterMode::Ohms || (one.source[0].point == observation.source[0].point &&
                                                    one.source[1].point == observation.source[1].point));
        });
        // probesOn() would put such a pair on the top, and so it is judged there.
        const bool goesOnTop =
            (a.onTopToo || b.onTopToo) && (a.onTopToo || a.side == Side::Top) && (b.onTopToo || b.side == Side::Top);
        if (isKnown || goesOnTop || a.lead.point == b.lead.point) {
            return {};
        }
        const double gain = judge.gainOf(observation);
        const double ease = 1 - awkwardnessCost * (a.awkwardness + b.awkwardness);
        return {std::move(observation), gain, gain * ease * a.reach * b.reach};
    }

    // Moves one probe at a time to its best point, starting with the second on `start`.
    [[nodiscard]] Plan climb(const ReadingJudge& judge, std::span<const LeadChoice> first,
                             std::span<const LeadChoice> second, PointId start) const {
        Plan best;
        if (first.empty() || second.empty()) {
            return best;
        }
        const auto found = std::ranges::find(second, start, [](const LeadChoice& one) { return one.lead.point; });
        std::array<const LeadChoice*, 2> held{&first.front(), found == second.end() ? &second.front() : &*found};
        for (std::size_t turn = 0; turn < 3; ++turn) {
            const std::size_t moving = turn % 2;
            const double before = best.worth;
            auto tried = held;
            for (const LeadChoice& choice : moving == 0 ? first : second) {
                tried.at(moving) = &choice;
                if (Plan plan = rate(judge, *tried[0], *tried[1]); plan.worth > best.worth) {
                    best = std::move(plan);
                    held = tried;
                }
            }
            if (turn > 0 && best.worth == before) {
                break;
            }
        }
        return best;
    }

    [[nodiscard]] double startingCostOf(const LeadChoice& choice) const {
        return m_judge.unreachedFrom(choice.lead) + awkwardnessCost * choice.awkwardness;
    }

    // A net whose copper is not all known keeps its probe on one point, whose unknown resistance then cancels out.
    [[nodiscard]] std::span<const LeadChoice> usableOn(std::uint32_t net, Side side, const Observation* last) {
        const LeadChoices& choices = choicesOn(net, side);
        if (m_model.nets[net].canTell() || choices.empty()) {
            return choices;
        }
        const auto costOf = [&](const LeadChoice& choice) {
            const auto isOn = [&](const Observation& one) {
                return one.sense[0].point == choice.lead.point || one.sense[1].point == choice.lead.point;
            };
            const bool readOpen = std::ranges::any_of(
                m_observations, [&](const Observation& one) { return one.isOverRange() && isOn(one); });
            return (readOpen ? 4 : 0) + (last && isOn(*last) ? 0 : 2) + startingCostOf(choice);
        };
        return {&*std::ranges::min_element(choices, {}, costOf), 1};
    }

    [[nodiscard]] Plan planAcross(std::array<std::uint32_t, 2> nets, Side firstSide, Side secondSide) {
        const Observation* last = nullptr;
        for (const Observation& one : m_observations) {
            const bool isAcross = std::ranges::is_permutation(nets, std::array{one.sense[0].net, one.sense[1].net});
            last = isAcross && one.mode == MeterMode::Ohms && !one.isOverRange() ? &one : last;
        }
        const auto first = usableOn(nets[0], firstSide, last);
        const auto second = usableOn(nets[1], secondSide, last);
        const auto startOf = [&](const Observation& one) {
            return one.sense[one.sense[0].net == nets[1] ? 0 : 1].point;
        };
        if (last) {
            return climb(m_judge, first, second, startOf(*last));
        }
        if (first.empty() || second.empty()) {
            return {};
        }
        // The first reading alone says little, since the bridge's resistance is unknown. So the best partner of any
        // reading is found, and it is judged by how much it tells together with its own best partner.
        const auto partnerOf = [&](const Observation& reading) {
            std::vector<Observation> supposed(m_observations.begin(), m_observations.end());
            supposed.push_back(reading);
            return climb(ReadingJudge(m_model, m_weighing, supposed), first, second, startOf(reading));
        };
        const auto easiest = [&](std::span<const LeadChoice> choices) -> const Lead& {
            return std::ranges::min_element(choices, {}, [&](const auto& one) { return startingCostOf(one); })->lead;
        };
        Plan plan = partnerOf(observationOf(easiest(first), easiest(second)));
        if (plan.observation) {
            const Plan both = partnerOf(*plan.observation);
            plan.gain = std::max(plan.gain, both.gain);
            plan.worth = std::max(plan.worth, both.worth) * (m_observations.empty() ? 1 : 0.6);
        }
        return plan;
    }

    [[nodiscard]] Plan planOn(Side firstSide, Side secondSide) {
        Plan best;
        const auto consider = [&](Plan plan) {
            if (plan.worth > best.worth) {
                best = std::move(plan);
            }
        };
        for (const auto& nets : m_pairs) {
            if (!m_request.feed) {
                consider(planAcross(nets, firstSide, secondSide));
            }
            // Along one net: a voltage, or a resistance that shows how thick the copper really is.
            for (const std::uint32_t net : nets) {
                const LeadChoices& second = choicesOn(net, secondSide);
                if (m_model.nets[net].canTell() && !second.empty() && (m_request.feed || m_observations.size() > 1)) {
                    consider(climb(m_judge, choicesOn(net, firstSide), second, second.back().lead.point));
                }
            }
        }
        return best;
    }

    const MeterModel& m_model;
    const Weighing& m_weighing;
    std::span<const Observation> m_observations;
    const ReadingRequest& m_request;
    ReadingJudge m_judge;
    std::vector<Point> m_places;
    std::vector<std::array<std::uint32_t, 2>> m_pairs;
    std::map<std::pair<std::uint32_t, Side>, LeadChoices> m_choices; // by net and side
};

} // namespace

std::optional<NextReading> chooseNextReading(const MeterModel& model, const Weighing& weighing,
                                             std::span<const Observation> observations, const ReadingRequest& request) {
    if (observations.size() >= maxObservations) {
        return std::nullopt;
    }
    return ReadingPlanner(model, weighing, observations, request).choose();
}

std::vector<std::array<std::uint32_t, 2>> likelyPairsOf(const MeterModel& model, std::span<const double> likelihoods) {
    std::map<std::array<std::uint32_t, 2>, double> byPair;
    for (std::size_t i = 0; i < likelihoods.size(); ++i) {
        byPair[model.hypotheses[i].between] += likelihoods[i];
    }
    std::vector<std::array<std::uint32_t, 2>> pairs;
    for (const auto& [pair, likelihood] : byPair) {
        if (model.nets[pair[0]].canTell() || model.nets[pair[1]].canTell()) {
            pairs.push_back(pair);
        }
    }
    std::ranges::stable_sort(pairs, std::greater(), [&](const auto& pair) { return byPair[pair]; });
    return pairs;
}

} // namespace coppertrace
