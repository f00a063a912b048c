#include "core/review/review_mark_store.h"

#include "core/analysis/checks/finding.h"
#include "core/base/tr.h"
#include "core/store/named_settings.h"

namespace coppertrace {
namespace {

constexpr const char* requiredDistanceSetting = "adjacency/required_nanometres";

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
void updateMarks(Marks& marks, RepairLog& log, ReviewKind kind) {
    if (!marks.logged) {
        marks.logged = findJob(log, *marks.job);
    }
    if (!marks.logged) {
        return;
    }
    if (const QJsonValue required = jobSetting(log, marks.logged->key(), requiredDistanceSetting);
        required.isDouble()) {
        marks.requiredDistance = Length::fromNanometres(required.toInteger());
    }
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
    updateMarks(marks, log, kind);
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
    const auto edit = [kind = m_kind, entries = std::move(entries), state, note](Marks& marks, RepairLog& log) {
        const auto isKnown = [&marks](const Entry& entry) {
            return marks.logged && marks.logged->frameOf(*marks.job->image(entry.image)) != nullptr;
        };
        if (!marks.logged || !std::ranges::all_of(entries, isKnown)) {
            marks.logged = recogniseJob(log, *marks.job);
        }
        writeMarks(log, *marks.logged, kind, entries, {.state = state, .note = note});
    };
    visitLog(edit, note);
}

void ReviewMarkStore::setRequiredDistance(std::optional<Length> distance) {
    const auto edit = [distance](Marks& marks, RepairLog& log) {
        if (!marks.logged) {
            marks.logged = recogniseJob(log, *marks.job);
        }
        setJobSetting(log, marks.logged->key(), requiredDistanceSetting,
                      distance ? QJsonValue(static_cast<qint64>(distance->nanometres())) : QJsonValue());
    };
    visitLog(edit, {});
}

void ReviewMarkStore::forget() {
    m_job.reset();
    m_marks = std::make_shared<Marks>();
}

void ReviewMarkStore::visitLog(const Edit& edit, const QString& note) {
    const auto fail = [this, writing = static_cast<bool>(edit), note](const std::exception& error) {
        const QString message =
            (writing ? Tr::tr("Your review was not saved. %1") : Tr::tr("Earlier reviews cannot be shown. %1"))
                .arg(QString::fromUtf8(error.what()));
        QMetaObject::invokeMethod(this, [this, message, note] { emit failed(message, note); });
    };
    const auto visit = [this, fail, job = m_job, known = m_marks, edit](const LogLocation& location) {
        try {
            RepairLog log(location);
            const auto marks = std::make_shared<Marks>(Marks{job, known->logged});
            if (edit) {
                edit(*marks, log);
            }
            updateMarks(*marks, log, m_kind);
            QMetaObject::invokeMethod(this, [this, marks] {
                if (marks->job == m_job) {
                    m_marks = marks;
                    emit changed();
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
