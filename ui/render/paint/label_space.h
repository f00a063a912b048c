#pragma once

#include <QLineF>
#include <QRectF>

#include <vector>

namespace coppertrace {

// What a frame has in it so far, in pixels, so that each tag can be put where it hides the least.
class LabelSpace {
public:
    explicit LabelSpace(const QRectF& area);

    // For other tags and the legend, which no tag may cover.
    void reserve(const QRectF& box) { m_reserved.push_back(box); }
    // For copper and marks, which a tag covers only where it has no better place.
    void avoid(const QRectF& box);
    void avoid(const QLineF& line, double width);

    [[nodiscard]] bool isReserved(const QRectF& box) const;
    // The part of the box that lies on things to avoid, from 0 to 1.
    [[nodiscard]] double hiddenBy(const QRectF& box) const;

private:
    [[nodiscard]] QRect cellsUnder(const QRectF& box) const;

    QRectF m_area;
    int m_columns;
    int m_rows;
    std::vector<bool> m_avoided; // a coarse grid, row by row
    std::vector<QRectF> m_reserved;
};

// The part of a line that lies in an area, as two fractions of its length. The first is larger where there is none.
[[nodiscard]] std::pair<double, double> partWithin(const QLineF& line, const QRectF& area);

} // namespace coppertrace
