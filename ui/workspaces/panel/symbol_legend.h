#pragma once

#include "ui/render/drawing/panel_symbols.h"

#include <QWidget>

namespace coppertrace {

// Says which symbol on the canvas is which, and how many of each the panel has.
class SymbolLegend : public QWidget {
public:
    SymbolLegend();

    void setEntries(std::vector<LegendEntry> entries);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int rowHeight() const { return fontMetrics().height() + 3; }

    std::vector<LegendEntry> m_entries;
};

} // namespace coppertrace
