#include "core/analysis/net_trace.h"
#include "core/base/tr.h"
#include "core/model/copper_map.h"
#include "core/model/naming.h"
#include "core/model/point_map.h"
#include "ui/workbench/facts/facts.h"

#include <QStringList>

#include <algorithm>

namespace coppertrace {
namespace {

QString listOfWords(QStringList words) {
    words.removeAll(QString());
    return words.join(u", ");
}

QString quantityOrNothing(std::optional<double> value, double factor, const QString& symbol) {
    return value ? formatQuantity(*value * factor, symbol) : QString();
}

QString limitsOf(std::optional<double> low, std::optional<double> high, double factor, const QString& symbol) {
    const auto limit = [&](std::optional<double> value) {
        return value ? formatQuantity(*value * factor, symbol) : QStringLiteral("…");
    };
    return low || high ? Tr::tr("%1 to %2").arg(limit(low), limit(high)) : QString();
}

std::pair<double, QString> unitOf(PassiveKind kind) {
    const std::array symbols{QStringLiteral("Ω"), QStringLiteral("F"), QStringLiteral("H")};
    return {kind == PassiveKind::Resistor ? 1 : 1e-12, symbols.at(static_cast<std::size_t>(kind))};
}

// Each call describes one kind of thing.
class Describer {
public:
    Describer(const Job& job, const Image& image, DisplayUnit unit)
        : m_job(job), m_image(image), m_board(job.boardOf(image)), m_unit(unit) {}

    FactGroup operator()(NetId id) const {
        const Net& net = m_board.nets[id];
        const NetTrace trace = traceNet(m_board, id);
        FactGroup group{Tr::tr("Net %1").arg(net.shownName())};
        group.add(Tr::tr("Name in the file"), net.name != net.shownName() ? net.name : QString());
        group.add(Tr::tr("Also named"), QStringList(net.aliases.begin(), net.aliases.end()).join(u", "));
        group.add(Tr::tr("Layers"), layerList(trace.layers));
        const QString length = trace.length.isZero() ? Tr::tr("none") : formatLength(trace.length, m_unit);
        group.add(Tr::tr("Tracks"), trace.routed ? length : Tr::tr("none in the file"));
        group.add(Tr::tr("Left out on"), layerList(net.removedConductors));
        QStringList neighbours;
        const auto& declared = m_board.declaredAdjacency;
        for (const NetPair pair : declared ? std::span(*declared) : std::span<const NetPair>()) {
            if (pair.a == id || pair.b == id) {
                neighbours.append(netName(pair.a == id ? pair.b : pair.a));
            }
        }
        group.add(Tr::tr("Declared adjacent"), shortened(neighbours));
        for (const IntendedShort& tie : m_board.intendedShorts) {
            for (const NetId other : std::ranges::count(tie.nets, id) > 0 ? tie.nets : std::vector<NetId>()) {
                group.add(Tr::tr("Tied to"), other == id ? QString() : netName(other));
            }
        }
        return group;
    }

