#pragma once

#include "core/repair/log/logged_job.h"
#include "core/repair/log/review_marks.h"

#include <QThreadPool>

namespace coppertrace {

struct Finding;

using LogFinder = std::function<LogLocation()>;

// What the log holds of one job's review, as it stood at one moment. It can be shared between threads.
struct Marks {
    std::shared_ptr<const Job> job;
    std::optional<LoggedJob> logged; // nothing until the log has seen the job
    std::map<JobKey, std::map<QString, ReviewMark>> byDesign;

    // Words a thing's subject. An image with no frame of its own is given none, and is kept with the first image.
    using Subject = std::function<QString(const BoardFrame*)>;
    // Null where it has no mark.
    [[nodiscard]] const ReviewMark* find(int image, const Subject& subject) const;
};

[[nodiscard]] Marks readMarks(RepairLog& log, std::shared_ptr<const Job> job, ReviewKind kind);
[[nodiscard]] Marks::Subject subjectOfFinding(const Finding& finding);
// Empty for Unmarked.
[[nodiscard]] QString titleOf(ReviewState state);

// Reads and writes one kind of mark off the GUI thread, in the order asked. A write is never cancelled.
class MarkBook : public QObject {
public:
    struct Entry {
        int image = 1;
        Marks::Subject subject;
    };

    MarkBook(ReviewKind kind, LogFinder log);
    ~MarkBook() override;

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
