#pragma once

#include "core/analysis/catalogue.h"
#include "ui/workbench/workspace.h"

#include <QWidget>

class QLineEdit;

namespace coppertrace {

class RowList;

// The nets or the parts of the current image, filtered as the user types.
class NameList : public QWidget {
public:
    NameList(const Workbench& bench, Catalogue::Kind kind);

private:
    void refill();
    void markFocus();
    void choose(int row, Qt::KeyboardModifiers modifiers);
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    Workbench m_bench;
    Catalogue::Kind m_kind;
    QLineEdit* m_filter;
    RowList* m_list;
    BoardId m_board;
    std::vector<Catalogue::Match> m_rows;
};

} // namespace coppertrace
