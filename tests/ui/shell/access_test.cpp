#include "tests/support/cli_runner.h"
#include "tests/support/marking_translator.h"
#include "tests/support/sample_board.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/command_table.h"
#include "ui/workbench/document.h"

#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QGraphicsView>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QScroller>
#include <QSignalSpy>
#include <QTabBar>
#include <QTimer>
#include <QToolButton>
#include <QToolTip>

namespace coppertrace::testing {
namespace {

using Inspection = std::function<QStringList(QWidget& control)>;

template <typename... Kinds>
bool isOneOf(const QObject* object) {
    return (... || (qobject_cast<const Kinds*>(object) != nullptr));
}

// Not the parts that Qt puts inside a control, nor a dock's close button, for which there is the Panes menu.
bool isControl(const QWidget& widget) {
    const bool isPart = isOneOf<QLineEdit, QComboBox, QAbstractSpinBox, QTabBar>(widget.parentWidget()) ||
                        isOneOf<QHeaderView>(&widget) || widget.objectName().startsWith("qt_");
    // Newer versions of Qt keep an empty bar of tabs for docks.
    const auto* tabs = qobject_cast<const QTabBar*>(&widget);
    return widget.isVisible() && !isPart && (tabs == nullptr || tabs->count() > 0) &&
           (isOneOf<QAbstractButton, QLineEdit, QComboBox, QAbstractSpinBox, QAbstractItemView, QTabBar, QGraphicsView>(
                &widget) ||
            widget.inherits("QSlider") || widget.inherits("QTextEdit") || widget.inherits("QPlainTextEdit"));
}

QString spokenName(QWidget& control) {
    const QAccessibleInterface* reader = QAccessible::queryAccessibleInterface(&control);
    if (!isOneOf<QComboBox>(&control)) {
        return reader->text(QAccessible::Name).trimmed();
    }
    // Qt gives a combo box's value as its name.
    const auto labels = reader->relations(QAccessible::Label);
    return labels.isEmpty() ? control.accessibleName() : labels.front().first->text(QAccessible::Name);
}

// Goes through every tab of every workspace, and every dialog that a command opens, on a board with faults.
class ControlWalk {
public:
    explicit ControlWalk(Inspection inspect) : m_inspect(std::move(inspect)) {}

    QStringList problems() {
        {
            WindowDriver empty;
            visit(empty.window());
        }
        const ScratchFolder folder;
        WindowDriver driver({.files = {folder.write("b.ipc", sampleBoard())},
                             .faults = folder.write("f.csv", "serial,image,kind,net_a,net_b\nSN1,1,short,CLK,DATA\n"
                                                             "SN1,1,short,CLK,DAAT\n"),
                             .store = folder.filePath("log.db")});
        const CommandTable& commands = driver.bench().commands;
        std::ignore = QTest::qWaitFor([&] { return commands.action("nextFault")->isEnabled(); }, 60'000);
        commands.action("nextFault")->trigger();
        for (const CommandTable::Entry& tab : commands.entries()) {
            if (tab.spec.id.endsWith("Workspace")) {
                tab.action->trigger();
                visitTabs(driver.window());
                visitDialogs(commands);
            }
        }
        commands.action("stationMode")->trigger();
        visitTabs(driver.window());
        if (m_dialogCount < 10 || m_controlCount < 200) {
            m_problems << QString("Only %1 dialogs and %2 controls were seen").arg(m_dialogCount).arg(m_controlCount);
        }
        m_problems.removeDuplicates();
        return m_problems;
    }

private:
    void visit(QWidget& window) {
        QCoreApplication::processEvents();
        for (QWidget* control : window.findChildren<QWidget*>()) {
            if (!isControl(*control) || control->window() != &window) {
                continue;
            }
            ++m_controlCount;
            for (const QString& problem : m_inspect(*control)) {
                m_problems << QStringList{window.windowTitle(), control->metaObject()->className(),
                                          control->objectName(), spokenName(*control), problem}
                                  .join(" | ");
            }
        }
    }

    void visitTabs(QWidget& window) {
        visit(window);
        for (QTabBar* tabs : window.findChildren<QTabBar*>()) {
            for (int tab = tabs->count() - 1; tab >= 0 && tabs->isVisible(); --tab) {
                tabs->setCurrentIndex(tab);
                visit(window);
            }
        }
    }

    void visitDialogs(const CommandTable& commands) {
        for (const CommandTable::Entry& entry : commands.entries()) {
            const bool asks = entry.spec.text.endsWith(u'…') || entry.spec.id == u"keys";
            if (!asks || !entry.action->isEnabled() || m_asked.contains(entry.spec.id)) {
                continue;
            }
            m_asked << entry.spec.id;
            QTimer waiting; // some commands return only once their dialog has closed
            QObject::connect(&waiting, &QTimer::timeout, &waiting, [this] { visitOpenDialog(); });
            waiting.start(10);
            entry.action->trigger();
            waiting.stop();
            visitOpenDialog();
        }
    }

    void visitOpenDialog() {
        if (auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget())) {
            if (!dialog->inherits("QFileDialog")) {
                ++m_dialogCount;
                visitTabs(*dialog);
            }
            dialog->reject();
        }
    }

