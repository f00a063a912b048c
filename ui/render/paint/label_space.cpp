#include "ui/render/paint/label_space.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace coppertrace {
namespace {

constexpr double labelCellPixels = 6;

} // namespace

LabelSpace::LabelSpace(const QRectF& area)
    : m_area(area),
      m_columns(static_cast<int>(area.width() / labelCellPixels) + 1),
      m_rows(static_cast<int>(area.height() / labelCellPixels) + 1),
      m_avoided(static_cast<std::size_t>(m_columns) * static_cast<std::size_t>(m_rows)) {}

QRect LabelSpace::cellsUnder(const QRectF& box) const {
    const QRectF seen = box.intersected(m_area).translated(-m_area.topLeft());
    const auto cell = [](double pixel) { return static_cast<int>(pixel / labelCellPixels); };
    return seen.isEmpty()
               ? QRect()
               : QRect(QPoint(cell(seen.left()), cell(seen.top())), QPoint(cell(seen.right()), cell(seen.bottom()))) &
                     QRect(0, 0, m_columns, m_rows);
}

void LabelSpace::avoid(const QRectF& box) {
    const QRect cells = cellsUnder(box);
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        std::fill_n(m_avoided.begin() + std::ptrdiff_t{row} * m_columns + cells.left(), cells.width(), true);
    }
}

void LabelSpace::avoid(const QLineF& line, double width) {
    const double reach = std::max(width, 2.0) / 2;
    const auto [enters, leaves] = partWithin(line, m_area.adjusted(-reach, -reach, reach, reach));
    const int steps = static_cast<int>((leaves - enters) * line.length() / std::max(reach, labelCellPixels)) + 1;
    for (int step = 0; enters <= leaves && step <= steps; ++step) {
        const QPointF centre = line.pointAt(enters + (leaves - enters) * step / steps);
        avoid(QRectF(centre - QPointF(reach, reach), centre + QPointF(reach, reach)));
    }
}

bool LabelSpace::isReserved(const QRectF& box) const {
    return std::ranges::any_of(m_reserved, [&box](const QRectF& other) { return other.intersects(box); });
}

double LabelSpace::hiddenBy(const QRectF& box) const {
    const QRect cells = cellsUnder(box);
    std::ptrdiff_t count = 0;
    for (int row = cells.top(); row <= cells.bottom(); ++row) {
        const auto first = m_avoided.begin() + std::ptrdiff_t{row} * m_columns + cells.left();
        count += std::count(first, first + cells.width(), true);
    }
    return count == 0 ? 0 : static_cast<double>(count) / (cells.width() * cells.height());
}

std::pair<double, double> partWithin(const QLineF& line, const QRectF& area) {
    double enters = 0;
    double leaves = 1;
    for (const auto& [start, run, least, most] : {std::tuple(line.x1(), line.dx(), area.left(), area.right()),
                                                  std::tuple(line.y1(), line.dy(), area.top(), area.bottom())}) {
        if (run != 0) {
            const auto [first, last] = std::minmax({(least - start) / run, (most - start) / run});
            enters = std::max(enters, first);
            leaves = std::min(leaves, last);
        } else if (start < least || start > most) {
            return {1, 0};
        }
    }
    return {enters, leaves};
}

} // namespace coppertrace
