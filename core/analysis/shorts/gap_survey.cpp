#include "core/analysis/shorts/gap_survey.h"

#include "core/analysis/shorts/rim.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

// The 1/d³ law has to stop somewhere, or touching copper would weigh without limit.
constexpr Length smallestBlob = 0.1_mm;
// Whatever joins nets farther apart than this is a strand of wire, which can pass over a third net.
constexpr Length farthestShielding = 3_mm;
// Where copper of unknown size seems to touch, the real gap is more like this.
constexpr Length usualGap = 0.2_mm;
constexpr double shieldedShare = 0.03;
constexpr double assumedShare = 0.8;
// Of three or more nets, how much less likely it is that several blobs join them than one.
constexpr double severalBlobsShare = 0.02;
// A sample starts this far off its edge, in nanometres, to be clear of it in spite of rounding.
constexpr double liftOff = 20;
constexpr std::size_t samplesPerBatch = 40;
// A wide window holds much of the board, so a few features are quicker to scan than to look up.
constexpr std::size_t maxToScan = 300;

struct Obstacle {
    Capsule capsule;
    FeatureId feature;
    GapRole role = GapRole::Blocker;
    double distance = 0; // from the middle of the batch
};

struct Meeting {
    const Obstacle* obstacle = nullptr;
    double radius = 0;
    bool shielded = false;
};

// The gap between two capsules whose cores do not cross, and its middle.
std::pair<double, Vector> narrowestBetween(const Capsule& own, const Capsule& other) {
    const std::array<std::pair<Vector, Vector>, 4> pairs{{{own.start, other.nearestTo(own.start)},
                                                          {own.end(), other.nearestTo(own.end())},
                                                          {own.nearestTo(other.start), other.start},
                                                          {own.nearestTo(other.end()), other.end()}}};
    const auto [from, to] = std::ranges::min(
        pairs, {}, [](const auto& pair) { return (pair.second - pair.first).dot(pair.second - pair.first); });
    const Capsule link = Capsule::between(from, to, 0);
    const double gap = link.length - own.radius - other.radius;
    return {std::max(gap, 0.0), from + link.direction * (own.radius + gap / 2)};
}

class Surveyor {
public:
    Surveyor(const Board& board, const GapQuery& query) : m_copper(board.derived<CopperMap>()), m_query(query) {
        for (const NetOrPad netOrPad : query.reach > farthestShielding ? query.fault : std::span<const NetOrPad>()) {
            std::ranges::copy_if(copperOf(board, netOrPad), std::back_inserter(m_faultCopper),
                                 [&](FeatureId id) { return m_copper[id].layer == query.layer; });
        }
    }

    void walk(FeatureId id) {
        const Shape& shape = m_copper[id].shape;
        if (!findTargets(id)) {
            return;
        }
        const auto rim = sampleRim(shape, sampleStep(m_query.reach), m_query.reach / 3);
        m_follows = false;
        for (std::size_t first = 0; first < rim.size();) {
            // The next ring of a pour may start far away.
            std::size_t last = first + 1;
            while (last < rim.size() && last - first < samplesPerBatch &&
                   (rim[last].origin - rim[last - 1].origin).length() < m_query.reach.real()) {
                ++last;
            }
            measure(id, std::span(rim).subspan(first, last - first));
            first = last;
        }
    }

    std::vector<GapSample> samples;

private:
    [[nodiscard]] GapRole roleOf(const Feature& feature) const {
        const NetOrPad netOrPad = NetOrPad::of(feature);
        if (netOrPad == m_query.walked) {
            return GapRole::Blocker;
        }
        const GapRole role = netOrPad ? m_query.roleOf(netOrPad) : GapRole::Ignored;
        const bool canShield = feature.certainty != Certainty::Assumed && m_query.reach <= farthestShielding;
        return role == GapRole::Bystander && !canShield ? GapRole::Ignored : role;
    }

    void visitNear(const Box& window, const std::function<void(FeatureId)>& visitor) const {
        if (m_faultCopper.empty() || m_faultCopper.size() > maxToScan) {
            m_copper.visit(m_query.layer, window, visitor);
            return;
        }
        for (const FeatureId id : m_faultCopper) {
            if (m_copper[id].shape.bounds().intersects(window)) {
                visitor(id);
            }
        }
    }

