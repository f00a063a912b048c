#include "ui/shell/language_menu.h"

#include "core/base/language.h"
#include "core/base/tr.h"
#include "ui/widgets/settings.h"

#include <QActionGroup>
#include <QMenu>

namespace coppertrace {
namespace {

// Empty to follow the system.
QString chosenLanguage() {
    return languageAmong({settings::value("language").toString()});
}

} // namespace

QString savedLanguage() {
    return chosenLanguage().isEmpty() ? systemLanguage() : chosenLanguage();
}

void addLanguageMenu(QMenu& parent, const std::function<void()>& onChange) {
    //: Keep the English word in brackets, so that the menu can be found by someone who cannot read the rest.
    QMenu* menu = parent.addMenu(Tr::tr("Lan&guage"));
    auto* group = new QActionGroup(menu);
    for (const QString& code : QStringList{QString()} + languageCodes()) {
        QAction* action = menu->addAction(code.isEmpty() ? Tr::tr("As the System") : nameOfLanguage(code));
        action->setObjectName("language:" + code);
        action->setCheckable(true);
        action->setChecked(code == chosenLanguage());
        group->addAction(action);
        QObject::connect(action, &QAction::triggered, menu, [code, onChange] {
            settings::setValue("language", code);
            if (savedLanguage() != currentLanguage()) {
                onChange();
            }
        });
    }
}

} // namespace coppertrace
