#include "ui/render/paint/job_painter.h"

#include "core/analysis/picking.h"
#include "core/model/copper_map.h"
#include "core/model/point_map.h"
#include "ui/render/paint/drawing_index.h"
#include "ui/render/paint/label_painter.h"
#include "ui/render/paint/marking_painter.h"
#include "ui/render/paint/shape_painter.h"

#include <QPainter>

#include <algorithm>
#include <numeric>
#include <ranges>

namespace coppertrace {
namespace {

constexpr double labelReachPixels = 160;

// A radix sort, since a tile may hold a hundred thousand.
void sortIds(std::vector<FeatureId>& ids) {
    constexpr unsigned digitBits = 11;
    constexpr std::size_t digits = 1U << digitBits;
    if (ids.size() < digits / 8) {
        std::ranges::sort(ids);
        return;
    }
    const std::size_t largest = std::ranges::max(ids).index();
    std::vector<FeatureId> sorted(ids.size());
    for (unsigned shift = 0; largest >> shift != 0; shift += digitBits) {
        std::array<std::uint32_t, digits> starts{};
        for (const FeatureId id : ids) {
            ++starts[(id.index() >> shift) % digits];
        }
        std::exclusive_scan(starts.begin(), starts.end(), starts.begin(), 0U);
        for (const FeatureId id : ids) {
            sorted[starts[(id.index() >> shift) % digits]++] = id;
        }
        ids.swap(sorted);
    }
}

class ImagePainter {
public:
    ImagePainter(QPainter& painter, const Job& job, const Image& image, const Appearance& appearance,
                 const Frame& frame)
        : m_job(job),
          m_image(image),
          m_board(job.boardOf(image)),
          m_copper(m_board.derived<CopperMap>()),
          m_index(m_board.derived<DrawingIndex>()),
          m_appearance(appearance),
          m_shapes(painter, frame, image.placement),
          m_side(placedSide(image, frame.side)) {
        for (int depth = 0; depth < m_board.layerCount; ++depth) {
            const LayerNumber layer{m_side == Side::Top ? depth + 1 : m_board.layerCount - depth};
            if (appearance.layers.at(placedLayer(job, image, layer).index()).visible) {
                m_nearestFirst.push_back(layer);
            }
        }
    }

    void paint(const Progress& progress) {
        const std::vector<std::vector<PointId>> holes = holesByLayer();
        for (const LayerNumber layer : m_nearestFirst | std::views::reverse) {
            progress.report(0);
            paintCopper(layer, progress);
            std::ranges::for_each(holes[layer.index()], std::bind_front(&ImagePainter::paintHole, this));
        }
        progress.report(0);
        paintArtwork();
        paintOutlines(m_shapes, m_board, m_appearance.inks);
        if (m_appearance.parts) {
            paintParts(m_shapes, m_board, m_side, m_appearance.inks);
        }
        if (m_appearance.markings) {
            paintMarkings(m_shapes, m_board, m_appearance.inks);
            paintTesterSites(m_shapes, m_board, m_image, m_appearance.inks);
        }
        if (m_appearance.labels && !m_nearestFirst.empty()) {
            std::ranges::sort(m_labelled);
            m_labelled.erase(std::unique(m_labelled.begin(), m_labelled.end()), m_labelled.end());
            paintPinLabels(m_shapes, m_board, m_labelled, m_nearestFirst.front());
        }
        if (m_appearance.namesParts()) {
            paintPartLabels(m_shapes, m_board, m_side, m_appearance.inks);
        }
    }

private:
    // Layers behind the nearest fade into the board, so that the side in view stands out.
    void paintCopper(LayerNumber layer, const Progress& progress) {
        const bool nearest = layer == m_nearestFirst.front();
        const QColor own = m_appearance.layers.at(placedLayer(m_job, m_image, layer).index()).colour;
        const QColor track = blended(own, m_appearance.inks.board, nearest ? 0.12 : 0.55);
        const double nearPour = m_nearestFirst.size() == 1 ? 0.55 : 0.3;
        const QColor pour = withOpacity(own, nearest ? nearPour : std::min(0.12, 0.3 / m_board.layerCount + 0.02));

        const QColor pad = own.lighter(118);

        // In the order of their ids: what overlaps is then painted alike in every tile, and memory is read forwards.
        std::vector<FeatureId> inSight;
        m_copper.visit(layer, m_shapes.window(), [&inSight](FeatureId id) { inSight.push_back(id); });
        sortIds(inSight);
        std::vector<const Feature*> tracks;
        std::vector<const Feature*> pads;
        for (const FeatureId id : inSight) {
            const Feature& feature = m_copper[id];
            if (!isExpanse(feature)) {
                (feature.point ? pads : tracks).push_back(&feature);
            } else if (feature.certainty == Certainty::Assumed) {
                paintFeature(feature, pour);
            } else {
                m_shapes.fillPour(feature.shape, pour, m_index.ringBounds(id));
            }
        }
        progress.report(0);
        for (const Feature* feature : tracks) {
            paintFeature(*feature, track);
        }
        progress.report(0);
        for (const Feature* feature : pads) {
            if (nearest || !hiddenByNearerPad(*feature)) {
                paintFeature(*feature, nearest || facesViewer(*feature) ? pad : track);
            }
            if (nearest && mayHaveLabel(m_shapes, feature->shape.bounds())) {
                m_labelled.push_back(feature->point);
            }
        }
    }

