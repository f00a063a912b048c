#pragma once

#include "core/review/review_marks.h"
#include "core/store/logged_job.h"

#include <QThreadPool>

namespace coppertrace {

struct Finding;

using LogFinder = std::function<LogLocation()>;

// What the log holds of one job's review, as it stood at one moment. It can be shared between threads.
struct Marks {
    std::shared_ptr<const Job> job;
    std::optional<LoggedJob> logged; // nothing until the log has seen the job
    std::map<JobKey, std::map<QString, ReviewMark>> byDesign;

    // Makes the key under which the log keeps a mark. The frame is null for an image that has none of its own,
    // whose marks are kept with the first image.
    using KeyMaker = std::function<QString(const BoardFrame*)>;
    // Null where it has no mark.
    [[nodiscard]] const ReviewMark* find(int image, const KeyMaker& makeKey) const;
};

[[nodiscard]] Marks readMarks(RepairLog& log, std::shared_ptr<const Job> job, ReviewKind kind);
[[nodiscard]] Marks::KeyMaker markKeyOfFinding(const Finding& finding);
// Empty for Unmarked.
[[nodiscard]] QString titleOf(ReviewState state);

// Reads and writes one kind of mark off the GUI thread, in the order asked. A write is never cancelled.
class ReviewMarkStore : public QObject {
public:
    struct Entry {
        int image = 1;
        Marks::KeyMaker key;
    };

    ReviewMarkStore(ReviewKind kind, LogFinder log);
    ~ReviewMarkStore() override;

    [[nodiscard]] const std::shared_ptr<const Marks>& marks() const { return m_marks; }
    void read(const std::shared_ptr<const Job>& job);
    void write(std::vector<Entry> entries, ReviewState state, const QString& note);
    void forget();

    std::function<void()> onChanged;
    // With the note that was not kept.
    std::function<void(const QString& message, const QString& note)> onFailed;

private:
    void visitLog(std::vector<Entry> entries, const ReviewMark& mark);

    ReviewKind m_kind;
    LogFinder m_log;
    std::shared_ptr<const Job> m_job;
    std::shared_ptr<const Marks> m_marks = std::make_shared<Marks>();
    QThreadPool m_thread;
};

} // namespace coppertrace
