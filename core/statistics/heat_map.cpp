#include "core/statistics/heat_map.h"

#include "core/base/parallel.h"
#include "core/repair/station/diagnosis.h"

#include <cmath>
#include <set>

namespace coppertrace {

namespace {

constexpr std::size_t maxSearches = 200;
constexpr std::size_t maxEarlierPlaces = 200;

// Gathers the faults of each square millimetre at the place of the first.
class SpotGrid {
public:
    void add(const Image& image, Point onBoard, bool confirmed) {
        const std::tuple cell(image.number, confirmed, std::llround(onBoard.x.millimetres()),
                              std::llround(onBoard.y.millimetres()));
        ++m_cells.try_emplace(cell, HeatSpot{&image, image.placement.apply(onBoard), confirmed}).first->second.faults;
    }

    [[nodiscard]] std::vector<HeatSpot> spots() const {
        std::vector<HeatSpot> all;
        all.reserve(m_cells.size());
        for (const auto& [cell, spot] : m_cells) {
            all.push_back(spot);
        }
        std::ranges::stable_sort(all, {}, &HeatSpot::faults);
        return all;
    }

private:
    std::map<std::tuple<int, bool, long long, long long>, HeatSpot> m_cells;
};

// Where faults were found on each design, asked of the log once and then looked up by net.
class EarlierPlaces {
public:
    EarlierPlaces(const RepairLog& log, const LoggedJob& job) {
        for (const JobKey design : job.keys()) {
            const DesignNets nets(job, design);
            for (ConfirmedFault& fault : confirmedFaults(log, job, design, {})) {
                for (const NetId net : nets.netsOf(fault.subject)) {
                    m_byNet[{design, net}].push_back(m_faults.size());
                }
                m_faults.push_back(std::move(fault));
            }
        }
    }

    // As confirmedPlaces finds them for a station: of the same kind, and on two of its nets where it has several.
    [[nodiscard]] std::vector<ConfirmedPlace> of(const ListedFault& fault) const {
        const auto alike = [](FaultKind kind) { return kind == FaultKind::Leak ? FaultKind::Short : kind; };
        std::map<std::size_t, std::size_t> sharedNets;
        for (const NetId net : fault.nets) {
            if (const auto found = m_byNet.find({fault.design, net}); found != m_byNet.end()) {
                for (const std::size_t index : found->second) {
                    ++sharedNets[index];
                }
            }
        }
        std::vector<ConfirmedPlace> places;
        std::set<std::tuple<BoardKey, Point, LayerNumber>> seen;
        for (const auto& [index, shared] : sharedNets) {
            const ConfirmedFault& earlier = m_faults[index];
            if (places.size() < maxEarlierPlaces && alike(earlier.kind) == alike(fault.kind) &&
                shared >= std::min<std::size_t>(fault.nets.size(), 2) &&
                seen.emplace(earlier.board, earlier.place.position, earlier.place.layer).second) {
                places.push_back(earlier.place);
            }
        }
        return places;
    }

private:
    std::vector<ConfirmedFault> m_faults;
    std::map<std::pair<JobKey, NetId>, std::vector<std::size_t>> m_byNet;
};

// For the first fault of each group.
std::vector<std::optional<ConfirmedPlace>> likeliestPlaces(const RepairLog& log, const LoggedJob& job,
                                                           const std::vector<std::vector<const ListedFault*>>& groups,
                                                           const Progress& progress) {
    std::vector<std::optional<ConfirmedPlace>> places(groups.size());
    if (groups.empty()) {
        return places;
    }
    std::vector<FaultKey> keys;
    std::ranges::transform(groups, std::back_inserter(keys), [](const auto& group) { return group.front()->key; });
    const std::vector<StoredFault> stored = storedFaults(log, keys);
    const JobSettings settings = settingsOf(log, job);
    const EarlierPlaces earlier(log, job);
    const auto search = [&](std::size_t index) {
        const ListedFault& fault = *groups[index].front();
        const ImageChoice image{.number = fault.shown->number, .shown = fault.shown};
        const StoredFault& own = *std::ranges::lower_bound(stored, fault.key, {}, &StoredFault::key);
        const WorkedFault worked{placeStoredFault(job, own, image, fault.image, settings.pins), {}, image};
        places[index] =
            diagnose(*job.job, worked, {.state = settings.state, .confirmed = earlier.of(fault)}).placeOf(0);
    };
    // A few at a time, so that progress is reported on the caller's thread.
    const std::size_t atOnce = coreCount() * 8;
    for (std::size_t first = 0; first < groups.size(); first += atOnce) {
        progress.report(double(first) / double(groups.size()));
        inParallel(std::min(atOnce, groups.size() - first), [&](std::size_t step) { search(first + step); });
    }
    return places;
}

} // namespace

HeatMap heatMapOf(const RepairLog& log, const LoggedJob& job, std::span<const ListedFault> faults,
                  const Progress& progress) {
    HeatMap map;
    SpotGrid panel;
    SpotGrid board;
    const auto add = [&](const ListedFault& fault, Point position, bool confirmed) {
        ++(confirmed ? map.confirmed : map.suspected);
        board.add(*job.firstImageOf(fault.design), position, confirmed);
        if (fault.isOnOwnImage() || job.job->imageCount() <= 1) {
            panel.add(*fault.shown, position, confirmed);
        }
    };
    std::map<std::tuple<JobKey, FaultKind, QString>, std::vector<const ListedFault*>> alike;
    for (const ListedFault& fault : faults) {
        if (fault.place) {
            add(fault, fault.place->position, true);
        } else if (fault.outcome != Outcome::NoFaultFound) {
            alike[{fault.design, fault.kind, fault.subject + fault.anchors}].push_back(&fault);
        }
    }
    std::vector<std::vector<const ListedFault*>> groups;
    groups.reserve(alike.size());
    for (auto& [key, group] : alike) {
        groups.push_back(std::move(group));
    }
    std::ranges::stable_sort(groups, std::greater(), [](const auto& group) { return group.size(); });
    groups.resize(std::min(groups.size(), maxSearches));
    const std::vector<std::optional<ConfirmedPlace>> places = likeliestPlaces(log, job, groups, progress);
    for (std::size_t index = 0; index < groups.size(); ++index) {
        if (const std::optional<ConfirmedPlace>& place = places[index]) {
            for (const ListedFault* fault : groups[index]) {
                add(*fault, place->position, false);
            }
        }
    }
    map.panel = panel.spots();
    map.board = board.spots();
    map.unmapped = static_cast<int>(faults.size()) - map.confirmed - map.suspected;
    return map;
}

} // namespace coppertrace
