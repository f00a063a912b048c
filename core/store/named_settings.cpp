#include "core/store/named_settings.h"

#include "core/store/database.h"

#include <QCryptographicHash>
#include <QJsonArray>

#include <cmath>

namespace coppertrace {

QJsonValue jobSetting(const RepairLog& log, JobKey job, const QString& name) {
    const QJsonArray stored =
        jsonOfSql(
            log.database().value("SELECT setting FROM job_settings WHERE job_id = ? AND name = ? ORDER BY id DESC "
                                 "LIMIT 1",
                                 {job.value, name}))
            .toArray();
    return stored.isEmpty() ? QJsonValue() : stored.first();
}

void setJobSetting(RepairLog& log, JobKey job, const QString& name, const QJsonValue& value) {
    Change change(log);
    if (jobSetting(log, job, name) != value) {
        // A JSON document cannot be a bare number or text, so the value is the one element of an array.
        QJsonArray stored;
        stored.append(value);
        change.appendStamped("job_settings", {{"job_id", job.value}, {"name", name}, {"setting", jsonText(stored)}});
        change.commit();
    }
}

QString panelLayoutKey(const LoggedJob& job) {
    const auto middleOf = [&job](const Image& image) { return image.placement.apply(job.frameOf(image)->centre()); };
    const Point origin = middleOf(job.job->primaryImage());
    QStringList layout;
    for (const Image& image : job.job->images) {
        if (image.number != 0 && job.frameOf(image) != nullptr) {
            // The steps are set off from round pitches, so that rounding in an export does not cross one.
            const Vector place = (Vector::of(middleOf(image) - origin) + Vector{433'000, 433'000}) * 1e-6;
            layout << QString::asprintf("%d %lld %d %.0f %.0f", image.number, job.frameOf(image)->job().value,
                                        image.placement.mirrored ? 1 : 0, std::floor(place.x), std::floor(place.y));
        }
    }
    return QCryptographicHash::hash(layout.join('\n').toUtf8(), QCryptographicHash::Sha256).left(8).toHex();
}

} // namespace coppertrace
