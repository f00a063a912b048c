#include "ui/render/paint/fault_view.h"

#include "core/base/tr.h"
#include "core/model/copper_map.h"
#include "core/repair/station/part_advice.h"

#include <algorithm>
#include <unordered_map>

namespace coppertrace {
namespace {

constexpr std::size_t looksInOverview = 3;
constexpr QRgb quietInk = 0x9aa5b1;

void includeMark(Box& area, const Annotation& mark) {
    area.include(mark.extent);
    for (const Point place : mark.places) {
        area.include(place);
    }
}

} // namespace

FaultView FaultPresenter::view(FaultFocus focus, const std::optional<ConfirmedPlace>& found) const {
    if (fault().image.shown == nullptr) {
        return {.area = boundsOf(job())};
    }
    FaultView view{.lit = litThings()};
    if (found) {
        view.side = nearerSide({found->layer, found->layer});
        view.frontLayer = found->layer;
        const std::vector<Point> place = onPanel({found->position});
        view.annotations.push_back({Annotation::Kind::Crosshair, place, foundTitle(*found), foundInk, true, view.side});
        view.overviewMarks.push_back({Annotation::Kind::Ring, place, QStringLiteral("✓"), foundInk, true, view.side});
        view.area.include(place.front());
        return view;
    }
    if (focus.isPlace()) {
        markPlace(view, focus);
    } else if (!diagnosis().shorts && !diagnosis().opens && fault().placed.isPlaced()) {
        markOwnPoints(view);
    }
    markProbes(view, !focus.isPlace());
    markBracket(view);
    markLooksInOverview(view, focus);
    if (view.area.isEmpty() && fault().placed.isPlaced()) {
        for (const BoardItem& boardItem : view.lit) {
            view.area.include(boundsOf(job(), boardItem));
        }
    }
    if (view.area.isEmpty()) {
        view.area = boundsOf(job(), image());
    }
    return view;
}

std::vector<BoardItem> FaultPresenter::litThings() const {
    const PlacedFault& placed = fault().placed;
    std::vector<BoardItem> lit;
    lit.reserve(placed.nets.size() + placed.parts.size());
    for (const NetId net : placed.nets) {
        lit.push_back({image().number, net});
    }
    for (const PartId part : placed.parts) {
        lit.push_back({image().number, part});
    }
    for (const PointId point : placed.points) {
        if (!board().points[point].net && placed.parts.empty()) {
            lit.push_back({image().number, point});
        }
    }
    return lit;
}

void FaultPresenter::markPlace(FaultView& view, FaultFocus focus) const {
    const LayerSpan span = spanAt(focus);
    const QColor colour = focus.found ? foundInk : lookInk;
    const bool isLook = focus.kind == FaultFocus::Kind::Look;
    view.side = nearerSide(span);
    view.frontLayer = span.first == span.last ? std::optional(span.first) : std::nullopt;
    const auto add = [&view](Annotation mark) {
        includeMark(view.area, mark);
        view.annotations.push_back(std::move(mark));
    };
    const std::vector<PartId> others = otherPartsAt(focus);
    if (const PartId part = partAt(focus)) {
        add(outline(part, others.empty() ? nameWithValue(board().parts[part]) : QString(), colour));
    } else {
        const SuspectOutline suspect = isLook ? SuspectOutline{.position = diagnosis().looks()[focus.index].focus}
                                              : outlineOf(diagnosis(), focus.index);
        if (suspect.path.size() > 1) {
            add({Annotation::Kind::Path, onPanel(suspect.path), {}, colour, false, view.side});
        }
        // White stands out from the heat.
        add({Annotation::Kind::Crosshair, onPanel({suspect.position}), isLook ? QString() : titleAt(focus),
             focus.found ? colour : QColor(Qt::white), true, view.side});
        markLandmark(view, span.first, suspect.position);
    }
    for (const PartId other : others) {
        view.annotations.push_back(outline(other, {}, colour));
        view.annotations.back().large = false;
    }
    if (isLook) {
        add(field(focus.index, true));
        view.annotations.back().colour = colour;
    } else {
        view.overviewMarks.push_back(
            {Annotation::Kind::Ring, {view.area.centre()}, QStringLiteral("•"), colour, true, view.side});
    }
}

// What the place's name counts from must be in the picture. A small part shows its own name, but a pin does not.
void FaultPresenter::markLandmark(FaultView& view, LayerNumber layer, Point place) const {
    constexpr Length obviousWithin = 2_mm;
    if (const std::optional<Landmark> landmark = landmarkOfPlace(board(), layer, place, diagnosis().nets)) {
        view.area.include(image().placement.apply(landmark->position));
        if (landmark->pin && distance(place, landmark->position) > obviousWithin) {
            view.annotations.push_back(
                pointer({{}, {landmark->pin, sideNearest(layer, board().layerCount)}, quietInk}, false));
            view.annotations.back().text = landmark->name;
        }
    }
}

std::vector<ShownProbe> FaultPresenter::supplyProbes() const {
    const MeterAdvice* advice = diagnosis().meter();
    if (advice == nullptr || !advice->drive) {
        return {};
    }
    // I is the symbol for current in every language.
    return {{QStringLiteral("I+"), advice->drive->points.a, plusLeadInk},
            {QStringLiteral("I−"), advice->drive->points.b, minusLeadInk}};
}

std::vector<ShownProbe> FaultPresenter::nextProbes() const {
    const std::vector<LetteredProbe>& lettered = diagnosis().probes;
    if (diagnosis().opens && diagnosis().opens->nextProbe) {
        return {{lettered.front().letter, lettered.front().probe, minusLeadInk},
                {lettered.back().letter, lettered.back().probe, litColour(1)}};
    }
    const MeterAdvice* advice = diagnosis().meter();
    if (advice != nullptr && advice->drive && !advice->drive->running) {
        return supplyProbes();
    }
    if (advice == nullptr || !advice->next) {
        return {};
    }
    return {{QStringLiteral("+"), advice->next->a, plusLeadInk}, {QStringLiteral("−"), advice->next->b, minusLeadInk}};
}

void FaultPresenter::markProbes(FaultView& view, bool inFront) const {
    std::vector<PointId> marked;
    const auto mark = [&](const ShownProbe& probe, bool isNext, const QString& remark) {
        if (std::ranges::count(marked, probe.probe.point) > 0) {
            return;
        }
        marked.push_back(probe.probe.point);
        Annotation tag = pointer(probe, isNext);
        view.overviewMarks.push_back(tag);
        view.overviewMarks.back().text = probe.label;
        tag.text += remark;
        if (inFront && (isNext || !diagnosis().wantsMeasurement())) {
            includeMark(view.area, tag);
            view.side = view.side ? view.side : placedSide(image(), probe.probe.side);
        }
        view.annotations.push_back(std::move(tag));
    };
    for (const ShownProbe& probe : nextProbes()) {
        mark(probe, true, {});
    }
    for (const ShownProbe& probe : supplyProbes()) {
        mark(probe, false, {});
    }
    // With the meter in use, the points for confirming the short would only compete with its probes.
    const bool isCrowded = (diagnosis().shorts && diagnosis().wantsMeasurement()) || !fault().placed.parts.empty();
    for (const auto& [letter, probe, reaches] : isCrowded ? std::span<const LetteredProbe>() : diagnosis().probes) {
        const QString remark = !reaches ? QString() : *reaches ? QStringLiteral("  ✓") : QStringLiteral("  ✗");
        mark({letter, probe, !reaches ? minusLeadInk : *reaches ? foundInk : lookInk}, false, remark);
    }
    if (inFront && view.side) {
        view.frontLayer = diagnosis().shorts
                              ? std::optional(outerLayer(placedSide(image(), *view.side), board().layerCount))
                              : std::nullopt;
    }
    if (inFront && diagnosis().wantsMeasurement() && diagnosis().shorts && !diagnosis().looks().empty()) {
        view.annotations.push_back(field(0, false));
        includeMark(view.area, view.annotations.back());
    }
}

void FaultPresenter::markBracket(FaultView& view) const {
    if (const auto& opens = diagnosis().opens; opens && opens->bracket) {
        const std::vector<Point> ends = onPanel(
            {board().points[opens->bracket->reached].position, board().points[opens->bracket->missed].position});
        view.annotations.push_back({Annotation::Kind::Link, ends, Tr::tr("Open between these two"), lookInk});
    }
}

void FaultPresenter::markOwnPoints(FaultView& view) const {
    for (const PartId part : fault().placed.parts) {
        view.annotations.push_back(outline(part, nameWithValue(board().parts[part]), lookInk));
        view.side = view.annotations.back().side;
        includeMark(view.area, view.annotations.back());
        view.overviewMarks.push_back({Annotation::Kind::Ring,
                                      {view.annotations.back().places.front()},
                                      QStringLiteral("•"),
                                      lookInk,
                                      true,
                                      view.side});
    }
}

void FaultPresenter::markLooksInOverview(FaultView& view, FaultFocus focus) const {
    const std::span<const Look> looks = diagnosis().looks();
    for (std::size_t index = 0; index < looks.size(); ++index) {
        const bool isShown = focus.kind == FaultFocus::Kind::Look && focus.index == index;
        // A look of a few per cent is not worth a dot beside a likely one.
        if (isShown || (index < looksInOverview && looks[index].likelihood > looks.front().likelihood / 20)) {
            Annotation dot = field(index, isShown);
            dot.text = QString::number(diagnosis().ruledOut.size() + index + 1);
            view.overviewMarks.insert(isShown ? view.overviewMarks.begin() : view.overviewMarks.end(), std::move(dot));
        }
    }
    for (const InspectedLook& look : diagnosis().ruledOut) {
        view.overviewMarks.push_back({Annotation::Kind::Ring, onPanel({look.centre}), QStringLiteral("✗"), quietInk});
    }
}

std::vector<HeatGlow> FaultPresenter::heat(std::optional<LayerNumber> layer, std::size_t most) const {
    constexpr std::int64_t cellNanometres = 500'000;
    // Where no half millimetre holds this much, all the heat is drawn fainter: the search has no favourite yet.
    constexpr double fullStrengthShare = 0.02;
    std::unordered_map<std::int64_t, HeatGlow> cells;
    double greatest = 0;
    for (const LikelihoodSample& sample : diagnosis().heat()) {
        if (!layer || sample.span.contains(*layer)) {
            const std::int64_t key = sample.position.x.nanometres() / cellNanometres * 1'000'003 +
                                     sample.position.y.nanometres() / cellNanometres;
            HeatGlow& spot = cells.try_emplace(key, HeatGlow{sample.position}).first->second;
            spot.place = sample.likelihood > spot.strength ? sample.position : spot.place;
            spot.strength += sample.likelihood;
            greatest = std::max(greatest, spot.strength);
        }
    }
    const double overall = std::clamp(greatest / fullStrengthShare, 0.2, 1.0);
    std::vector<HeatGlow> spots;
    for (const auto& [key, spot] : cells) {
        if (spot.strength > greatest / 100) {
            spots.push_back({image().placement.apply(spot.place), spot.strength / greatest * overall});
        }
    }
    std::ranges::sort(spots, std::greater(), [](const HeatGlow& spot) { return std::pair(spot.strength, spot.place); });
    spots.resize(std::min(spots.size(), most));
    return spots;
}

std::vector<Point> FaultPresenter::onPanel(const std::vector<Point>& places) const {
    std::vector<Point> placed;
    placed.reserve(places.size());
    for (const Point place : places) {
        placed.push_back(image().placement.apply(place));
    }
    return placed;
}

Annotation FaultPresenter::pointer(const ShownProbe& probe, bool large) const {
    const TestPoint& point = board().points[probe.probe.point];
    const auto& copper = board().derived<CopperMap>();
    Box pad;
    for (const FeatureId id : copper.ofPoint(probe.probe.point)) {
        if (copper[id].layer == outerLayer(probe.probe.side, board().layerCount)) {
            pad.include(copper[id].shape.bounds());
        }
    }
    // A pad that is a whole plane would be no place to point at.
    const bool isSmall = !pad.isEmpty() && std::max(pad.width(), pad.height()) < 8_mm;
    const bool isEitherSide = point.access == Access::Both && diagnosis().state == BoardState::Bare;
    return {Annotation::Kind::Pointer,
            onPanel({point.position}),
            point.part && !point.via ? probe.label + "  " + point.name() : probe.label,
            probe.colour,
            large,
            isEitherSide ? std::nullopt : std::optional(placedSide(image(), probe.probe.side)),
            isSmall ? image().placement.apply(pad) : Box()};
}

Annotation FaultPresenter::field(std::size_t look, bool large) const {
    const FaultFocus focus{FaultFocus::Kind::Look, look};
    const Look& own = diagnosis().looks()[look];
    const Point centre = image().placement.apply(own.centre);
    const QString text = own.access == Exposure::Buried ? nameOfLayer(job(), placedLayer(job(), image(), own.layer))
                                                        : likelihoodText(own.likelihood);
    return {Annotation::Kind::Field,
            {centre},
            titleAt(focus) + " · " + text,
            lookInk,
            large,
            nearerSide({own.layer, own.layer}),
            Box::around(centre, lookRadius)};
}

Annotation FaultPresenter::outline(PartId part, const QString& text, const QColor& colour) const {
    const Part& own = board().parts[part];
    std::vector<Point> corners = onPanel(own.outline);
    if (const Box box = boundsOf(job(), BoardItem{image().number, part}); corners.size() < 3) {
        corners = {box.min, {box.max.x, box.min.y}, box.max, {box.min.x, box.max.y}};
    }
    return {Annotation::Kind::Outline,
            corners,
            text,
            colour,
            true,
            own.sideAssumed ? std::nullopt : std::optional(placedSide(image(), own.side))};
}

} // namespace coppertrace
