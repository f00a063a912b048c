#include "core/repair/records/job_settings.h"

#include "core/base/tr.h"
#include "core/store/database.h"

#include <QCryptographicHash>
#include <QJsonObject>

#include <set>

namespace coppertrace {

namespace {

QVariant latestSetting(const RepairLog& log, const LoggedJob& job, const QString& name) {
    return log.database().value(
        "SELECT setting FROM job_settings WHERE job_id = ? AND name = ? ORDER BY id DESC LIMIT 1",
        {job.key().value, name});
}

void appendSetting(Change& change, const LoggedJob& job, const QString& name, const QString& setting) {
    change.appendStamped("job_settings", {{"job_id", job.key().value}, {"name", name}, {"setting", setting}});
}

void saveSetting(RepairLog& log, const LoggedJob& job, const QString& name, const QString& setting) {
    Change change(log);
    appendSetting(change, job, name, setting);
    change.commit();
}

// Names the table after the panel's layout: each image's number, design and place relative to the first.
QString imageTableName(const LoggedJob& job) {
    const auto middleOf = [&job](const Image& image) {
        const BoardFrame& frame = *job.frameOf(image);
        return image.placement.apply(frame.centre());
    };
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
    return "images " + QCryptographicHash::hash(layout.join('\n').toUtf8(), QCryptographicHash::Sha256).left(8).toHex();
}

QString productKey(const Product& product) {
    return (product.name.trimmed() + '\n' + product.revision.trimmed()).toCaseFolded();
}

} // namespace

JobSettings settingsOf(const RepairLog& log, const LoggedJob& job) {
    JobSettings settings;
    settings.state = latestSetting(log, job, "board") == "assembled" ? BoardState::Assembled : BoardState::Bare;
    const QJsonValue limits = jsonOfSql(latestSetting(log, job, "limits"));
    if (limits["most_repairs"].isDouble()) {
        settings.limits.maxRepairs = limits["most_repairs"].toInt();
    }
    settings.limits.innerLayerMeansScrap = limits["inner_layer_means_scrap"].toBool();
    const QJsonObject table = jsonOfSql(latestSetting(log, job, imageTableName(job))).toObject();
    for (const QString& board : table.keys()) {
        settings.images[board.toInt()] = table[board].toInt();
    }
    return settings;
}

void setBoardState(RepairLog& log, const LoggedJob& job, BoardState state) {
    saveSetting(log, job, "board", state == BoardState::Assembled ? "assembled" : "bare");
}

void setRepairLimits(RepairLog& log, const LoggedJob& job, const RepairLimits& limits) {
    saveSetting(log, job, "limits",
                jsonText(QJsonObject{{"most_repairs", limits.maxRepairs ? *limits.maxRepairs : QJsonValue()},
                                     {"inner_layer_means_scrap", limits.innerLayerMeansScrap}}));
}

void checkImageTable(const Job& job, const ImageTable& table) {
    std::set<int> taken;
    for (const auto& [board, image] : table) {
        if (job.image(image) == nullptr) {
            throw Error(Tr::tr("The job has no image %1.").arg(image));
        }
        if (!taken.insert(image).second) {
            throw Error(Tr::tr("Image %1 is given to two of the tester's boards.").arg(image));
        }
    }
}

void confirmImageTable(RepairLog& log, const LoggedJob& job, const ImageTable& table) {
    checkImageTable(*job.job, table);
    QJsonObject object;
    for (const auto& [board, image] : table) {
        object[QString::number(board)] = image;
    }
    saveSetting(log, job, imageTableName(job), jsonText(object));
}

void noteInCircuitTest(Change& change, const RepairLog& log, const LoggedJob& job) {
    if (latestSetting(log, job, "board").isNull()) {
        appendSetting(change, job, "board", "assembled");
    }
}

JobKey jobOfProduct(const RepairLog& log, const Product& product) {
    return {log.database()
                .value("SELECT job_id FROM product_bindings WHERE product_key = ? ORDER BY id DESC LIMIT 1",
                       {productKey(product)})
                .toLongLong()};
}

std::vector<Product> productsOf(const RepairLog& log, JobKey job) {
    std::vector<Product> products;
    for (const SqlRow& row :
         log.database().rows("SELECT product, product_revision FROM product_bindings WHERE job_id = ? AND id IN "
                             "(SELECT MAX(id) FROM product_bindings GROUP BY product_key) ORDER BY id",
                             {job.value})) {
        products.push_back({row[0].toString(), row[1].toString()});
    }
    return products;
}

void bindProduct(RepairLog& log, const Product& product, JobKey job) {
    Change change(log);
    if (jobOfProduct(log, product) != job) {
        change.appendStamped("product_bindings", {{"product_key", productKey(product)},
                                                  {"product", product.name},
                                                  {"product_revision", product.revision},
                                                  {"job_id", job ? QVariant(job.value) : QVariant()}});
        change.commit();
    }
}

} // namespace coppertrace
