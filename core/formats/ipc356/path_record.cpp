#include "core/formats/ipc356/path_record.h"

namespace coppertrace::ipc356 {

bool PathParser::start(FieldCursor fields, bool penIsOptional) {
    m_last = {};
    m_lifted = true;
    FieldCursor afterPen = fields;
    const Item first = takeItem(afterPen);
    if (!first.x) {
        return false;
    }
    FieldCursor ahead = afterPen;
    const Item second = takeItem(ahead);
    m_pen = {*first.x, first.y.value_or(Length())};
    const bool isSize = m_pen.width >= Length() && m_pen.height >= Length();
    // The first point is never modal, so a modal second item shows that the first was no pen.
    if (penIsOptional && first.y && (second.x.has_value() != second.y.has_value() || !isSize)) {
        m_pen = {};
        return carryOn(fields);
    }
    return isSize && carryOn(afterPen);
}

bool PathParser::carryOn(FieldCursor fields) {
    m_vertices.clear();
    while (!fields.atEnd()) {
        if (fields.take('*')) {
            m_lifted = true;
            continue;
        }
        const Item item = takeItem(fields);
        m_last = {item.x ? item.x : m_last.x, item.y ? item.y : m_last.y};
        if (!(item.x || item.y) || !m_last.x || !m_last.y) {
            return false;
        }
        m_vertices.push_back({{*m_last.x, *m_last.y}, m_lifted});
        m_lifted = false;
    }
    return true;
}

PathParser::Item PathParser::takeItem(FieldCursor& fields) const {
    Item item;
    item.x = fields.length('X', m_unit);
    // After a blank, a Y is the next point.
    if (!item.x || fields.peek() == 'Y') {
        item.y = fields.length('Y', m_unit);
    }
    return item;
}

} // namespace coppertrace::ipc356
