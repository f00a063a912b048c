#include "core/base/language.h"

#include "core/base/error.h"
#include "core/base/tr.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace coppertrace {
namespace {

// The build folder has the layout of an installed copy, so one path serves both.
QString translationFolder() {
    return QCoreApplication::applicationDirPath() + QStringLiteral("/../share/coppertrace/translations");
}

} // namespace

QStringList languageCodes() {
    return {"en", "de", "ru", "zh_CN"};
}

QString nameOfLanguage(const QString& code) {
    const QStringList names{"English", "Deutsch", "Русский", "简体中文"};
    return names.value(languageCodes().indexOf(code), code);
}

QString languageAmong(const QStringList& locales) {
    for (const QString& name : locales) {
        const QLocale wanted(name);
        for (const QString& code : languageCodes()) {
            if (const QLocale own(code); own.language() == wanted.language() && own.script() == wanted.script()) {
                return code;
            }
        }
    }
    return {};
}

QString languageNamed(const QString& name) {
    QString code = languageAmong({name});
    if (code.isEmpty()) {
        throw Error(Tr::tr("--%1 takes one of %2, not \"%3\".").arg("language", languageCodes().join(u", "), name));
    }
    return code;
}

QString systemLanguage() {
    return languageAmong(QLocale::system().uiLanguages() << QStringLiteral("en"));
}

Translation::Translation(const QString& code) {
    if (code == u"en") {
        return;
    }
    if (m_qt.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&m_qt);
    }
    if (m_own.load("coppertrace_" + code, translationFolder())) {
        QCoreApplication::installTranslator(&m_own);
    } else {
        qWarning("coppertrace: the translation for %s is not in %s", qPrintable(code), qPrintable(translationFolder()));
    }
}

QString currentLanguage() {
    //: Not a word: write the code of your language, as in the name of this file, such as de or zh_CN.
    return Tr::tr("en", "the code of this language");
}

} // namespace coppertrace
