#include "core/analysis/opens/junctions.h"

#include "core/analysis/opens/track_path.h"
#include "core/base/disjoint_sets.h"
#include "core/geometry/distance.h"
#include "core/model/copper_map.h"

#include <map>
#include <unordered_map>
#include <unordered_set>

namespace coppertrace {
namespace {

// A contact that was not plainly drawn as one.
struct Graze {
    bool restsOnGuess = false; // about the shape of a pad
    Length miss;               // how far from meeting squarely
    Junction junction;
    Point place;
};

// The copper that a pad has for certain.
std::optional<Shape> certainPartOf(const Feature& feature) {
    if (feature.certainty == Certainty::Assumed) {
        return std::nullopt;
    }
    const auto* rectangle = std::get_if<Rectangle>(&feature.shape.core);
    return rectangle && feature.certainty == Certainty::Bounding ? Shape::oval(*rectangle) : feature.shape;
}

// Within this, the middle of one track lies in the copper of the other.
Length overlapOf(const TrackPath& one, const TrackPath& other) {
    return std::max({one.width() / 2, other.width() / 2, junctionTolerance});
}

std::uint64_t keyOfPair(FeatureId one, FeatureId other) {
    return (std::uint64_t{std::min(one, other).index()} << 32U) | std::max(one, other).index();
}

class JunctionFinder {
public:
    JunctionFinder(const Board& board, NetId net)
        : m_board(board), m_copper(board.derived<CopperMap>()), m_net(net), m_pieces(m_copper.size()) {}

    [[nodiscard]] std::vector<Junction> run() {
        for (const FeatureId id : m_copper.ofNet(m_net)) {
            if (const PointId point = m_copper[id].point) {
                m_pieces.join(m_copper.ofPoint(point).front().index(), id.index());
            }
        }
        for (const Contact& contact : contactsOf(m_board, m_net)) {
            classify(contact);
        }
        std::ranges::stable_sort(m_grazes, {}, [](const Graze& one) { return std::pair(one.restsOnGuess, one.miss); });
        for (const Graze& graze : m_grazes) {
            const bool isNeeded = m_pieces.find(graze.junction.first.feature.index()) !=
                                  m_pieces.find(graze.junction.second.feature.index());
            if (isNeeded || (!graze.restsOnGuess && !isJoinedOnTheSpot(graze))) {
                accept(graze.junction);
            } else if (!graze.restsOnGuess) {
                m_settled.insert(keyOfPair(graze.junction.first.feature, graze.junction.second.feature));
            }
        }
        shareSitesBetweenTwins();
        return std::move(m_junctions);
    }

private:
    void accept(const Junction& junction) {
        m_junctions.push_back(junction);
        if (m_settled.insert(keyOfPair(junction.first.feature, junction.second.feature)).second) {
            m_joinedTo[junction.first.feature].push_back(junction.second.feature);
            m_joinedTo[junction.second.feature].push_back(junction.first.feature);
        }
        m_pieces.join(junction.first.feature.index(), junction.second.feature.index());
    }

    void classify(const Contact& contact) {
        const Feature& first = m_copper[contact.first];
        const Feature& second = m_copper[contact.second];
        const auto firstPath = TrackPath::of(m_board, first);
        const auto secondPath = TrackPath::of(m_board, second);
        if (firstPath && secondPath) {
            joinTracks(contact, *firstPath, *secondPath);
        } else if (firstPath) {
            joinTrackToArea(contact, *firstPath);
        } else if (secondPath) {
            joinTrackToArea({contact.second, contact.first, contact.place}, *secondPath);
        } else {
            const Junction junction{{contact.first}, {contact.second}};
            const auto one = certainPartOf(first);
            const auto other = certainPartOf(second);
            if (std::max(first.certainty, second.certainty) == Certainty::Stated ||
                (one && other && touches(*one, *other))) {
                accept(junction);
            } else {
                m_grazes.push_back({true, {}, junction, contact.place});
            }
        }
    }

