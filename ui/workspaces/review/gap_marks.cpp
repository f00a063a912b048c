#include "ui/workspaces/review/gap_marks.h"

#include "core/analysis/picking.h"
#include "core/model/copper_map.h"
#include "ui/workspaces/review/review_widgets.h"

namespace coppertrace {
namespace {

constexpr std::array<QRgb, 4> bandColours{0xff4f4f, 0xffb8c8, 0x8fe3ff, 0x4678f0};
constexpr std::size_t maxNeighbourTags = 14;

Length bandLimit(std::size_t band, Length distance) {
    return distance / (8 >> band);
}

// The copper on the same layers whose boxes come within the distance of the net's own.
std::vector<bool> copperBeside(const Board& board, NetOrPad netOrPad, Length distance) {
    const auto& copper = board.derived<CopperMap>();
    std::vector<bool> beside(copper.size());
    for (const FeatureId own : copperOf(board, netOrPad)) {
        copper.visit(copper[own].layer, copper[own].shape.bounds().grown(distance),
                     [&beside](FeatureId id) { beside[id.index()] = true; });
    }
    return beside;
}

// Lit whole, a few supply nets would colour the entire board.
void keepOnly(Highlight& lit, const CopperMap& copper, const std::vector<bool>& kept) {
    const auto isKept = [&kept](FeatureId id) { return kept[id.index()]; };
    std::erase_if(lit.features, std::not_fn(isKept));
    std::erase_if(lit.points, [&](PointId point) { return std::ranges::none_of(copper.ofPoint(point), isKept); });
}

} // namespace

Highlight litAround(const Job& job, const BoardItem& boardItem, const QColor& colour,
                    std::optional<LayerNumber> boardLayer) {
    Highlight lit = Highlight::of(job, boardItem, colour);
    const auto& copper = boardOf(job, boardItem).derived<CopperMap>();
    if (boardLayer) {
        std::erase_if(lit.features,
                      [&](FeatureId id) { return copper[id].layer != boardLayer && isExpanse(copper[id]); });
    }
    return lit;
}

BoardItem itemOf(const Image& image, NetOrPad netOrPad) {
    return netOrPad.net ? BoardItem{image.number, netOrPad.net} : BoardItem{image.number, netOrPad.point};
}

Annotation dimensionOf(const PairTable& table, const NearPair& pair) {
    const Placement& placement = table.image.placement;
    const DisplayUnit unit = table.query.unit;
    const QString gap = gapText(pair, unit) + (pair.crossesLayers() ? QString() : QString(u' ' + symbolOf(unit)));
    return {.kind = pair.gap.width.isZero() ? Annotation::Kind::Ring : Annotation::Kind::Dimension,
            .places = {placement.apply(pair.gap.onFirst), placement.apply(pair.gap.onSecond)},
            .text = gap + QStringLiteral(" · ") + layersText(*table.job, table.image, pair),
            .large = true};
}

QColor gapColour(const NearPair& pair, Length distance) {
    if (pair.crossesLayers()) {
        return QRgb(0x9aa5b1);
    }
    std::size_t band = 0;
    while (band + 1 < bandColours.size() && pair.gap.width > bandLimit(band, distance)) {
        ++band;
    }
    return bandColours.at(band);
}

QString gapLegend(Length distance, DisplayUnit unit) {
    QString legend;
    for (std::size_t band = 0; band < bandColours.size(); ++band) {
        const Length limit = bandLimit(band, distance);
        const bool last = band + 1 == bandColours.size();
        legend += legendEntry(bandColours.at(band),
                              QStringLiteral("≤ ") + (last ? formatLength(limit, unit) : formatNumber(limit, unit)));
    }
    return legend;
}

NeighbourMarks neighbourMarks(const PairTable& table, const Inks& inks) {
    std::vector<const PairRow*> narrowestFirst;
    for (const PairRow& row : table.rows) {
        if (row.near) {
            narrowestFirst.push_back(&row);
        }
    }
    std::ranges::stable_sort(narrowestFirst, {}, [](const PairRow* row) {
        return std::pair(row->near->crossesLayers(), row->near->gap.width);
    });

    NeighbourMarks marks;
    const std::vector<bool> beside = copperBeside(table.board(), table.query.neighboursOf, table.audit.distance);
    const auto lit = std::make_shared<std::vector<Highlight>>();
    for (const PairRow* row : narrowestFirst) {
        const NearPair& pair = *row->near;
        const QColor colour = gapColour(pair, table.audit.distance);
        lit->push_back(litAround(*table.job, itemOf(table.image, row->b), colour, pair.layerOfB));
        lit->back().tree.clear();
        if (!pair.crossesLayers()) {
            keepOnly(lit->back(), table.board().derived<CopperMap>(), beside);
        }
        if (marks.tags.size() < maxNeighbourTags) {
            marks.tags.push_back({.kind = Annotation::Kind::Pointer,
                                  .places = {table.image.placement.apply(pair.gap.middle())},
                                  .text = row->nameOfB + u' ' + gapText(pair, table.query.unit),
                                  .colour = colour});
        }
    }
    std::ranges::reverse(*lit);
    marks.copper = [job = table.job, lit, inks](QPainter& painter, const Frame& frame, const Progress& progress) {
        paintHighlights(painter, *job, *lit, inks, frame, progress);
    };
    return marks;
}

} // namespace coppertrace
