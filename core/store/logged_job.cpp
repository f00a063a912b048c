#include "core/store/logged_job.h"

#include "core/base/enum_keys.h"
#include "core/formats/format_table.h"
#include "core/store/database.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QJsonObject>

#include <numeric>

namespace coppertrace {

namespace {

constexpr EnumKeys<FileUnits, 2> fileUnitKeys{{"inch", "mm"}};
constexpr EnumKeys<RepeatCounts, 2> repeatKeys{{"total", "extra"}};

qint64 longSideOf(const BoardSignature& signature) {
    const Box bounds = signature.bounds();
    return std::max(bounds.width(), bounds.height()).nanometres();
}

// A file with no points, such as an NTD alone, has an empty signature. It is known by its nets' names and extents.
QString copperKeyOf(const Board& board, const BoardSignature& signature, const QString& name) {
    if (!signature.sites.empty()) {
        return {};
    }
    std::map<QString, Box> extents;
    for (const Feature& feature : board.features) {
        extents[feature.net ? board.nets[feature.net].name.toCaseFolded() : QString()].include(feature.shape.bounds());
    }
    QStringList lines{extents.empty() ? name : QString()};
    for (const auto& [net, box] : extents) {
        lines << net + QString::asprintf(" %.2f %.2f %.2f %.2f", box.min.x.millimetres(), box.min.y.millimetres(),
                                         box.max.x.millimetres(), box.max.y.millimetres());
    }
    return QCryptographicHash::hash(lines.join('\n').toUtf8(), QCryptographicHash::Sha256).left(12).toHex();
}

std::optional<BoardFrame> findFrame(const RepairLog& log, const Board& board, const BoardSignature& signature,
                                    const QString& name) {
    const qint64 side = longSideOf(signature);
    const qint64 slack = side / 4 + exportTolerance.nanometres();
    const QString copperKey = copperKeyOf(board, signature, name);
    for (const SqlRow& row : log.database().rows(
             "SELECT id, signature, name, copper_key FROM jobs WHERE net_count = ? AND long_side BETWEEN ? AND ? "
             "AND copper_key IN ('', ?) ORDER BY copper_key DESC, id",
             {signature.netNames.size(), side - slack, side + slack, copperKey})) {
        const auto match = matchSignatures(signature, BoardSignature::fromBytes(row[1].toByteArray()));
        // Version 1 knew a file with no points by its name alone.
        if (match && (row[3].toString() == copperKey || row[2] == name)) {
            return BoardFrame(board, {row[0].toLongLong()}, signature, *match);
        }
    }
    return std::nullopt;
}

// The first such file to open a job of version 1 keeps it, so that another of the same name gets a job of its own.
void claimOldJob(RepairLog& log, JobKey job, const QString& copperKey) {
    if (!copperKey.isEmpty() && !log.database().isReadOnlyFile() &&
        log.database().value("SELECT copper_key FROM jobs WHERE id = ?", {job.value}).toString().isEmpty()) {
        Change change(log);
        log.database().run("UPDATE jobs SET copper_key = ? WHERE id = ?", {copperKey, job.value});
        change.commit();
    }
}

BoardFrame addFrame(RepairLog& log, const Board& board, const BoardSignature& signature, const QString& name) {
    Change change(log);
    // Another station may have added it just now.
    if (std::optional<BoardFrame> frame = findFrame(log, board, signature, name)) {
        return *frame;
    }
    const qint64 id = change.appendStamped("jobs", {{"name", name},
                                                    {"net_count", signature.netNames.size()},
                                                    {"long_side", longSideOf(signature)},
                                                    {"signature", signature.toBytes()},
                                                    {"copper_key", copperKeyOf(board, signature, name)}});
    change.commit();
    SignatureMatch itself{.netNumbers = std::vector<int>(signature.netIds.size())};
    std::iota(itself.netNumbers.begin(), itself.netNumbers.end(), 0);
    return {board, {id}, signature, itself};
}

template <typename FrameOf>
LoggedJob withFrames(const Job& job, const FrameOf& frameOf) {
    LoggedJob logged{&job};
    for (const BoardId id : job.boards.ids()) {
        const Board& board = job.boards[id];
        const bool isPrimary = id == job.primaryImage().board;
        const bool isDesign = std::ranges::any_of(job.images, [&](const Image& image) {
            return image.board == id && (image.number != 0 || !board.nets.empty());
        });
        if (isPrimary || isDesign) {
            const QString name = isPrimary || board.name.isEmpty() ? job.name : board.name;
            if (std::optional<BoardFrame> frame = frameOf(board, BoardSignature::of(job, id), name)) {
                logged.frames.emplace(id, std::move(*frame));
            }
        }
    }
    return logged;
}

QJsonObject storedChoice(const fab::LayerChoice& choice) {
    return {{"file", choice.file},
            {"role", choice.role ? fab::keyOf(*choice.role) : QJsonValue()},
            {"layer", choice.layer ? choice.layer->value : QJsonValue()},
            {"top", choice.side ? *choice.side == Side::Top : QJsonValue()},
            {"negative", choice.negative ? *choice.negative : QJsonValue()}};
}

fab::LayerChoice choiceIn(const QJsonValue& stored) {
    using fab::Role;
    fab::LayerChoice choice{.file = stored["file"].toString()};
    for (const Role role : {Role::Unused, Role::Copper, Role::Mask, Role::Silk, Role::Outline, Role::Drill}) {
        if (stored["role"] == fab::keyOf(role)) {
            choice.role = role;
        }
    }
    if (stored["layer"].isDouble()) {
        choice.layer = LayerNumber{stored["layer"].toInt()};
    }
    if (stored["top"].isBool()) {
        choice.side = stored["top"].toBool() ? Side::Top : Side::Bottom;
    }
    if (stored["negative"].isBool()) {
        choice.negative = stored["negative"].toBool();
    }
    return choice;
}

JobFiles filesIn(const QJsonObject& object) {
    JobFiles files{.paths = object["paths"].toVariant().toStringList(),
                   .options = {.exporter = object["exporter"].toString(),
                               .units = fileUnitKeys.find(object["units"].toString()),
                               .encoding = object["encoding"].toString(),
                               .repeatCounts = repeatKeys.find(object["repeat_counts"].toString()),
                               .members = object["members"].toVariant().toStringList()}};
    files.options.format = formatWithKey(object["format"].toString());
    files.options.withoutArtwork = object["without_artwork"].toBool();
    for (const QJsonValue choice : object["layer_choices"].toArray()) {
        files.options.layerChoices.push_back(choiceIn(choice));
    }
    return files;
}

} // namespace

std::vector<JobKey> LoggedJob::keys() const {
    std::vector<JobKey> found;
    for (const auto& [board, frame] : frames) {
        if (std::ranges::count(found, frame.job()) == 0) {
            found.push_back(frame.job());
        }
    }
    return found;
}

const BoardFrame* LoggedJob::frameOf(const Image& image) const {
    const auto found = frames.find(image.board);
    return found == frames.end() ? nullptr : &found->second;
}

const Image* LoggedJob::firstImageOf(JobKey design) const {
    const auto found = std::ranges::find_if(
        job->images, [&](const Image& image) { return frameOf(image) != nullptr && frameOf(image)->job() == design; });
    return found == job->images.end() ? nullptr : &*found;
}

LoggedJob recogniseJob(RepairLog& log, const Job& job) {
    return withFrames(job, [&log](const Board& board, const BoardSignature& signature, const QString& name) {
        const std::optional<BoardFrame> known = findFrame(log, board, signature, name);
        if (known) {
            claimOldJob(log, known->job(), copperKeyOf(board, signature, name));
        }
        return known ? *known : addFrame(log, board, signature, name);
    });
}

std::optional<LoggedJob> findJob(const RepairLog& log, const Job& job) {
    LoggedJob logged = withFrames(job, std::bind_front(findFrame, std::cref(log)));
    return logged.frameOf(job.primaryImage()) != nullptr ? std::optional(std::move(logged)) : std::nullopt;
}

void rememberFiles(RepairLog& log, const LoggedJob& job, const OpenOptions& options) {
    QStringList paths;
    for (const SourceFile& source : job.job->sources) {
        if (!source.path.isEmpty()) {
            paths << QFileInfo(source.path).absoluteFilePath();
        }
    }
    paths.removeDuplicates();
    if (paths.isEmpty()) {
        return;
    }
    QJsonArray layerChoices;
    for (const fab::LayerChoice& choice : options.layerChoices) {
        layerChoices.append(storedChoice(choice));
    }
    const QString files = jsonText(QJsonObject{
        {"paths", QJsonArray::fromStringList(paths)},
        {"format", options.format ? keyOf(*options.format) : QString()},
        {"exporter", options.exporter},
        {"units", options.units ? fileUnitKeys[*options.units] : QString()},
        {"encoding", options.encoding},
        {"repeat_counts", options.repeatCounts ? repeatKeys[*options.repeatCounts] : QString()},
        {"members", QJsonArray::fromStringList(options.members)},
        {"without_artwork", options.withoutArtwork},
        {"layer_choices", layerChoices},
    });
    for (const JobKey key : job.keys()) {
        if (log.database().value("SELECT setting FROM job_settings WHERE job_id = ? AND name = 'files' AND station = ? "
                                 "ORDER BY id DESC LIMIT 1",
                                 {key.value, log.author().station}) != files) {
            Change change(log);
            change.appendStamped("job_settings", {{"job_id", key.value}, {"name", "files"}, {"setting", files}});
            change.commit();
        }
    }
}

JobFiles filesOf(const RepairLog& log, JobKey job) {
    JobFiles chosen;
    for (const SqlRow& row : log.database().rows("SELECT setting FROM job_settings WHERE job_id = ? AND name = 'files' "
                                                 "ORDER BY CASE WHEN station = ? THEN 0 ELSE 1 END, id DESC LIMIT 50",
                                                 {job.value, log.author().station})) {
        JobFiles files = filesIn(jsonOfSql(row[0]).toObject());
        const bool exist =
            std::ranges::all_of(files.paths, [](const QString& path) { return QFileInfo::exists(path); });
        if (exist || chosen.paths.isEmpty()) {
            chosen = std::move(files);
        }
        if (exist) {
            break;
        }
    }
    chosen.name = log.database().value("SELECT name FROM jobs WHERE id = ?", {job.value}).toString();
    return chosen;
}

} // namespace coppertrace