    FactGroup operator()(PointId id) const {
        const TestPoint point = placedPoint(m_job, m_image, id);
        FactGroup group = headed(id);
        group.add(Tr::tr("Net"), netName(point.net));
        group.add(Tr::tr("Place"), formatPoint(point.position, m_unit));
        group.add(Tr::tr("Side"), titleOf(point.access));
        for (const Side side : {Side::Top, Side::Bottom}) {
            if (point.comesOutOn(side) && !point.pads.empty()) {
                group.add(side == Side::Top ? Tr::tr("Top mask") : Tr::tr("Bottom mask"),
                          maskText(point.maskedOn(side)));
            }
        }
        if (point.hole) {
            const bool slot = !std::holds_alternative<Point>(point.hole->shape.core);
            group.add(slot ? Tr::tr("Slot") : Tr::tr("Drill", "diameter of a hole"),
                      listOfWords({point.hole->diameter.isZero() ? Tr::tr("size not given")
                                                                 : formatLength(point.hole->diameter, m_unit),
                                   point.hole->plated ? Tr::tr("plated") : Tr::tr("unplated")}));
            group.add(Tr::tr("Span", "the layers that a hole joins"), titleOf(point.span));
        }
        for (const Backdrill& backdrill : m_board.points[id].backdrills) {
            const LayerNumber one = placedLayer(m_job, m_image, backdrill.span.first);
            const LayerNumber other = placedLayer(m_job, m_image, backdrill.span.last);
            group.add(Tr::tr("Backdrilled"), titleOf(LayerSpan{std::min(one, other), std::max(one, other)}));
        }
        addPads(group, Tr::tr("Pad %1"), point.pads);
        addPads(group, Tr::tr("Opening %1"), point.maskClearances);
        for (const TesterAssignment& assignment : point.assignments) {
            addAssignment(group, assignment);
        }
        group.add(Tr::tr("Marked as"), listOfWords({point.designatedTestPoint ? Tr::tr("test point") : QString(),
                                                    point.midNet ? Tr::tr("mid-net") : QString()}));
        group.add(Tr::tr("Alternate"), point.alternateRecord);
        return sourced(group, point.source);
    }

    FactGroup operator()(FeatureId id) const {
        const Feature& feature = m_board.derived<CopperMap>()[id];
        FactGroup group = headed(id);
        group.add(Tr::tr("Net"),
                  feature.netInferred ? Tr::tr("%1, inferred").arg(netName(feature.net)) : netName(feature.net));
        group.add(Tr::tr("Layer"), layerTitle(m_job, placedLayer(m_job, m_image, feature.layer)));
        if (feature.kind == FeatureKind::Track) {
            const Shape& line = m_board.centreline(feature);
            group.add(Tr::tr("Width"), formatLength(line.radius * 2, m_unit));
            group.add(Tr::tr("Length"), formatLength(line.pathLength(), m_unit));
            if (const auto* segment = std::get_if<Segment>(&line.core)) {
                group.add(Tr::tr("From", "the start of a track"), place(segment->start));
                group.add(Tr::tr("To", "the end of a track"), place(segment->end));
            }
        } else {
            const Box box = m_image.placement.apply(feature.shape.bounds());
            group.add(Tr::tr("Extent"), formatSize(box.width(), box.height(), m_unit));
        }
        return sourced(group, feature.source);
    }

    FactGroup operator()(PartId id) const {
        const Part& part = m_board.parts[id];
        FactGroup group{Tr::tr("Part %1").arg(part.ref)};
        group.add(Tr::tr("Value"), part.value);
        group.add(Tr::tr("Number", "part number"), part.partNumber);
        group.add(Tr::tr("Package", "of a part"), part.package);
        group.add(Tr::tr("Side"), part.sideAssumed ? Tr::tr("not given") : titleOf(placedSide(m_image, part.side)));
        group.add(Tr::tr("Points"), QString::number(m_board.derived<PointMap>().ofPart(id).size()));
        group.add(Tr::tr("Fitted"), part.fitted ? QString() : Tr::tr("no"));
        group.add(Tr::tr("Outline"), part.outlineAssumed ? Tr::tr("drawn round its pads") : QString());
        return group;
    }

