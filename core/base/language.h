#pragma once

#include <QStringList>
#include <QTranslator>

namespace coppertrace {

// A language is named as its file in translations/ is. English, "en", is the sources' own and comes first.
[[nodiscard]] QStringList languageCodes();
// In that language, so that its speaker can find it in a window that they cannot read.
[[nodiscard]] QString nameOfLanguage(const QString& code);

// The first that there is of some locales, such as "de_AT.UTF-8" or "zh-Hans"; empty if there is none.
[[nodiscard]] QString languageAmong(const QStringList& locales);
// The same for an option's value. Throws an Error that lists the languages.
[[nodiscard]] QString languageNamed(const QString& name);
// English, unless the user's locale asks for another that there is.
[[nodiscard]] QString systemLanguage();

// While it lives, Tr::tr and Qt's own texts are in one language. It needs the application object.
class Translation {
public:
    explicit Translation(const QString& code);

private:
    QTranslator m_qt;
    QTranslator m_own;
};

// Of the text that Tr::tr gives now.
[[nodiscard]] QString currentLanguage();

} // namespace coppertrace
