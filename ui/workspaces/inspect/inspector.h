#pragma once

#include "core/model/board_item.h"
#include "ui/workbench/workspace.h"

#include <QSplitter>

class QTextBrowser;

namespace coppertrace {

class RowList;

// Tells of the selection, and lists the points of its net or part.
class Inspector : public QSplitter {
public:
    explicit Inspector(const Workbench& bench);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void showFacts();
    void shareHeight();
    void showPoints();
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    Workbench m_bench;
    QTextBrowser* m_facts;
    RowList* m_list;
    std::optional<BoardItem> m_listed; // the net or part whose points are in the list
    std::vector<PointId> m_points;
};

} // namespace coppertrace
