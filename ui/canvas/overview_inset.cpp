#include "ui/canvas/overview_inset.h"

#include "core/model/point_map.h"
#include "ui/render/paint/job_painter.h"
#include "ui/render/paint/text_painter.h"

#include <QPainter>

#include <algorithm>

namespace coppertrace {
namespace {

constexpr double insetMargin = 10;
constexpr double insetPadding = 9;
// A net with more points, such as a supply, would fill so small a picture.
constexpr std::size_t maxPointsInInset = 40;

} // namespace

void OverviewInset::setBoard(const std::shared_ptr<const Job>& job, Appearance appearance,
                             const std::vector<Highlight>& lit) {
    const Image* image = m_overview && job ? job->image(m_overview->image) : nullptr;
    const Box before = std::exchange(m_bounds, image != nullptr ? boundsOf(*job, *image) : Box());
    if (image == nullptr) {
        m_tiles.setSource({}, {}, TileCache::OldTiles::Drop);
        return;
    }
    appearance.labels = appearance.markings = false;
    std::vector<Highlight> small;
    for (const Highlight& one : lit) {
        const auto* net = std::get_if<NetId>(&one.boardItem.thing);
        if (net == nullptr || boardOf(*job, one.boardItem).derived<PointMap>().ofNet(*net).size() <= maxPointsInInset) {
            small.push_back(one);
            small.back().frontLayer.reset();
        }
    }
    const QRectF extent = toScene(m_bounds);
    const auto source = [job, appearance, small, extent](QPainter& painter, const Frame& tile,
                                                         const Progress& progress) {
        painter.fillRect(tile.area, appearance.inks.background);
        Frame frame = tile;
        frame.area &= tile.toPixels.mapRect(extent).adjusted(-2, -2, 2, 2);
        if (!frame.area.isEmpty()) {
            painter.setClipRect(frame.area);
            paintJob(painter, *job, appearance, frame, progress);
            painter.fillRect(frame.area, withOpacity(appearance.inks.background, 0.4));
            paintHighlights(painter, *job, small, appearance.inks, frame, progress);
        }
    };
    m_tiles.setSource(source, extent, before == m_bounds ? TileCache::OldTiles::StandIn : TileCache::OldTiles::Drop);
}

QRectF OverviewInset::arrange(const Viewpoint& viewpoint, const Frame& frame, std::span<const Annotation> marks) {
    if (m_bounds.isEmpty()) {
        m_frame.area = {};
        return {};
    }
    const QSizeF room(std::clamp(frame.area.width() * 0.25, 90.0, 320.0),
                      std::clamp(frame.area.height() * 0.3, 70.0, 280.0));
    const Viewpoint whole = viewpoint.fitted(m_bounds, room, insetPadding);
    const QSizeF board = whole.orientation().mapRect(toScene(m_bounds)).size();
    const QSizeF size = (board + QSizeF(2 * insetPadding, 2 * insetPadding)).toSize();

    // The scale bar is at the lower right, and the side's name at the upper left.
    const QRectF inner = frame.area.adjusted(insetMargin, insetMargin, -insetMargin, -insetMargin);
    const std::array corners{QRectF({inner.left(), inner.bottom() - size.height()}, size),
                             QRectF(inner.bottomRight() - QPointF(size.width(), size.height() + 28), size),
                             QRectF(inner.topLeft() + QPointF(0, 32), size)};
    const QRectF box = std::ranges::min(corners, {}, [&](const QRectF& corner) {
        return std::ranges::count_if(marks, [&](const Annotation& mark) {
            return mark.large && !mark.places.empty() &&
                   corner.adjusted(-14, -14, 14, 14).contains(frame.toPixels.map(toScene(mark.places.front())));
        });
    });
    m_frame = {whole.toPixels(box), box, frame.side};
    return box;
}

void OverviewInset::paint(QPainter& painter, const Frame& view, const Inks& inks) {
    if (m_frame.area.isEmpty()) {
        return;
    }
    painter.save();
    painter.setClipRect(m_frame.area);
    painter.fillRect(m_frame.area, inks.background);
    m_tiles.paint(painter, m_frame);
    painter.setRenderHint(QPainter::Antialiasing);
    paintHeat(painter, m_overview->heat, m_frame, 5);
    paintViewFrame(painter, view, inks);
    paintDots(painter, inks);
    painter.restore();
    painter.setPen(QPen(inks.part, 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(m_frame.area.adjusted(-0.5, -0.5, 0.5, 0.5), 2, 2);
}

void OverviewInset::paintViewFrame(QPainter& painter, const Frame& view, const Inks& inks) const {
    QRectF seen = (view.toPixels.inverted() * m_frame.toPixels).mapRect(view.area);
    const QPointF centre = seen.center();
    seen.setSize(seen.size().expandedTo({22, 22}));
    seen.moveCenter(centre);
    painter.setBrush(withOpacity(inks.text, 0.12));
    painter.setPen(QPen(inks.text, 1.5));
    painter.drawRect(seen);
}

void OverviewInset::paintDots(QPainter& painter, const Inks& inks) const {
    std::vector<QRectF> taken;
    for (const Annotation& mark : m_overview->marks) {
        const bool isFar = mark.side && *mark.side != m_frame.side;
        const QColor colour = inks.legible(mark.colour);
        const TextStyle style{.pixels = mark.large ? 11 : 9, .colour = isFar ? colour : textOn(colour), .bold = true};
        const double height = style.pixels + 4;
        QRectF own(0, 0, std::max(height, textWidth(mark.text, style) + 4), height);
        own.moveCenter(m_frame.toPixels.map(toScene(mark.places.front())));
        // A dot that would cover an earlier one steps aside, on the side that it lies.
        QRectF box = own;
        const auto covered = [&] {
            return std::ranges::find_if(taken, [&box](const QRectF& other) { return other.intersects(box); });
        };
        const bool goesLeft = covered() != taken.end() && own.center().x() < covered()->center().x();
        for (auto other = covered(); other != taken.end(); other = covered()) {
            goesLeft ? box.moveRight(other->left() - 0.5) : box.moveLeft(other->right() + 0.5);
        }
        taken.push_back(box);
        // Looks are round and probes are square, so that colour is not all that tells them apart.
        const double corner = mark.kind == Annotation::Kind::Pointer ? 2 : height / 2;
        painter.setPen(QPen(isFar ? colour : inks.background, 1));
        painter.setBrush(isFar ? inks.plate : colour);
        painter.drawRoundedRect(box, corner, corner);
        paintText(painter, box.center(), mark.text, style);
    }
}

std::optional<Point> OverviewInset::placeAt(QPointF pixel) const {
    return m_frame.area.contains(pixel) ? std::optional(fromScene(m_frame.toPixels.inverted().map(pixel)))
                                        : std::nullopt;
}

} // namespace coppertrace
