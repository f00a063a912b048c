#include "ui/workbench/key_filter.h"

#include "ui/workbench/command_table.h"
#include "ui/workbench/scanner_settings.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenuBar>

namespace coppertrace {
namespace {

KeyBurst::Time timeOfKey(const QKeyEvent& key) {
    return KeyBurst::Time(static_cast<qint64>(key.timestamp()));
}

bool isCharacterKey(const QKeyEvent& key) {
    // Windows reports AltGr as Ctrl and Alt together.
    const bool isShortcut =
        key.modifiers().testFlag(Qt::ControlModifier) != key.modifiers().testFlag(Qt::AltModifier) ||
        key.modifiers().testFlag(Qt::MetaModifier);
    return !isShortcut && !key.text().isEmpty() && key.text().front().isPrint();
}

bool isModifierKey(const QKeyEvent& key) {
    return (key.key() >= Qt::Key_Shift && key.key() <= Qt::Key_ScrollLock) || key.key() == Qt::Key_AltGr;
}

// A line feed comes as Ctrl+J, or as a key of its own.
bool endsScan(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab ||
           key.text() == u"\n" || (key.key() == Qt::Key_J && key.modifiers() == Qt::ControlModifier);
}

bool focusHasProperty(const char* name) {
    return QApplication::focusWidget() != nullptr && QApplication::focusWidget()->property(name).toBool();
}

bool takesText(const QWidget& widget) {
    return widget.testAttribute(Qt::WA_InputMethodEnabled) && !widget.inherits("QAbstractItemView") &&
           !widget.inherits("QGraphicsView");
}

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

// Where Qt would send a key that is pressed now.
QWidget* keyboardOwner() {
    QWidget* popup = QApplication::activePopupWidget();
    if (popup == nullptr) {
        return QApplication::focusWidget();
    }
    return popup->focusWidget() != nullptr ? popup->focusWidget() : popup;
}

} // namespace

KeyFilter::KeyFilter(QWidget& window, const CommandTable& commands)
    : m_window(window), m_commands(commands), m_scanner(savedScannerSettings()) {
    m_wait.setSingleShot(true);
    m_wait.setTimerType(Qt::PreciseTimer);
    // The second timer lets the keys that came in while the window was busy be seen first.
    connect(&m_wait, &QTimer::timeout, this, [this] {
        QTimer::singleShot(1, this, [this] {
            if (!m_wait.isActive()) {
                release();
            }
        });
    });
    QCoreApplication::instance()->installEventFilter(this);
}

KeyFilter::~KeyFilter() = default;

bool KeyFilter::eventFilter(QObject* receiver, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool isClick = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick;
    const bool isKey = type == QEvent::ShortcutOverride || type == QEvent::KeyPress || type == QEvent::KeyRelease;
    if (!(isClick || isKey) || !receiver->isWidgetType() || !isOurs(*static_cast<QWidget*>(receiver))) {
        return false;
    }
    if (isClick) {
        m_bounces.notePress(static_cast<QInputEvent*>(event)->timestamp(), 0);
        endBurst();
        return false;
    }
    auto& widget = *static_cast<QWidget*>(receiver);
    auto& key = *static_cast<QKeyEvent*>(event);
    if (m_resentTime != 0 && key.timestamp() == m_resentTime) {
        return type == QEvent::KeyPress && runCommand(widget, key);
    }
    if (type != QEvent::KeyRelease) {
        return !isModifierKey(key) && filterPress(widget, key);
    }
    // A button needs the release of Space to come after its press.
    const bool holdsRelease = isWaiting() && isCharacterKey(key);
    if (holdsRelease) {
        m_held.emplace_back(key.clone());
    }
    return holdsRelease;
}

// Each press comes twice: as a ShortcutOverride, and then, unless it was a shortcut, as a KeyPress.
bool KeyFilter::filterPress(QWidget& receiver, QKeyEvent& key) {
    m_bounces.notePress(key.timestamp(), key.key());
    if (!claims(receiver, key)) {
        endBurst(); // What was typed earlier acts first.
        return key.type() == QEvent::KeyPress && runCommand(receiver, key);
    }
    key.accept();
    if (key.type() == QEvent::ShortcutOverride) {
        return true;
    }
    if (isCharacterKey(key)) {
        hold(receiver, key);
    } else if (endsScan(key)) {
        const std::optional<Scan> scan = m_burst.asScan(timeOfKey(key));
        m_scanEnd = timeOfKey(key);
        if (scan) {
            m_burst = {};
            m_lastScanHadEnter = true;
            takeScan(*scan);
        }
    }
    return true;
}

bool KeyFilter::claims(const QWidget& receiver, const QKeyEvent& key) const {
    const KeyBurst::Time time = timeOfKey(key);
    if (key.timestamp() == 0) {
        return false; // No device sent it.
    }
    if (isCharacterKey(key)) {
        // X11 may flag a scanner's double letter as a repeat, so a repeat can continue a burst, but not start one.
        return m_burst.continuesAt(time) || (!key.isAutoRepeat() && catchesScansIn(receiver));
    }
    // Control characters within or after a code, such as GS1's separator, would run shortcuts.
    const bool isControl = key.modifiers().testFlag(Qt::ControlModifier);
    const bool trailsScan = m_scanEnd && time >= *m_scanEnd && time - *m_scanEnd <= m_scanner.keyInterval;
    if (trailsScan) {
        return endsScan(key) || isControl;
    }
    return (endsScan(key) || (isControl && m_burst.continuesAt(time))) && m_burst.asScan(time);
}

void KeyFilter::hold(QWidget& receiver, const QKeyEvent& key) {
    if (!m_burst.continuesAt(timeOfKey(key))) {
        const KeyBurst previous = m_burst;
        endBurst();
        startBurst(keyboardOwner() != nullptr ? *keyboardOwner() : receiver);
        m_burst.follow(previous, timeOfKey(key));
    }
    m_burst.add(key.text(), timeOfKey(key));
    m_held.emplace_back(key.clone());
    m_wait.start(m_burst.longestWait());
}

void KeyFilter::startBurst(QWidget& receiver) {
    m_heldFor = &receiver;
    auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    m_beforeBurst = field != nullptr ? FieldState{field, field->text(), field->cursorPosition()} : FieldState();
    const bool isTyping = QApplication::focusWidget() != nullptr && takesText(*QApplication::focusWidget());
    ScannerSettings scanner = m_scanner;
    scanner.sendsEnter = scanner.sendsEnter && m_lastScanHadEnter;
    m_burst = KeyBurst(scanner, focusHasProperty(takesReadingsProperty) ? KeyTarget::MeterReading
                                : isTyping                              ? KeyTarget::Text
                                                                        : KeyTarget::Commands);
}

// The burst stays, since a key that belongs to it may still be on its way.
void KeyFilter::release() {
    m_wait.stop();
    if (!isWaiting()) {
        return;
    }
    if (const std::optional<Scan> scan = m_burst.asScan()) {
        m_lastScanHadEnter = false;
        takeScan(*scan);
        return;
    }
    const std::vector<std::unique_ptr<QKeyEvent>> held = std::exchange(m_held, {});
    for (const std::unique_ptr<QKeyEvent>& key : held) {
        if (QWidget* receiver = keyboardOwner() != nullptr ? keyboardOwner() : m_heldFor.data()) {
            m_resentTime = key->timestamp();
            QCoreApplication::sendEvent(receiver, key.get());
        }
    }
    m_resentTime = 0;
}

void KeyFilter::endBurst() {
    // A scan whose dialog has just closed comes before any later key.
    if (QApplication::activeModalWidget() == nullptr) {
        m_scans.routeWaiting();
    }
    release();
    m_burst = {};
}

void KeyFilter::takeScan(const Scan& scan) {
    m_wait.stop();
    m_held.clear();
    if (const FieldState before = std::exchange(m_beforeBurst, {});
        before.field && before.field->text() != before.text) {
        before.field->selectAll();
        before.field->insert(before.text);
        before.field->setCursorPosition(before.cursor);
    }
    m_scans.route(scan);
}

bool KeyFilter::runCommand(const QWidget& receiver, const QKeyEvent& key) {
    if (!isCharacterKey(key) || !takesCommands(receiver) || (key.key() == Qt::Key_Space && spacePressesIt(receiver))) {
        return false;
    }
    if (QAction* action = m_commands.actionForPlainKey(latinKeyOf(key.key()));
        action != nullptr && !key.isAutoRepeat()) {
        action->trigger();
    }
    return true;
}

bool KeyFilter::isOurs(const QWidget& receiver) const {
    const QWidget* top = &receiver;
    while (top->parentWidget() != nullptr) {
        top = top->parentWidget();
    }
    // A completer's list has no parent, and leaves the focus in its field.
    const QWidget* focus = QApplication::focusWidget();
    return top == &m_window ||
           (top == QApplication::activePopupWidget() && focus != nullptr && focus->window() != top && isOurs(*focus));
}

bool KeyFilter::takesCommands(const QWidget& receiver) const {
    const QWidget* top = receiver.window();
    const bool inMenu =
        QApplication::activePopupWidget() != nullptr || qobject_cast<const QMenuBar*>(&receiver) != nullptr;
    return (top == &m_window || top->inherits("QDockWidget")) && !takesText(receiver) && !inMenu;
}

bool KeyFilter::catchesScansIn(const QWidget& receiver) const {
    return m_everywhere || takesCommands(receiver) || focusHasProperty(passesScansOnProperty);
}

} // namespace coppertrace
