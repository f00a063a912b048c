#include "ui/workspaces/repair/repair_widgets.h"

#include "core/base/tr.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollBar>

namespace coppertrace {
namespace {

// For a column's width. Qt's own 1,000 would stall the window at every change of a long list.
constexpr int rowsMeasured = 30;

} // namespace

TextList::TextList(const QString& name, const QStringList& headings, int wideColumn)
    : RowList(name, headings, [this, wideColumn](int row, int column, int role) -> QVariant {
          const Row& shown = m_cells[static_cast<std::size_t>(row)];
          if (role == Qt::TextAlignmentRole && column > wideColumn) {
              return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
          }
          if (role == Qt::DecorationRole && column == 0 && !shown.icon.isNull()) {
              return shown.icon;
          }
          return role == Qt::DisplayRole ? shown.cells.value(column) : QVariant();
      }) {
    setHeaderHidden(headings.join(QString()).isEmpty());
    setIconSize({18, 18});
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(8);
    header()->setResizeContentsPrecision(rowsMeasured);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(wideColumn, QHeaderView::Stretch);
}

void TextList::setRows(std::vector<Row> rows, int marked) {
    const int scrolled = verticalScrollBar()->value();
    m_cells = std::move(rows);
    setRowCount(std::ssize(m_cells));
    doItemsLayout();
    verticalScrollBar()->setValue(scrolled);
    markRow(marked);
}

int TextList::sizeHintForColumn(int column) const {
    const auto longest =
        std::ranges::max_element(m_cells, {}, [column](const Row& row) { return row.cells.value(column).size(); });
    const QModelIndex index = model()->index(static_cast<int>(longest - m_cells.begin()), column);
    return std::max(RowList::sizeHintForColumn(column), sizeHintForIndex(index).width());
}

QPushButton* commandButton(QAction* command, const QString& text) {
    const QString key = command->shortcut().isEmpty() ? command->text().section(u'\t', 1)
                                                      : command->shortcut().toString(QKeySequence::NativeText);
    const QString label = key.isEmpty() || text.isEmpty() ? text : text + "  " + key;
    auto* button = new QPushButton(command->icon(), label.isEmpty() || command->icon().isNull() ? label : u' ' + label);
    button->setObjectName(command->objectName() + "Button");
    button->setToolTip(command->toolTip());
    button->setAccessibleName(command->iconText());
    button->setFocusPolicy(Qt::NoFocus);
    button->setEnabled(command->isEnabled());
    QObject::connect(command, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, command, &QAction::trigger);
    return button;
}

QLabel* strongLabel(double scale) {
    QLabel* label = plainLabel();
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    scaleFont(*label, scale);
    // A long name with no blank in it must not widen the pane.
    label->setMinimumWidth(1);
    return label;
}

void showText(QLabel& label, const QString& text) {
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(accept);
    buttons->button(QDialogButtonBox::Ok)->setDefault(true);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    return buttons;
}

QFormLayout* dialogForm(QDialog& dialog, const QString& name, const QString& title) {
    dialog.setObjectName(name);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(dialog.fontMetrics().height() * 28);
    auto* form = new QFormLayout(&dialog);
    form->setVerticalSpacing(10);
    return form;
}

QDialog* keyedQuestion(const QString& title, const QString& text, const std::vector<KeyedChoice>& choices) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Cancel);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(QMessageBox::Cancel);
    for (const KeyedChoice& choice : choices) {
        QPushButton* button =
            box->addButton(choice.text + "  " + choice.key.toString(QKeySequence::NativeText), QMessageBox::AcceptRole);
        button->setShortcut(choice.key);
        QObject::connect(button, &QPushButton::clicked, box, choice.run);
    }
    return box;
}

Qt::Key verdictKeyOf(Outcome outcome) {
    return static_cast<Qt::Key>(Qt::Key_F5 + static_cast<int>(outcome));
}

QString badgeStyle(BoardStatus status) {
    return QStringLiteral("background: %1; color: #0d1014; border-radius: 4px; padding: 2px 6px;")
        .arg(colourOf(status).lighter(115).name());
}

QIcon iconOf(const WorkedFault& fault) {
    if (fault.verdict) {
        return iconOf(fault.verdict->decision.outcome);
    }
    constexpr std::array names{"fault-open", "fault-short", "fault-short", "part", "note"};
    return fault.placed.isPlaced() ? namedIcon(names.at(static_cast<std::size_t>(fault.report.kind)))
                                   : iconOf(Severity::Warning);
}

QString shortTime(const QDateTime& time) {
    const QDateTime local = time.toLocalTime();
    return local.toString(local.date() == QDate::currentDate() ? "hh:mm" : "yyyy-MM-dd hh:mm");
}

QString summaryOf(const Verdict& verdict) {
    const QString outcome = titleOf(verdict.decision.outcome);
    const QString time = shortTime(verdict.stamp.time);
    const QString& name = verdict.stamp.author.name;
    return name.isEmpty() ? Tr::tr("%1, %2").arg(outcome, time) : Tr::tr("%1 (%2, %3)").arg(outcome, name, time);
}

} // namespace coppertrace
