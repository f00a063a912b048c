#include "core/repair/intake/import.h"

#include "core/base/tr.h"
#include "core/repair/intake/list_history.h"
#include "core/repair/records/held_boards.h"
#include "core/store/database.h"

namespace coppertrace {

namespace {

// Decides which tests are this job's, and records those.
class Admission {
public:
    Admission(const RepairLog& log, const LoggedJob& job, bool assumeImages)
        : m_log(log), m_job(job), m_table(settingsOf(log, job).images), m_assumeImages(assumeImages) {}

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
        const bool needsTable = !board.image && board.testerBoard && !m_table.contains(*board.testerBoard);
        if (needsTable && m_job.job->imageCount() > 1 && !m_assumeImages) {
            return HoldReason::UnconfirmedImages;
        }
        return std::nullopt;
    }

    void record(Change& change, const IncomingTest& test, ImportResult& result) const {
        const ImageChoice image = chooseImage(*m_job.job, test.board, m_table);
        const RecordedTest recorded =
            recordTest(change, m_log, m_job, test, image, placeFaults(*m_job.job, test.board, image));
        result.newTests += recorded.isNew ? 1 : 0;
        result.knownTests += recorded.isNew || recorded.newFaults > 0 ? 0 : 1;
        result.newFaults += recorded.newFaults;
        if (recorded.newFaults > 0) {
            result.serials << test.board.serial;
        }
        if (test.board.inCircuit) {
            noteInCircuitTest(change, m_log, m_job);
        }
    }

private:
    const RepairLog& m_log;
    const LoggedJob& m_job;
    ImageTable m_table;
    bool m_assumeImages;
    std::map<std::pair<QString, QString>, JobKey> m_owners;
};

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

std::optional<ListQuestion> questionAbout(const RepairLog&, const LoggedJob&, FaultList, const ImportOptions&) {
    return std::nullopt;
}

ImportResult importList(RepairLog& log, const LoggedJob& job, FaultList list, const ImportOptions& options,
                        const Progress& progress) {
    for (TestedBoard& board : list.boards) {
        board.product = board.product.isNamed() ? board.product : options.unnamedProduct;
    }
    Change change(log);
    NewRows news = takeNews(change, log, job.key(), list);
    ImportResult result{.source = list.name, .knownTests = news.knownTests, .diagnostics = list.diagnostics};
    Admission admission(log, job, options.assumeImages);
    double done = 0;
    for (IncomingTest& test : news.tests) {
        progress.report(done++ / static_cast<double>(news.tests.size()));
        test.givenTo = test.board.product.isNamed() ? JobKey() : job.key();
        if (!admission.reasonToHold(test)) {
            admission.record(change, test, result);
            continue;
        }
        ++(holdAside(change, log, test) ? result.heldTests : result.knownTests);
    }
    if (news.hasNewRows) {
        change.commit();
    }
    result.serials.removeDuplicates();
    return result;
}

ImportResult releaseHeld(RepairLog& log, const LoggedJob& job, const ImportOptions& options) {
    const auto releasable = [&] {
        Admission admission(log, job, options.assumeImages);
        std::vector<HeldBoard> boards = heldBoards(log);
        std::erase_if(boards, [&](const HeldBoard& held) { return admission.reasonToHold(held.test).has_value(); });
        return boards;
    };
    ImportResult result;
    // A first look, so that a log with nothing to release need not be writable.
    if (releasable().empty()) {
        return result;
    }
    Change change(log);
    const Admission admission(log, job, options.assumeImages);
    for (const HeldBoard& held : releasable()) {
        admission.record(change, held.test, result);
        noteReleased(change, held.key);
    }
    change.commit();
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
    int balance = 0;
    for (const TestedBoard& board : list.boards) {
        for (const PlacedFault& fault : placeFaults(*job.job, board, chooseImage(*job.job, board, {}))) {
            balance += fault.isPlaced() ? 1 : fault.names.empty() ? 0 : -1;
        }
    }
    return balance >= 0 ? std::optional(products.front()) : std::nullopt;
}

} // namespace coppertrace
