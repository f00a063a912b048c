#include "ui/render/paint/fault_view.h"

#include "core/base/tr.h"
#include "core/model/naming.h"

namespace coppertrace {
namespace {

constexpr QRgb suspectInk = 0xff6b57;
constexpr QRgb foundInk = 0x6cf08a;
constexpr std::size_t maxSuspectsMarked = 60;
constexpr std::size_t maxPointsLabelled = 6;
// A probe point that would widen the view beyond this is left to the pane, so that the suspect stays large.
constexpr Length widestCloseUp = 32_mm;

QString probeLetter(std::size_t index) {
    return QChar(static_cast<char16_t>(u'A' + index % 26));
}

} // namespace

SuspectOutline outlineOf(const Diagnosis& diagnosis, std::size_t index) {
    if (diagnosis.shorts) {
        const ShortSuspect& one = diagnosis.shorts->suspects[index];
        return {{one.layer, one.layer}, one.path, one.position, one.access, one.likelihood};
    }
    const OpenSuspect& one = diagnosis.opens->suspects[index];
    return {one.span, one.path, one.position, one.access, one.likelihood};
}

FaultPresenter::FaultPresenter(const Job& job, const WorkedFault& fault, const Diagnosis& diagnosis, DisplayUnit unit)
    : m_job(job),
      m_fault(fault),
      m_diagnosis(diagnosis),
      m_image(*job.image(fault.placed.image)),
      m_board(job.boardOf(m_image)),
      m_unit(unit) {}

FaultView FaultPresenter::view(std::size_t suspect, bool closeUp, const std::optional<ConfirmedPlace>& found) const {
    if (m_fault.image.shown == nullptr) {
        return {.area = boundsOf(m_job)};
    }
    FaultView view{.lit = litThings()};
    const bool measuring = m_diagnosis.opens && m_diagnosis.opens->nextProbe && !closeUp && !found;
    if (found) {
        view.side = nearerSide({found->layer, found->layer});
        view.annotations.push_back(
            {Annotation::Kind::Ring, onPanel({found->position}), foundTitle(*found), foundInk, true, view.side});
        view.area.include(m_image.placement.apply(found->position));
    } else if (suspect < m_diagnosis.suspectCount() && !measuring) {
        markSuspect(view, suspect);
    }
    if (!found) {
        markOpenSuspects(view, measuring);
        markProbes(view, measuring);
        markMeasurements(view);
    }
    if (view.area.isEmpty() && m_fault.placed.isPlaced()) {
        markOwnPoints(view);
    }
    if (view.area.isEmpty()) {
        view.area = boundsOf(m_job, m_image);
    }
    return view;
}

std::vector<BoardItem> FaultPresenter::litThings() const {
    std::vector<BoardItem> lit;
    lit.reserve(m_fault.placed.nets.size() + m_fault.placed.parts.size());
    for (const NetId net : m_fault.placed.nets) {
        lit.push_back({m_image.number, net});
    }
    for (const PartId part : m_fault.placed.parts) {
        lit.push_back({m_image.number, part});
    }
    for (const PointId point : m_fault.placed.points) {
        if (!m_board.points[point].net && m_fault.placed.parts.empty()) {
            lit.push_back({m_image.number, point});
        }
    }
    return lit;
}

void FaultPresenter::markSuspect(FaultView& view, std::size_t suspect) const {
    const SuspectOutline outline = outlineOf(m_diagnosis, suspect);
    const std::vector<Point> path = onPanel(outline.path);
    const Point position = m_image.placement.apply(outline.position);
    view.side = nearerSide(outline.span);
    const QString label =
        outline.access == Exposure::Buried ? Tr::tr("Suspect %1 · buried on %2") : Tr::tr("Suspect %1 · %2");
    view.annotations.push_back(
        {Annotation::Kind::Path, path, {}, suspectInk, m_diagnosis.opens.has_value(), view.side});
    view.annotations.push_back({Annotation::Kind::Ring,
                                {position},
                                label.arg(QString::number(suspect + 1), layersTitle(outline.span)),
                                suspectInk,
                                true,
                                view.side});
    view.area.include(position);
    for (const Point place : path) {
        view.area.include(place);
    }
}

void FaultPresenter::markOpenSuspects(FaultView& view, bool inFront) const {
    const std::size_t count = m_diagnosis.opens ? std::min(m_diagnosis.suspectCount(), maxSuspectsMarked) : 0;
    for (std::size_t index = 0; index < count; ++index) {
        const SuspectOutline outline = outlineOf(m_diagnosis, index);
        const std::vector<Point> path = onPanel(outline.path);
        view.annotations.insert(view.annotations.begin(),
                                {Annotation::Kind::Path, path, {}, suspectInk, false, nearerSide(outline.span)});
        for (const Point place : inFront ? path : std::vector<Point>()) {
            view.area.include(place);
        }
    }
}

void FaultPresenter::markProbes(FaultView& view, bool inFront) const {
    const std::vector<Probe> all = probes();
    for (std::size_t index = 0; index < all.size(); ++index) {
        const Probe& probe = all[index];
        const auto net = std::ranges::find(m_fault.placed.nets, m_board.points[probe.point].net);
        const QColor colour = m_diagnosis.shorts ? litColour(static_cast<int>(net - m_fault.placed.nets.begin()))
                              : index == 0       ? QColor(Qt::white)
                                                 : litColour(1);
        Annotation mark = pointer(probe.point, probeLetter(index) + "  " + pointName(probe.point), colour, true);
        Box wider = view.area;
        wider.include(mark.places.front());
        const bool fits = m_diagnosis.shorts && std::max(wider.width(), wider.height()) <= widestCloseUp;
        if (inFront || fits || m_diagnosis.suspectCount() == 0) {
            view.area = wider;
        }
        if (inFront) {
            view.side = placedSide(m_image, probe.side);
        }
        view.annotations.push_back(std::move(mark));
    }
}

void FaultPresenter::markMeasurements(FaultView& view) const {
    if (!m_diagnosis.opens) {
        return;
    }
    if (const std::optional<OpenBracket>& bracket = m_diagnosis.opens->bracket) {
        const std::vector<Point> ends =
            onPanel({m_board.points[bracket->reached].position, m_board.points[bracket->missed].position});
        view.annotations.push_back({Annotation::Kind::Dimension, ends, Tr::tr("Between these"), suspectInk});
        if (view.area.isEmpty() || m_diagnosis.suspectCount() == 0) {
            view.area.include(Box::spanning(ends[0], ends[1]));
        }
    }
    if (m_diagnosis.opens->nextProbe) {
        view.annotations.push_back(
            pointer(m_diagnosis.to, Tr::tr("%1: open").arg(pointName(m_diagnosis.to)), suspectInk, false));
    }
    for (const LoggedAnswer& answer : m_fault.answers) {
        if (answer.point) {
            view.annotations.push_back(pointer(
                answer.point, answer.reaches ? Tr::tr("continuity") : Tr::tr("none", "the meter shows no continuity"),
                answer.reaches ? foundInk : suspectInk, false));
        }
    }
}

void FaultPresenter::markOwnPoints(FaultView& view) const {
    const PlacedFault& placed = m_fault.placed;
    for (const PartId part : placed.parts) {
        const BoardItem boardItem{m_image.number, part};
        const Box box = boundsOf(m_job, boardItem);
        if (!box.isEmpty()) {
            view.side = sideOf(m_job, boardItem);
            view.area.include(box);
            view.annotations.push_back(
                {Annotation::Kind::Ring, {box.centre()}, m_board.parts[part].ref, suspectInk, true, view.side});
        }
    }
    for (std::size_t index = 0; placed.parts.empty() && index < std::min(placed.points.size(), maxPointsLabelled);
         ++index) {
        view.annotations.push_back(pointer(placed.points[index], pointName(placed.points[index]), Qt::white, true));
        view.area.include(view.annotations.back().places.front());
        view.side = view.side ? view.side : view.annotations.back().side;
    }
    if (view.area.isEmpty()) {
        for (const BoardItem& boardItem : view.lit) {
            view.area.include(boundsOf(m_job, boardItem));
        }
    }
}

std::vector<Probe> FaultPresenter::probes() const {
    if (m_diagnosis.shorts) {
        return m_diagnosis.shorts->probes;
    }
    if (!m_diagnosis.opens) {
        return {};
    }
    return {{m_diagnosis.from}, m_diagnosis.opens->nextProbe.value_or(Probe{m_diagnosis.to})};
}

QStringList FaultPresenter::probeLines() const {
    QStringList lines;
    for (const Probe& probe : probes()) {
        const BoardItem boardItem{m_image.number, probe.point};
        QStringList words{pointName(probe.point)};
        const std::optional<Side> side = sideOf(m_job, boardItem);
        words << (side ? titleOf(*side) : titleOf(m_board.points[probe.point].access));
        if (!probe.isWithinReach()) {
            words << titleOf(probe.exposure);
        }
        if (m_diagnosis.shorts && m_board.points[probe.point].net) {
            words << m_board.nets[m_board.points[probe.point].net].name;
        }
        lines << probeLetter(static_cast<std::size_t>(lines.size())) + "   " + words.join(" · ");
    }
    return lines;
}

QString FaultPresenter::suspectTitle(std::size_t suspect) const {
    const QString layers = layersTitle(outlineOf(m_diagnosis, suspect).span);
    if (m_diagnosis.shorts) {
        const ShortSuspect& one = m_diagnosis.shorts->suspects[suspect];
        if (one.kind == ShortKind::Part) {
            return Tr::tr("%1 · part %2").arg(layers, m_board.parts[one.part].ref);
        }
        return (one.kind == ShortKind::Bridge ? Tr::tr("%1 · bridge %2") : Tr::tr("%1 · gap %2"))
            .arg(layers, (one.gapAssumed ? QStringLiteral("≈") : QString()) + formatLength(one.gap, m_unit));
    }
    const OpenSuspect& one = m_diagnosis.opens->suspects[suspect];
    if (one.kind == OpenKind::Track) {
        return Tr::tr("%1 · track %2").arg(layers, formatLength(one.length, m_unit));
    }
    if (one.kind == OpenKind::Joint) {
        return Tr::tr("%1 · joint of %2").arg(layers, pointName(one.point));
    }
    return !one.point || m_board.points[one.point].name().isEmpty() || m_board.points[one.point].via
               ? Tr::tr("%1 · via").arg(layers)
               : Tr::tr("%1 · hole of %2").arg(layers, pointName(one.point));
}

QString FaultPresenter::suspectDetail(std::size_t suspect) const {
    const SuspectOutline outline = outlineOf(m_diagnosis, suspect);
    QStringList sentences{Tr::tr("Suspect %1: %2, at %3.")
                              .arg(QString::number(suspect + 1), titleOf(outline.access),
                                   formatPoint(m_image.placement.apply(outline.position), m_unit))};
    if (outline.access == Exposure::Buried) {
        sentences << Tr::tr("It cannot be reached, which means scrap.");
    }
    if (m_diagnosis.shorts) {
        const ShortSuspect& one = m_diagnosis.shorts->suspects[suspect];
        if (m_fault.placed.nets.size() > 2) {
            sentences << Tr::tr("It lies between %1 and %2.")
                             .arg(labelOf(m_board, one.between[0]), labelOf(m_board, one.between[1]));
        }
        if (one.gapAssumed) {
            sentences << Tr::tr("The file does not give the copper's exact shape here.");
        }
    }
    return sentences.join(u' ');
}

QString FaultPresenter::suspectShare(std::size_t suspect) const {
    const int percent = qRound(outlineOf(m_diagnosis, suspect).likelihood * 100);
    return percent < 1 ? Tr::tr("<1%") : Tr::tr("%1%").arg(percent);
}

QString FaultPresenter::placeTitle(const ConfirmedPlace& place) const {
    return layersTitle({place.layer, place.layer}) + " · " +
           formatPoint(m_image.placement.apply(place.position), m_unit) +
           (place.isRough() ? " ± " + formatLength(place.within, m_unit) : QString());
}

QString FaultPresenter::foundTitle(const ConfirmedPlace& place) const {
    return place.isRough() ? Tr::tr("Found within %1").arg(formatLength(place.within, m_unit)) : Tr::tr("Found here");
}

QString FaultPresenter::pointName(PointId point) const {
    return nameOf(m_job, {m_image.number, point});
}

QString FaultPresenter::layersTitle(LayerSpan span) const {
    const LayerNumber one = placedLayer(m_job, m_image, span.first);
    const LayerNumber other = placedLayer(m_job, m_image, span.last);
    return titleOf(LayerSpan{std::min(one, other), std::max(one, other)});
}

std::optional<Side> FaultPresenter::nearerSide(LayerSpan span) const {
    const int above = span.first.value - 1;
    const int below = m_board.layerCount - span.last.value;
    return above == below ? std::nullopt : std::optional(placedSide(m_image, above < below ? Side::Top : Side::Bottom));
}

std::vector<Point> FaultPresenter::onPanel(const std::vector<Point>& places) const {
    std::vector<Point> placed;
    placed.reserve(places.size());
    for (const Point place : places) {
        placed.push_back(m_image.placement.apply(place));
    }
    return placed;
}

Annotation FaultPresenter::pointer(PointId point, const QString& text, const QColor& colour, bool large) const {
    return {Annotation::Kind::Pointer,
            onPanel({m_board.points[point].position}),
            text,
            colour,
            large,
            sideOf(m_job, {m_image.number, point})};
}

} // namespace coppertrace
