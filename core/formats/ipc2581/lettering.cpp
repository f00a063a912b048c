#include "core/formats/ipc2581/lettering.h"

#include "core/base/tr.h"

namespace coppertrace::ipc2581 {

Figure lettered(const QString& text, const Box& box, Node font, const ShapeReader::Scope& fontScope,
                ShapeReader& shapes) {
    constexpr std::size_t maxStrokesInAText = 100'000;
    struct Glyph {
        Node node;
        Box box;
    };
    std::map<uint, Glyph> glyphs;
    Box anyGlyph;
    for (const Node glyph : font.children("Glyph")) {
        const Box own = Box::spanning(fontScope.units.point(glyph, "lowerLeftX", "lowerLeftY"),
                                      fontScope.units.point(glyph, "upperRightX", "upperRightY"));
        glyphs.try_emplace(toQString(textOf(glyph, "charCode")).toUInt(nullptr, 16), Glyph{glyph, own});
        anyGlyph.include(own);
    }

    Figure figure;
    Box line; // round the glyph boxes set so far
    Length advance;
    for (const uint character : text.toUcs4()) {
        const auto found = glyphs.find(character);
        if (found == glyphs.end()) {
            advance += anyGlyph.width();
            continue;
        }
        const Glyph& glyph = found->second;
        const Placement place{.offset = {advance - glyph.box.min.x, {}}};
        for (const Node stroke : glyph.node.children()) {
            if (!ShapeReader::isShape(stroke)) {
                continue;
            }
            const auto drawn = shapes.figureOf(stroke, fontScope);
            for (const Piece& piece : drawn->pieces) {
                figure.pieces.push_back(piece.placed({1, place}));
            }
        }
        if (figure.pieces.size() > maxStrokesInAText) {
            throw BadElement(font, Tr::tr("A text in this font has more than %L1 strokes.").arg(maxStrokesInAText));
        }
        line.include(place.apply(glyph.box));
        advance += glyph.box.width();
    }

    if (!line.height().isZero() && !advance.isZero()) {
        const double scale = std::min(box.height().real() / line.height().real(), box.width().real() / advance.real());
        figure.transform({scale, {.offset = box.min - Point{{}, line.min.y.scaled(scale)}}});
    }
    figure.fitFrame();
    return figure;
}

} // namespace coppertrace::ipc2581
