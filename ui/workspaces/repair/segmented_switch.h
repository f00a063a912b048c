#pragma once

#include <QButtonGroup>
#include <QWidget>

namespace coppertrace {

// A row of joined buttons, of which one is pressed in. A click does not give it the focus.
class SegmentedSwitch : public QWidget {
    Q_OBJECT

public:
    struct Choice {
        QString id; // its button is named this and "Button"
        QString text;
    };

    SegmentedSwitch(const QString& accessibleName, const std::vector<Choice>& choices);

    // Without emitting chosen().
    void setCurrent(int index);

signals:
    void chosen(int index);

private:
    QButtonGroup m_buttons;
};

} // namespace coppertrace
