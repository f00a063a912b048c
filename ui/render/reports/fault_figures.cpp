#include "ui/render/reports/fault_figures.h"

#include "core/base/tr.h"

namespace coppertrace {

FaultFigures::FaultFigures(const ReportRequest& request, const FaultPresenter& presenter)
    : m_request(request),
      m_presenter(presenter),
      m_view(presenter.view(presenter.diagnosis().looks().empty() ? FaultFocus() : FaultFocus{FaultFocus::Kind::Look},
                            std::nullopt)) {}

Annotation FaultFigures::foundMark(const ConfirmedPlace& place) const {
    return {.kind = Annotation::Kind::Crosshair,
            .places = m_presenter.onPanel({place.position}),
            .text = m_presenter.foundTitle(place),
            .side = m_presenter.nearerSide({place.layer, place.layer})};
}

Annotation FaultFigures::letterMark(const LetteredProbe& probe) const {
    Annotation mark = m_presenter.pointer({probe.letter, probe.probe}, false);
    mark.text = probe.letter;
    return mark;
}

Report::Figure FaultFigures::overview(std::span<const LetteredProbe> probes, std::span<const FaultFocus> places,
                                      const std::optional<ConfirmedPlace>& found) const {
    const Image& image = m_presenter.image();
    const Diagnosis& diagnosis = m_presenter.diagnosis();
    PaperPicture picture{.image = image.number,
                         .area = boundsOf(m_presenter.job(), image),
                         .side = m_view.side.value_or(Side::Top),
                         .lit = m_view.lit,
                         .unit = m_request.unit,
                         .hasKey = true};
    if (found) {
        picture.marks.push_back(foundMark(*found));
    }
    for (const LetteredProbe& probe : probes) {
        picture.marks.push_back(letterMark(probe));
    }
    for (const FaultFocus focus : places) {
        if (focus.kind == FaultFocus::Kind::Look) {
            picture.marks.push_back(m_presenter.field(focus.index, false));
            picture.marks.back().text = QString::number(diagnosis.ruledOut.size() + focus.index + 1);
        } else {
            picture.marks.push_back({.kind = Annotation::Kind::Pointer,
                                     .places = m_presenter.onPanel({outlineOf(diagnosis, focus.index).position}),
                                     .text = QString::number(focus.index + 1),
                                     .side = m_presenter.nearerSide(m_presenter.spanAt(focus))});
        }
    }
    QString caption =
        Tr::tr("Letters are probe points, and numbers are places to look. A white tag is on the other side.");
    if (m_presenter.job().imageCount() > 1 && (image.placement.mirrored || image.placement.rotation != Angle())) {
        caption += u' ' + Tr::tr("The board is shown as it lies on the panel.");
    }
    return figureOf(m_request.job, picture, caption);
}

PaperPicture FaultFigures::pictureOf(LayerSpan span, std::vector<Annotation> marks, Length margin) const {
    const Image& image = m_presenter.image();
    const Side side = m_presenter.nearerSide(span).value_or(m_view.side.value_or(Side::Top));
    const LayerNumber facing = placedSide(image, side) == Side::Top ? span.first : span.last;
    Box area;
    for (Annotation& mark : marks) {
        mark.large = false;
        area.include(mark.extent);
        for (const Point place : mark.places) {
            area.include(place);
        }
    }
    return {image.number, area.grown(margin), side,          placedLayer(m_presenter.job(), image, facing),
            m_view.lit,   std::move(marks),   m_request.unit};
}

Report::Figure FaultFigures::closeUp(FaultFocus focus) const {
    const Diagnosis& diagnosis = m_presenter.diagnosis();
    const bool isLook = focus.kind == FaultFocus::Kind::Look;
    const std::optional<std::size_t> suspect = diagnosis.suspectAt(focus);
    const Point spot = isLook ? diagnosis.looks()[focus.index].focus : outlineOf(diagnosis, focus.index).position;
    const PartId part = m_presenter.partAt(focus);
    std::vector<Annotation> marks{part ? m_presenter.outline(part, {}, {})
                                       : Annotation{Annotation::Kind::Crosshair, m_presenter.onPanel({spot})}};
    if (isLook) {
        marks.push_back(m_presenter.field(focus.index, false));
        marks.back().text.clear();
    }
    PaperPicture picture = pictureOf(m_presenter.spanAt(focus), std::move(marks), isLook ? Length() : 3_mm);
    if (suspect && !part) {
        (diagnosis.opens ? picture.track : picture.gap) = m_presenter.onPanel(outlineOf(diagnosis, *suspect).path);
    }
    // A break may be anywhere along a suspect track.
    for (const Point place : isLook ? std::vector<Point>() : picture.track) {
        picture.area.include(place);
    }
    QStringList lines{"☐ " + m_presenter.titleAt(focus) + " · " + likelihoodText(diagnosis.likelihoodOf(focus)),
                      m_presenter.whereAt(focus), m_presenter.detailAt(focus),
                      formatPoint(m_presenter.onPanel({spot}).front(), m_request.unit), m_presenter.historyAt(focus)};
    lines.removeAll(QString());
    return figureOf(m_request.job, picture, lines.join(u'\n'));
}

Report::Figure FaultFigures::closeUp(const ConfirmedPlace& found) const {
    return figureOf(m_request.job, pictureOf({found.layer, found.layer}, {foundMark(found)}, 4_mm),
                    m_presenter.placeTitle(found));
}

Report::Figure FaultFigures::closeUp(const LetteredProbe& probe) const {
    const LayerNumber layer = outerLayer(probe.probe.side, m_presenter.board().layerCount);
    return figureOf(m_request.job, pictureOf({layer, layer}, {letterMark(probe)}, 5_mm),
                    Tr::tr("Probe point %1").arg(probe.letter) + u'\n' + m_presenter.probeName(probe.probe));
}

Report::Figure FaultFigures::ownCloseUp(const ConfirmedPlace& place) const {
    const std::vector<PartId>& parts = m_presenter.fault().placed.parts;
    const Annotation mark = parts.empty() ? Annotation{.places = m_presenter.onPanel({place.position})}
                                          : m_presenter.outline(parts.front(), {}, {});
    return figureOf(m_request.job, pictureOf({place.layer, place.layer}, {mark}, 3_mm), m_presenter.placeTitle(place));
}

} // namespace coppertrace
