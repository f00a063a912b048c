#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <vector>

class QAction;
class QWidget;

namespace coppertrace {

enum class Menu : std::uint8_t { File, Edit, View, Repair, Review, Help };

struct CommandSpec {
    QString id; // the action's object name
    QString text;
    Menu menu = Menu::View;
    int section = 0; // a line parts the sections of a menu
    QString icon;
    QKeySequence key;
    bool onToolbar = false;
    bool checkable = false;
    bool needsJob = true;
    QString workspace; // the id of the only workspace that has it; empty for all
};

// Every action of the window, declared once. Menus, the toolbar, shortcuts and the key list are built from it.
class CommandTable : public QObject {
    Q_OBJECT

public:
    struct Entry {
        CommandSpec spec;
        QAction* action = nullptr;
        bool available = true;
    };

    explicit CommandTable(QWidget& window);

    QAction* add(const CommandSpec& spec, const std::function<void()>& run);
    // In place of QAction::setEnabled, which the table itself sets.
    void setAvailable(const QString& id, bool available);
    void setContext(bool hasJob, const QString& workspace);

    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] QAction* action(const QString& id) const;
    // A key that types a character is no Qt shortcut, since it may be the start of a barcode; see KeyFilter.
    [[nodiscard]] QAction* actionForPlainKey(int key) const;

private:
    void refresh(const Entry& entry) const;

    QWidget& m_window;
    std::vector<Entry> m_entries;
    bool m_hasJob = false;
    QString m_workspace;
};

} // namespace coppertrace
