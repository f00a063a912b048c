#include "ui/widgets/widgets.h"

#include "core/base/tr.h"
#include "ui/widgets/icons.h"

#include <QAction>
#include <QDockWidget>
#include <QEvent>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace coppertrace {
namespace {

class EmptyHint : public QObject {
public:
    EmptyHint(QAbstractItemView& view, QLabel& label) : QObject(&label), m_view(view), m_label(label) {
        view.viewport()->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            m_label.setVisible(m_view.model() == nullptr || m_view.model()->rowCount() == 0);
        }
        return false;
    }

private:
    QAbstractItemView& m_view;
    QLabel& m_label;
};

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setProperty("quiet", true);
    return label;
}

QString plainToolTip(const QString& text) {
    const auto* const wrapping = text.size() > 80 ? "pre-wrap" : "pre";
    return text.isEmpty() ? text
                          : QStringLiteral("<p style='white-space:%1'>%2</p>").arg(wrapping, text.toHtmlEscaped());
}

QString plainMenuText(QString text) {
    return text.replace(u'&', QLatin1String("&&"));
}

QString withoutMnemonic(QString text) {
    static const QRegularExpression marks(QStringLiteral(R"(\s*[(（]&[^&][)）]|&(?!&)|…$)"));
    return text.remove(marks);
}

void nameKeys(QWidget& control, const QList<QKeySequence>& keys) {
    QStringList names;
    for (const QKeySequence& key : keys) {
        names << key.toString(QKeySequence::NativeText);
    }
    control.setToolTip(Tr::tr("%1 (%2)").arg(control.accessibleName(), names.join(u", ")));
}

QLineEdit* filterField(const QString& placeholder) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    field->addAction(namedIcon("filter"), QLineEdit::LeadingPosition);
    return field;
}

void makeFlatList(QTreeView& view, const QString& accessibleName) {
    view.setAccessibleName(accessibleName);
    view.setRootIsDecorated(false);
    view.setUniformRowHeights(true);
    view.setAllColumnsShowFocus(true);
    view.setFrameShape(QFrame::NoFrame);
    view.setEditTriggers(QAbstractItemView::NoEditTriggers);
    view.setSelectionBehavior(QAbstractItemView::SelectRows);
}

void setEmptyHint(QAbstractItemView& view, const QString& hint) {
    auto* label = view.viewport()->findChild<QLabel*>("emptyHint");
    if (label == nullptr) {
        label = hintLabel();
        label->setObjectName("emptyHint");
        label->setAlignment(Qt::AlignCenter);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        (new QVBoxLayout(view.viewport()))->addWidget(label);
        new EmptyHint(view, *label);
    }
    label->setText(hint);
}

QDockWidget* makeDock(const QString& id, const QString& title, QWidget* content) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(id);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    return dock;
}

QToolButton* labelledButton(QAction* command) {
    auto* button = new QToolButton;
    button->setObjectName(command->objectName() + "Button");
    button->setDefaultAction(command);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

} // namespace coppertrace
