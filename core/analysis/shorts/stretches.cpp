#include "core/analysis/shorts/stretches.h"

#include "core/analysis/shorts/rim.h"
#include "core/base/disjoint_sets.h"
#include "core/base/parallel.h"
#include "core/model/copper_map.h"

namespace coppertrace {
namespace {

using Chain = std::vector<const GapSample*>;
using ChainView = std::span<const GapSample* const>;

// Of the reach, so 1 mm on a bare board.
constexpr double spotRadius = 0.79;
constexpr double siteSpan = 0.45e6; // in nanometres
constexpr Length pathTolerance = 0.005_mm;
// Copper that touches in the design outweighs any chance blob.
constexpr double touchingWeight = 1e4;
// A sharp corner that just touches has no length of gap at all.
constexpr double minWeight = 1e-12;
// A via gets no paste, so solder has to run there from elsewhere.
constexpr double viaBridgeShare = 0.3;

double lengthOf(ChainView chain) {
    double length = 0;
    for (std::size_t i = 1; i < chain.size(); ++i) {
        length += (chain[i]->centre - chain[i - 1]->centre).length();
    }
    return length;
}

// Douglas and Peucker's method. Appends the vertices after the first.
void appendSimplified(ChainView chain, std::vector<Point>& path) {
    std::vector<ChainView> pending{chain};
    while (!pending.empty()) {
        const ChainView part = pending.back();
        pending.pop_back();
        const Capsule chord = Capsule::between(part.front()->centre, part.back()->centre, pathTolerance.real());
        const auto farthest = std::ranges::max_element(
            part, {}, [&](const GapSample* sample) { return chord.distanceTo(sample->centre); });
        if (chord.distanceTo((*farthest)->centre) > 0) {
            pending.emplace_back(farthest, part.end());
            pending.emplace_back(part.begin(), farthest + 1);
        } else if (const Point end = part.back()->centre.rounded(); end != path.back()) {
            path.push_back(end);
        }
    }
}

// The longest row of samples at the least gap.
ChainView narrowestRow(ChainView chain, double tolerance) {
    const double least = std::ranges::min(chain, {}, &GapSample::gap)->gap;
    ChainView best;
    for (std::size_t first = 0, last = 0; last <= chain.size(); ++last) {
        if (last == chain.size() || chain[last]->gap > least + tolerance) {
            best = last - first > best.size() ? chain.subspan(first, last - first) : best;
            first = last + 1;
        }
    }
    return best;
}

class Stretcher {
public:
    Stretcher(const Board& board, Length reach, BoardState state)
        : m_board(board),
          m_copper(board.derived<CopperMap>()),
          m_surface(board.derived<Surface>()),
          m_reach(reach.real()),
          m_step(sampleStep(reach).real()),
          m_state(state) {}

    // Each feature gives runs of samples. A gap goes on where one run ends and another starts.
    [[nodiscard]] std::vector<Chain> chainsOf(std::span<const GapSample> samples) const {
        std::vector<std::span<const GapSample>> runs;
        std::vector<BoxIndex::Entry> starts;
        for (std::size_t first = 0, last = 1; last <= samples.size(); ++last) {
            if (last == samples.size() || !samples[last].follows || !leadsTo(samples[last - 1], samples[last])) {
                starts.push_back(
                    {Box::around(samples[first].centre.rounded()), static_cast<std::uint32_t>(runs.size())});
                runs.push_back(samples.subspan(first, last - first));
                first = last;
            }
        }
        const BoxIndex index(starts);
        std::vector<std::tuple<double, std::size_t, std::size_t>> links;
        for (std::size_t run = 0; run < runs.size(); ++run) {
            const GapSample& end = runs[run].back();
            index.visit(Box::around(end.centre.rounded(), Length::rounded(longestLink())), [&](std::uint32_t next) {
                if (leadsTo(end, runs[next].front())) {
                    links.emplace_back((runs[next].front().centre - end.centre).length(), run, next);
                }
            });
        }
        std::ranges::sort(links);

        std::vector<std::optional<std::size_t>> after(runs.size());
        std::vector<bool> isHead(runs.size(), true);
        DisjointSets joined(runs.size());
        for (const auto& [length, run, next] : links) {
            if (!after[run] && isHead[next] && joined.join(run, next)) {
                after[run] = next;
                isHead[next] = false;
            }
        }
        std::vector<Chain> chains;
        for (std::size_t head = 0; head < runs.size(); ++head) {
            if (isHead[head]) {
                Chain& chain = chains.emplace_back();
                for (std::optional run = head; run; run = after[*run]) {
                    std::ranges::transform(runs[*run], std::back_inserter(chain), [](const auto& one) { return &one; });
                }
            }
        }
        return chains;
    }