    // On a rigid-flex board, a pad of an inner layer may lie in the open.
    [[nodiscard]] bool facesViewer(const Feature& pad) const {
        const TestPoint& point = m_board.points[pad.point];
        return point.comesOutOn(m_side) && pad.layer == (m_side == Side::Top ? point.span.first : point.span.last);
    }

    // Most of a through hole's pads are the same shape, stacked.
    [[nodiscard]] bool hiddenByNearerPad(const Feature& feature) const {
        if (!feature.point || !m_board.points[feature.point].hole) {
            return false;
        }
        return std::ranges::any_of(m_copper.ofPoint(feature.point), [&](FeatureId id) {
            return m_copper[id].layer == m_nearestFirst.front() &&
                   (feature.kind == FeatureKind::Barrel || m_copper[id].shape == feature.shape);
        });
    }

    // Assumed copper is hollow.
    void paintFeature(const Feature& feature, const QColor& colour) {
        const Shape& shape = feature.shape;
        if (feature.certainty != Certainty::Assumed) {
            return m_shapes.fill(shape, colour);
        }
        constexpr double minPixels = 3;
        const bool small = m_shapes.pixels(shape.bounds().width()) < 2 * minPixels;
        m_shapes.fill(shape, blended(colour, m_appearance.inks.board, small ? 0.2 : 0.6), minPixels);
        if (!small) {
            m_shapes.outline(shape, QPen(colour, 1, m_shapes.pixels(shape.radius) > 8 ? Qt::DashLine : Qt::SolidLine));
        }
    }

    // A hole is drawn over the nearest layer that it passes through.
    [[nodiscard]] std::vector<std::vector<PointId>> holesByLayer() const {
        std::vector<std::vector<PointId>> holes(m_board.layerCount);
        for (const std::uint32_t index : valuesIn(m_index.holes, m_shapes.window())) {
            const LayerSpan span = m_board.points[PointId(index)].span;
            const auto nearest =
                std::ranges::find_if(m_nearestFirst, [span](LayerNumber one) { return span.contains(one); });
            if (nearest != m_nearestFirst.end()) {
                holes[nearest->index()].emplace_back(index);
            }
        }
        return holes;
    }

    void paintHole(PointId id) {
        const Hole& hole = *m_board.points[id].hole;
        if (m_shapes.pixels(hole.shape.bounds().width()) >= 1.5) {
            m_shapes.fill(hole.shape, m_appearance.inks.background);
        }
        // With no land round it, a hole would vanish into the board.
        if (!hole.plated || hasNoLand(id)) {
            m_shapes.outline(hole.shape, QPen(m_appearance.inks.edge, 1.5));
        }
    }

    [[nodiscard]] bool hasNoLand(PointId id) const {
        const Length holeWidth = m_board.points[id].hole->shape.bounds().width();
        return std::ranges::none_of(m_copper.ofPoint(id),
                                    [&](FeatureId pad) { return m_copper[pad].shape.bounds().width() > holeWidth; });
    }

    void paintArtwork() {
        const Inks& inks = m_appearance.inks;
        const std::array shown{m_appearance.maskOpenings, m_appearance.silkscreen, m_appearance.assembly};
        const std::array colours{withOpacity(inks.mask, 0.5), inks.silkscreen, inks.part};
        if (std::ranges::count(shown, true) == 0) {
            return;
        }
        for (const std::uint32_t index : valuesIn(m_index.artwork, m_shapes.window())) {
            const Artwork& item = m_board.artwork[index];
            if (const auto kind = static_cast<std::size_t>(item.kind); shown.at(kind) && item.side == m_side) {
                m_shapes.fill(item.shape, colours.at(kind));
            }
        }
        if (!m_appearance.maskOpenings) {
            return;
        }
        m_board.derived<PointMap>().visit(m_shapes.window(labelReachPixels), [&](PointId id) {
            for (const Pad& opening : m_board.points[id].maskClearances) {
                const Rectangle outer{opening.centre, opening.width, opening.height, opening.rotation};
                if (opening.layer == outerLayer(m_side, m_board.layerCount)) {
                    m_shapes.fill(opening.shape == PadShape::Round ? Shape::oval(outer) : Shape::rectangle(outer),
                                  colours.front());
                }
            }
        });
    }

    const Job& m_job;
    const Image& m_image;
    const Board& m_board;
    const CopperMap& m_copper;
    const DrawingIndex& m_index;
    const Appearance& m_appearance;
    ShapePainter m_shapes;
    Side m_side; // of the board, facing the viewer
    std::vector<LayerNumber> m_nearestFirst;
    std::vector<PointId> m_labelled; // whose pads on the nearest layer may have room for a label
};

} // namespace

void paintJob(QPainter& painter, const Job& job, const Appearance& appearance, const Frame& frame,
              const Progress& progress) {
    painter.fillRect(frame.area, appearance.inks.background);
    painter.setRenderHint(QPainter::Antialiasing);

    const Box window = ShapePainter(painter, frame).window(labelReachPixels);
    std::vector<const Image*> inSight;
    for (const Image& image : job.images) {
        if (image.placement.apply(job.boardOf(image).derived<DrawingIndex>().extent).intersects(window)) {
            inSight.push_back(&image);
            ShapePainter shapes(painter, frame, image.placement);
            paintSubstrate(shapes, job.boardOf(image), appearance.inks, image.number == 0);
        }
    }
    for (const Image* image : inSight) {
        ImagePainter(painter, job, *image, appearance, frame).paint(progress);
    }
}

} // namespace coppertrace
