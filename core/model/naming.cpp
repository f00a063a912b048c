#include "core/model/naming.h"

#include "core/base/tr.h"
#include "core/model/copper_map.h"

#include <QRegularExpression>
#include <QStringList>

namespace coppertrace {
namespace {

QString pointTitle(const TestPoint& point) {
    if (point.hole && point.hole->kind != HoleKind::Drilled && point.ref.isEmpty()) {
        return point.hole->kind == HoleKind::Cavity ? Tr::tr("Plated cavity") : Tr::tr("Edge plating");
    }
    if (point.via) {
        return Tr::tr("Via");
    }
    if (!point.ref.isEmpty()) {
        return point.name();
    }
    if (!point.hole) {
        return Tr::tr("Pad");
    }
    return point.hole->plated ? Tr::tr("Plated hole") : Tr::tr("Unplated hole");
}

template <typename Enum, std::size_t Count>
QString titleAmong(const std::array<QString, Count>& titles, Enum value) {
    return titles.at(static_cast<std::size_t>(value));
}

// Some files call their third layer "L10". Our "L3" would then read as another of the file's names.
QString unambiguousTitle(const Job& job, LayerSpan span) {
    static const QRegularExpression numbered(QStringLiteral("^[Ll](\\d+)"));
    for (int layer = 1; layer <= job.layerCount(); ++layer) {
        const QRegularExpressionMatch match = numbered.match(job.layers[LayerNumber{layer}.index()].name);
        if (match.hasMatch() && match.captured(1).toInt() != layer) {
            return span.first == span.last ? Tr::tr("Layer %1").arg(span.first.value)
                                           : Tr::tr("Layers %1–%2").arg(span.first.value).arg(span.last.value);
        }
    }
    return titleOf(span);
}

} // namespace

QString nameOf(const Job& job, const BoardItem& boardItem) {
    const Board& board = boardOf(job, boardItem);
    const Overloaded nameOfThing{
        [&](NetId net) { return board.nets[net].shownName(); },
        [&](PointId point) { return pointTitle(board.points[point]); },
        [&](FeatureId feature) {
            return titleAmong(std::array{Tr::tr("Pad"), Tr::tr("Track"), Tr::tr("Pour", "an area of copper"),
                                         Tr::tr("Barrel", "the plating of a hole")},
                              board.derived<CopperMap>()[feature].kind);
        },
        [&](PartId part) { return board.parts[part].ref; },
        [&](EmbeddedPartId part) {
            const QString& name = board.embeddedParts[part.index()].name;
            return name.isEmpty() ? Tr::tr("Embedded part") : name;
        },
        [&](MarkerId marker) { return board.markers[marker.index()].type; },
        [&](OutlineId outline) {
            return titleAmong(std::array{Tr::tr("Board edge"), Tr::tr("Panel edge"), Tr::tr("Cutout"),
                                         Tr::tr("Score line"), Tr::tr("Fabrication outline")},
                              board.outlines[outline.index()].kind);
        },
    };
    return std::visit(nameOfThing, boardItem.thing);
}

QString summaryOf(const Job& job, const BoardItem& boardItem) {
    const Image& image = *job.image(boardItem.image);
    const Board& board = job.boardOf(image);
    const NetId net = netOf(job, boardItem);
    const QString netName = net ? board.nets[net].shownName() : Tr::tr("no net");
    QStringList words{nameOf(job, boardItem)};
    if (const auto* point = std::get_if<PointId>(&boardItem.thing)) {
        words << netName << unambiguousTitle(job, placedPoint(job, image, *point).span);
    } else if (const auto* feature = std::get_if<FeatureId>(&boardItem.thing)) {
        const LayerNumber layer = placedLayer(job, image, board.derived<CopperMap>()[*feature].layer);
        words << netName << unambiguousTitle(job, {layer, layer});
    } else if (const auto* part = std::get_if<PartId>(&boardItem.thing); part && !board.parts[*part].value.isEmpty()) {
        words << board.parts[*part].value;
    }
    return words.join(u" · ");
}

QString titleOf(LayerSpan span) {
    return span.first == span.last ? Tr::tr("L%1").arg(span.first.value)
                                   : Tr::tr("L%1–L%2").arg(span.first.value).arg(span.last.value);
}

QString layerTitle(const Job& job, LayerNumber layer) {
    QString name = job.layers.at(layer.index()).name;
    if (name.isEmpty() && (layer.value == 1 || layer.value == job.layerCount())) {
        name = titleOf(layer.value == 1 ? Side::Top : Side::Bottom);
    }
    const QString number = unambiguousTitle(job, {layer, layer});
    return name.isEmpty() || name == number ? number : number + QStringLiteral(" · ") + name;
}

QString titleOf(Side side) {
    return side == Side::Top ? Tr::tr("Top", "a side of the board") : Tr::tr("Bottom", "a side of the board");
}

QString titleOf(Access access) {
    return titleAmong(std::array{Tr::tr("Top", "a side of the board"), Tr::tr("Bottom", "a side of the board"),
                                 Tr::tr("Both sides"), Tr::tr("Inner layers only")},
                      access);
}

} // namespace coppertrace
