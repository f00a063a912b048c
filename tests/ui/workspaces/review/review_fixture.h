#pragma once

#include "core/conversion/conversion.h"
#include "tests/support/board_builder.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/canvas.h"
#include "ui/workbench/command_table.h"

#include <QAction>
#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTabWidget>
#include <QTreeView>

namespace coppertrace::testing {

inline QString savedNetlist(const Job& job, const QString& path) {
    return saveConversion(job, convertJob(job, {}), path).paths.front();
}

// A window in the Review workspace.
class ReviewDriver : public WindowDriver {
public:
    enum Tab : std::uint8_t { Adjacency, Check, Compare };

    ReviewDriver(const QString& file, const QString& store, Tab tab) : WindowDriver({.files = {file}, .store = store}) {
        showTab(tab);
        const QKeyCombination key = bench().commands.action("reviewWorkspace")->shortcut()[0];
        press(key.key(), key.keyboardModifiers());
        waitUntilIdle();
    }

    void showTab(Tab tab) {
        QTabBar* bar = find<QTabWidget>("reviewTabs").tabBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
    }

    [[nodiscard]] QTreeView& list() const {
        return *find<QTabWidget>("reviewTabs").currentWidget()->findChild<QTreeView*>();
    }

    // Each row's cells in these columns, joined by spaces.
    [[nodiscard]] QStringList rows(const QList<int>& columns) const {
        QStringList rows;
        for (int row = 0; row < list().model()->rowCount(); ++row) {
            QStringList cells;
            for (const int column : columns) {
                cells << list().model()->index(row, column).data().toString();
            }
            rows << cells.join(u' ').trimmed();
        }
        return rows;
    }

    [[nodiscard]] QString text(const char* label) const { return find<QLabel>(label).text(); }

    [[nodiscard]] QStringList tags() const {
        QStringList tags;
        for (const Annotation& mark : bench().canvas.annotations()) {
            tags << mark.text;
        }
        return tags;
    }

    void clickRow(int row, Qt::KeyboardModifiers modifiers = {}) const {
        QTest::mouseClick(list().viewport(), Qt::LeftButton, modifiers,
                          list().visualRect(list().model()->index(row, 1)).center());
    }

    void clickHeading(int column) const {
        const QHeaderView& header = *list().header();
        QTest::mouseClick(header.viewport(), Qt::LeftButton, {},
                          {header.sectionViewportPosition(column) + 12, header.height() / 2});
    }

    // Near its left edge, where a check box has its box.
    void clickOn(const char* objectName) const {
        auto& widget = find<QWidget>(objectName);
        QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
    }

    // In place of what the field holds.
    void typeInto(const char* objectName, const QString& text) const {
        auto& field = find<QWidget>(objectName);
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&field, Qt::Key_Backspace);
        QTest::keyClicks(&field, text);
    }

    // Into the file dialog that is open.
    void answerWithFile(const QString& path) {
        auto* name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
        name->setText(path); // typed, it would open the completer, which takes Enter
        QTest::keyClick(name, Qt::Key_Return);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        if (QApplication::activeModalWidget() == nullptr) {
            window().activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&window()));
        }
    }
};

} // namespace coppertrace::testing