    void addSuspects(Chain chain, std::vector<ShortSuspect>& suspects) const {
        if (isLoop(chain)) {
            // Start where it is widest, so as not to cut a bridge in two.
            std::ranges::rotate(chain, std::ranges::max_element(chain, {}, &GapSample::width));
        }
        const auto solderPads = [&](const GapSample* sample) {
            return canBridge(*sample) ? padsOf(*sample) : std::pair<PointId, PointId>();
        };
        for (const ChainView part : splitBy(chain, solderPads)) {
            if (canBridge(*part.front())) {
                suspects.push_back(suspectOf(part, ShortKind::Bridge));
                continue;
            }
            for (const ChainView stretch : splitAtShields(part)) {
                suspects.push_back(suspectOf(stretch, ShortKind::Copper));
            }
        }
    }

private:
    [[nodiscard]] double longestLink() const { return 5 * m_step; }

    [[nodiscard]] bool leadsTo(const GapSample& one, const GapSample& next) const {
        const Vector move = next.centre - one.centre;
        const double length = move.length();
        // Discs that overlap have no copper between them. Nor do small ones side by side along one edge.
        const double slack = one.normal.dot(next.normal) > 0.3 ? 2 * m_step : 0;
        return length <= std::min((one.width + next.width) / 2 + slack, longestLink()) &&
               move.dot((one.normal + next.normal).turnedLeft()) > -m_step / 2 &&
               NetOrPad::of(m_copper[one.other]) == NetOrPad::of(m_copper[next.other]);
    }

    [[nodiscard]] bool isLoop(ChainView chain) const {
        return lengthOf(chain) > 2 * longestLink() && leadsTo(*chain.back(), *chain.front());
    }

    [[nodiscard]] std::pair<PointId, PointId> padsOf(const GapSample& sample) const {
        return {m_copper[sample.own].point, m_copper[sample.other].point};
    }

    [[nodiscard]] bool canBridge(const GapSample& sample) const {
        const auto isOpenPad = [&](FeatureId id) {
            const Feature& feature = m_copper[id];
            return feature.point && m_surface.ofCopper(feature, {}, BoardState::Bare) == Exposure::Exposed;
        };
        return m_state == BoardState::Assembled && !sample.shielded && sample.gap <= usualReach(m_state).real() &&
               isOpenPad(sample.own) && isOpenPad(sample.other);
    }

    template <typename Key>
    [[nodiscard]] static std::vector<ChainView> splitBy(ChainView chain, Key keyOfSample) {
        std::vector<ChainView> parts;
        for (std::size_t first = 0, last = 1; last <= chain.size(); ++last) {
            if (last == chain.size() || keyOfSample(chain[last]) != keyOfSample(chain[first])) {
                parts.push_back(chain.subspan(first, last - first));
                first = last;
            }
        }
        return parts;
    }

    // A third net that only brushes the gap leaves it one stretch.
    [[nodiscard]] std::vector<ChainView> splitAtShields(ChainView chain) const {
        std::vector<ChainView> stretches;
        bool extend = false;
        for (const ChainView part : splitBy(chain, [](const GapSample* sample) { return sample->shielded; })) {
            const bool standsAlone = part.front()->shielded && lengthOf(part) > m_reach;
            if (extend && !standsAlone) {
                stretches.back() = {stretches.back().begin(), part.end()};
            } else {
                stretches.push_back(part);
            }
            extend = !standsAlone;
        }
        return stretches;
    }

    // A gap flares at both ends, where a blob is unlikely and the line would only stray over the board.
    [[nodiscard]] ChainView withoutFlares(ChainView chain, double gap, double weight) const {
        const auto flareSize = [&](const auto& first, const auto& last) {
            double dropped = 0;
            auto sample = first;
            for (; sample + 1 != last; ++sample) {
                dropped += (*sample)->weight;
                if (dropped > weight / 20 || (*sample)->gap <= gap + chordTolerance.real() ||
                    ((*sample)->centre - (*first)->centre).length() > m_reach / 3) {
                    break;
                }
            }
            return static_cast<std::size_t>(sample - first);
        };
        chain = chain.subspan(flareSize(chain.begin(), chain.end()));
        return chain.first(chain.size() - flareSize(chain.rbegin(), chain.rend()));
    }

    // Two pads, with nearly all of the likelihood in view of one place.
    [[nodiscard]] bool isSpot(ChainView chain, Point place) const {
        const auto pads = padsOf(*chain.front());
        double inView = 0;
        double total = 0;
        for (const GapSample* sample : chain) {
            if (!pads.first || !pads.second || padsOf(*sample) != pads) {
                return false;
            }
            total += sample->weight;
            inView += (sample->centre - Vector::of(place)).length() <= m_reach * spotRadius ? sample->weight : 0;
        }
        return inView >= total * 0.97;
    }