    // False where none is within reach. Notes those that overlap the feature.
    bool findTargets(FeatureId id) {
        const Shape& shape = m_copper[id].shape;
        const Box bounds = shape.bounds();
        bool found = false;
        m_overlapping.clear();
        visitNear(bounds.grown(m_query.reach), [&](FeatureId otherId) {
            const Feature& other = m_copper[otherId];
            if (roleOf(other) == GapRole::Target) {
                found = true;
                if (bounds.intersects(other.shape.bounds()) && touches(shape, other.shape)) {
                    m_overlapping.push_back(otherId);
                }
            }
        });
        // Files hold netless pads that lie on top of real copper and stand for none.
        m_phantoms.clear();
        std::erase_if(m_overlapping, [&](FeatureId other) {
            const bool isPhantom = m_query.fault.empty() && !m_copper[other].net;
            if (isPhantom) {
                m_phantoms.push_back(other);
            }
            return isPhantom;
        });
        return found;
    }

    // False where the window holds no edge of a target.
    bool gatherObstacles(FeatureId walked, const Box& window, Vector middle) {
        m_near.clear();
        visitNear(window, [&](FeatureId id) {
            if (const GapRole role = roleOf(m_copper[id]);
                role != GapRole::Ignored && std::ranges::count(m_phantoms, id) == 0) {
                m_near.emplace_back(role, id);
            }
        });
        std::ranges::sort(m_near);
        m_obstacles.clear();
        m_lastMet = nullptr;
        for (const auto& [role, id] : m_near) {
            if (role != GapRole::Target && m_obstacles.empty() && m_overlapping.empty()) {
                return false;
            }
            m_capsules.clear();
            appendCapsules(m_copper[id].shape, window, m_capsules);
            for (Capsule& capsule : m_capsules) {
                // Where two features of the net share an edge, only the earlier one gets its samples.
                capsule.radius += role == GapRole::Blocker && id < walked ? 2 * liftOff : 0;
                m_obstacles.push_back({capsule, id, role, capsule.distanceTo(middle)});
            }
        }
        std::ranges::sort(m_obstacles, {}, &Obstacle::distance);
        return true;
    }

    void measure(FeatureId id, std::span<const RimSample> batch) {
        const double largest = m_query.reach.real() / 2;
        Box origins;
        Box centres;
        for (const RimSample& rim : batch) {
            origins.include(rim.origin.rounded());
            centres.include((rim.origin + rim.normal * largest).rounded());
        }
        if (m_query.fault.size() > 2) {
            centres.include(origins);
            centres = centres.grown(m_query.reach / 2);
        }
        const Vector middle = Vector::of(origins.centre());
        if (!gatherObstacles(id, centres.grown(m_query.reach / 2 + chordTolerance), middle)) {
            m_follows = false;
            return;
        }
        for (const RimSample& rim : batch) {
            const auto sample = sampleAt(id, rim, middle);
            if (sample) {
                samples.push_back(*sample);
                samples.back().follows = m_follows;
            }
            m_follows = sample.has_value();
        }
    }

    // The first obstacle to stop a disc that swells from the rim. Bystanders do not stop it.
    [[nodiscard]] Meeting swell(const RimSample& rim, Vector middle) {
        const Vector origin = rim.origin + rim.normal * liftOff;
        Meeting first{nullptr, m_query.reach.real() / 2};
        double toBystander = first.radius;
        Vector centre = origin + rim.normal * first.radius;
        double farthest = (centre - middle).length() + first.radius;
        // Apart from meet(), so that the loop below has this test inline: few obstacles pass it.
        const auto isInDisc = [&](const Obstacle& obstacle) {
            const Vector apart = centre - obstacle.capsule.nearestTo(centre);
            const double touching = first.radius + obstacle.capsule.radius;
            return apart.dot(apart) <= touching * touching;
        };
        const auto meet = [&](const Obstacle& obstacle) {
            const double radius = obstacle.capsule.meetingRadius(origin, rim.normal);
            if (obstacle.role == GapRole::Bystander) {
                toBystander = std::min(toBystander, radius);
            } else if (radius < first.radius || (radius == 0 && obstacle.role == GapRole::Blocker)) {
                first = {&obstacle, radius};
                centre = origin + rim.normal * radius;
                farthest = (centre - middle).length() + radius;
            }
        };
        // What stopped the last disc shrinks this one at once, and so rules out most of the rest cheaply.
        if (m_lastMet && isInDisc(*m_lastMet)) {
            meet(*m_lastMet);
        }
        for (const Obstacle& obstacle : m_obstacles) {
            if (obstacle.distance > farthest) {
                break;
            }
            if (isInDisc(obstacle)) {
                meet(obstacle);
            }
        }
        first.shielded = toBystander < first.radius;
        m_lastMet = first.obstacle;
        return first;
    }

