#include "core/repair/intake/import.h"

#include "core/base/tr.h"
#include "core/repair/intake/list_history.h"
#include "core/repair/intake/repeated_lists.h"
#include "core/repair/records/held_boards.h"
#include "core/store/database.h"
#include "core/store/log_categories.h"

namespace coppertrace {

namespace {

constexpr std::size_t maxTestsInBatch = 256;
constexpr std::size_t maxFaultsInBatch = 2000;

// Decides which tests are this job's, and records those a batch at a time.
class Admission {
public:
    Admission(const RepairLog& log, const LoggedJob& job, bool assumeImages)
        : m_log(log), m_job(job), m_settings(settingsOf(log, job)), m_assumeImages(assumeImages) {}

    JobKey ownerOf(const IncomingTest& test) {
        const Product& product = test.board.product;
        if (!product.isNamed()) {
            return test.givenTo;
        }
        const auto [entry, isNew] = m_owners.try_emplace({product.name, product.revision});
        if (isNew) {
            entry->second = jobOfProduct(m_log, product);
        }
        return entry->second;
    }

    std::optional<HoldReason> reasonToHold(const IncomingTest& test) {
        const TestedBoard& board = test.board;
        if (ownerOf(test) != m_job.key()) {
            return ownerOf(test) ? HoldReason::OtherJob : HoldReason::UnboundProduct;
        }
        const bool needsTable = !board.image && board.testerBoard && !m_settings.images.contains(*board.testerBoard);
        if (needsTable && m_job.job->imageCount() > 1 && !m_assumeImages) {
            return HoldReason::UnconfirmedImages;
        }
        return std::nullopt;
    }

    // The slow part, which needs no turn at the log.
    [[nodiscard]] PlacedTest place(const IncomingTest& test) const {
        const ImageChoice image = chooseImage(*m_job.job, test.board, m_settings.images, m_settings.pins);
        return {test, image, placeFaults(*m_job.job, test.board, image, m_settings.pins)};
    }

    void record(Change& change, const std::vector<PlacedTest>& tests, ImportResult& result) {
        const std::vector<RecordedTest> recorded = recordTests(change, m_log, m_job, tests);
        for (std::size_t index = 0; index < tests.size(); ++index) {
            const RecordedTest& entry = recorded[index];
            const IncomingTest& test = tests[index].test;
            result.newTests += entry.isNew ? 1 : 0;
            result.knownTests += entry.isNew || !entry.newFaults.empty() ? 0 : 1;
            result.newFaults += static_cast<int>(entry.newFaults.size());
            m_untimedAndLate += entry.isBeforeOthers && test.timeFromFile ? 1 : 0;
            if (!entry.newFaults.empty()) {
                result.serials << test.board.serial;
            }
        }
        if (std::ranges::any_of(tests, [](const PlacedTest& each) { return each.test.board.inCircuit; })) {
            noteInCircuitTest(change, m_log, m_job);
        }
    }

    // Tests with no time whose file is older than another test of their board.
    [[nodiscard]] int untimedAndLate() const { return m_untimedAndLate; }

private:
    const RepairLog& m_log;
    const LoggedJob& m_job;
    JobSettings m_settings;
    bool m_assumeImages;
    std::map<std::pair<QString, QString>, JobKey> m_owners;
    int m_untimedAndLate = 0;
};

// Each batch is one change, so that other stations get their turn. A batch that is in the log already adds nothing,
// so an import that was cut short is finished by running it again.
class BatchedImport {
public:
    BatchedImport(RepairLog& log, const LoggedJob& job, const FaultList& list, const ImportOptions& options)
        : m_log(log), m_job(job), m_list(list), m_options(options), m_admission(log, job, options.assumeImages) {}

    ImportResult run(const Progress& progress) {
        do {
            m_plan = planImport(m_log, m_job, m_list, m_options.reading);
            m_result = {.source = m_list.name,
                        .knownTests = m_plan.knownTests,
                        .diagnostics = m_list.diagnostics,
                        .question = m_options.reading ? std::nullopt : m_plan.question};
        } while (m_plan.hasWork() && !recordAll(progress));
        if (const int late = m_admission.untimedAndLate(); late > 0) {
            FaultList remarks;
            remarks.warn(0, Tr::tr("The list has no times, and its file is older than the latest test of %n board(s). "
                                   "Its results were put before that test.",
                                   nullptr, late));
            m_result.diagnostics.push_back(remarks.diagnostics.front());
        }
        m_result.serials.removeDuplicates();
        return std::move(m_result);
    }

