#include "core/statistics/heat_map.h"

#include "core/repair/station/diagnosis.h"

#include <cmath>

namespace coppertrace {

namespace {

constexpr std::size_t maxSearches = 200;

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

std::optional<ConfirmedPlace> likeliestPlace(const RepairLog& log, const LoggedJob& job, const ListedFault& fault,
                                             BoardState state) {
    const ImageChoice image{.number = fault.shown->number, .shown = fault.shown};
    for (LoggedFault& logged : faultsOf(log, job, {.key = fault.attempt}, image)) {
        if (logged.key == fault.key) {
            const SearchOptions options{state,
                                        confirmedPlaces(log, *job.frameOf(*fault.shown), fault.kind, fault.nets, {})};
            return diagnose(*job.job, {std::move(logged), {}, image}, options).placeOf(0);
        }
    }
    return std::nullopt;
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
    const BoardState state = settingsOf(log, job).state;
    for (std::size_t index = 0; index < groups.size(); ++index) {
        progress.report(double(index) / double(groups.size()));
        if (const std::optional<ConfirmedPlace> place = likeliestPlace(log, job, *groups[index].front(), state)) {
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
