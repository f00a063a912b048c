#pragma once

#include "core/repair/faults/image_choice.h"
#include "core/store/logged_job.h"

namespace coppertrace {

struct RepairLimits {
    std::optional<int> maxRepairs; // on one board, over all its tests
    bool innerLayerMeansScrap = false;

    bool operator==(const RepairLimits&) const = default;
};

struct JobSettings {
    BoardState state = BoardState::Bare;
    bool stateChosen = false;          // someone has set `state`, perhaps to its default
    bool suggestsAssembled = false;    // the job has in-circuit tests, and nobody has chosen its state yet
    Length copperThickness = 0.035_mm; // for layers whose file does not give it
    RepairLimits limits;
    ImageTable images; // as confirmed for this panel; another panel of the same board has its own
    PinMap pins;       // for this panel, too
};

[[nodiscard]] JobSettings settingsOf(const RepairLog& log, const LoggedJob& job);
void setBoardState(RepairLog& log, const LoggedJob& job, BoardState state);
void setCopperThickness(RepairLog& log, const LoggedJob& job, Length thickness);
void setRepairLimits(RepairLog& log, const LoggedJob& job, const RepairLimits& limits);
// Moves the tests that are already in the log too. Throws an Error for an image that the job lacks, or one given to two
// boards.
void confirmImageTable(RepairLog& log, const LoggedJob& job, const ImageTable& table);
void checkImageTable(const Job& job, const ImageTable& table);
[[nodiscard]] PinMap pinMapOf(const RepairLog& log, const LoggedJob& job);
// Places the faults that are already in the log again. An empty map removes it.
void setPinMap(RepairLog& log, const LoggedJob& job, const PinMap& pins);

class Change;
// Sets `suggestsAssembled`. The state itself changes only when someone chooses it.
void noteInCircuitTest(Change& change, const RepairLog& log, const LoggedJob& job);

// A product belongs to one job at a time. Name and revision are compared in any letter case.
[[nodiscard]] JobKey jobOfProduct(const RepairLog& log, const Product& product);
[[nodiscard]] std::vector<Product> productsOf(const RepairLog& log, JobKey job);
// To no job, it is unbound.
void bindProduct(RepairLog& log, const Product& product, JobKey job);

} // namespace coppertrace
