#pragma once

#include "core/analysis/panel_layout.h"
#include "core/model/board_item.h"
#include "ui/widgets/row_list.h"
#include "ui/workbench/workspace.h"

namespace coppertrace {

// The panel's holes by diameter, plating and span. A row lights them in every image.
class HoleList : public RowList {
public:
    explicit HoleList(const Workbench& bench);

    void refill();

private:
    void light(int row) const;
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    Workbench m_bench;
    std::vector<HoleGroup> m_groups;
};

// The file's high-voltage, impedance and embedded-part tests. A row lights the points that it is measured on.
class TestList : public RowList {
public:
    explicit TestList(const Workbench& bench);

    void refill();

private:
    struct Row {
        BoardItem boardItem;
        QStringList cells;
        std::vector<Point> sites; // on its board
    };

    void addRows(const Image& image);
    void light(int row) const;

    Workbench m_bench;
    std::vector<Row> m_tests;
};

} // namespace coppertrace
