#include "ui/canvas/ruler.h"

#include "core/base/tr.h"

namespace coppertrace {

void Ruler::click(Point place) {
    if (m_start && !m_end) {
        m_end = place;
    } else {
        m_start = place;
        m_end.reset();
    }
}

std::vector<Annotation> Ruler::annotations(DisplayUnit unit) const {
    std::vector<Annotation> marks;
    if (m_start) {
        const Point end = m_end.value_or(m_hovered.value_or(*m_start));
        const Point offset = end - *m_start;
        QString text = formatLength(distance(*m_start, end), unit);
        if (!offset.x.isZero() && !offset.y.isZero()) {
            text = Tr::tr("%1  (Δx %2, Δy %3)")
                       .arg(text, formatNumber(offset.x.abs(), unit), formatNumber(offset.y.abs(), unit));
        }
        marks.push_back({.kind = Annotation::Kind::Dimension, .places = {*m_start, end}, .text = text});
    }
    if (m_hovered) {
        marks.push_back({.kind = Annotation::Kind::Pointer,
                         .places = {*m_hovered},
                         .text = m_start ? QString() : Tr::tr("Click where to measure from")});
    }
    return marks;
}

} // namespace coppertrace
