#pragma once

#include "ui/canvas/tile_cache.h"
#include "ui/render/paint/annotation.h"
#include "ui/render/paint/heat_painter.h"
#include "ui/render/paint/highlight.h"

namespace coppertrace {

// What the inset shows on its picture of one whole board.
struct Overview {
    int image = 1;
    std::vector<Annotation> marks; // each is a dot with a character or two; the first is on top
    std::vector<HeatGlow> heat;
};

// The small picture in a corner of the view that tells where on the board a close-up is.
class OverviewInset {
public:
    [[nodiscard]] const std::optional<Overview>& overview() const { return m_overview; }
    [[nodiscard]] const TileCache& tiles() const { return m_tiles; }

    // Nothing hides it.
    void setOverview(std::optional<Overview> overview) { m_overview = std::move(overview); }
    // Call it when any of these changes, or the overview's image.
    void setBoard(const std::shared_ptr<const Job>& job, Appearance appearance, const std::vector<Highlight>& lit);

    // Chooses a corner where it covers none of the large marks, and returns its box. Empty while it is hidden.
    QRectF arrange(const Viewpoint& viewpoint, const Frame& frame, std::span<const Annotation> marks);
    void paint(QPainter& painter, const Frame& view, const Inks& inks);
    // The place on the panel that it shows at this pixel of the view.
    [[nodiscard]] std::optional<Point> placeAt(QPointF pixel) const;

private:
    void paintViewFrame(QPainter& painter, const Frame& view, const Inks& inks) const;
    void paintDots(QPainter& painter, const Inks& inks) const;

    std::optional<Overview> m_overview;
    Box m_bounds; // of the image, on the panel
    Frame m_frame;
    TileCache m_tiles{QImage::Format_RGB32};
};

} // namespace coppertrace
