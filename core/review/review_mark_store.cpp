#include "core/review/review_mark_store.h"

#include "core/analysis/checks/finding.h"
#include "core/base/tr.h"

namespace coppertrace {
namespace {

std::pair<JobKey, QString> placeInLog(const LoggedJob& logged, int image, const Marks::KeyMaker& makeKey) {
    const BoardFrame* frame = logged.frameOf(*logged.job->image(image));
    return {frame != nullptr ? frame->job() : logged.key(), makeKey(frame)};
}

void writeMarks(RepairLog& log, const LoggedJob& logged, ReviewKind kind,
                const std::vector<ReviewMarkStore::Entry>& entries, const ReviewMark& mark) {
    std::map<JobKey, std::vector<ReviewMark>> byDesign;
    for (const ReviewMarkStore::Entry& entry : entries) {
        const auto [design, key] = placeInLog(logged, entry.image, entry.key);
        byDesign[design].push_back({key, mark.state, mark.note});
    }
    for (const auto& [design, marks] : byDesign) {
        addReviewMarks(log, design, kind, marks);
    }
}

// Merely looking adds no job to the log.
void updateMarks(Marks& marks, RepairLog& log, ReviewKind kind, const std::vector<ReviewMarkStore::Entry>& entries,
                 const ReviewMark& mark) {
    const Job& job = *marks.job;
    const auto isKnown = [&](const ReviewMarkStore::Entry& entry) {
        return marks.logged && marks.logged->frameOf(*job.image(entry.image)) != nullptr;
    };
    if (!std::ranges::all_of(entries, isKnown)) {
        marks.logged = recogniseJob(log, job);
    } else if (!marks.logged) {
        marks.logged = findJob(log, job);
    }
    if (!marks.logged) {
        return;
    }
    writeMarks(log, *marks.logged, kind, entries, mark);
    for (const JobKey design : marks.logged->keys()) {
        if (auto latest = reviewMarks(log, design, kind); !latest.empty()) {
            marks.byDesign[design] = std::move(latest);
        }
    }
}

} // namespace

const ReviewMark* Marks::find(int image, const KeyMaker& makeKey) const {
    if (byDesign.empty()) {
        return nullptr;
    }
    const auto [design, key] = placeInLog(*logged, image, makeKey);
    const auto marks = byDesign.find(design);
    if (marks == byDesign.end()) {
        return nullptr;
    }
    const auto found = marks->second.find(key);
    return found != marks->second.end() ? &found->second : nullptr;
}

Marks readMarks(RepairLog& log, std::shared_ptr<const Job> job, ReviewKind kind) {
    Marks marks{std::move(job)};
    updateMarks(marks, log, kind, {}, {});
    return marks;
}

Marks::KeyMaker markKeyOfFinding(const Finding& finding) {
    return [key = finding.key](const BoardFrame*) { return key; };
}

QString titleOf(ReviewState state) {
    const std::array titles{QString(), Tr::tr("accepted"), Tr::tr("flagged"), Tr::tr("waived")};
    return titles.at(static_cast<std::size_t>(state));
}

ReviewMarkStore::ReviewMarkStore(ReviewKind kind, LogFinder log) : m_kind(kind), m_log(std::move(log)) {
    m_thread.setMaxThreadCount(1);
}

ReviewMarkStore::~ReviewMarkStore() {
    m_thread.waitForDone();
}

void ReviewMarkStore::read(const std::shared_ptr<const Job>& job) {
    m_job = job;
    visitLog({}, {});
}

void ReviewMarkStore::write(std::vector<Entry> entries, ReviewState state, const QString& note) {
    visitLog(std::move(entries), {.state = state, .note = note});
}

void ReviewMarkStore::forget() {
    m_job.reset();
    m_marks = std::make_shared<Marks>();
}

void ReviewMarkStore::visitLog(std::vector<Entry> entries, const ReviewMark& mark) {
    const auto fail = [this, writing = !entries.empty(), note = mark.note](const std::exception& error) {
        const QString message =
            (writing ? Tr::tr("Your review was not saved. %1") : Tr::tr("Earlier reviews cannot be shown. %1"))
                .arg(QString::fromUtf8(error.what()));
        QMetaObject::invokeMethod(this, [this, message, note] { onFailed(message, note); });
    };
    const auto visit = [this, fail, job = m_job, known = m_marks, entries = std::move(entries),
                        mark](const LogLocation& location) {
        try {
            RepairLog log(location);
            const auto marks = std::make_shared<Marks>(Marks{job, known->logged});
            updateMarks(*marks, log, m_kind, entries, mark);
            QMetaObject::invokeMethod(this, [this, marks] {
                if (marks->job == m_job) {
                    m_marks = marks;
                    onChanged();
                }
            });
        } catch (const std::exception& error) {
            fail(error);
        }
    };
    try {
        m_thread.start([visit, location = m_log()] { visit(location); });
    } catch (const LogError& error) {
        fail(error);
    }
}

} // namespace coppertrace