    FactGroup operator()(EmbeddedPartId id) const {
        const EmbeddedPart& part = m_board.embeddedParts[id.index()];
        const auto kind = static_cast<std::size_t>(part.kind);
        const auto [factor, symbol] = unitOf(part.kind);
        FactGroup group = headed(id);
        group.add(Tr::tr("Kind"),
                  listOfWords({std::array{Tr::tr("resistor"), Tr::tr("capacitor"), Tr::tr("inductor")}.at(kind),
                               part.onSurface ? Tr::tr("on the board") : Tr::tr("in the board")}));
        group.add(Tr::tr("Value"), quantityOrNothing(part.value, factor, symbol));
        group.add(Tr::tr("Limits"), limitsOf(part.low, part.high, factor, symbol));
        group.add(Tr::tr("Layer"), part.layer ? layerList({*part.layer}) : QString());
        group.add(Tr::tr("Size"), part.body ? formatSize(part.body->width, part.body->height, m_unit) : QString());
        for (const EmbeddedPart::Terminal& terminal : part.terminals) {
            group.add(Tr::tr("Terminal"), Tr::tr("%1 at %2").arg(netName(terminal.net), place(terminal.position)));
        }
        return sourced(group, part.source);
    }

    FactGroup operator()(MarkerId id) const {
        const Marker& marker = m_board.markers[id.index()];
        FactGroup group = headed(id);
        group.add(Tr::tr("Place"), place(marker.site.position));
        group.add(Tr::tr("Size"), marker.site.height.isZero()
                                      ? formatLength(marker.site.width, m_unit)
                                      : formatSize(marker.site.width, marker.site.height, m_unit));
        group.add(Tr::tr("Layer"), marker.site.layer ? layerList({*marker.site.layer}) : Tr::tr("all"));
        group.add(Tr::tr("Network"), marker.network);
        if (const auto* high = std::get_if<HighVoltageTest>(&marker.test)) {
            group.add(Tr::tr("Voltage"), listOfWords({quantityOrNothing(high->volts, 1, "V"),
                                                      high->alternating ? Tr::tr("AC") : Tr::tr("DC")}));
            group.add(Tr::tr("Duration"), quantityOrNothing(high->seconds, 1, "s"));
            group.add(Tr::tr("Maximum leakage"), quantityOrNothing(high->leakageMilliamps, 1e-3, "A"));
        } else if (const auto* line = std::get_if<ImpedanceTest>(&marker.test)) {
            group.add(Tr::tr("Impedance"),
                      listOfWords({quantityOrNothing(line->ohms, 1, "Ω"),
                                   line->differential ? Tr::tr("differential") : Tr::tr("single-ended")}));
            group.add(Tr::tr("Limits"), limitsOf(line->low, line->high, 1, "Ω"));
        }
        for (const Marker::Site& reference : marker.references) {
            group.add(Tr::tr("Reference"), place(reference.position));
        }
        return sourced(group, marker.source);
    }

    FactGroup operator()(OutlineId id) const {
        const Outline& outline = m_board.outlines[id.index()];
        const Box box = boundsOf(m_job, BoardItem{m_image.number, id});
        FactGroup group = headed(id);
        group.add(Tr::tr("Extent"), formatSize(box.width(), box.height(), m_unit));
        group.add(Tr::tr("Outline"), outline.assumed ? Tr::tr("drawn round the copper") : QString());
        return sourced(group, outline.source);
    }

private:
    [[nodiscard]] FactGroup headed(decltype(BoardItem::thing) thing) const {
        FactGroup group{nameOf(m_job, {m_image.number, thing})};
        if (m_job.images.size() > 1) {
            group.add(Tr::tr("Image"),
                      m_image.number == 0 ? Tr::tr("the panel itself") : QString::number(m_image.number));
        }
        return group;
    }

    [[nodiscard]] FactGroup sourced(FactGroup group, SourceLine source) const {
        if (source.line > 0) {
            const QString line = Tr::tr("line %1").arg(source.line);
            group.add(Tr::tr("Source"),
                      m_job.sources.size() > 1 ? listOfWords({m_job.sources.at(source.file).name, line}) : line);
        }
        return group;
    }

    [[nodiscard]] QString netName(NetId net) const { return net ? m_board.nets[net].shownName() : Tr::tr("none"); }
    [[nodiscard]] QString place(Point point) const { return formatPoint(m_image.placement.apply(point), m_unit); }

