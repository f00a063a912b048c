#include "ui/workbench/key_filter.h"

#include "ui/workbench/command_table.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QMenuBar>

namespace coppertrace {
namespace {

constexpr int secondKeyMilliseconds = 40;
// For scanners that send no Enter.
constexpr int endOfScanMilliseconds = 150;

bool spacePressesIt(const QWidget& widget) {
    const auto* list = qobject_cast<const QAbstractItemView*>(&widget);
    return qobject_cast<const QAbstractButton*>(&widget) != nullptr ||
           qobject_cast<const QComboBox*>(&widget) != nullptr ||
           (list != nullptr && list->currentIndex().flags().testFlag(Qt::ItemIsUserCheckable));
}

// With the Russian layout on, the key marked R still rotates.
int latinKeyOf(int key) {
    constexpr QStringView russian = u"ФИСВУАПРШОЛДЬТЩЗЙКЫЕГМЦЧНЯ";
    const qsizetype letter = key <= 0xffff ? russian.indexOf(QChar(key)) : -1;
    return letter < 0 ? key : Qt::Key_A + static_cast<int>(letter);
}

} // namespace

KeyFilter::KeyFilter(QWidget& window, const CommandTable& commands) : m_window(window), m_commands(commands) {
    m_wait.setSingleShot(true);
    m_wait.setTimerType(Qt::PreciseTimer);
    // Keys that came in while the window was busy must be seen first, or a scan would be cut in two.
    connect(&m_wait, &QTimer::timeout, this, [this] {
        QTimer::singleShot(1, this, [this] {
            if (!m_wait.isActive()) {
                endBurst();
            }
        });
    });
    QCoreApplication::instance()->installEventFilter(this);
}

bool KeyFilter::eventFilter(QObject* receiver, QEvent* event) {
    // A function key acts at once, so a plain key that still waits must act first.
    if (event->type() == QEvent::ShortcutOverride && m_firstKey != 0) {
        if (const int key = static_cast<const QKeyEvent*>(event)->key(); key >= Qt::Key_F1 && key <= Qt::Key_F12) {
            endBurst();
        }
    }
    if (event->type() != QEvent::KeyPress || !receiver->isWidgetType()) {
        return false;
    }
    const auto* widget = static_cast<const QWidget*>(receiver);
    const QWidget* top = widget->window();
    const bool ours = top == &m_window || (top->inherits("QDockWidget") && top->parentWidget() == &m_window);
    const bool typing = widget->testAttribute(Qt::WA_InputMethodEnabled) && !widget->inherits("QAbstractItemView") &&
                        !widget->inherits("QGraphicsView");
    const bool inMenu =
        QApplication::activePopupWidget() != nullptr || qobject_cast<const QMenuBar*>(widget) != nullptr;
    return ours && !typing && !inMenu && takeKey(*widget, *static_cast<const QKeyEvent*>(event));
}

bool KeyFilter::takeKey(const QWidget& receiver, const QKeyEvent& key) {
    const bool ends = key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab;
    if (ends && !m_typed.isEmpty()) {
        m_firstKey = 0;
        endBurst();
        return true;
    }
    const bool plain = !(key.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier));
    if (!plain || key.text().isEmpty() || !key.text().front().isPrint() ||
        (m_typed.isEmpty() && key.key() == Qt::Key_Space && spacePressesIt(receiver))) {
        return false;
    }
    if (key.isAutoRepeat() && m_typed.isEmpty()) {
        return true; // a key that is held down is not a scan
    }
    m_firstKey = m_typed.isEmpty() ? latinKeyOf(key.key()) : 0;
    m_wait.start(m_typed.isEmpty() ? secondKeyMilliseconds : endOfScanMilliseconds);
    m_typed += key.text();
    return true;
}

void KeyFilter::endBurst() {
    m_wait.stop();
    const QString typed = std::exchange(m_typed, {}).trimmed();
    if (const int key = std::exchange(m_firstKey, 0); key != 0) {
        if (QAction* action = m_commands.actionForPlainKey(key)) {
            action->trigger();
        }
    } else if (!typed.isEmpty() && !(m_scanHandler && m_scanHandler(typed))) {
        emit unclaimed(typed);
    }
}

} // namespace coppertrace
