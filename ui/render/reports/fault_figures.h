#pragma once

#include "ui/render/paint/fault_view.h"
#include "ui/render/reports/paper_picture.h"
#include "ui/render/reports/reports.h"

namespace coppertrace {

// The pictures of one fault on a ticket.
class FaultFigures {
public:
    FaultFigures(const ReportRequest& request, const FaultPresenter& presenter);

    // The whole board, with the probes' letters and the numbers of the looks or suspects.
    [[nodiscard]] Report::Figure overview(std::span<const LetteredProbe> probes, std::span<const FaultFocus> places,
                                          const std::optional<ConfirmedPlace>& found) const;
    [[nodiscard]] Report::Figure closeUp(FaultFocus focus) const;
    [[nodiscard]] Report::Figure closeUp(const ConfirmedPlace& found) const;
    [[nodiscard]] Report::Figure closeUp(const LetteredProbe& probe) const;
    // Of a fault that is a part or a point, with no search.
    [[nodiscard]] Report::Figure ownCloseUp(const ConfirmedPlace& place) const;

private:
    [[nodiscard]] Annotation foundMark(const ConfirmedPlace& place) const;
    [[nodiscard]] Annotation letterMark(const LetteredProbe& probe) const;
    [[nodiscard]] PaperPicture pictureOf(LayerSpan span, std::vector<Annotation> marks, Length margin) const;

    const ReportRequest& m_request;
    const FaultPresenter& m_presenter;
    FaultView m_view;
};

} // namespace coppertrace