    static QString maskText(std::optional<bool> masked) {
        if (!masked) {
            return Tr::tr("not given");
        }
        return *masked ? Tr::tr("covered", "by solder mask") : Tr::tr("open", "not covered by solder mask");
    }

    static QString shortened(const QStringList& names) {
        constexpr qsizetype most = 12;
        const QString first = names.mid(0, most).join(u", ");
        return names.size() > most ? Tr::tr("%1 and %n more", nullptr, names.size() - most).arg(first) : first;
    }

    [[nodiscard]] QString layerList(std::vector<LayerNumber> layers) const {
        for (LayerNumber& layer : layers) {
            layer = placedLayer(m_job, m_image, layer);
        }
        std::ranges::sort(layers);
        QStringList titles;
        for (const LayerNumber layer : layers) {
            titles.append(titleOf(LayerSpan{layer, layer}));
        }
        return titles.join(u", ");
    }

    [[nodiscard]] QString padText(const Pad& pad) const {
        if (pad.shape == PadShape::Unknown) {
            return Tr::tr("size not given; drawn by estimate");
        }
        if (pad.shape == PadShape::Round) {
            return Tr::tr("round, %1").arg(formatLength(pad.width, m_unit));
        }
        const std::array shapes{QString(), Tr::tr("rectangle"), Tr::tr("oval"), Tr::tr("custom")};
        return listOfWords({shapes.at(static_cast<std::size_t>(pad.shape)), formatSize(pad.width, pad.height, m_unit),
                            pad.rotation == Angle() ? QString() : QStringLiteral("%1°").arg(pad.rotation.degrees())});
    }

    // Neighbouring layers with the same pad share a row.
    void addPads(FactGroup& group, const QString& label, const std::vector<Pad>& pads) const {
        for (auto first = pads.begin(); first != pads.end();) {
            auto last = first;
            while (last + 1 != pads.end() && (last + 1)->layer.value == last->layer.value + 1 &&
                   padText(*(last + 1)) == padText(*first)) {
                ++last;
            }
            group.add(label.arg(titleOf(LayerSpan{first->layer, last->layer})), padText(*first));
            first = last + 1;
        }
    }

    void addAssignment(FactGroup& group, const TesterAssignment& assignment) const {
        const std::array kinds{Tr::tr("unassigned"),    Tr::tr("grid"),         Tr::tr("channel"),
                               Tr::tr("block and pin"), Tr::tr("flying probe"), Tr::tr("shorting block"),
                               Tr::tr("row and column")};
        group.add(Tr::tr("Tester"),
                  listOfWords({assignment.channel, kinds.at(static_cast<std::size_t>(assignment.kind))}));
        group.add(
            Tr::tr("Probe at"),
            listOfWords(
                {formatPoint(assignment.position, m_unit), assignment.side ? titleOf(*assignment.side) : QString(),
                 assignment.depth ? Tr::tr("depth %1").arg(formatLength(*assignment.depth, m_unit)) : QString()}));
    }

    const Job& m_job;
    const Image& m_image;
    const Board& m_board;
    DisplayUnit m_unit;
};

} // namespace

QString formatValue(PassiveKind kind, double value) {
    const auto [factor, symbol] = unitOf(kind);
    return formatQuantity(value * factor, symbol);
}

std::vector<FactGroup> factsOf(const Job& job, const BoardItem& boardItem, DisplayUnit unit) {
    const Describer describe(job, *job.image(boardItem.image), unit);
    std::vector groups{std::visit(describe, boardItem.thing)};
    if (const NetId net = netOf(job, boardItem); net && !std::holds_alternative<NetId>(boardItem.thing)) {
        groups.push_back(describe(net));
    }
    if (const auto* point = std::get_if<PointId>(&boardItem.thing)) {
        if (const PartId part = boardOf(job, boardItem).points[*point].part) {
            groups.push_back(describe(part));
        }
    }
    return groups;
}

} // namespace coppertrace
