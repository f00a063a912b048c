#include "core/analysis/adjacency/copper_view.h"

namespace coppertrace {

bool hasGuessedSize(const Board& board, const Feature& feature) {
    return feature.certainty == Certainty::Assumed && feature.kind == FeatureKind::Pad && feature.point &&
           std::ranges::all_of(board.points[feature.point].pads,
                               [](const Pad& pad) { return pad.shape == PadShape::Unknown; });
}

CopperView::CopperView(const Board& board, CopperTrust trust)
    : m_map(board.derived<CopperMap>()), m_layerCount(board.layerCount) {
    m_entries.reserve(m_map.size());
    for (const FeatureId id : m_map.ids()) {
        const Shape* shape = trustedShape(board, m_map[id], trust);
        m_entries.push_back({shape, shape ? shape->bounds() : Box()});
    }
}

const Shape* CopperView::trustedShape(const Board& board, const Feature& feature, CopperTrust trust) {
    if (trust == CopperTrust::Everything || feature.certainty == Certainty::Stated ||
        (trust == CopperTrust::Sized && !hasGuessedSize(board, feature))) {
        return &feature.shape;
    }
    if (feature.certainty == Certainty::Bounding) {
        const auto* rectangle = std::get_if<Rectangle>(&feature.shape.core);
        if (!rectangle) {
            return &feature.shape;
        }
        // A long pad is placed by its hole, which need not be in its middle.
        const bool drilled = feature.point && board.points[feature.point].hole;
        return &m_ovals.emplace_back(
            drilled ? Shape::circle(rectangle->centre, std::min(rectangle->width, rectangle->height))
                    : Shape::oval(*rectangle));
    }
    return nullptr; // its barrel is a feature of its own
}

} // namespace coppertrace
