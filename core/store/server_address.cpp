#include "core/store/server_address.h"

#include "core/base/tr.h"
#include "core/store/repair_log.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QUrl>
#include <QUrlQuery>

namespace coppertrace {

namespace {

bool hasPattern(const QString& text, const char* pattern) {
    return text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption));
}

// By its look, since a password with a / or a # in it would be parsed as some other part.
void refusePassword(const QString& store) {
    const QString decoded = QUrl::fromPercentEncoding(store.toUtf8());
    if (hasPattern(decoded, R"((password|pwd)\s*=)") ||
        (isServerAddress(store) && hasPattern(store, "^[^:]*:.*(:|%3A).*@"))) {
        throw LogError(Tr::tr("The repair log's address must not hold a password. Put that in PostgreSQL's password "
                              "file (.pgpass) or in PGPASSWORD."));
    }
}

} // namespace

bool isServerAddress(const QString& store) {
    return hasPattern(store, R"(^\s*postgres(ql)?(:|//))");
}

void checkStore(const QString& store) {
    if (isServerAddress(store)) {
        std::ignore = connectionKeywords(store);
        return;
    }
    refusePassword(store);
    // As psql takes them. A file that an earlier version made of such a name still opens.
    if (hasPattern(store, R"(^\s*(service|host|hostaddr|port|dbname|user|sslmode|passfile|options)\s*=)") &&
        !QFileInfo::exists(store)) {
        throw LogError(Tr::tr("A repair log on a server is named by an address and not by keywords, for example %1.")
                           .arg("postgresql:///repairs?service=repairs"));
    }
    if (store.isEmpty() || store.contains("://") || QFileInfo(store).isDir()) {
        throw LogError(Tr::tr("A repair log must be the path of a file, or an address such as %1.")
                           .arg("postgresql://host/database"));
    }
}

QString connectionKeywords(const QString& address) {
    refusePassword(address);
    const QUrl url(address.trimmed());
    const QString database = url.path(QUrl::FullyDecoded).mid(1);
    if (!url.isValid() || !address.contains("://") || url.hasFragment() || database.isEmpty() ||
        database.contains('/')) {
        throw LogError(
            Tr::tr("The repair log's address must have the form %1.").arg("postgresql://[user@]host[:port]/database"));
    }
    QList<std::pair<QString, QString>> fields{{"host", url.host(QUrl::FullyDecoded)},
                                              {"port", url.port() < 0 ? QString() : QString::number(url.port())},
                                              {"user", url.userName(QUrl::FullyDecoded)},
                                              {"dbname", database}};
    const QStringList allowed{"host",        "port",    "user",   "service", "passfile",       "sslmode",
                              "sslrootcert", "sslcert", "sslkey", "options", "connect_timeout"};
    for (const auto& field : QUrlQuery(url).queryItems(QUrl::FullyDecoded)) {
        if (!allowed.contains(field.first)) {
            throw LogError(
                Tr::tr("After its ?, the repair log's address may set only these: %1.").arg(allowed.join(u", ")));
        }
        fields.append(field);
    }
    QStringList keywords;
    for (auto& [key, value] : fields) {
        if (!value.isEmpty()) {
            keywords << key + "='" + value.replace('\\', "\\\\").replace('\'', "\\'") + '\'';
        }
    }
    return keywords.join(' ');
}

} // namespace coppertrace
