#include "core/testers/delimited/mapping_profiles.h"

#include "core/base/data_folder.h"
#include "core/base/enum_keys.h"
#include "core/base/tr.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSaveFile>

namespace coppertrace {

namespace {

constexpr int profileVersion = 1;
constexpr EnumKeys<RowMeaning, 7> meaningKeys{{"open", "short", "leak", "component", "other", "pass", "skip"}};
constexpr EnumKeys<DateOrder, 3> dateOrderKeys{{"dmy", "mdy", "ymd"}};
constexpr EnumKeys<CoordinateUnit, 4> unitKeys{{"mm", "inch", "mil", "um"}};

QJsonObject profileJson(const MappingProfile& profile) {
    const ColumnMapping& mapping = profile.mapping;
    QJsonObject columns;
    for (const auto& [field, column] : mapping.columns) {
        QJsonObject entry{{"column", column.position + 1}};
        if (!column.heading.isEmpty()) {
            entry["heading"] = column.heading;
        }
        columns[keyOf(field)] = entry;
    }
    QJsonObject words;
    for (const auto& [word, meaning] : mapping.kindWords) {
        words[word] = meaningKeys[meaning];
    }
    const auto text = [](QChar mark) { return mark.isNull() ? QString() : QString(mark); };
    return {{"version", profileVersion},
            {"name", profile.name},
            {"columns", columns},
            {"delimiter", text(mapping.delimiter)},
            {"skip_lines", mapping.skipLines},
            {"headings", mapping.hasHeadings},
            {"kind_words", words},
            {"default_kind", mapping.defaultKind ? meaningKeys[*mapping.defaultKind] : QString()},
            {"date_order", mapping.dateOrder ? dateOrderKeys[*mapping.dateOrder] : QString()},
            {"decimal_mark", text(mapping.decimalMark)},
            {"unit", unitKeys[mapping.unit]},
            {"encoding", mapping.encoding},
            {"in_circuit", mapping.inCircuit}};
}

[[noreturn]] void refuseProfileWord(const QString& path, const QString& word) {
    throw Error(Tr::tr("%1: “%2” has no meaning in a profile.").arg(path, word));
}

template <typename Enum, std::size_t Count>
std::optional<Enum> choiceIn(const QJsonValue& value, const EnumKeys<Enum, Count>& keys, const QString& path) {
    const std::optional<Enum> choice = keys.find(value.toString());
    if (!choice && !value.toString().isEmpty()) {
        refuseProfileWord(path, value.toString());
    }
    return choice;
}

ColumnMapping mappingIn(const QJsonObject& object, const QString& path) {
    const auto mark = [](const QJsonValue& value) {
        return value.toString().isEmpty() ? QChar() : value.toString()[0];
    };
    ColumnMapping mapping{.delimiter = mark(object["delimiter"]),
                          .skipLines = object["skip_lines"].toInt(),
                          .hasHeadings = object["headings"].toBool(true),
                          .defaultKind = choiceIn(object["default_kind"], meaningKeys, path),
                          .dateOrder = choiceIn(object["date_order"], dateOrderKeys, path),
                          .decimalMark = mark(object["decimal_mark"]),
                          .unit = choiceIn(object["unit"], unitKeys, path).value_or(CoordinateUnit::Millimetre),
                          .encoding = object["encoding"].toString(),
                          .inCircuit = object["in_circuit"].toBool()};
    const std::vector<ListField> fields = listFields();
    const QJsonObject columns = object["columns"].toObject();
    for (const QString& key : columns.keys()) {
        const auto field = std::ranges::find(fields, key, [](ListField each) { return keyOf(each); });
        const ListColumn column{columns[key]["heading"].toString(), columns[key]["column"].toInt() - 1};
        if (field == fields.end() || (column.heading.isEmpty() && column.position < 0)) {
            refuseProfileWord(path, key);
        }
        mapping.columns[*field] = column;
    }
    const QJsonObject words = object["kind_words"].toObject();
    for (const QString& word : words.keys()) {
        mapping.kindWords[word] = choiceIn(words[word], meaningKeys, path).value_or(RowMeaning::Other);
    }
    return mapping;
}

MappingProfile readProfile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Tr::tr("%1 cannot be read: %2").arg(path, file.errorString()));
    }
    const QJsonObject object = QJsonDocument::fromJson(file.readAll()).object();
    if (object["version"].toInt() > profileVersion) {
        throw Error(Tr::tr("The profile %1 is from a newer version of coppertrace.").arg(path));
    }
    if (object["version"].toInt() < 1 || !object["columns"].isObject()) {
        throw Error(Tr::tr("%1 is not a column profile.").arg(path));
    }
    return {object["name"].toString(QFileInfo(path).completeBaseName()), mappingIn(object, path)};
}

} // namespace

ProfileFolder::ProfileFolder() : m_path(userDataFolder() + "/profiles") {}

std::vector<MappingProfile> ProfileFolder::all() const {
    std::vector<MappingProfile> profiles;
    for (const QFileInfo& file : QDir(m_path).entryInfoList({"*.json"}, QDir::Files, QDir::Name)) {
        try {
            profiles.push_back(readProfile(file.filePath()));
        } catch (const Error&) {
            continue;
        }
    }
    return profiles;
}

MappingProfile ProfileFolder::load(const QString& nameOrPath) const {
    for (const QString& path : {fileOf(nameOrPath), nameOrPath}) {
        if (QFileInfo(path).isFile()) {
            return readProfile(path);
        }
    }
    QStringList names;
    for (MappingProfile& profile : all()) {
        if (profile.name.compare(nameOrPath, Qt::CaseInsensitive) == 0) {
            return std::move(profile);
        }
        names << profile.name;
    }
    throw Error(names.isEmpty()
                    ? Tr::tr("There is no profile “%1”, and none has been saved yet.").arg(nameOrPath)
                    : Tr::tr("There is no profile “%1”. Those saved are: %2.").arg(nameOrPath, names.join(", ")));
}

void ProfileFolder::save(const MappingProfile& profile) const {
    if (profile.name.trimmed().isEmpty()) {
        throw Error(Tr::tr("A profile needs a name."));
    }
    QDir().mkpath(m_path);
    QSaveFile file(fileOf(profile.name));
    if (!file.open(QIODevice::WriteOnly) || file.write(QJsonDocument(profileJson(profile)).toJson()) < 0 ||
        !file.commit()) {
        throw Error(Tr::tr("%1 cannot be written: %2").arg(file.fileName(), file.errorString()));
    }
}

void ProfileFolder::remove(const QString& name) const {
    QFile file(fileOf(name));
    if (!file.remove()) {
        throw Error(Tr::tr("%1 cannot be removed: %2").arg(file.fileName(), file.errorString()));
    }
}

QString ProfileFolder::fileOf(const QString& name) const {
    return m_path + '/' + QString::fromLatin1(name.trimmed().toCaseFolded().toUtf8().toPercentEncoding(" ", ".")) +
           ".json";
}

std::optional<DateOrder> dateOrderOfKey(const QString& key) {
    return dateOrderKeys.find(key);
}

} // namespace coppertrace
