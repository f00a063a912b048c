#pragma once

#include <QKeySequence>
#include <QString>

class QAbstractItemView;
class QAction;
class QDockWidget;
class QLabel;
class QLineEdit;
class QTreeView;
class QWidget;
class QToolButton;

namespace coppertrace {

// Never reads its text as markup, and wraps.
[[nodiscard]] QLabel* plainLabel(const QString& text = {});
// The same, in the quieter colour.
[[nodiscard]] QLabel* hintLabel(const QString& text = {});
// Qt reads a tooltip that looks like HTML as HTML; this makes any text safe for one.
[[nodiscard]] QString plainToolTip(const QString& text);
// A menu or a button reads "&" as a mnemonic.
[[nodiscard]] QString plainMenuText(QString text);
// "&Open…" or, as Chinese has it, "打开(&O)…", as a plain name.
[[nodiscard]] QString withoutMnemonic(QString text);
// Tells in its tooltip of the keys that work a control, such as one that never takes the focus.
void nameKeys(QWidget& control, const QList<QKeySequence>& keys);

[[nodiscard]] QLineEdit* filterField(const QString& placeholder);
// Flat rows of even height, without a frame.
void makeFlatList(QTreeView& view, const QString& accessibleName);
// Shown in the middle of the view while it has no rows. Call again to change it.
void setEmptyHint(QAbstractItemView& view, const QString& hint);

// The id is what the window's layout is remembered by.
[[nodiscard]] QDockWidget* makeDock(const QString& id, const QString& title, QWidget* content);

// With the command's icon and its short text.
[[nodiscard]] QToolButton* labelledButton(QAction* command);

} // namespace coppertrace