    [[nodiscard]] std::size_t savedTests() const { return m_saved; }

private:
    // False where another station began the same list first, so that the plan must be made again.
    bool recordAll(const Progress& progress) {
        qCInfo(importLog) << m_list.name << "has" << m_plan.tests.size() << "tests to record and" << m_plan.knownTests
                          << "that are known; it is state" << m_plan.stages.size() << "of its list";
        const ListStage* edit = m_plan.unfinishedEdit();
        TurnTaking turns(m_log.database());
        do {
            turns.letOthersWrite();
            std::vector<PlacedTest> admitted;
            std::vector<std::size_t> held;
            const std::size_t end = prepareBatch(admitted, held, progress);
            Change change(m_log);
            if (m_saved == 0 && !beginImport(change, m_log, m_list, m_plan)) {
                return false;
            }
            for (PlacedTest& each : admitted) {
                each.test.list = m_plan.stages.back().list;
            }
            m_admission.record(change, admitted, m_result);
            for (const std::size_t index : held) {
                ++(holdAside(change, m_log, m_plan.tests[index]) ? m_result.heldTests : m_result.knownTests);
            }
            if (end == m_plan.tests.size() && edit == nullptr) {
                finishImport(m_log, m_plan);
            }
            change.commit();
            m_saved = end;
            qCDebug(importLog) << m_list.name << "is saved up to test" << m_saved;
        } while (m_saved < m_plan.tests.size());
        if (edit != nullptr) {
            withdrawMissing(m_log, *edit, m_plan.tests);
            Change change(m_log);
            finishImport(m_log, m_plan);
            change.commit();
        }
        return true;
    }

    std::size_t prepareBatch(std::vector<PlacedTest>& admitted, std::vector<std::size_t>& held,
                             const Progress& progress) {
        std::size_t end = m_saved;
        for (std::size_t faults = 0;
             end < std::min(m_plan.tests.size(), m_saved + maxTestsInBatch) && faults < maxFaultsInBatch; ++end) {
            progress.report(static_cast<double>(end) / static_cast<double>(m_plan.tests.size()));
            IncomingTest& test = m_plan.tests[end];
            test.givenTo = test.board.product.isNamed() ? JobKey() : m_job.key();
            faults += test.board.faults.size();
            if (m_admission.reasonToHold(test)) {
                held.push_back(end);
            } else {
                admitted.push_back(m_admission.place(test));
            }
        }
        return end;
    }

