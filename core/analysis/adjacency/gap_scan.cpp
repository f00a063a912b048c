#include "core/analysis/adjacency/gap_scan.h"

#include "core/base/parallel.h"

#include <unordered_map>

namespace coppertrace {
namespace {

constexpr std::size_t featuresPerBatch = 128;

bool boxesWithin(const Box& a, const Box& b, Length limit) {
    const Length across = std::max({Length(), a.min.x - b.max.x, b.min.x - a.max.x});
    const Length along = std::max({Length(), a.min.y - b.max.y, b.min.y - a.max.y});
    // Boxes are rounded to the nanometre, and must not hide a tie.
    return distance({}, {across, along}) <= limit + Length::fromNanometres(4);
}

// One thread's share of a scan.
class GapCollector {
public:
    GapCollector(const CopperView& copper, const GapScan& scan) : m_copper(copper), m_scan(scan) {}

    void measureFrom(FeatureId id) {
        if (!takesPart(id)) {
            return;
        }
        const int layer = m_copper.map()[id].layer.value;
        for (const int other : {layer - 1, layer, layer + 1}) {
            if ((other != layer) == m_scan.toLayerBelow && other >= 1 && other <= m_copper.layerCount()) {
                m_copper.map().visit({other}, m_copper.bounds(id).grown(m_scan.limit), [this, id](FeatureId near) {
                    if (takesPart(near) && turnOf(id) < turnOf(near)) {
                        measure(id, near);
                    }
                });
            }
        }
    }

    void absorb(const GapCollector& other) {
        for (const auto& [key, gap] : other.m_narrowest) {
            keep(key, gap);
        }
    }

    [[nodiscard]] std::vector<FeatureGap> result() const {
        std::vector<FeatureGap> gaps;
        gaps.reserve(m_narrowest.size());
        for (const auto& [key, gap] : m_narrowest) {
            gaps.push_back(gap);
        }
        std::ranges::sort(gaps, {}, [this](const FeatureGap& gap) { return keyOf(gap.first, gap.second); });
        return gaps;
    }

private:
    [[nodiscard]] std::uint32_t groupOf(FeatureId id) const { return m_scan.groups[id.index()]; }
    [[nodiscard]] bool takesPart(FeatureId id) const { return groupOf(id) != GapScan::ignored && m_copper.shape(id); }
    [[nodiscard]] std::uint64_t keyOf(FeatureId first, FeatureId second) const {
        return std::uint64_t{groupOf(first)} << 32 | groupOf(second);
    }
    // Each pair is measured from its smaller member, or a plane would be one long step that only one core could take.
    [[nodiscard]] std::pair<Length, FeatureId> turnOf(FeatureId id) const {
        return {m_copper.bounds(id).width() + m_copper.bounds(id).height(), id};
    }

    void measure(FeatureId first, FeatureId second) {
        const NetId net = m_copper.map()[first].net;
        if (groupOf(first) == groupOf(second) || (net && net == m_copper.map()[second].net)) {
            return;
        }
        if (groupOf(first) > groupOf(second)) {
            std::swap(first, second);
        }
        const std::uint64_t key = keyOf(first, second);
        Length limit = m_scan.limit;
        if (const auto known = m_narrowest.find(key); known != m_narrowest.end()) {
            limit = known->second.gap.width;
            if (limit.isZero() && rankOf(known->second) < rankOf({first, second})) {
                return;
            }
        }
        if (boxesWithin(m_copper.bounds(first), m_copper.bounds(second), limit)) {
            if (const auto gap = gapWithin(*m_copper.shape(first), *m_copper.shape(second), limit)) {
                keep(key, {first, second, *gap});
            }
        }
    }

    // Of equal gaps, the one between the surest copper.
    [[nodiscard]] std::tuple<Length, Certainty, FeatureId, FeatureId> rankOf(const FeatureGap& gap) const {
        return {gap.gap.width, std::max(m_copper.map()[gap.first].certainty, m_copper.map()[gap.second].certainty),
                gap.first, gap.second};
    }

    void keep(std::uint64_t key, const FeatureGap& gap) {
        const auto [known, isNew] = m_narrowest.try_emplace(key, gap);
        if (!isNew && rankOf(gap) < rankOf(known->second)) {
            known->second = gap;
        }
    }

    const CopperView& m_copper;
    const GapScan& m_scan;
    std::unordered_map<std::uint64_t, FeatureGap> m_narrowest;
};

} // namespace

std::vector<FeatureGap> scanGaps(const CopperView& copper, const GapScan& scan, const Progress& progress) {
    const std::size_t count = copper.map().size();
    const std::size_t batches = (count + featuresPerBatch - 1) / featuresPerBatch;
    // A collector skips pairs that cannot beat the gap it already has, so each is kept for many batches.
    const std::size_t collectorCount = std::clamp<std::size_t>(batches, 1, coreCount());
    std::vector<GapCollector> collectors(collectorCount, GapCollector(copper, scan));
    inParallel(collectorCount, [&](std::size_t own) {
        for (std::size_t start = own * featuresPerBatch; start < count; start += collectorCount * featuresPerBatch) {
            progress.report(static_cast<double>(start) / static_cast<double>(count));
            for (std::size_t index = start; index < std::min(count, start + featuresPerBatch); ++index) {
                collectors[own].measureFrom(FeatureId(index));
            }
        }
    });
    GapCollector& all = collectors.front();
    for (std::size_t other = 1; other < collectorCount; ++other) {
        all.absorb(collectors[other]);
    }
    progress.report(1);
    return all.result();
}

} // namespace coppertrace
