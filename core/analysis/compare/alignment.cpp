#include "core/analysis/compare/alignment.h"

namespace coppertrace::compare {
namespace {

// Spread over the file by the golden ratio, which falls in step with no row of a regular array.
std::vector<const Site*> sampleOf(const Sites& sites, std::size_t count) {
    std::vector<const Site*> sample;
    for (std::size_t i = 0; i < std::min(count, sites.size()); ++i) {
        const double fraction = std::fmod(static_cast<double>(i) * std::numbers::phi, 1.0);
        sample.push_back(
            &sites[count >= sites.size() ? i : static_cast<std::size_t>(fraction * static_cast<double>(sites.size()))]);
    }
    return sample;
}

// Each of a few points votes for the offset to every point of the other file. Only a true one gets most votes.
std::vector<Point> likeliestOffsets(const std::vector<Point>& voters, const std::vector<Point>& targets) {
    constexpr std::size_t maxKept = 8;
    const auto cellOf = [](Length length) {
        return static_cast<std::uint64_t>(std::llround(length.real() / (2 * reach.real())));
    };
    struct Vote {
        std::uint64_t cell = 0;
        std::uint32_t voter = 0;
        std::uint32_t target = 0;
    };
    std::vector<Vote> votes;
    votes.reserve(voters.size() * targets.size());
    for (std::uint32_t voter = 0; voter < voters.size(); ++voter) {
        for (std::uint32_t target = 0; target < targets.size(); ++target) {
            const Point offset = targets[target] - voters[voter];
            votes.push_back({(cellOf(offset.x) << 32) ^ (cellOf(offset.y) & UINT32_MAX), voter, target});
        }
    }
    std::ranges::sort(votes, {}, &Vote::cell);
    std::vector<std::pair<std::ptrdiff_t, Point>> tally;
    for (auto run = votes.begin(); run != votes.end();) {
        const auto end = std::find_if(run, votes.end(), [run](const Vote& vote) { return vote.cell != run->cell; });
        if (end - run > 1 || voters.size() == 1 || votes.size() <= maxKept) {
            tally.emplace_back(run - end, targets[run->target] - voters[run->voter]);
        }
        run = end;
    }
    const auto kept = tally.begin() + static_cast<std::ptrdiff_t>(std::min(maxKept, tally.size()));
    std::ranges::partial_sort(tally, kept);
    std::vector<Point> offsets;
    std::transform(tally.begin(), kept, std::back_inserter(offsets), [](const auto& entry) { return entry.second; });
    return offsets;
}

std::vector<Point> turnedPositions(const std::vector<const Site*>& sites, const Placement& turn) {
    std::vector<Point> positions;
    positions.reserve(sites.size());
    for (const Site* site : sites) {
        positions.push_back(turn.apply(site->position));
    }
    return positions;
}

Box extentOf(const Sites& sites) {
    Box box;
    for (const Site& site : sites.all()) {
        box.include(site.position);
    }
    return box;
}

// The voters come from the file with fewer points, which may be only a part of the other.
std::vector<Point> offsetsToTry(const Sites& first, const Sites& second, const Placement& turn) {
    constexpr std::size_t votesAfforded = 400'000;
    const bool firstVotes = first.size() <= second.size();
    const Sites& targets = firstVotes ? second : first;
    const std::size_t voterCount = std::clamp<std::size_t>(votesAfforded / targets.size(), 8, 48);
    const auto voters =
        turnedPositions(sampleOf(firstVotes ? first : second, voterCount), firstVotes ? turn : Placement());
    std::vector<Point> offsets =
        likeliestOffsets(voters, turnedPositions(sampleOf(targets, targets.size()), firstVotes ? Placement() : turn));
    if (!firstVotes) {
        std::ranges::transform(offsets, offsets.begin(), std::negate());
    }
    // In a regular array many offsets get every vote, and the right one is that of the extents.
    offsets.insert(offsets.begin(), {Point(), extentOf(second).centre() - turn.apply(extentOf(first)).centre()});
    return offsets;
}

// Moves by the median of what is left between matched points, so that files with the same numbers align exactly.
Alignment refined(Alignment alignment, const Sites& first, const Sites& second, const Matching& matching) {
    std::vector<Length> dx;
    std::vector<Length> dy;
    for (std::size_t a = 0; a < first.size(); ++a) {
        if (const std::size_t b = matching.ofFirst[a]; b != unmatched) {
            const Point rest = second[b].position - alignment.placement.apply(first[a].position);
            dx.push_back(rest.x);
            dy.push_back(rest.y);
        }
    }
    const auto median = [](std::vector<Length>& values) {
        const auto middle = values.begin() + std::ssize(values) / 2;
        std::ranges::nth_element(values, middle);
        return values.empty() ? Length() : *middle;
    };
    Point& offset = alignment.placement.offset;
    offset = offset + Point{median(dx), median(dy)};
    // Less than a file's own unit is rounding, not a shift.
    constexpr Length rounding = 0.002_mm;
    offset = offset.x.abs() < rounding && offset.y.abs() < rounding ? Point() : offset;
    return alignment;
}

// More is better, in this order.
struct Fit {
    std::size_t matched = 0;
    std::ptrdiff_t netAgreement = 0; // zero where every net has one counterpart, and less otherwise
    std::size_t sameNames = 0;

