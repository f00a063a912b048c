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
    std::optional<Length> requiredDistance; // up to which the job's adjacency list must be complete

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
    Q_OBJECT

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
    // It is kept with the job, for all stations. Nothing takes the requirement away.
    void setRequiredDistance(std::optional<Length> distance);
    void forget();

signals:
    void changed();
    // With the note that was not kept.
    void failed(const QString& message, const QString& note);

private:
    using Edit = std::function<void(Marks&, RepairLog&)>;
    // Makes the edit, if there is one, and reads the marks again.
    void visitLog(const Edit& edit, const QString& note);

    ReviewKind m_kind;
    LogFinder m_log;
    std::shared_ptr<const Job> m_job;
    std::shared_ptr<const Marks> m_marks = std::make_shared<Marks>();
    QThreadPool m_thread;
};

} // namespace coppertrace
