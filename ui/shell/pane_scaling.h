#pragma once

#include <QObject>

class QMainWindow;

namespace coppertrace {

// Makes the panes at the sides keep their share of the window's width. Qt alone gives all new room to the board.
class PaneScaling : public QObject {
public:
    explicit PaneScaling(QMainWindow& window);

    // The panes have the widths that suit a window of this width.
    void scaleFrom(int windowWidth);
    // For panes that were just sized for their text, which suits a small screen.
    void scaleFromSmallScreen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QMainWindow& m_window;
};

} // namespace coppertrace