    auto operator<=>(const Fit&) const = default;
};

Fit fitOf(const Sites& first, const Sites& second, const Matching& matching) {
    Fit fit;
    std::vector<std::size_t> partnerOfFirst(first.nodeCount(), unmatched);
    std::vector<std::size_t> partnerOfSecond(second.nodeCount(), unmatched);
    for (std::size_t a = 0; a < first.size(); ++a) {
        if (matching.ofFirst[a] == unmatched) {
            continue;
        }
        const Site& one = first[a];
        const Site& other = second[matching.ofFirst[a]];
        std::size_t& forward = partnerOfFirst[one.node];
        std::size_t& backward = partnerOfSecond[other.node];
        forward = forward == unmatched ? other.node : forward;
        backward = backward == unmatched ? one.node : backward;
        ++fit.matched;
        fit.netAgreement -= forward == other.node && backward == one.node ? 0 : 1;
        fit.sameNames += one.net != nullptr && other.net != nullptr && one.net->name == other.net->name ? 1 : 0;
        fit.sameNames += one.point->ref == other.point->ref && one.point->pin == other.point->pin ? 1 : 0;
    }
    return fit;
}

// A point that was moved or removed must not tip a symmetric board onto its other side: points that land on the
// wrong net count against an alignment.
bool isBetter(const Fit& fit, const Fit& than) {
    const auto worth = [](const Fit& f) {
        return static_cast<std::ptrdiff_t>(2 * f.matched + f.sameNames / 2) + f.netAgreement;
    };
    return std::pair(worth(fit), fit) > std::pair(worth(than), than);
}

// In the order of preference, with the number of sampled points that each one matches.
std::vector<std::pair<std::size_t, Alignment>> sampledAlignments(const Sites& first, const Sites& second,
                                                                 const Progress& progress) {
    const std::vector<const Site*> sample = sampleOf(first, 2000);
    std::vector<std::pair<std::size_t, Alignment>> tried;
    constexpr int orientations = 8;
    for (int orientation = 0; orientation < orientations; ++orientation) {
        progress.report(static_cast<double>(orientation) / orientations);
        Placement placement{.mirrored = orientation >= 4, .rotation = Angle::fromDegrees(90.0 * (orientation % 4))};
        std::vector<Point> seen;
        for (const Point offset : offsetsToTry(first, second, placement)) {
            if (std::ranges::any_of(seen, [offset](Point other) { return distance(offset, other) < reach / 4; })) {
                continue;
            }
            seen.push_back(offset);
            placement.offset = offset;
            for (int swaps = placement.mirrored ? 1 : 0; swaps >= 0; --swaps) {
                const Alignment alignment{placement, swaps == 1};
                const auto lands = [&](const Site* site) { return hasCounterpart(first, *site, second, alignment); };
                tried.emplace_back(std::ranges::count_if(sample, lands), alignment);
            }
        }
    }
    return tried;
}

} // namespace

Alignment findAlignment(const Sites& first, const Sites& second, const Progress& progress) {
    const Matching unmoved = matchSites(first, second, {});
    Fit bestFit = fitOf(first, second, unmoved);
    Alignment best = refined({}, first, second, unmoved);
    if (bestFit.matched == first.size() && bestFit.netAgreement == 0 && bestFit.sameNames >= first.size()) {
        return best;
    }
    constexpr std::size_t maxFinalists = 24;
    auto tried = sampledAlignments(first, second, progress.part(0, 0.8));
    std::ranges::stable_sort(tried, std::greater(), [](const auto& entry) { return entry.first; });
    for (std::size_t i = 0; i < std::min(maxFinalists, tried.size()) && 10 * tried[i].first >= 7 * tried[0].first;
         ++i) {
        progress.report(0.8 + 0.2 * static_cast<double>(i) / maxFinalists);
        const Matching matching = matchSites(first, second, tried[i].second);
        if (const Fit fit = fitOf(first, second, matching); isBetter(fit, bestFit)) {
            bestFit = fit;
            best = refined(tried[i].second, first, second, matching);
        }
    }
    return best;
}

} // namespace coppertrace::compare
