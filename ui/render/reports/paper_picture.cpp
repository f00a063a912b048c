#include "ui/render/reports/paper_picture.h"

#include "core/analysis/picking.h"
#include "core/analysis/places/place_names.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"
#include "ui/render/paint/highlight.h"
#include "ui/render/paint/label_painter.h"
#include "ui/render/paint/legend.h"
#include "ui/render/paint/marking_painter.h"
#include "ui/render/paint/shape_painter.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

// Paper is sharper than a screen, so marks and labels can be smaller on it.
constexpr double paperScale = 0.8;
constexpr double keyWidth = 170;
// Beyond this many shapes, unlit copper is a grey blur that only makes the file large.
constexpr std::size_t maxUnlitShapes = 8000;
constexpr std::array<QRgb, 4> shades{0xa8a8a8, 0x303030, 0xffffff, 0x707070};

QPen farPen() {
    return {Qt::black, 0.8, Qt::DashLine, Qt::FlatCap};
}

Inks paperInks() {
    return {.background = Qt::white,
            .panel = Qt::white,
            .board = Qt::white,
            .edge = Qt::black,
            .score = Qt::black,
            .part = QRgb(0x606060),
            .text = Qt::black,
            .plate = Qt::white};
}

// The net with the most pour gets the first shade, which is light and saves toner.
std::vector<Highlight> shaded(const Job& job, const std::vector<BoardItem>& boardItems) {
    std::vector<Highlight> lit;
    lit.reserve(boardItems.size());
    for (const BoardItem& boardItem : boardItems) {
        lit.push_back(Highlight::of(job, boardItem, {}));
    }
    std::ranges::stable_sort(lit, std::greater(), [&job](const Highlight& one) {
        const auto& copper = boardOf(job, one.boardItem).derived<CopperMap>();
        return std::ranges::count_if(one.features, [&copper](FeatureId id) { return isExpanse(copper[id]); });
    });
    for (std::size_t index = 0; index < lit.size(); ++index) {
        lit[index].colour = shades.at(index % shades.size());
    }
    return lit;
}

class PaperPainter {
public:
    PaperPainter(QPainter& painter, const Job& job, const PaperPicture& picture, const QRectF& area)
        : m_painter(painter),
          m_job(job),
          m_picture(picture),
          m_frame{Viewpoint{.side = picture.side}.fitted(picture.area, area.size(), 16).toPixels(area), area,
                  picture.side, true},
          m_layer(picture.layer.value_or(outerLayer(picture.side, job.layerCount()))) {}

