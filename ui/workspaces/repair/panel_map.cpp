#include "ui/workspaces/repair/panel_map.h"

#include "core/base/tr.h"
#include "ui/render/paint/appearance.h"
#include "ui/render/paint/viewpoint.h"
#include "ui/widgets/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace coppertrace {

PanelMap::PanelMap(std::function<void(int)> onClick) : m_onClick(std::move(onClick)) {
    setObjectName("panelMap");
    setAccessibleName(Tr::tr("Panel map"));
}

void PanelMap::setJob(const Job* job) {
    m_images.clear();
    m_panel = {};
    if (job != nullptr) {
        m_panel = boundsOf(*job);
        for (const Image& image : job->images) {
            if (image.number != 0) {
                m_images[image.number] = boundsOf(*job, image);
            }
        }
    }
    update();
}

void PanelMap::setCells(std::map<int, Cell> cells, std::optional<int> current) {
    m_cells = std::move(cells);
    m_current = current;
    update();
}

void PanelMap::setSide(Side side) {
    m_side = side;
    update();
}

QSize PanelMap::sizeHint() const {
    return QSize(13, 8) * fontMetrics().height();
}

QRectF PanelMap::toPixels(const Box& box) const {
    return Viewpoint{.side = m_side}.fitted(m_panel, size(), 2).toPixels(rect()).mapRect(toScene(box));
}

QRectF PanelMap::rectOf(int image) const {
    return toPixels(m_images.at(image));
}

std::optional<int> PanelMap::imageUnder(QPointF pixel) const {
    for (const auto& [number, box] : m_images) {
        if (toPixels(box).contains(pixel)) {
            return number;
        }
    }
    return std::nullopt;
}

bool PanelMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto cell = m_cells.find(imageUnder(help->pos()).value_or(0));
    QToolTip::showText(help->globalPos(), cell == m_cells.end() ? QString() : plainToolTip(cell->second.toolTip), this);
    return true;
}

void PanelMap::mouseReleaseEvent(QMouseEvent* event) {
    if (const std::optional<int> image = imageUnder(event->position()); image && event->button() == Qt::LeftButton) {
        m_onClick(*image);
    }
}

void PanelMap::paintEvent(QPaintEvent* /*event*/) {
    if (m_panel.isEmpty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().color(QPalette::Mid));
    painter.setBrush(palette().base());
    painter.drawRoundedRect(toPixels(m_panel), 3, 3);
    for (const auto& [number, box] : m_images) {
        paintCell(painter, number);
    }
}

void PanelMap::paintCell(QPainter& painter, int image) const {
    const auto found = m_cells.find(image);
    const Cell cell = found == m_cells.end() ? Cell() : found->second;
    const bool current = image == m_current;
    const QRectF whole = rectOf(image);
    const double inset = std::min(2.0, whole.width() / 12);
    const QRectF area = whole.adjusted(inset, inset, -inset, -inset);
    const QColor tint = cell.colour.isValid() ? cell.colour : palette().color(QPalette::PlaceholderText);
    // A fill would hide the colour and the icon of a board's state.
    const bool isFilled = current && !cell.colour.isValid();
    painter.setPen(current ? QPen(palette().color(QPalette::Text), 2.5) : QPen(tint, 1));
    painter.setBrush(isFilled ? palette().color(QPalette::Highlight)
                              : withOpacity(tint, cell.colour.isValid() ? 0.18 : 0.04));
    painter.drawRoundedRect(area, 2, 2);

    QFont lettering = font();
    lettering.setBold(current);
    lettering.setPixelSize(std::clamp(qRound(std::min(area.height() * 0.6, area.width() * 0.45)), 1, 16));
    const QString text = cell.text.isEmpty() ? QString::number(image) : cell.text;
    const int textWidth = QFontMetrics(lettering).horizontalAdvance(text);
    const int iconSize = cell.icon.isNull() || area.width() < textWidth + 22 || area.height() < 16 ? 0 : 16;
    if (lettering.pixelSize() >= 7) {
        const double shift = iconSize > 0 ? iconSize + 3 : 0;
        painter.setFont(lettering);
        painter.setPen(palette().color(isFilled ? QPalette::HighlightedText : QPalette::Text));
        painter.drawText(area.adjusted(0, 0, -shift, 0), Qt::AlignCenter, text);
        const QPointF corner = area.center() + QPointF((textWidth + shift) / 2 - iconSize, -iconSize / 2.0);
        if (iconSize > 0) {
            cell.icon.paint(&painter, QRect(corner.toPoint(), QSize(iconSize, iconSize)));
        }
    }
}

} // namespace coppertrace
