#pragma once

#include "core/analysis/catalogue.h"
#include "ui/workbench/workspace.h"

#include <QLineEdit>

class QCompleter;

namespace coppertrace {

class RowModel;

// Finds a net, part, pin, tester channel or coordinate as the user types.
class SearchBox : public QLineEdit {
public:
    explicit SearchBox(const Workbench& bench);

    // As if typed. A whole name that nothing else shares is shown at once.
    void searchFor(const QString& text);

protected:
    bool event(QEvent* event) override;

private:
    void offerHits();
    void go(int row);
    [[nodiscard]] QVariant cell(int row, int column, int role) const;

    Workbench m_bench;
    RowModel* m_rows;
    QCompleter* m_completer;
    std::vector<SearchHit> m_hits;
};

} // namespace coppertrace
