#pragma once

#include "core/base/progress.h"
#include "core/model/board_item.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"

#include <span>

class QPainter;

namespace coppertrace {

// A lit net, part or lone piece of copper, with all that painting it needs.
struct Highlight {
    BoardItem boardItem;
    QColor colour;
    QString name;
    std::vector<FeatureId> features; // by layer, pours first
    std::vector<PointId> points;
    std::vector<Shape> outlines; // for what is not copper
    std::vector<Segment> tree;   // joins the points where the file has no copper for the net
    bool inferred = false;
    std::size_t vertexCount = 0; // how much work it is to paint
    // The board's layer that is painted last and in full colour, with the others faint. Without one, the side that
    // faces the viewer is in front.
    std::optional<LayerNumber> frontLayer;

    // Of the whole net, where the item is on one.
    [[nodiscard]] static Highlight of(const Job& job, const BoardItem& boardItem, const QColor& colour);
    // Just these points of one image, of which there must be some.
    [[nodiscard]] static Highlight ofPoints(const Job& job, int image, std::vector<PointId> points,
                                            const QColor& colour, const QString& name);

    // Drops its copper and holes on the other layers. `visible` is by the panel's layers, from the top.
    void keepLayers(const Job& job, const std::vector<bool>& visible, Side seenFrom);
};

// Dims the board, for highlights to be painted over.
void paintDimming(QPainter& painter, const QRectF& area, const Inks& inks);
// On all layers, hidden ones too: the near side in full colour, the others dimmer. Safe on any thread.
void paintHighlights(QPainter& painter, const Job& job, std::span<const Highlight> highlights, const Inks& inks,
                     const Frame& frame, const Progress& progress = {});

} // namespace coppertrace
