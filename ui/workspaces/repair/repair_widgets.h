#pragma once

#include "core/repair/station/board_status.h"
#include "ui/widgets/row_list.h"
#include "ui/workbench/status_style.h"

#include <QIcon>
#include <QKeySequence>

class QAction;
class QDialog;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QPushButton;

namespace coppertrace {

// A list that keeps a copy of its rows, so that it never shows a station that has moved on.
class TextList : public RowList {
public:
    struct Row {
        QStringList cells;
        QIcon icon;
    };

    // One column takes the spare width, and the others fit their text. Those after it are aligned right.
    TextList(const QString& name, const QStringList& headings, int wideColumn);

    void setRows(std::vector<Row> rows, int marked = -1);

protected:
    [[nodiscard]] int sizeHintForColumn(int column) const override;

private:
    std::vector<Row> m_cells;
};

// Runs the command and names its key. It takes no focus, so that keys and scans go on working after a click.
[[nodiscard]] QPushButton* commandButton(QAction* command, const QString& text);
[[nodiscard]] QLabel* strongLabel(double scale = 1);
// Hidden while there is nothing to say.
void showText(QLabel& label, const QString& text);
// Cancel, and a default button that accepts.
[[nodiscard]] QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept);
[[nodiscard]] QFormLayout* dialogForm(QDialog& dialog, const QString& name, const QString& title);

struct KeyedChoice {
    QString text;
    QKeySequence key; // one that no scanner sends
    std::function<void()> run;
};

// A warning with these buttons and Cancel. Enter and Esc both cancel.
[[nodiscard]] QDialog* keyedQuestion(const QString& title, const QString& text,
                                     const std::vector<KeyedChoice>& choices);

// F5 to F8.
[[nodiscard]] Qt::Key verdictKeyOf(Outcome outcome);
// The style sheet of a label that is filled with the state's colour.
[[nodiscard]] QString badgeStyle(BoardStatus status);
// Its verdict's, or a warning where it is not placed, or else its kind's.
[[nodiscard]] QIcon iconOf(const WorkedFault& fault);
// The time alone for today.
[[nodiscard]] QString shortTime(const QDateTime& time);
// Its outcome, operator and time.
[[nodiscard]] QString summaryOf(const Verdict& verdict);

} // namespace coppertrace