    RepairLog& m_log;
    const LoggedJob& m_job;
    const FaultList& m_list;
    const ImportOptions& m_options;
    Admission m_admission;
    ListPlan m_plan;
    ImportResult m_result;
    std::size_t m_saved = 0;
};

void nameProducts(FaultList& list, const ImportOptions& options) {
    for (TestedBoard& board : list.boards) {
        board.product = board.product.isNamed() ? board.product : options.unnamedProduct;
    }
}

QString holdMessage(const RepairLog& log, const HeldGroup& group) {
    const auto count = std::ssize(group.boards);
    switch (group.reason) {
    case HoldReason::UnboundProduct:
        return Tr::tr("%n test(s) of “%1” held aside, since that product is not bound to a job yet.", nullptr, count)
            .arg(group.product.title());
    case HoldReason::OtherJob:
        return Tr::tr("%n test(s) of “%1” held aside for the job %2.", nullptr, count)
            .arg(group.product.isNamed() ? group.product.title() : group.sources.join(", "),
                 filesOf(log, group.job).name);
    case HoldReason::UnconfirmedImages:
        break;
    }
    return Tr::tr("%n test(s) held aside until the tester's board numbers are matched to the panel's images.", nullptr,
                  count);
}

} // namespace

QString ImportResult::summary() const {
    QStringList sentences;
    if (newTests > 0 || newFaults > 0) {
        sentences << Tr::tr("Recorded %1 and %2.")
                         .arg(Tr::tr("%n new test(s)", nullptr, newTests), Tr::tr("%n fault(s)", nullptr, newFaults));
    } else if (heldTests == 0) {
        sentences << Tr::tr("Nothing new to record.");
    }
    if (knownTests > 0) {
        sentences << Tr::tr("The log already had %n test(s).", nullptr, knownTests);
    }
    if (heldTests > 0) {
        sentences << Tr::tr("Held aside %n test(s).", nullptr, heldTests);
    }
    return sentences.join(' ');
}

std::optional<ListQuestion> questionAbout(const RepairLog& log, const LoggedJob& job, FaultList list,
                                          const ImportOptions& options) {
    nameProducts(list, options);
    return planImport(log, job, list, std::nullopt).question;
}

ImportResult importList(RepairLog& log, const LoggedJob& job, FaultList list, const ImportOptions& options,
                        const Progress& progress) {
    nameProducts(list, options);
    BatchedImport batches(log, job, list, options);
    const auto withSavedPart = [&](const LogError& error) {
        qCInfo(importLog) << list.name << "stopped after" << batches.savedTests() << "tests:" << error.message();
        return Tr::tr("The import stopped after %n test(s), which are in the log. Import the list again to add the "
                      "rest. The next step failed: %1",
                      nullptr, static_cast<int>(batches.savedTests()))
            .arg(error.message());
    };
    try {
        ImportResult result = batches.run(progress);
        qCInfo(importLog) << list.name << "gave" << result.newTests << "new tests," << result.newFaults << "new faults,"
                          << result.knownTests << "known and" << result.heldTests << "held aside";
        return result;
    } catch (const LogError& error) {
        if (batches.savedTests() == 0) {
            throw;
        }
        if (dynamic_cast<const ConnectionLost*>(&error) != nullptr) {
            throw ConnectionLost(withSavedPart(error));
        }
        throw LogError(withSavedPart(error));
    }
}

ImportResult releaseHeld(RepairLog& log, const LoggedJob& job, const ImportOptions& options) {
    ImportResult result;
    std::vector<HeldBoard> boards = heldBoards(log);
    if (boards.empty()) {
        return result;
    }
    Admission admission(log, job, options.assumeImages);
    std::erase_if(boards, [&](const HeldBoard& held) { return admission.reasonToHold(held.test).has_value(); });
    TurnTaking turns(log.database());
    for (std::size_t first = 0; first < boards.size(); first += maxTestsInBatch, turns.letOthersWrite()) {
        Change change(log);
        std::vector<PlacedTest> tests;
        for (const HeldBoard& held :
             std::span(boards).subspan(first, std::min(maxTestsInBatch, boards.size() - first))) {
            if (noteReleased(change, log, held.key)) {
                tests.push_back(admission.place(held.test));
            }
        }
        admission.record(change, tests, result);
        change.commit();
        qCInfo(importLog) << "released" << tests.size() << "tests that were held aside";
    }
    result.serials.removeDuplicates();
    return result;
}

std::vector<HeldGroup> heldAside(const RepairLog& log, const LoggedJob& job) {
    Admission admission(log, job, false);
    std::vector<HeldGroup> groups;
    for (const HeldBoard& held : heldBoards(log)) {
        const TestedBoard& board = held.test.board;
        const std::optional<HoldReason> reason = admission.reasonToHold(held.test);
        if (!reason) {
            continue;
        }
        const JobKey owner = admission.ownerOf(held.test);
        auto group = std::ranges::find_if(groups, [&](const HeldGroup& each) {
            return each.reason == reason && each.product == board.product && each.job == owner;
        });
        if (group == groups.end()) {
            group = groups.insert(group, {.reason = *reason, .product = board.product, .job = owner});
        }
        group->boards.push_back(held.key);
        group->serials << board.serial;
        group->sources << held.test.source;
        if (board.testerBoard && std::ranges::count(group->testerBoards, *board.testerBoard) == 0) {
            group->testerBoards.push_back(*board.testerBoard);
        }
    }
    for (HeldGroup& group : groups) {
        group.serials.removeDuplicates();
        group.sources.removeDuplicates();
        std::ranges::sort(group.testerBoards);
        group.message = holdMessage(log, group);
    }
    return groups;
}

ImageTable proposedImageTable(const Job& job, const ImageTable& confirmed, const std::vector<int>& testerBoards) {
    ImageTable table = confirmed;
    // Some testers count from 0.
    const int shift = std::ranges::count(testerBoards, 0) > 0 || confirmed.contains(0) ? 1 : 0;
    for (const Image& image : job.images) {
        if (image.number != 0 && std::ranges::count(table, image.number, &ImageTable::value_type::second) == 0) {
            table.try_emplace(image.number - shift, image.number);
        }
    }
    return table;
}

std::vector<Product> productsIn(const FaultList& list) {
    std::vector<Product> products;
    for (const TestedBoard& board : list.boards) {
        if (board.product.isNamed() && std::ranges::count(products, board.product) == 0) {
            products.push_back(board.product);
        }
    }
    return products;
}

std::optional<Product> productToBindUnasked(const RepairLog& log, const LoggedJob& job, const FaultList& list) {
    const std::vector<Product> products = productsIn(list);
    if (products.size() != 1 || jobOfProduct(log, products.front()) || !productsOf(log, job.key()).empty()) {
        return std::nullopt;
    }
    const PinMap pins = pinMapOf(log, job);
    int balance = 0;
    for (const TestedBoard& board : list.boards) {
        for (const PlacedFault& fault : placeFaults(*job.job, board, chooseImage(*job.job, board, {}, pins), pins)) {
            balance += fault.isPlaced() ? 1 : fault.names.empty() || fault.needsPinMap ? 0 : -1;
        }
    }
    return balance >= 0 ? std::optional(products.front()) : std::nullopt;
}

} // namespace coppertrace
