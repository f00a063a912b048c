#include "ui/workbench/remembered_layers.h"

#include "ui/widgets/settings.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace coppertrace {
namespace {

QString layersKey(QStringList paths) {
    paths.sort();
    return "artworkLayers/" +
           QString::fromLatin1(QCryptographicHash::hash(paths.join(u'\n').toUtf8(), QCryptographicHash::Sha1).toHex());
}

} // namespace

std::optional<std::vector<fab::LayerChoice>> rememberedLayers(const QStringList& paths) {
    const QJsonDocument stored = QJsonDocument::fromJson(settings::value(layersKey(paths)).toString().toUtf8());
    if (!stored.isArray()) {
        return std::nullopt;
    }
    std::vector<fab::LayerChoice> choices;
    for (const QJsonArray entries = stored.array(); const QJsonValue entry : entries) {
        fab::LayerChoice& choice = choices.emplace_back();
        choice.file = entry[u"file"].toString();
        using enum fab::Role;
        for (const fab::Role role : {Unused, Copper, Mask, Silk, Outline, Drill}) {
            choice.role = entry[u"role"].toString() == keyOf(role) ? role : choice.role;
        }
        if (entry[u"layer"].isDouble()) {
            choice.layer = {entry[u"layer"].toInt()};
        }
        if (entry[u"side"].isString()) {
            choice.side = entry[u"side"].toString() == u"top" ? Side::Top : Side::Bottom;
        }
        if (entry[u"negative"].isBool()) {
            choice.negative = entry[u"negative"].toBool();
        }
    }
    return choices;
}

void rememberLayers(const QStringList& paths, const std::vector<fab::LayerChoice>& choices) {
    QJsonArray entries;
    for (const fab::LayerChoice& choice : choices) {
        QJsonObject entry{{"file", choice.file}};
        if (choice.role) {
            entry["role"] = keyOf(*choice.role);
        }
        if (choice.layer) {
            entry["layer"] = choice.layer->value;
        }
        if (choice.side) {
            entry["side"] = choice.side == Side::Top ? "top" : "bottom";
        }
        if (choice.negative) {
            entry["negative"] = *choice.negative;
        }
        entries << entry;
    }
    settings::setValue(layersKey(paths), QString::fromUtf8(QJsonDocument(entries).toJson(QJsonDocument::Compact)));
}

} // namespace coppertrace
