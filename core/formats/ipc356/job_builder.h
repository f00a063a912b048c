#pragma once

#include "core/formats/ipc356/section.h"

#include <map>

namespace coppertrace::ipc356 {

// Deals the records of a file to its sections, and keeps what concerns several: placements and lists of nets.
class JobBuilder {
public:
    JobBuilder(const Survey& survey, RecordProblems& problems);

    void read(const Record& record);
    // With boards and images only; none where nothing was read.
    [[nodiscard]] Job finish();

private:
    struct NetList {
        int image = primaryImage;
        std::uint32_t line = 0;
        std::vector<std::string_view> names; // a net, then its neighbours
    };

    struct RemovedConductors {
        int image = primaryImage;
        Line line;
        std::string_view net;
        LayerNumber layer;
    };

    [[nodiscard]] Section& section();
    void readParameter(const Record& record);
    void readData(const Record& record);
    void readStep(const Record& record);
    void readAdjacency(const Record& record);
    void resolveAdjacency(const NetList& list);
    void resolveRemovedConductors(const RemovedConductors& removed);
    void checkAssignedImages(const Job& job);

    const Survey& m_survey;
    RecordProblems& m_problems;
    std::map<int, Section> m_sections;
    std::map<int, Placement> m_steps;
    std::vector<NetList> m_adjacency;
    std::vector<RemovedConductors> m_removed;
    int m_image = primaryImage;
    Section* m_current = nullptr;
    bool m_inAdjacency = false;
    bool m_hasBegun = false;
};

} // namespace coppertrace::ipc356