    Inspection m_inspect;
    QStringList m_problems;
    QStringList m_asked;
    int m_dialogCount = 0;
    int m_controlCount = 0;
};

const QAction* commandOf(const QWidget& control) {
    const auto* button = qobject_cast<const QToolButton*>(&control);
    const QString id = button != nullptr && button->defaultAction() != nullptr
                           ? button->defaultAction()->objectName()
                           : control.objectName().remove(QRegularExpression("Button$"));
    const QList<QAction*> commands = control.window()->actions();
    const auto found = std::ranges::find(commands, id, &QAction::objectName);
    return isOneOf<QAbstractButton>(&control) && !id.isEmpty() && found != commands.end() ? *found : nullptr;
}

QStringList barriersOf(QWidget& control) {
    QStringList barriers;
    if (spokenName(control).isEmpty()) {
        barriers << "has no accessible name";
    }
    const auto* button = qobject_cast<const QAbstractButton*>(&control);
    if (button != nullptr && button->text().isEmpty() && control.toolTip().isEmpty()) {
        barriers << "has neither text nor a tooltip";
    }
    static const QRegularExpression keyInBrackets(R"(\(.+\)$)");
    const QAction* command = commandOf(control);
    const QString key = command != nullptr ? keyInBrackets.match(command->toolTip()).captured() : QString();
    if (!control.toolTip().contains(key)) {
        barriers << "does not name its key";
    }
    // The arrow keys move within a group of radio buttons.
    const bool takesTab = (control.focusPolicy() & Qt::TabFocus) != 0 || control.inherits("QRadioButton");
    if (!takesTab && command == nullptr && !control.toolTip().contains(keyInBrackets)) {
        barriers << "is out of the keyboard's reach";
    }
    return barriers;
}

// A list of a thousand rows in a window of its own, beside the main one that lends it its support.
struct TouchedList {
    TouchedList() {
        list.setRowCount(1000);
        list.resize(200, 400);
        list.show();
        std::ignore = QTest::qWaitForWindowExposed(&list);
    }

    QTest::QTouchEventSequence finger() const {
        static QPointingDevice* const screen = QTest::createTouchDevice();
        return QTest::touchEvent(list.windowHandle(), screen);
    }

    WindowDriver driver;
    RowList list{"rows", {"row"}, [](int row, int /*column*/, int role) {
                     return role == Qt::DisplayRole || role == Qt::ToolTipRole ? QString::number(row) : QVariant();
                 }};
    QSignalSpy chosen{&list, &RowList::chosen};
};

class AccessTest : public QObject {
    Q_OBJECT

