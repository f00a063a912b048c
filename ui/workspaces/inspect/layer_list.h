#pragma once

#include "ui/render/paint/appearance.h"
#include "ui/workbench/workspace.h"

#include <QTreeWidget>

namespace coppertrace {

// Visibility, colour and solo for each copper layer, and visibility for what is drawn over them.
class LayerList : public QTreeWidget {
public:
    explicit LayerList(const Workbench& bench);

private:
    void rebuild();
    void showState();
    void takeChecks();
    void chooseColour(LayerNumber layer);
    void showMenu(QPoint pixel);
    [[nodiscard]] std::optional<LayerNumber> layerOf(QTreeWidgetItem* item) const;

    Workbench m_bench;
    std::vector<bool Appearance::*> m_overlays; // the rows after the copper
};

} // namespace coppertrace
