#include "core/repair/station/fault_wording.h"

#include "core/base/readable_name.h"
#include "core/base/tr.h"
#include "core/model/point_map.h"
#include "core/repair/station/part_advice.h"

#include <algorithm>

namespace coppertrace {
namespace {

// Scrap is mentioned only where the defect is this likely to be inside the board.
constexpr double likelihoodForScrap = 0.9;

QString joinedWithDots(QStringList words) {
    words.removeAll(QString());
    return words.join(u" · ");
}

} // namespace

SuspectOutline outlineOf(const Diagnosis& diagnosis, std::size_t suspect) {
    if (diagnosis.shorts) {
        const ShortSuspect& one = diagnosis.shorts->suspects[suspect];
        return {{one.layer, one.layer},
                one.path,
                one.position,
                one.access,
                one.kind == ShortKind::Part ? one.part : PartId()};
    }
    const OpenSuspect& one = diagnosis.opens->suspects[suspect];
    return {one.span, one.path, one.position, one.access};
}

QString likelihoodText(double likelihood) {
    const int percent = qRound(likelihood * 100);
    return percent < 1 ? Tr::tr("<1%") : Tr::tr("%1%").arg(std::min(percent, 99));
}

FaultWording::FaultWording(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis, DisplayUnit unit,
                           int quarterTurns)
    : m_job(job),
      m_fault(fault),
      m_diagnosis(diagnosis),
      m_image(*job.image(fault.placed.image)),
      m_board(job.boardOf(m_image)),
      m_wording{unit, m_image.placement.then({.rotation = Angle::fromDegrees(90.0 * quarterTurns)})} {}

QString FaultWording::titleAt(FaultFocus focus) const {
    if (focus.kind == FaultFocus::Kind::Part) {
        return m_board.parts[partAt(focus)].ref;
    }
    return focus.kind == FaultFocus::Kind::Look ? Tr::tr("Look %1", "a place to look at, by its number")
                                                      .arg(m_diagnosis.ruledOut.size() + focus.index + 1)
                                                : Tr::tr("Suspect %1").arg(focus.index + 1);
}

PartId FaultWording::partAt(FaultFocus focus) const {
    if (focus.kind == FaultFocus::Kind::Part) {
        return m_diagnosis.parts()[focus.index].part;
    }
    const std::optional<std::size_t> suspect = m_diagnosis.suspectAt(focus);
    return suspect ? outlineOf(m_diagnosis, *suspect).part : PartId();
}

std::vector<PartId> FaultWording::otherPartsAt(FaultFocus focus) const {
    std::vector<PartId> parts;
    if (focus.kind == FaultFocus::Kind::Look && m_diagnosis.shorts) {
        const PartId first = partAt(focus);
        for (const std::uint32_t index : m_diagnosis.looks()[focus.index].suspects) {
            const ShortSuspect& suspect = m_diagnosis.shorts->suspects[index];
            if (suspect.kind == ShortKind::Part && suspect.part != first &&
                std::ranges::count(parts, suspect.part) == 0) {
                parts.push_back(suspect.part);
            }
        }
    }
    return parts;
}

// Empty for a part with two pins, and for one with too many on the nets to list.
QString FaultWording::pinsOnNets(PartId part) const {
    constexpr qsizetype maxPinsNamed = 4;
    const std::span<const PointId> all = m_board.derived<PointMap>().ofPart(part);
    QStringList pins;
    for (const PointId pin : all) {
        if (std::ranges::count(m_diagnosis.nets, NetOrPad::of(m_board, pin)) > 0) {
            pins << m_board.points[pin].pin;
        }
    }
    pins.removeDuplicates();
    return all.size() <= 2 || pins.size() > maxPinsNamed ? QString() : Tr::tr("pins %1").arg(pins.join(u", "));
}

LayerSpan FaultWording::spanAt(FaultFocus focus) const {
    if (const PartId part = partAt(focus)) {
        const LayerNumber layer = outerLayer(m_board.parts[part].side, m_board.layerCount);
        return {layer, layer};
    }
    if (focus.kind == FaultFocus::Kind::Look) {
        const LayerNumber layer = m_diagnosis.looks()[focus.index].layer;
        return {layer, layer};
    }
    return outlineOf(m_diagnosis, focus.index).span;
}

Exposure FaultWording::accessAt(FaultFocus focus) const {
    if (partAt(focus)) {
        return Exposure::Unknown;
    }
    return focus.kind == FaultFocus::Kind::Look ? m_diagnosis.looks()[focus.index].access
                                                : outlineOf(m_diagnosis, focus.index).access;
}

QString FaultWording::whereAt(FaultFocus focus) const {
    if (const PartId part = partAt(focus)) {
        const QString name = nameWithValue(m_board.parts[part]);
        const qsizetype others = std::ssize(otherPartsAt(focus));
        return others == 0 ? name : Tr::tr("%1 and %n more part(s)", nullptr, others).arg(name);
    }
    const Point position = focus.kind == FaultFocus::Kind::Look ? m_diagnosis.looks()[focus.index].focus
                                                                : outlineOf(m_diagnosis, focus.index).position;
    return nameOfPlace(m_board, spanAt(focus).first, position, m_diagnosis.nets, m_wording);
}

QString FaultWording::kindOfSuspect(std::size_t suspect) const {
    if (m_diagnosis.shorts) {
        const ShortSuspect& one = m_diagnosis.shorts->suspects[suspect];
        const QString gap = (one.gapAssumed ? QStringLiteral("≈") : QString()) + formatLength(one.gap, m_wording.unit);
        return one.kind == ShortKind::Bridge ? Tr::tr("solder bridge across %1").arg(gap) : Tr::tr("gap %1").arg(gap);
    }
    const std::array kinds{Tr::tr("broken track"), Tr::tr("plating of the hole"), Tr::tr("solder joint")};
    return kinds.at(static_cast<std::size_t>(m_diagnosis.opens->suspects[suspect].kind));
}

QString FaultWording::detailAt(FaultFocus focus) const {
    QStringList words{layersTitle(spanAt(focus))};
    if (const PartId part = partAt(focus)) {
        return joinedWithDots(words << pinsOnNets(part) << Tr::tr("the part, or solder under it"));
    }
    if (const Exposure access = accessAt(focus); access == Exposure::Masked || access == Exposure::UnderPart) {
        words << titleOf(access);
    }
    if (const std::optional<std::size_t> suspect = m_diagnosis.suspectAt(focus)) {
        words << kindOfSuspect(*suspect);
        if (m_diagnosis.shorts && m_diagnosis.nets.size() > 2) {
            const auto& between = m_diagnosis.shorts->suspects[*suspect].between;
            words << readableName(labelOf(m_board, between[0]) + " – " + labelOf(m_board, between[1]));
        }
    }
    return joinedWithDots(words);
}

double FaultWording::buriedLikelihood() const {
    double buried = 0;
    for (const LikelihoodSample& sample : m_diagnosis.heat()) {
        const Exposure access = m_diagnosis.shorts ? m_diagnosis.shorts->suspects[sample.suspect].access
                                                   : m_diagnosis.opens->suspects[sample.suspect].access;
        buried += access == Exposure::Buried ? sample.likelihood : 0;
    }
    return buried;
}

QString FaultWording::cautionAt(FaultFocus focus) const {
    if (accessAt(focus) != Exposure::Buried) {
        return {};
    }
    // Ruling out the visible looks leaves the buried ones, but a defect that was overlooked would do the same.
    return buriedLikelihood() >= likelihoodForScrap && m_diagnosis.ruledOut.empty()
               ? Tr::tr("The defect is very likely inside the board, where it cannot be reached. That usually means "
                        "scrap.")
               : Tr::tr("This place is inside the board and cannot be seen. It is only a guess, so measure before you "
                        "decide.");
}

QString FaultWording::historyAt(FaultFocus focus) const {
    const std::optional<std::size_t> suspect = m_diagnosis.suspectAt(focus);
    return suspect ? m_diagnosis.historyOf(*suspect) : QString();
}

QString FaultWording::placeTitle(const ConfirmedPlace& place) const {
    return nameOfPlace(m_board, place.layer, place.position, m_diagnosis.nets, m_wording) + ", " +
           layersTitle({place.layer, place.layer}) +
           (place.isRough() ? " ± " + formatRoughLength(place.within, m_wording.unit) : QString());
}

QString FaultWording::foundTitle(const ConfirmedPlace& place) const {
    return place.isRough() ? Tr::tr("Found within %1").arg(formatRoughLength(place.within, m_wording.unit))
                           : Tr::tr("Found here");
}

QString FaultWording::probeName(const Probe& probe) const {
    return nameOfPoint(m_board, probe.point, probe.side, m_wording);
}

QString FaultWording::pointName(PointId point) const {
    return probeName(m_board.derived<Surface>().probeAt(point, m_diagnosis.state));
}

QString FaultWording::probeAccess(const Probe& probe) const {
    const LayerNumber layer = outerLayer(probe.side, m_board.layerCount);
    return joinedWithDots({probe.exposure == Exposure::Buried ? QString() : layersTitle({layer, layer}),
                           probe.isWithinReach() ? QString() : titleOf(probe.exposure)});
}

QString FaultWording::probeDetail(const Probe& probe) const {
    const NetId net = m_board.points[probe.point].net;
    return joinedWithDots(
        {probeAccess(probe), net && !m_diagnosis.opens ? readableName(m_board.nets[net].name) : QString()});
}

QString FaultWording::pairName(const MeterReading& reading) const {
    return pointName(reading.a) + " – " + pointName(reading.b);
}

QString FaultWording::layersTitle(LayerSpan span) const {
    const LayerNumber one = placedLayer(m_job, m_image, span.first);
    const LayerNumber other = placedLayer(m_job, m_image, span.last);
    if (one == other) {
        return fullNameOfLayer(m_job, one);
    }
    return span == LayerSpan{{1}, {m_board.layerCount}}
               ? Tr::tr("through the board")
               : Tr::tr("layers %1 to %2").arg(std::min(one, other).value).arg(std::max(one, other).value);
}

std::optional<Side> FaultWording::nearerSide(LayerSpan span) const {
    const int above = span.first.value - 1;
    const int below = m_board.layerCount - span.last.value;
    if (above == below && span.first != span.last) {
        return std::nullopt;
    }
    return placedSide(m_image, above <= below ? Side::Top : Side::Bottom);
}

} // namespace coppertrace
