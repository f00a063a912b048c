#pragma once

#include "core/model/board_item.h"
#include "ui/workbench/workspace.h"

#include <QStatusBar>

class QLabel;
class QToolButton;

namespace coppertrace {

// Where the pointer is and what lies there; how the file was read; the unit.
class StatusBar : public QStatusBar {
public:
    explicit StatusBar(const Workbench& bench);

private:
    void showPointer(std::optional<Point> place, std::optional<BoardItem> boardItem);
    void showJob();

    Workbench m_bench;
    QLabel* m_place;
    QLabel* m_image;
    QLabel* m_boardItem;
    QToolButton* m_problems;
    QToolButton* m_format;
};

} // namespace coppertrace
