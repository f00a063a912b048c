#pragma once

#include "core/base/progress.h"
#include "core/repair/records/job_settings.h"
#include "core/testers/fault_list.h"

namespace coppertrace {

enum class HoldReason : std::uint8_t {
    UnboundProduct,    // ask whether it is this job, then bindProduct
    OtherJob,          // its product is bound to another job, which takes it once it is open
    UnconfirmedImages, // show `testerBoards` on the panel map, then confirmImageTable
};

// The tests held aside for one product and one reason.
struct HeldGroup {
    HoldReason reason = HoldReason::UnboundProduct;
    Product product;
    JobKey job; // that the product is bound to
    std::vector<HeldKey> boards;
    QStringList serials;
    QStringList sources;
    std::vector<int> testerBoards; // sorted
    QString message;               // a whole sentence
};

// What a list is that repeats tests of an earlier one, where the times do not tell.
enum class ListReading : std::uint8_t {
    Retest, // the boards were tested again, so each row is a new result
    Edited, // it is the earlier list again, perhaps mended: rows that it repeats add nothing, and it replaces the rest
};

// A list that can be read in two ways.
struct ListQuestion {
    QString earlierList;
    ListReading assumed = ListReading::Retest; // what importList does unless it is told
    QString message;                           // whole sentences that describe the doubt, and ask nothing
};

struct ImportOptions {
    // For a list that names no product. Where this is unnamed too, the list is taken to be the job's.
    Product unnamedProduct;
    // With nobody to confirm a table: takes a tester's board N for image N, and marks the test as assumed.
    bool assumeImages = false;
    // The answer to questionAbout(). Given for a list that is already in the log, it corrects how that was read.
    std::optional<ListReading> reading;
};

struct ImportResult {
    QString source;
    int newTests = 0;
    int newFaults = 0;
    int knownTests = 0;  // already in the log, or already held aside
    int heldTests = 0;   // see heldAside
    QStringList serials; // that have new faults
    std::vector<Diagnostic> diagnostics;
    std::optional<ListQuestion> question; // set where the list raised one and the options did not answer it

    // One or two sentences for a status line.
    [[nodiscard]] QString summary() const;
};

// Only reads. Ask the user before importList, and pass the answer in its options.
[[nodiscard]] std::optional<ListQuestion> questionAbout(const RepairLog& log, const LoggedJob& job, FaultList list,
                                                        const ImportOptions& options = {});
// Records what is new in the list, and holds aside what may not be this job's. A long list is saved in batches: where
// it is cancelled or fails, importing it again adds the rest.
ImportResult importList(RepairLog& log, const LoggedJob& job, FaultList list, const ImportOptions& options = {},
                        const Progress& progress = {});
// Records the held tests that this job can now take. Call it after bindProduct and confirmImageTable.
ImportResult releaseHeld(RepairLog& log, const LoggedJob& job, const ImportOptions& options = {});
[[nodiscard]] std::vector<HeldGroup> heldAside(const RepairLog& log, const LoggedJob& job);

// The table to offer for confirming: what is confirmed so far, and board N as image N where that is free.
[[nodiscard]] ImageTable proposedImageTable(const Job& job, const ImageTable& confirmed,
                                            const std::vector<int>& testerBoards);

// For a list that someone gave to this job by name. The one product that it names, where neither that nor the job
// is bound yet and most of its faults fit the board.
[[nodiscard]] std::optional<Product> productToBindUnasked(const RepairLog& log, const LoggedJob& job,
                                                          const FaultList& list);
// The distinct ones that it names.
[[nodiscard]] std::vector<Product> productsIn(const FaultList& list);

} // namespace coppertrace