    static void verifyNone(const QStringList& problems) {
        QVERIFY2(problems.isEmpty(), qPrintable(problems.join(u'\n')));
    }

private slots:
    void init() {
        WindowDriver::forgetSettings();
        applySizing(Sizing::Desk);
    }

    void everyControlHasANameAndIsInReachOfTheKeyboard() { verifyNone(ControlWalk(barriersOf).problems()); }

    void everyControlIsLargeEnoughForAFinger() {
        applySizing(Sizing::Touch);
        verifyNone(ControlWalk([](QWidget& control) {
                       const auto* list = qobject_cast<const QAbstractItemView*>(&control);
                       const bool hasRows = list != nullptr && list->model()->rowCount() > 0;
                       const int height =
                           hasRows ? list->visualRect(list->model()->index(0, 0)).height() : control.height();
                       const int least = std::min(height, control.width());
                       return least < 32 ? QStringList{QString("measures %1 pixels").arg(least)} : QStringList();
                   }).problems());
    }

    void everyNameIsTranslated() {
        const MarkingTranslator marking;
        verifyNone(ControlWalk([](QWidget& control) {
                       const QString name = spokenName(control);
                       const bool isQts = control.parentWidget()->inherits("QDialogButtonBox");
                       return isQts || name.contains(MarkingTranslator::mark) ? QStringList()
                                                                              : QStringList{"is not translated"};
                   }).problems());
    }

    void aMnemonicIsNoPartOfAName() {
        QCOMPARE(withoutMnemonic("Read &As…"), "Read As");
        QCOMPARE(withoutMnemonic("打开(&O)…"), "打开");
    }

    void aHeadingEndsInAnEllipsisOnlyWhereItDoesNotFit() {
        const auto picture = [](const QString& heading, const QString& fitted) {
            RowList list("list", {heading, fitted, "last"}, [](int, int, int) { return QVariant(); });
            list.setColumnWidth(0, list.header()->sectionSizeHint(1));
            list.header()->hideSection(1);
            list.resize(400, 100);
            return list.grab().toImage();
        };
        QCOMPARE(picture("WWWWWWWWWW", "WWW…"), picture("WWW…", "WWW…"));
        QVERIFY(picture("WWWW", "WWWW") != picture("WWW…", "WWWW"));
        QVERIFY(picture("WWWW", "WWWW") != picture("WW…", "WWWW"));
    }

    void aTapChoosesARowAndADragOnlyScrolls() {
        const TouchedList touched;
        touched.finger().press(0, {100, 300});
        touched.finger().release(0, {100, 300});
        QCOMPARE(touched.chosen.count(), 1);

        touched.finger().press(0, {100, 350});
        for (int y = 340; y >= 150; y -= 10) {
            QTest::qWait(10);
            touched.finger().move(0, {100, y});
        }
        touched.finger().release(0, {100, 150});
        QTRY_VERIFY(touched.list.verticalScrollBar()->value() > 100);
        QCOMPARE(touched.chosen.count(), 1);
    }

    void aHeldFingerShowsTheTooltipOrTheMenu() {
        TouchedList touched;
        touched.finger().press(0, {100, 200});
        QTRY_VERIFY(QToolTip::isVisible());
        const QModelIndex row = touched.list.indexAt(touched.list.viewport()->mapFromParent(QPoint(100, 200)));
        QCOMPARE(QToolTip::text(), row.data(Qt::ToolTipRole).toString());
        touched.finger().release(0, {100, 200});

        touched.list.setContextMenuPolicy(Qt::CustomContextMenu);
        const QSignalSpy menus(&touched.list, &QWidget::customContextMenuRequested);
        touched.finger().press(0, {100, 100});
        QTRY_COMPARE(menus.count(), 1);
        touched.finger().release(0, {100, 100});
        QCOMPARE(touched.chosen.count(), 0);
    }
};

COPPERTRACE_TEST(AccessTest)

} // namespace
} // namespace coppertrace::testing

#include "access_test.moc"
