#pragma once

#include "core/review/review_mark_store.h"
#include "ui/workbench/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace coppertrace {

// The note and the buttons with which the marked rows are accepted, flagged or waived. It adds their commands.
class MarkBar : public QWidget {
    Q_OBJECT

public:
    // It tells the user when the store fails.
    MarkBar(const Workbench& bench, const ReviewMarkStore& store, ReviewKind kind);

    // How many rows are marked, and the mark of the current one. A note being typed is kept while there are any.
    void showMark(std::size_t rows, const ReviewMark* mark);
    // For when the user goes on to another row.
    void dropNote();

signals:
    void marked(coppertrace::ReviewState state, const QString& note);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void addButton(ReviewState state, const QString& id, const QString& label, const QString& command, Qt::Key key);
    void mark(ReviewState state);
    void offerCommands();

    Workbench m_bench;
    QLineEdit* m_note;
    QLabel* m_stamp;
    QString m_hint;
    ReviewState m_state = ReviewState::Unmarked;
    std::map<ReviewState, QPushButton*> m_buttons;
    QHBoxLayout* m_row;
};

// A cell of a list's Review column.
[[nodiscard]] QVariant markCell(const ReviewMark* mark, int role);

} // namespace coppertrace
