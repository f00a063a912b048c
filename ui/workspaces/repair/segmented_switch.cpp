#include "ui/workspaces/repair/segmented_switch.h"

#include <QBoxLayout>
#include <QPushButton>

namespace coppertrace {

SegmentedSwitch::SegmentedSwitch(const QString& accessibleName, const std::vector<Choice>& choices) {
    setAccessibleName(accessibleName);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setStyleSheet("QPushButton { border: 1px solid palette(mid); background: palette(base); padding: 2px 8px; }"
                  "QPushButton:hover { background: palette(mid); }"
                  "QPushButton:checked { border-color: palette(highlight); background: palette(highlight);"
                  " color: palette(highlighted-text); }");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.text);
        button->setObjectName(choice.id + "Button");
        button->setToolTip(accessibleName);
        button->setCheckable(true);
        button->setFocusPolicy(Qt::TabFocus);
        m_buttons.addButton(button, row->count());
        row->addWidget(button);
    }
    connect(&m_buttons, &QButtonGroup::idClicked, this, &SegmentedSwitch::chosen);
}

void SegmentedSwitch::setCurrent(int index) {
    m_buttons.button(index)->setChecked(true);
}

} // namespace coppertrace
