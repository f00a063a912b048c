#pragma once

#include "core/formats/ipc356/path_assembler.h"
#include "core/formats/ipc356/point_assembler.h"
#include "core/formats/ipc356/record_reader.h"
#include "core/formats/ipc356/survey.h"

namespace coppertrace::ipc356 {

// Builds the board of one IMAGE section from its records.
class Section {
public:
    Section(const Survey& survey, int image, RecordProblems& problems);
    Section(const Section&) = delete;
    Section& operator=(const Section&) = delete;

    // False for an operation code that is not known.
    bool read(const Record& record);
    // After a record that went elsewhere or was skipped, nothing can be continued.
    void interrupt();

    [[nodiscard]] Board& board() { return m_board; }
    [[nodiscard]] NetId findNet(std::string_view written) const { return m_nets.find(written); }
    // The board is not to be used through this section afterwards.
    [[nodiscard]] Board finish();

private:
    // What a continuation record would now belong to.
    enum class Open : std::uint8_t { Nothing, Point, Conductor, Outline, Passive, Marker };

    template <typename Result>
    [[nodiscard]] Result* accepted(Parsed<Result>& parsed, const Record& record);
    [[nodiscard]] bool continues(Open kind, const Record& record);
    [[nodiscard]] bool isNetOfLastPoint(std::string_view written);

    void readPoint(const Record& record);
    void readAssignment(const Record& record);
    void readMaskClearance(const Record& record);
    void readConductor(const Record& record);
    void readOutline(const Record& record);
    void readMoreCoordinates(Open kind, const Record& record);
    void readPassive(const Record& record);
    void readMarker(const Record& record);

    const Survey& m_survey;
    RecordProblems& m_problems;
    Board m_board;
    NetNames m_nets;
    PointAssembler m_points{m_board};
    PathAssembler m_paths;
    Open m_open = Open::Nothing;
};

} // namespace coppertrace::ipc356