    void paint(const std::vector<Highlight>& lit) {
        const Image& image = *m_job.image(m_picture.image);
        const Board& board = m_job.boardOf(image);
        ShapePainter shapes(m_painter, m_frame, image.placement);
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintUnlit(shapes, image);
        for (const auto pass : {&PaperPainter::paintOnLayer, &PaperPainter::paintOnOtherLayers}) {
            for (const Highlight& one : lit) {
                (this->*pass)(one);
            }
        }
        paintOutlines(shapes, board, m_inks);
        if (m_layer == outerLayer(m_frame.side, m_job.layerCount())) {
            paintParts(shapes, board, placedSide(image, m_frame.side), m_inks);
            paintPartLabels(shapes, board, placedSide(image, m_frame.side), m_inks);
        }
        ShapePainter onPanel(m_painter, m_frame);
        onPanel.polyline(m_picture.gap, QPen(Qt::black, 1.2, Qt::DotLine, Qt::RoundCap));
        onPanel.polyline(m_picture.track, QPen(Qt::black, 2.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        std::vector<Annotation> marks = m_picture.marks;
        for (Annotation& mark : marks) {
            mark.colour = Qt::black;
        }
        paintAnnotations(m_painter, marks, m_inks, m_frame);
        paintScaleBar(m_painter, m_frame, m_picture.unit, m_inks);

        QString side = m_frame.side == Side::Top ? Tr::tr("TOP") : Tr::tr("BOTTOM (mirrored)");
        if (m_layer != outerLayer(m_frame.side, m_job.layerCount())) {
            side = (m_frame.side == Side::Top ? Tr::tr("%1, from the top") : Tr::tr("%1, from the bottom"))
                       .arg(nameOfLayer(m_job, m_layer));
        }
        const TextStyle style{.pixels = 10, .colour = Qt::black, .bold = true};
        paintTag(m_painter, {QPointF(3, 3), tagSize(side, style)}, side, style, Qt::white, Qt::black);
    }

private:
    void paintUnlit(ShapePainter& shapes, const Image& image) const {
        const auto& copper = m_job.boardOf(image).derived<CopperMap>();
        std::vector<FeatureId> ids;
        copper.visit(placedLayer(m_job, image, m_layer), shapes.window(), [&ids](FeatureId id) { ids.push_back(id); });
        if (ids.size() > maxUnlitShapes) {
            std::erase_if(ids, [&copper](FeatureId id) { return !copper[id].point; });
        }
        if (ids.size() > maxUnlitShapes) {
            return;
        }
        std::ranges::sort(ids, {}, [&copper](FeatureId id) { return std::pair(!isExpanse(copper[id]), id); });
        for (const FeatureId id : ids) {
            shapes.fill(copper[id].shape, isExpanse(copper[id]) ? QRgb(0xefefef) : QRgb(0xd6d6d6));
        }
    }

    [[nodiscard]] std::vector<const Feature*> inSight(const Highlight& lit, const ShapePainter& shapes,
                                                      bool onLayer) const {
        const Image& image = *m_job.image(lit.boardItem.image);
        const auto& copper = m_job.boardOf(image).derived<CopperMap>();
        std::vector<const Feature*> features;
        for (const FeatureId id : lit.features) {
            if ((placedLayer(m_job, image, copper[id].layer) == m_layer) == onLayer &&
                shapes.window().intersects(copper[id].shape.bounds())) {
                features.push_back(&copper[id]);
            }
        }
        return features;
    }

    // All the outlines go first, so that only the net's own edge is left of them.
    void paintOnLayer(const Highlight& lit) {
        ShapePainter shapes(m_painter, m_frame, m_job.image(lit.boardItem.image)->placement);
        const std::vector<const Feature*> features = inSight(lit, shapes, true);
        for (const Feature* feature : features) {
            shapes.outline(feature->shape, QPen(Qt::black, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        }
        for (const Feature* feature : features) {
            shapes.fill(feature->shape, lit.colour);
        }
        for (const PointId id : lit.points) {
            const TestPoint& point = boardOf(m_job, lit.boardItem).points[id];
            if (point.hole && point.span.contains(placedLayer(m_job, *m_job.image(lit.boardItem.image), m_layer)) &&
                shapes.window().intersects(point.hole->shape.bounds())) {
                shapes.fill(point.hole->shape, Qt::white);
            }
        }
        for (const Shape& outline : lit.outlines) {
            shapes.outline(outline, QPen(Qt::black, 2));
        }
    }

    // Only where the whole net is wanted: in a close-up, it would seem to touch what it passes under.
    void paintOnOtherLayers(const Highlight& lit) {
        if (!m_picture.hasKey) {
            return;
        }
        ShapePainter shapes(m_painter, m_frame, m_job.image(lit.boardItem.image)->placement);
        for (const Feature* feature : inSight(lit, shapes, false)) {
            const auto* segment = std::get_if<Segment>(&feature->shape.core);
            if (segment != nullptr && !feature->point) {
                shapes.polyline(std::array{segment->start, segment->end}, farPen());
            } else if (!feature->point && !isExpanse(*feature)) {
                shapes.outline({feature->shape.core, 0.01_mm}, farPen());
            }
        }
    }

    QPainter& m_painter;
    const Job& m_job;
    const PaperPicture& m_picture;
    Frame m_frame;
    LayerNumber m_layer;
    Inks m_inks = paperInks();
};

void paintShadeKey(QPainter& painter, const QRectF& area, const std::vector<Highlight>& lit) {
    constexpr std::size_t maxKeys = 8;
    const TextStyle style{.pixels = 12, .colour = Qt::black};
    painter.fillRect(area, Qt::white);
    QRectF sample(area.left() + 8, area.top() + 12, 22, 11);
    const auto name = [&](const QString& text) {
        const QString shown = elided(text, style, area.right() - sample.right() - 12);
        paintText(painter, {sample.right() + 6 + textWidth(shown, style) / 2, sample.center().y()}, shown, style);
        sample.translate(0, 20);
    };
    const auto swatch = [&](const QColor& colour, const QPen& pen, const QString& text) {
        painter.setPen(pen);
        painter.setBrush(colour);
        painter.drawRect(sample);
        name(text);
    };
    for (const Highlight& one : std::span(lit).first(std::min(lit.size(), maxKeys))) {
        swatch(one.colour, QPen(Qt::black, 0.7), one.name);
    }
    painter.setPen(farPen());
    painter.drawLine(QLineF(sample.left(), sample.center().y(), sample.right(), sample.center().y()));
    name(Tr::tr("on other layers"));
    swatch(QRgb(0xd6d6d6), Qt::NoPen, Tr::tr("other copper"));
}

} // namespace

Report::Figure figureOf(std::shared_ptr<const Job> job, PaperPicture picture, const QString& caption) {
    std::vector<Highlight> lit = shaded(*job, picture.lit);
    return {caption, [job = std::move(job), picture = std::move(picture), lit = std::move(lit)](QPainter& painter,
                                                                                                const QRectF& area) {
                const QSizeF size = area.size() / paperScale;
                const double key = picture.hasKey ? keyWidth : 0;
                painter.scale(paperScale, paperScale);
                PaperPainter(painter, *job, picture, QRectF(0, 0, size.width() - key, size.height())).paint(lit);
                if (picture.hasKey) {
                    paintShadeKey(painter, QRectF(size.width() - key, 0, key, size.height()), lit);
                }
            }};
}

Report::Figure panelFigure(std::shared_ptr<const Job> job, std::vector<int> marked, const QString& caption) {
    return {caption, [job = std::move(job), marked = std::move(marked)](QPainter& painter, const QRectF& area) {
                const QTransform toPixels = Viewpoint().fitted(boundsOf(*job), area.size(), 8).toPixels(area);
                for (const Image& image : job->images) {
                    const bool isMarked = std::ranges::count(marked, image.number) > 0;
                    const QRectF box = toPixels.mapRect(toScene(boundsOf(*job, image)));
                    painter.setPen(QPen(Qt::black, 0.8));
                    painter.setBrush(isMarked ? Qt::black : Qt::white);
                    painter.drawRect(box);
                    if (image.number != 0) {
                        const int pixels = std::clamp(qRound(std::min(box.width(), box.height()) / 2), 4, 16);
                        paintText(painter, box.center(), QString::number(image.number),
                                  {.pixels = pixels, .colour = isMarked ? Qt::white : Qt::black, .bold = true});
                    }
                }
            }};
}

} // namespace coppertrace