    [[nodiscard]] ShortSuspect suspectOf(ChainView chain, ShortKind kind) const {
        const ChainView row = narrowestRow(chain, chordTolerance.real());
        const GapSample& middle = *row[row.size() / 2];
        const GapSample& tightest = *std::ranges::min(row, {}, &GapSample::gap);
        const Feature& own = m_copper[middle.own];
        const Feature& other = m_copper[middle.other];

        ShortSuspect suspect{.kind = kind, .between = {NetOrPad::of(own), NetOrPad::of(other)}, .layer = own.layer};
        suspect.gap = Length::rounded(tightest.gap);
        suspect.position = placeOf(row, tightest).rounded();
        suspect.gapAssumed = own.certainty != Certainty::Stated || other.certainty != Certainty::Stated;
        suspect.likelihood = minWeight;
        for (const GapSample* sample : chain) {
            suspect.likelihood += sample->weight;
        }
        suspect.sites = sitesOf(chain);

        const bool loop = isLoop(chain);
        const ChainView shown = loop ? chain : withoutFlares(chain, tightest.gap, suspect.likelihood);
        if (isSpot(shown, suspect.position)) {
            suspect.path = {suspect.position};
        } else {
            suspect.path = {shown.front()->centre.rounded()};
            appendSimplified(shown, suspect.path);
            if (loop) {
                suspect.path.push_back(suspect.path.front());
            }
        }

        const Vector across = middle.normal * (middle.width / 2);
        suspect.access = std::max(m_surface.ofCopper(own, (middle.centre - across).rounded(), m_state),
                                  m_surface.ofCopper(other, (middle.centre + across).rounded(), m_state));
        if (kind == ShortKind::Bridge) {
            const TestPoint& one = m_board.points[own.point];
            const TestPoint& another = m_board.points[other.point];
            suspect.likelihood *= (one.via ? viaBridgeShare : 1) * (another.via ? viaBridgeShare : 1);
            suspect.part = one.part == another.part ? one.part : PartId();
        }
        if (suspect.gap.isZero() && !suspect.gapAssumed) {
            suspect.likelihood *= touchingWeight;
        }
        return suspect;
    }

    // Each run of samples is stood for by the one that halves its weight.
    [[nodiscard]] std::vector<BridgeSite> sitesOf(ChainView chain) const {
        std::vector<BridgeSite> sites;
        double total = 0;
        for (std::size_t first = 0, last = 0; first < chain.size(); first = last) {
            double weight = 0;
            for (; last < chain.size() && (chain[last]->centre - chain[first]->centre).length() < siteSpan; ++last) {
                weight += chain[last]->weight + minWeight;
            }
            std::size_t middle = first;
            for (double before = chain[first]->weight; before < weight / 2 && middle + 1 < last;) {
                before += chain[++middle]->weight;
            }
            sites.push_back({chain[middle]->centre.rounded(), {chain[middle]->own, chain[middle]->other}, weight});
            total += weight;
        }
        for (BridgeSite& site : sites) {
            site.share /= total;
        }
        return sites;
    }

    // Halfway along a row at one gap.
    [[nodiscard]] Vector placeOf(ChainView row, const GapSample& tightest) const {
        const auto isEven = [](const GapSample* sample) {
            return sample->width <= sample->gap + chordTolerance.real();
        };
        const auto first = std::ranges::find_if(row, isEven);
        const auto last = std::find_if(row.rbegin(), row.rend(), isEven).base();
        if (last - first < 2) {
            return tightest.narrowest;
        }
        const Vector halfway = ((*first)->centre + last[-1]->centre) * 0.5;
        const GapSample& middle = *first[(last - first) / 2];
        const Vector aside = halfway - middle.centre;
        const bool isStraight = aside.length() <= m_step && std::abs(aside.dot(middle.normal)) <= chordTolerance.real();
        return isStraight ? halfway : middle.narrowest;
    }

    const Board& m_board;
    const CopperMap& m_copper;
    const Surface& m_surface;
    double m_reach;
    double m_step;
    BoardState m_state;
};

} // namespace

std::vector<ShortSuspect> stretchesOf(const Board& board, const std::vector<GapQuery>& queries, BoardState state) {
    std::vector<std::vector<ShortSuspect>> byQuery(queries.size());
    inParallel(queries.size(), [&](std::size_t index) {
        const GapQuery& query = queries[index];
        const Stretcher stretcher(board, query.reach, state);
        const auto samples = surveyGaps(board, query);
        for (Chain& chain : stretcher.chainsOf(samples)) {
            stretcher.addSuspects(std::move(chain), byQuery[index]);
        }
    });
    std::vector<ShortSuspect> suspects;
    for (std::vector<ShortSuspect>& found : byQuery) {
        std::ranges::move(found, std::back_inserter(suspects));
    }
    return suspects;
}

} // namespace coppertrace
