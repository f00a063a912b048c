#include "core/repair/records/job_settings.h"

#include "core/base/tr.h"
#include "core/repair/records/placing_again.h"
#include "core/store/database.h"
#include "core/store/named_settings.h"
#include "core/store/tallies.h"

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

QString imageTableName(const LoggedJob& job) {
    return "images " + panelLayoutKey(job);
}

QString pinMapName(const LoggedJob& job) {
    return "pins " + panelLayoutKey(job);
}

QString productKey(const Product& product) {
    return (product.name.trimmed() + '\n' + product.revision.trimmed()).toCaseFolded().left(longestIndexedText);
}

} // namespace

JobSettings settingsOf(const RepairLog& log, const LoggedJob& job) {
    JobSettings settings;
    const QVariant state = latestSetting(log, job, "board");
    settings.state = state == "assembled" ? BoardState::Assembled : BoardState::Bare;
    settings.stateChosen = !state.isNull();
    settings.suggestsAssembled = state.isNull() && !latestSetting(log, job, "in-circuit").isNull();
    if (const QJsonValue copper = jobSetting(log, job.key(), "copper thickness"); copper.toInteger() > 0) {
        settings.copperThickness = Length::fromNanometres(copper.toInteger());
    }
    const QJsonValue limits = jsonOfSql(latestSetting(log, job, "limits"));
    if (limits["most_repairs"].isDouble()) {
        settings.limits.maxRepairs = limits["most_repairs"].toInt();
    }
    settings.limits.innerLayerMeansScrap = limits["inner_layer_means_scrap"].toBool();
    const QJsonObject table = jsonOfSql(latestSetting(log, job, imageTableName(job))).toObject();
    for (const QString& board : table.keys()) {
        settings.images[board.toInt()] = table[board].toInt();
    }
    settings.pins = pinMapOf(log, job);
    return settings;
}

void setBoardState(RepairLog& log, const LoggedJob& job, BoardState state) {
    saveSetting(log, job, "board", state == BoardState::Assembled ? "assembled" : "bare");
}

void setCopperThickness(RepairLog& log, const LoggedJob& job, Length thickness) {
    setJobSetting(log, job.key(), "copper thickness", qint64(thickness.nanometres()));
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
    applyImageTable(log, job, table,
                    [&](Change& change) { appendSetting(change, job, imageTableName(job), jsonText(object)); });
}

PinMap pinMapOf(const RepairLog& log, const LoggedJob& job) {
    return PinMap::fromStoredText(latestSetting(log, job, pinMapName(job)).toString());
}

void setPinMap(RepairLog& log, const LoggedJob& job, const PinMap& pins) {
    applyPinMap(log, job, pins,
                [&](Change& change) { appendSetting(change, job, pinMapName(job), pins.toStoredText()); });
}

void noteInCircuitTest(Change& change, const RepairLog& log, const LoggedJob& job) {
    if (latestSetting(log, job, "in-circuit").isNull()) {
        appendSetting(change, job, "in-circuit", "[true]");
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