    void joinTracks(const Contact& contact, const TrackPath& first, const TrackPath& second) {
        // Each end of one track that lies on the other, and how far it is off that one's middle.
        std::vector<std::pair<Junction, Length>> ends;
        const auto addIfMeeting = [&](double onFirst, double onSecond) {
            if (const Length miss = distance(first.at(onFirst), second.at(onSecond));
                miss <= overlapOf(first, second)) {
                ends.emplace_back(Junction{{contact.first, onFirst}, {contact.second, onSecond}}, miss);
            }
        };
        for (const double end : {0.0, 1.0}) {
            addIfMeeting(end, second.nearestTo(first.at(end)));
            addIfMeeting(first.nearestTo(second.at(end)), end);
        }
        const auto spread = [&](Length maxMiss) {
            double from = 1;
            double to = 0;
            for (const auto& [junction, miss] : ends) {
                from = miss <= maxMiss ? std::min(from, junction.first.fraction) : from;
                to = miss <= maxMiss ? std::max(to, junction.first.fraction) : to;
            }
            return first.length().scaled(to - from);
        };
        const bool runAlongside = spread(Box::unreached) > first.width() + second.width() + junctionTolerance * 4;
        if (runAlongside || spread(junctionTolerance) > junctionTolerance * 2) {
            m_twins.emplace(contact.first, contact.second);
            m_twins.emplace(contact.second, contact.first);
        }
        const std::size_t before = m_junctions.size();
        for (const auto& [junction, miss] : ends) {
            if (runAlongside || miss <= junctionTolerance) {
                accept(junction);
            }
        }
        if (m_junctions.size() == before) {
            const Gap gap = gapBetween(first.line(), second.line());
            const Junction junction{{contact.first, first.nearestTo(gap.onFirst)},
                                    {contact.second, second.nearestTo(gap.onSecond)}};
            m_grazes.push_back({false, gap.width, junction, gap.middle()});
        }
    }

    // Tracks drawn over each other are then split at the same places, and so can be told from a loop.
    void shareSitesBetweenTwins() {
        std::vector<Junction> shared;
        for (const Junction& junction : m_junctions) {
            for (const Site site : {junction.first, junction.second}) {
                const auto [begin, end] = m_twins.equal_range(site.feature);
                for (auto twin = begin; twin != end; ++twin) {
                    const TrackPath own = *TrackPath::of(m_board, m_copper[site.feature]);
                    const TrackPath other = *TrackPath::of(m_board, m_copper[twin->second]);
                    const double fraction = other.nearestTo(own.at(site.fraction));
                    if (distance(other.at(fraction), own.at(site.fraction)) <= overlapOf(own, other) && fraction > 0 &&
                        fraction < 1) {
                        shared.push_back({site, {twin->second, fraction}});
                    }
                }
            }
        }
        m_junctions.insert(m_junctions.end(), shared.begin(), shared.end());
    }

    // The track is the contact's first feature.
    void joinTrackToArea(const Contact& contact, const TrackPath& path) {
        const Feature& area = m_copper[contact.second];
        const auto certain = certainPartOf(area);
        const auto covered = certain ? path.within(*certain) : std::vector<std::pair<double, double>>();
        for (const auto& [from, to] : covered) {
            accept({{contact.first, from}, {contact.second}});
            accept({{contact.first, to}, {contact.second}});
        }
        if (covered.empty()) {
            const bool isGuess = area.certainty != Certainty::Stated;
            const Point aim = isGuess && area.point ? area.shape.bounds().centre() : contact.place;
            const double fraction = path.nearestTo(aim);
            m_grazes.push_back({isGuess,
                                distance(path.at(fraction), aim),
                                {{contact.first, fraction}, {contact.second}},
                                contact.place});
        }
    }

    // Short segments of a wide track all touch each other, yet one cut parts them. The first feature is a track.
    [[nodiscard]] bool isJoinedOnTheSpot(const Graze& graze) {
        const FeatureId start = graze.junction.first.feature;
        const FeatureId goal = graze.junction.second.feature;
        const Length reach = m_board.centreline(m_copper[start]).radius * 2 + graze.miss + junctionTolerance;
        std::vector<FeatureId> reached{start};
        for (std::size_t i = 0; i < reached.size(); ++i) {
            if (m_settled.contains(keyOfPair(reached[i], goal))) {
                return true;
            }
            // A pour's other neighbours are too many to go through, and nearly all of them far away.
            if (m_copper[reached[i]].kind == FeatureKind::Pour) {
                continue;
            }
            for (const FeatureId next : m_joinedTo[reached[i]]) {
                if (std::ranges::find(reached, next) == reached.end() &&
                    gapWithin(m_copper[next].shape, Shape{graze.place, {}}, reach)) {
                    reached.push_back(next);
                }
            }
        }
        return false;
    }

    const Board& m_board;
    const CopperMap& m_copper;
    NetId m_net;
    DisjointSets m_pieces;
    std::unordered_map<FeatureId, std::vector<FeatureId>> m_joinedTo;
    std::unordered_set<std::uint64_t> m_settled; // pairs that are joined, directly or on the spot
    std::multimap<FeatureId, FeatureId> m_twins; // tracks that overlap along their length
    std::vector<Graze> m_grazes;
    std::vector<Junction> m_junctions;
};

} // namespace

std::vector<Junction> junctionsOf(const Board& board, NetId net) {
    return JunctionFinder(board, net).run();
}

} // namespace coppertrace