    [[nodiscard]] std::optional<GapSample> sampleAt(FeatureId id, const RimSample& rim, Vector middle) {
        const Meeting meeting = swell(rim, middle);
        const bool isBlocked = meeting.obstacle && meeting.obstacle->role == GapRole::Blocker;
        GapSample sample{.own = id, .centre = rim.origin, .normal = rim.normal, .narrowest = rim.origin};
        const auto cover = std::ranges::find_if(
            m_overlapping, [&](FeatureId other) { return covers(m_copper[other].shape, rim.origin.rounded()); });
        double slant = 1;
        if (cover != m_overlapping.end() && !(isBlocked && meeting.radius == 0)) {
            sample.other = *cover;
        } else if (meeting.obstacle && !isBlocked) {
            const Capsule& capsule = meeting.obstacle->capsule;
            sample.other = meeting.obstacle->feature;
            sample.centre = rim.origin + rim.normal * (meeting.radius + liftOff);
            sample.width = 2 * meeting.radius + liftOff;
            sample.shielded = meeting.shielded;
            std::tie(sample.gap, sample.narrowest) = narrowestBetween(rim.piece, capsule);
            // The sine of half the angle between the disc's two contacts: 1 where the edges are parallel.
            const Vector onward = Capsule::between(sample.centre, capsule.nearestTo(sample.centre), 0).direction;
            slant = std::max((onward + rim.normal).length() / 2, 0.2);
        } else {
            return std::nullopt;
        }
        // Where the edges diverge, the middle of the gap is longer than the edge, and a blob can also lie farther
        // off it. The second is a little less than in proportion, since the edges curve away.
        const double length = std::max(rim.length + rim.turn * sample.width / 2, rim.length / 10);
        sample.weight = length / 1e6 / (slant * std::sqrt(slant)) * rateAt(sample);
        return sample;
    }

    [[nodiscard]] double rateAt(const GapSample& sample) const {
        const Certainty certainty = std::max(m_copper[sample.own].certainty, m_copper[sample.other].certainty);
        Length width = Length::rounded(sample.width);
        if (certainty == Certainty::Assumed || (certainty == Certainty::Bounding && sample.gap == 0)) {
            width = std::max(width, usualGap);
        }
        double rate = bridgingRate(width, m_query.reach);
        if (m_query.fault.size() > 2) {
            rate = rate * severalBlobsShare + bridgingRate(std::max(width, blobJoiningAll(sample)), m_query.reach);
        }
        return rate * (sample.shielded ? shieldedShare : 1) * (certainty == Certainty::Assumed ? assumedShare : 1);
    }

    // About the diameter of the least blob that lies across here and touches every net of the fault.
    [[nodiscard]] Length blobJoiningAll(const GapSample& sample) const {
        double farthest = 0;
        double nextFarthest = 0;
        for (const NetOrPad netOrPad : m_query.fault) {
            double least = m_query.reach.real();
            for (const Obstacle& obstacle : m_obstacles) {
                if (obstacle.role != GapRole::Bystander && NetOrPad::of(m_copper[obstacle.feature]) == netOrPad) {
                    least = std::min(least, obstacle.capsule.distanceTo(sample.centre));
                }
            }
            nextFarthest = std::max(nextFarthest, std::min(least, farthest));
            farthest = std::max(farthest, least);
            if (farthest >= m_query.reach.real()) {
                break;
            }
        }
        return Length::rounded(farthest + nextFarthest);
    }

    const CopperMap& m_copper;
    const GapQuery& m_query;
    std::vector<FeatureId> m_faultCopper; // on this layer, and only where no other net matters
    bool m_follows = false;
    std::vector<FeatureId> m_overlapping;
    std::vector<FeatureId> m_phantoms;
    std::vector<std::pair<GapRole, FeatureId>> m_near;
    std::vector<Capsule> m_capsules;
    std::vector<Obstacle> m_obstacles;
    const Obstacle* m_lastMet = nullptr;
};

} // namespace

double bridgingRate(Length width, Length reach) {
    // A blob of diameter d bridges where its centre is in a band d - gap wide. This is that band's integral over
    // 1/d³. It never quite reaches zero, so that every suspect has a likelihood.
    const double gap = width.millimetres();
    const double largest = reach.millimetres();
    const double smallest = std::min(std::max(gap, smallestBlob.millimetres()), largest * 0.99);
    const double rate = 2 * (1 / smallest - 1 / largest) - gap * (1 / (smallest * smallest) - 1 / (largest * largest));
    return std::max(rate, 1e-4 / largest);
}

std::vector<GapSample> surveyGaps(const Board& board, const GapQuery& query) {
    const auto& copper = board.derived<CopperMap>();
    Surveyor surveyor(board, query);
    for (const FeatureId id : copperOf(board, query.walked)) {
        if (copper[id].layer == query.layer) {
            surveyor.walk(id);
        }
    }
    return std::move(surveyor.samples);
}

} // namespace coppertrace
