#pragma once

#include "ui/render/paint/highlight.h"

#include <mutex>

namespace coppertrace {

class LabelSpace;
class ShapePainter;

// Paints highlights, tile after tile. A ground net's copper lies scattered through the board's tables, so what each
// tile must know of it is gathered into flat arrays on first use. Safe on any thread.
class LitPainter {
public:
    struct Spot {
        Point position; // on its board
        bool via = false;
    };

    LitPainter(const Job& job, std::vector<Highlight> highlights) : m_job(job), m_highlights(std::move(highlights)) {}

    [[nodiscard]] const std::vector<Highlight>& highlights() const { return m_highlights; }
    // For each point of one of those.
    [[nodiscard]] std::span<const Spot> spotsOf(const Highlight& lit) const { return pointsOf(lit).spots; }
    void paint(QPainter& painter, const Inks& inks, const Frame& frame, const Progress& progress = {}) const;
    // Bright again, over the dimmed board and over what is lit. Paints none where more than `most` are in sight.
    void paintPartNames(QPainter& painter, const Inks& inks, const Frame& frame, std::size_t most = SIZE_MAX) const;
    // Has tags avoid the lit pads and tracks of the layer in front.
    void addTo(LabelSpace& space, QPainter& painter, const Frame& frame) const;

private:
    struct Drilled {
        Box box;
        Length drill;
        PointId point;
    };

    struct Points {
        std::vector<Spot> spots;
        std::vector<Drilled> holes;
    };

    // Features that follow each other on one layer, and so mostly lie together.
    struct Run {
        Box box;
        LayerNumber layer;
        std::size_t first = 0;
        std::size_t count = 0;
    };

    struct Copper {
        std::vector<Box> boxes; // for each feature
        std::vector<Run> runs;
        Length widestPad;
        int layersWithPours = 0;
    };

    [[nodiscard]] const Points& pointsOf(const Highlight& lit) const;
    [[nodiscard]] const Copper& copperOf(const Highlight& lit) const;
    template <typename Visitor>
    void visitInSight(const ShapePainter& shapes, const Highlight& lit, LayerNumber layer, const Visitor& visit) const;
    void paintLayer(ShapePainter& shapes, const Highlight& lit, LayerNumber layer, bool nearest,
                    const Inks& inks) const;
    void paintDetails(ShapePainter& shapes, const Highlight& lit, Side side, const Inks& inks) const;

    const Job& m_job;
    std::vector<Highlight> m_highlights;
    mutable std::once_flag m_pointsGathered;
    mutable std::vector<Points> m_points;
    mutable std::once_flag m_copperGathered;
    mutable std::vector<Copper> m_copper;
};

} // namespace coppertrace
