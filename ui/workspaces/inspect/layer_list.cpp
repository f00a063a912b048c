#include "ui/workspaces/inspect/layer_list.h"

#include "core/base/tr.h"
#include "core/model/naming.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/document.h"

#include <QColorDialog>
#include <QHeaderView>
#include <QMenu>

#include <algorithm>

namespace coppertrace {
namespace {

enum LayerColumn : std::uint8_t { NameColumn, ColourColumn, SoloColumn };

bool hasArtwork(const Job& job, ArtworkKind kind) {
    return std::ranges::any_of(job.boards, [kind](const Board& board) {
        const auto hasClearance = [](const TestPoint& point) { return !point.maskClearances.empty(); };
        return std::ranges::find(board.artwork, kind, &Artwork::kind) != board.artwork.end() ||
               (kind == ArtworkKind::MaskOpening && std::ranges::any_of(board.points, hasClearance));
    });
}

} // namespace

LayerList::LayerList(const Workbench& bench) : m_bench(bench) {
    setObjectName("layers");
    makeFlatList(*this, Tr::tr("Layers"));
    setColumnCount(3);
    setHeaderHidden(true);
    setSelectionMode(NoSelection);
    setFocusPolicy(Qt::TabFocus); // after a click, Space should still flip the board
    setContextMenuPolicy(Qt::CustomContextMenu);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(24);
    header()->setDefaultSectionSize(26);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);

    connect(&bench.document, &Document::aboutToChange, this, &QTreeWidget::clear);
    connect(&bench.document, &Document::changed, this, &LayerList::rebuild);
    connect(&bench.display, &DisplayOptions::appearanceChanged, this, &LayerList::showState);
    connect(this, &QTreeWidget::itemChanged, this, &LayerList::takeChecks);
    connect(this, &QWidget::customContextMenuRequested, this, &LayerList::showMenu);
    connect(this, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item, int column) {
        if (const std::optional<LayerNumber> layer = layerOf(item); layer && column != NameColumn) {
            column == SoloColumn ? m_bench.display.toggleSolo(*layer) : chooseColour(*layer);
        }
    });
}

void LayerList::rebuild() {
    const Job& job = *m_bench.document.job();
    const QSignalBlocker quiet(this);
    for (LayerNumber layer; layer.value <= job.layerCount(); ++layer.value) {
        auto* item = new QTreeWidgetItem(this, {layerTitle(job, layer)});
        item->setToolTip(NameColumn, plainToolTip(item->text(NameColumn)));
        item->setToolTip(ColourColumn, Tr::tr("Choose the colour"));
        item->setToolTip(SoloColumn, Tr::tr("Show this layer alone"));
    }
    m_overlays.clear();
    const auto addOverlay = [this](bool present, const QString& title, bool Appearance::* shown) {
        if (present) {
            new QTreeWidgetItem(this, {title});
            m_overlays.push_back(shown);
        }
    };
    addOverlay(hasArtwork(job, ArtworkKind::MaskOpening), Tr::tr("Mask openings"), &Appearance::maskOpenings);
    addOverlay(hasArtwork(job, ArtworkKind::Silkscreen), Tr::tr("Silkscreen"), &Appearance::silkscreen);
    addOverlay(hasArtwork(job, ArtworkKind::Assembly), Tr::tr("Assembly"), &Appearance::assembly);
    addOverlay(true, Tr::tr("Parts"), &Appearance::parts);
    addOverlay(true, Tr::tr("Labels"), &Appearance::labels);
    addOverlay(true, Tr::tr("Test marks"), &Appearance::markings);
    showState();
}

void LayerList::showState() {
    const Appearance& appearance = m_bench.display.appearance();
    const QSignalBlocker quiet(this);
    for (int row = 0; row < topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = topLevelItem(row);
        const std::optional<LayerNumber> layer = layerOf(item);
        const bool shown =
            layer ? appearance.layers[row].visible : appearance.*m_overlays.at(row - appearance.layers.size());
        item->setCheckState(NameColumn, shown ? Qt::Checked : Qt::Unchecked);
        if (layer) {
            item->setIcon(ColourColumn, swatchIcon(appearance.layers[row].colour));
            item->setIcon(SoloColumn, namedIcon(m_bench.display.solo() == layer ? "solo-on" : "solo"));
        }
    }
}

void LayerList::takeChecks() {
    Appearance appearance = m_bench.display.appearance();
    for (int row = 0; row < topLevelItemCount(); ++row) {
        bool& shown = layerOf(topLevelItem(row)) ? appearance.layers[row].visible
                                                 : appearance.*m_overlays.at(row - appearance.layers.size());
        shown = topLevelItem(row)->checkState(NameColumn) == Qt::Checked;
    }
    m_bench.display.setAppearance(appearance);
}

void LayerList::chooseColour(LayerNumber layer) {
    auto* dialog = new QColorDialog(m_bench.display.appearance().layers.at(layer.index()).colour, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(&m_bench.document, &Document::aboutToChange, dialog, &QDialog::reject);
    connect(dialog, &QColorDialog::colorSelected, this, [this, layer](const QColor& colour) {
        Appearance appearance = m_bench.display.appearance();
        appearance.layers.at(layer.index()).colour = colour;
        m_bench.display.setAppearance(appearance);
    });
    dialog->open();
}

void LayerList::showMenu(QPoint pixel) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    connect(&m_bench.document, &Document::aboutToChange, menu, &QMenu::close);
    if (const std::optional<LayerNumber> layer = layerOf(itemAt(pixel) != nullptr ? itemAt(pixel) : currentItem())) {
        menu->addAction(Tr::tr("Show this layer alone"), this, [this, layer] { m_bench.display.toggleSolo(*layer); });
        menu->addAction(Tr::tr("Choose the colour…"), this, [this, layer] { chooseColour(*layer); });
    }
    menu->addAction(Tr::tr("Show all layers in the standard colours"), this, [this] {
        Appearance appearance = m_bench.display.appearance();
        appearance.layers = Appearance::of(*m_bench.document.job()).layers;
        m_bench.display.setAppearance(appearance);
    });
    const std::vector<CopperLayer>& layers = m_bench.document.job()->layers;
    if (std::ranges::any_of(layers, [](const CopperLayer& layer) { return layer.colour.has_value(); })) {
        menu->addAction(Tr::tr("Use the file's colours"), this, [this, layers] {
            Appearance appearance = m_bench.display.appearance();
            for (std::size_t index = 0; index < layers.size(); ++index) {
                QColor& colour = appearance.layers.at(index).colour;
                colour = layers[index].colour.value_or(colour.rgb());
            }
            m_bench.display.setAppearance(appearance);
        });
    }
    menu->popup(viewport()->mapToGlobal(pixel));
}

std::optional<LayerNumber> LayerList::layerOf(QTreeWidgetItem* item) const {
    const int row = indexOfTopLevelItem(item);
    const bool isCopper = row >= 0 && row < std::ssize(m_bench.display.appearance().layers);
    return isCopper ? std::optional(LayerNumber{row + 1}) : std::nullopt;
}

} // namespace coppertrace
