#include "ui/workbench/command_table.h"

#include "core/base/tr.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QWidget>

#include <algorithm>

namespace coppertrace {
namespace {

bool typesCharacter(const QKeySequence& key) {
    return !key.isEmpty() && key[0].keyboardModifiers() == Qt::NoModifier && key[0].key() < Qt::Key_Escape;
}

} // namespace

CommandTable::CommandTable(QWidget& window) : m_window(window) {}

QAction* CommandTable::add(const CommandSpec& spec, const std::function<void()>& run) {
    auto* action = new QAction(spec.text, this);
    const QString name = withoutMnemonic(spec.text);
    const QString key = spec.key.toString(QKeySequence::NativeText);
    action->setObjectName(spec.id);
    action->setCheckable(spec.checkable);
    action->setIconText(name);
    action->setToolTip(key.isEmpty() ? name : Tr::tr("%1 (%2)").arg(name, key));
    if (!spec.icon.isEmpty()) {
        action->setIcon(namedIcon(spec.icon));
    }
    if (typesCharacter(spec.key)) {
        action->setText(spec.text + u'\t' + key);
    } else {
        action->setShortcut(spec.key);
    }
    connect(action, &QAction::triggered, this, run);
    m_window.addAction(action);
    refresh(m_entries.emplace_back(Entry{spec, action}));
    return action;
}

void CommandTable::setAvailable(const QString& id, bool available) {
    for (Entry& entry : m_entries) {
        if (entry.spec.id == id) {
            entry.available = available;
            refresh(entry);
        }
    }
}

void CommandTable::setContext(bool hasJob, const QString& workspace) {
    m_hasJob = hasJob;
    m_workspace = workspace;
    for (const Entry& entry : m_entries) {
        refresh(entry);
    }
}

QAction* CommandTable::action(const QString& id) const {
    return findChild<QAction*>(id);
}

QAction* CommandTable::actionForPlainKey(int key) const {
    const auto found = std::ranges::find_if(m_entries, [key](const Entry& entry) {
        return typesCharacter(entry.spec.key) && entry.spec.key[0].key() == key && entry.action->isEnabled();
    });
    return found != m_entries.end() ? found->action : nullptr;
}

void CommandTable::refresh(const Entry& entry) const {
    const bool inWorkspace = entry.spec.workspace.isEmpty() || entry.spec.workspace == m_workspace;
    entry.action->setEnabled(entry.available && inWorkspace && (m_hasJob || !entry.spec.needsJob));
}

} // namespace coppertrace
