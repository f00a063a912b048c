#pragma once

#include "core/model/job.h"

#include <QIcon>
#include <QWidget>

#include <functional>
#include <map>

namespace coppertrace {

// The panel in small, with a number and a state on each board.
class PanelMap : public QWidget {
public:
    struct Cell {
        QString text; // in place of the image's number
        QColor colour;
        QIcon icon;
        QString toolTip;
    };

    explicit PanelMap(std::function<void(int image)> onClick);

    // Keeps only its outlines. Null empties the map.
    void setJob(const Job* job);
    void setCells(std::map<int, Cell> cells, std::optional<int> current);
    void setSide(Side side);

    [[nodiscard]] QRectF rectOf(int image) const;
    [[nodiscard]] QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] QRectF toPixels(const Box& box) const;
    [[nodiscard]] std::optional<int> imageUnder(QPointF pixel) const;
    void paintCell(QPainter& painter, int image) const;

    std::function<void(int)> m_onClick;
    Box m_panel;
    std::map<int, Box> m_images;
    std::map<int, Cell> m_cells;
    std::optional<int> m_current;
    Side m_side = Side::Top;
};

} // namespace coppertrace
