#include "core/model/board.h"

namespace coppertrace {

QString Net::shownName() const {
    return withoutEscapes(name);
}

QString withoutEscapes(QString name) {
    constexpr std::array<std::pair<const char*, char>, 12> escapes{{{"{slash}", '/'},
                                                                    {"{backslash}", '\\'},
                                                                    {"{dblquote}", '"'},
                                                                    {"{quote}", '\''},
                                                                    {"{lt}", '<'},
                                                                    {"{gt}", '>'},
                                                                    {"{bar}", '|'},
                                                                    {"{colon}", ':'},
                                                                    {"{comma}", ','},
                                                                    {"{space}", ' '},
                                                                    {"{dollar}", '$'},
                                                                    {"{brace}", '{'}}};
    if (name.contains(u'{')) {
        // Its IPC-D-356 exporter writes names in capitals, the escapes too.
        for (const auto& [escape, character] : escapes) {
            name.replace(QLatin1String(escape), QString(QLatin1Char(character)), Qt::CaseInsensitive);
        }
    }
    return name;
}

Box boundsOf(const Board& board) {
    Box box;
    for (const Feature& feature : board.features) {
        box.include(feature.shape.bounds());
    }
    for (const TestPoint& point : board.points) {
        box.include(point.position);
        if (point.hole) {
            box.include(point.hole->shape.bounds());
        }
    }
    for (const Marker& marker : board.markers) {
        box.include(Box::around(marker.site.position, std::max(marker.site.width, marker.site.height) / 2));
    }
    for (const Outline& outline : board.outlines) {
        for (const Point vertex : outline.vertices) {
            box.include(vertex);
        }
    }
    return box;
}

} // namespace coppertrace
